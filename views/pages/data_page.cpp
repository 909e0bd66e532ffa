#include "views/pages/data_page.h"

#include "model/analyses/registry.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "views/dialogs/condition_dialog.h"
#include "views/style/colours.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>

namespace sympatry {
namespace {

class SelectedRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.data(RowsModel::UnusedRole).toBool()) {
            option->font.setStrikeOut(true);
            option->palette.setColor(QPalette::Text,
                                     option->palette.color(QPalette::Disabled, QPalette::Text));
        }
        if (index.data(RowsModel::SelectedRole).toBool())
            option->backgroundBrush = selectionColour(Theme::of(option->palette, option->font));
    }
};

} // namespace

DataPage::DataPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_rows(new RowsModel(document, this)), m_view(new QTableView),
      m_count(plainLabel()), m_report(new QPlainTextEdit), m_stacks(new QPushButton("Coincident Points…")),
      m_merge(new QPushButton("Merge Look-alike Classes")), m_clip(new QPushButton("Clip to the Window")),
      m_enlarge(new QPushButton("Enlarge the Window")) {
    buildSide();
    buildBottom();
    connect(&document, &Document::selectionChanged, this, &DataPage::showSelection);
    connect(&analyses, &Analyses::changed, this, &DataPage::refreshReport);
    connect(&document, &Document::dataReplaced, &m_changing, &BackgroundTask::cancel);
    connect(&m_changing, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(side(), "Nothing changed", message); });
}

void DataPage::buildSide() {
    auto* filter = new QLineEdit;
    auto* selectedOnly = new QCheckBox("Selected &only");
    auto* select = new QPushButton("Select These");
    filter->setPlaceholderText("text, or a condition such as dbh > 10");
    filter->setClearButtonEnabled(true);
    select->setToolTip("Select on the map all the rows that are shown");
    m_view->setModel(m_rows);
    m_view->setAccessibleName("Rows");
    m_view->setItemDelegate(new SelectedRowDelegate(m_view));
    m_view->setSelectionBehavior(QTableView::SelectRows);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->setCornerButtonEnabled(false);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_view->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->verticalHeader()->setMinimumSectionSize(m_view->fontMetrics().height() + 3);
    m_view->verticalHeader()->setDefaultSectionSize(m_view->fontMetrics().height() + 3);
    m_view->setSortingEnabled(true);

    QBoxLayout* column = layOutSide();
    QBoxLayout* controls = addRow(column);
    addLabelled(controls, "Fi&lter", filter);
    auto* build = new QPushButton("Build…");
    build->setToolTip("Build a condition from lists");
    controls->addWidget(build);
    connect(build, &QPushButton::clicked, this, [this, filter] {
        const DataSet& data = *document().data();
        auto* builder = new ConditionDialog(side(), data.source, filter->text(), *data.columns.label);
        builder->onChosen([filter](const Condition& condition) { filter->setText(condition.text()); });
        builder->open();
    });
    controls->addWidget(selectedOnly);
    controls->addWidget(select);
    column->addWidget(m_view, 1);
    column->addWidget(m_count);

    const auto apply = [=, this] { m_rows->setFilter(filter->text(), selectedOnly->isChecked()); };
    connect(filter, &QLineEdit::textChanged, this, apply);
    connect(selectedOnly, &QCheckBox::toggled, this, apply);
    connect(&document(), &Document::opened, filter, &QLineEdit::clear);
    connect(select, &QPushButton::clicked, m_view, &QTableView::selectAll);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &DataPage::selectOnMap);
    connect(m_rows, &RowsModel::modelReset, this, [this] {
        QString text = counted(m_rows->rows().size(), "row") + " shown";
        if (const std::size_t unused = m_rows->unusedCount(); unused > 0)
            text += QString(", with %1 not used and struck out").arg(countText(unused));
        m_count->setText(text);
    });
    connect(m_rows, &RowsModel::failed, m_count, &QLabel::setText);
}

