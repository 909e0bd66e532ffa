#include "views/docks/notes_panel.h"

#include "model/document/analyses.h"
#include "model/run/cautions.h"
#include "views/panes/follow_up_bar.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>

namespace sympatry {
namespace {

Cautions cautionsInView(const DataSet& data, const Analyses& analyses) {
    Cautions all;
    for (const Runner* runner : analyses.runners())
        if (const auto result = runner->result())
            all.addOtherConcerns(result->cautions);
    all.addOtherConcerns(readingCautions(data));
    return all.pressing();
}

} // namespace

NotesPanel::NotesPanel(Document& document, const Analyses& analyses) : m_document(document) {
    setAccessibleName("Notes");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidget(new QWidget);
    widget()->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout(widget());
    column->setContentsMargins(3, 1, 3, 1);
    column->setSpacing(4);
    column->addStretch();
    connect(&document, &Document::dataReplaced, &m_rereading, &BackgroundTask::cancel);
    connect(&m_rereading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Nothing changed", message); });
    connect(&analyses, &Analyses::changed, this,
            [this, &analyses] { present(cautionsInView(*m_document.data(), analyses)); });
}

void NotesPanel::addRow() {
    const Row& row = m_rows.emplace_back(Row{new QWidget, plainLabel(), new FollowUpBar(Qt::Vertical)});
    row.text->setObjectName("warning");
    row.text->setAlignment(Qt::AlignTop);
    row.text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(row.whole);
    layout->setContentsMargins({});
    layout->addWidget(row.text, 1);
    layout->addWidget(row.remedies, 0, Qt::AlignTop);
    static_cast<QBoxLayout*>(widget()->layout())
        ->insertWidget(static_cast<int>(m_rows.size()) - 1, row.whole);
    connect(row.remedies, &FollowUpBar::chosen, this, &NotesPanel::take);
}

// Rows are rewritten in place, so that no click is lost while simulations come in.
void NotesPanel::present(const Cautions& cautions) {
    const std::vector<Caution>& all = cautions.all();
    while (m_rows.size() < all.size())
        addRow();
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const Row& row = m_rows[i];
        row.whole->setVisible(i < all.size());
        if (i >= all.size()) {
            row.text->clear();
            row.remedies->offer({});
            continue;
        }
        QString mark = "⚠ ";
        if (all.size() > 1)
            mark += QString("(%1 of %2) ").arg(i + 1).arg(all.size());
        if (i == 0 && std::exchange(m_worst, all[i].concern.id) != all[i].concern.id)
            verticalScrollBar()->setValue(0);
        row.text->setText(mark + all[i].text);
        row.remedies->offer(all[i].remedies);
    }
    setWanted(m_isWanted);
}

void NotesPanel::setWanted(bool isWanted) {
    m_isWanted = isWanted;
    setVisible(isWanted && !m_rows.empty() && !m_rows.front().whole->isHidden());
}

int NotesPanel::heightOfWorst(int width) const {
    if (isHidden() || m_rows.empty())
        return 0;
    const QMargins around = widget()->layout()->contentsMargins() + frameWidth();
    return around.top() + around.bottom() +
           m_rows.front().whole->heightForWidth(width - around.left() - around.right() -
                                                verticalScrollBar()->sizeHint().width());
}

void NotesPanel::take(const FollowUp& step) {
    if (!step.reread) {
        m_document.follow(step);
        return;
    }
    ColumnChoice columns = m_document.data()->columns;
    step.reread(columns);
    m_rereading.start(
        [source = m_document.data()->source, columns] { return makeDataSet(source, columns); },
        [this](const std::shared_ptr<const DataSet>& data) { m_document.take({{data}, Kinship::Reread}); });
}

} // namespace sympatry
