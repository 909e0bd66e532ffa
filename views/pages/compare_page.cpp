#include "views/pages/compare_page.h"

#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/neighbours/matrix_overview.h"
#include "model/format.h"
#include "model/messages.h"
#include "views/fields/setting_fields.h"
#include "views/matrix/matrix_figure.h"
#include "views/matrix/matrix_view.h"
#include "views/panes/run_message.h"
#include "views/style/widgets.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTreeWidget>

namespace sympatry {

ComparePage::ComparePage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent) {
    buildSide();
    buildBottom();
    connect(&analyses, &Analyses::changed, this, &ComparePage::refresh);
}

void ComparePage::buildSide() {
    auto* controls = new QHBoxLayout;
    controls->addWidget(heading("Significant under both forms of rRL"), 1);
    addFields(controls, document(), matrixNeighbourhood);

    m_pairs = new QTreeWidget;
    m_pairs->setAccessibleName("Pairs significant under both forms of rRL");
    m_pairs->setRootIsDecorated(false);
    m_pairs->setUniformRowHeights(true);
    m_pairs->setHeaderLabels({"Class", "Neighbour", "Quotient, row fixed", "Quotient, column fixed"});
    m_pairs->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_pairs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    connect(m_pairs, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            document().setFocus({item->text(0), item->text(1)});
    });

    QBoxLayout* layout = layOutSide();
    layout->addLayout(controls);
    layout->addWidget(plainLabel(
        "A class that clumps by itself seems to avoid all others under random labelling. rRL holds one "
        "class of the pair in place, but is still fooled if both are clumped. The toroidal shift is fooled "
        "by shared ground instead. "
        "So trust a pair below only if it is bold under the shift too."));

    layout->addWidget(m_pairs, 1);
}

void ComparePage::buildBottom() {
    auto* grid = new QGridLayout(bottom());
    grid->setContentsMargins({});
    grid->setSpacing(4);
    for (const Analysis& analysis : comparedAnalyses()) {
        const NullKind kind = *analysis.ownNull;
        auto* model = new MatrixModel(this);
        auto* view = new MatrixView(*model, CellStyle::Compact);
        connect(view, &MatrixView::focusChosen, &document(), &Document::setFocus);
        QLabel* title = heading(toQString(infoOf(kind).name));
        title->setToolTip(toQString(infoOf(kind).description));
        view->setAccessibleName(title->text());
        const auto [row, column] = std::div(static_cast<int>(m_blocks.size()), 2);
        const Block& block =
            m_blocks.emplace_back(Block{kind, model, view, new ContentOrMessage(view), plainLabel()});
        auto* top = new QHBoxLayout;
        top->addWidget(title);
        title->setWordWrap(false);
        top->addSpacing(6);
        top->addWidget(block.simulations);
        block.simulations->setWordWrap(false);
        block.simulations->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        top->setStretch(1, 1);
        grid->addLayout(top, 2 * row, column);
        grid->addWidget(block.pane, 2 * row + 1, column);
        grid->setRowStretch(2 * row + 1, 1);
        grid->setColumnStretch(column, 1);
    }
    for (const Block& leader : m_blocks) {
        for (const Block& follower : m_blocks) {
            for (const auto bar : {&MatrixView::horizontalScrollBar, &MatrixView::verticalScrollBar})
                connect((leader.view->*bar)(), &QScrollBar::valueChanged, (follower.view->*bar)(),
                        &QScrollBar::setValue);
        }
    }

    m_key = plainLabel();
    auto* keys = new QHBoxLayout;

    keys->addWidget(new HeatScale(*m_blocks.front().model));
    keys->addWidget(m_key, 1);
    grid->addLayout(keys, 4, 0, 1, -1);
}

Answer ComparePage::answer() const {
    const Runner& byRow = analyses().runnerOf(comparedUnder(NullKind::RowFixed));
    const auto rowFixed = byRow.result<MatrixResult>();
    const auto columnFixed = analyses().runnerOf(comparedUnder(NullKind::ColumnFixed)).result<MatrixResult>();
    const auto shifted = analyses().runnerOf(comparedUnder(NullKind::ToroidalShift)).result<MatrixResult>();
    if (rowFixed && columnFixed)
        return Answer::of(comparisonVerdict(*rowFixed, *columnFixed, shifted.get()));
    return {workingOrRunMessage(byRow)};
}

void ComparePage::refresh() {
    bool isNew = false;
    for (const Block& block : m_blocks) {
        const Runner& runner = analyses().runnerOf(comparedUnder(block.kind));
        const auto result = runner.result<MatrixResult>();
        isNew = isNew || result != block.model->result();
        block.model->setResult(result);
        block.view->setShowsWhole(!result || !hasManyClasses(result->summary.classCount));
        block.view->showFocus(document().settings().focus);
        block.pane->setMessage(preparingOrRunMessage(runner));
        block.simulations->setText(result ? result->progress.text() : "");
    }
    m_key->setText(footnoteKey(CellStyle::Compact, document().settings().alpha));

    const auto rowFixed = analyses().runnerOf(comparedUnder(NullKind::RowFixed)).result<MatrixResult>();
    const auto columnFixed = analyses().runnerOf(comparedUnder(NullKind::ColumnFixed)).result<MatrixResult>();
    const bool hasBoth = rowFixed && columnFixed;
    if (!isNew)
        return;
    m_marked = hasBoth ? significantUnderBoth(*rowFixed, *columnFixed) : std::vector<Cell>();
    for (const Block& block : m_blocks)
        block.model->setMarked(block.model->result() ? m_marked : std::vector<Cell>());
    const QSignalBlocker blocker(m_pairs);
    while (m_pairs->topLevelItemCount() > std::ssize(m_marked))
        delete m_pairs->takeTopLevelItem(m_pairs->topLevelItemCount() - 1);
    if (hasBoth)
        listPairs(*rowFixed, *columnFixed);
}

// Rewrites the rows in place, so that the list does not jump while simulations come in.
void ComparePage::listPairs(const MatrixResult& rowFixed, const MatrixResult& columnFixed) {
    const QStringList& names = rowFixed.scope->classNames;
    for (int i = 0; i < std::ssize(m_marked); ++i) {
        const Cell cell = m_marked[i];
        QTreeWidgetItem* item =
            i < m_pairs->topLevelItemCount() ? m_pairs->topLevelItem(i) : new QTreeWidgetItem(m_pairs);
        item->setText(0, names[cell.row]);
        item->setText(1, names[cell.column]);
        int column = 2;
        for (const MatrixResult* result : {&rowFixed, &columnFixed}) {
            const CellSummary& summary = result->summary.at(cell.row, cell.column);
            item->setText(column++, QString("%1 (%2)").arg(measure("clq").text(summary),
                                                           pClause(*summary.monteCarloP)));
        }
    }
}

std::vector<Exportable> ComparePage::exportables() const {
    std::vector<const MatrixModel*> models;
    std::vector<std::shared_ptr<const MatrixResult>> results;
    for (const Block& block : m_blocks) {
        if (block.model->result()) {
            models.push_back(block.model);
            results.push_back(block.model->result());
        }
    }
    return {{"Comparison", !models.empty(),
             [this, models] { return withAnswer(matrixFigure(heatMatricesOf(models, CellStyle::Compact))); }},
            {.name = "Comparison Table", .ready = !models.empty(), .table = [results, marked = m_marked] {
                 return comparisonTable(results, marked);
             }}};
}

} // namespace sympatry