void DataPage::buildBottom() {
    m_report->setReadOnly(true);
    m_report->setAccessibleName("Import report");
    auto* text = new QVBoxLayout;
    text->addWidget(heading("Import report"));
    text->addWidget(m_report);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_stacks, m_merge, m_clip, m_enlarge}) {
        button->setObjectName(button->text());
        buttons->addWidget(button);
    }
    buttons->addStretch();
    text->addLayout(buttons);
    layOutBottom()->addLayout(text);

    connect(m_stacks, &QPushButton::clicked, this, &DataPage::columnsWanted);
    connect(m_merge, &QPushButton::clicked, this, [this] {
        ColumnChoice columns = document().data()->columns;
        columns.mergesLookAlikes = true;
        m_changing.start(
            [source = document().data()->source, columns] { return makeDataSet(source, columns); },
            [this](const std::shared_ptr<const DataSet>& data) {
                document().take({{data}, Kinship::Reread});
            });
    });
    connect(m_clip, &QPushButton::clicked, this, [this] {
        document().edit("Clip to window", [](Settings& settings) { settings.scope.clip = true; });
    });
    connect(m_enlarge, &QPushButton::clicked, this, &DataPage::enlargeWindow);
}

void DataPage::enlargeWindow() {
    document().edit("Enlarge window", [this](Settings& settings) {
        Box box = document().data()->bounds;
        box.include(settings.scope.window->bounds().low);
        box.include(settings.scope.window->bounds().high);
        settings.scope.window = std::make_shared<const Window>(Window::rectangle(box));
    });
}

void DataPage::selectOnMap() {
    if (m_isSelecting || m_rows->isBusy() || !m_view->selectionModel()->hasSelection())
        return;
    RowMask rows(document().data()->table().rowCount());
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows[m_rows->rows()[row]] = true;
    const QScopedValueRollback selecting(m_isSelecting, true);
    document().select(SetOperation::Replace, rows);
}

void DataPage::showSelection() {
    if (m_isSelecting || m_rows->isBusy())
        return;
    const QScopedValueRollback selecting(m_isSelecting, true);
    m_view->clearSelection();
    const auto& selection = document().selection();
    const auto& rows = m_rows->rows();
    if (const auto first = std::ranges::find_if(
            rows,
            [&](std::uint32_t row) { return selection && row < selection->size() && (*selection)[row]; });
        first != rows.end())
        m_view->scrollTo(
            m_rows->index(static_cast<int>(first - rows.begin()), std::max(m_view->columnAt(0), 0)));
}

void DataPage::refreshReport() {
    if (analyses().page() != dataPage)
        return;
    const ScopeSettings& scope = document().settings().scope;
    for (QPushButton* button : {m_clip, m_enlarge})
        button->setEnabled(false);
    m_reporting.start([data = document().data(), scope] { return importReport(*data, scope); },
                      [this, clips = scope.clip](const ImportReport& report) {
                          const DataSet& data = *document().data();
                          m_report->setPlainText(report.text);
                          m_stacks->setVisible(report.coincident > 0 ||
                                               data.columns.coincident != Coincident::Keep);
                          m_merge->setVisible(data.hasLookAlikes && !data.columns.mergesLookAlikes);
                          m_clip->setVisible(report.outside > 0 && !clips);
                          m_enlarge->setVisible(report.outside > 0);
                          for (QPushButton* button : {m_clip, m_enlarge})
                              button->setEnabled(report.outside > 0);
                      });
}

std::vector<Exportable> DataPage::exportables() const {
    const auto data = document().data();
    return {{.name = "Rows Not Read",
             .ready = !data->skips.empty() || !data->omissions.empty(),
             .write = [data](const QString& path) { saveTable(unusedRowsTable(*data), path); }}};
}

Answer DataPage::answer() const {
    const DataSet& data = *document().data();
    return {QString("%1 has %2, which give %3.")
                .arg(data.fileName(), counted(data.table().rowCount(), "row"),
                     data.countOf(data.pattern.size()))};
}

} // namespace sympatry
