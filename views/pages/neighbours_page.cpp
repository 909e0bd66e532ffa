#include "views/pages/neighbours_page.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/messages.h"
#include "views/charts/plot_view.h"
#include "views/fields/pair_picker.h"
#include "views/fields/setting_fields.h"
#include "views/matrix/matrix_figure.h"
#include "views/matrix/matrix_guide.h"
#include "views/matrix/matrix_view.h"
#include "views/panes/follow_up_bar.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTabWidget>

namespace sympatry {
namespace {

QString whyNoCurveBesideMatrix(const Settings& settings) {
    if (settings.focus.from.isEmpty())
        return "Choose two classes above, or click a cell, to see how they meet over distance.";
    if (settings.focus.isPair())
        return "This null model cannot test this function. Choose another under “At what distance?”.";
    return "This null model keeps the class's own pattern, and so cannot test it. Choose two different "
           "classes.";
}

} // namespace

NeighboursPage::NeighboursPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_matrix(new MatrixModel(this)), m_tests(new TestsModel(this)) {
    buildSide();
    buildBottom();
    connect(&analyses, &Analyses::changed, this, &NeighboursPage::showTable);
    connect(&analyses, &Analyses::changed, this, &NeighboursPage::showCurve);
}

int NeighboursPage::upperShare() const {
    const auto data = document().data();
    return data && hasManyClasses(data->classSizes.size()) ? 62 : 50;
}

QWidget* NeighboursPage::makeTestsView() {
    auto* view = new QTableView;
    view->setModel(m_tests);
    view->setAccessibleName("Overall and per-class tests");
    view->setSelectionMode(QTableView::NoSelection);
    view->setTabKeyNavigation(false);
    view->setCornerButtonEnabled(false);
    view->setHorizontalScrollMode(QTableView::ScrollPerPixel);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Measuring every column of hundreds of classes would stall the window.
    view->horizontalHeader()->setDefaultSectionSize(view->fontMetrics().horizontalAdvance("0000.0 (000)") +
                                                    16);
    connect(m_tests, &TestsModel::modelReset, view, [this, view] {
        for (int column = 0; column < m_tests->columnCount(); ++column)
            view->setColumnWidth(
                column, std::max(view->horizontalHeader()->defaultSectionSize(),
                                 view->fontMetrics().averageCharWidth() *
                                     (3 + static_cast<int>(
                                              m_tests->headerData(column, Qt::Horizontal, Qt::DisplayRole)
                                                  .toString()
                                                  .size()))));
    });
    const int row = view->fontMetrics().height() + 2;
    view->horizontalHeader()->setFixedHeight(row + 2);
    view->verticalHeader()->setMinimumSectionSize(row);
    view->verticalHeader()->setDefaultSectionSize(row);
    view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    const auto fitHeight = [view, row] {
        const QScrollBar* bar = view->horizontalScrollBar();
        view->setFixedHeight((TestsModel::RowCount + 1) * row + 2 + 2 * view->frameWidth() +
                             (bar->maximum() > 0 ? bar->sizeHint().height() : 0));
    };
    fitHeight();
    connect(view->horizontalScrollBar(), &QScrollBar::rangeChanged, view, fitHeight);
    return view;
}

void NeighboursPage::buildSide() {
    auto* shown = new QComboBox;
    for (const Measure& each : measures()) {
        shown->addItem(each.name);
        shown->setItemData(shown->count() - 1, each.meaning, Qt::ToolTipRole);
    }
    shown->setMaxVisibleItems(shown->count());
    connect(shown, &QComboBox::currentIndexChanged, this, [this, shown](int index) {
        m_matrix->setMeasure(measures()[index]);
        shown->setToolTip(measures()[index].meaning);
        if (m_key)
            showKey();
    });
    shown->setCurrentText(measure("clq").name);

    auto* controls = new QHBoxLayout;
    addLabelled(controls, "&Show", shown);
    controls->addStretch();
    addFields(controls, document(), matrixNeighbourhood);

    m_matrixView = new MatrixView(*m_matrix, CellStyle::Footnotes);
    m_matrixView->setObjectName("matrix");
    connect(m_matrixView, &MatrixView::focusChosen, &document(), &Document::setFocus);
    m_key = new QLabel;
    m_key->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_key->setToolTip(
        "<p>Each cell counts the column class among the neighbours of the row class.</p><p>* Its "
        "two-sided Monte Carlo p is within the level.<br>** So is its p adjusted for all cells.<br>"
        "† Too few are expected for the normal approximation.</p>");
    auto* keys = new QHBoxLayout;
    keys->addWidget(new HeatScale(*m_matrix));
    keys->addWidget(m_key, 1);

    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->setSpacing(4);
    m_guide = new MatrixGuide(*m_matrixView);
    connect(m_guide, &MatrixGuide::focusChosen, &document(), &Document::setFocus);
    auto* row = new QHBoxLayout;
    row->addWidget(m_matrixView, 1);
    row->addWidget(m_guide);
    column->addLayout(row, 1);
    column->addLayout(keys);
    m_tablePane = new ContentOrMessage(results);
    m_tablePane->setObjectName("table");

    QBoxLayout* layout = layOutSide();
    layout->addWidget(new PairPicker(document()));
    layout->addLayout(controls);
    layout->addWidget(m_tablePane, 1);
}

void NeighboursPage::buildBottom() {
    m_envelope = new PlotPane("envelope");
    m_histogram = new PlotPane("histogram");
    QWidget* function = widgetFor(document(), curveFunction.fields().front(), FieldWidth::Narrow);
    function->setAccessibleName("Function");
    m_envelope->addControl(function);
    connect(m_envelope->view(), &PlotView::hovered, this, &Page::distanceHovered);

    m_histogram->hideVerdict();
    auto* tests = new QWidget;
    auto* column = new QVBoxLayout(tests);
    column->addWidget(plainLabel("Does the table as a whole, or the row of one class, differ from chance?"));
    column->addWidget(makeTestsView());
    column->addWidget(m_sharing = plainLabel());
    column->addWidget(m_toLabelling = new FollowUpBar, 0, Qt::AlignLeft);
    connect(m_toLabelling, &FollowUpBar::chosen, this, &NeighboursPage::follow);
    column->addStretch();
    QTabWidget* tabs = tabsAtBottom();
    tabs->addTab(m_envelope, "Over Distance");
    tabs->addTab(m_histogram, "Against Chance");
    tabs->addTab(tests, "Overall Tests");
}

void NeighboursPage::showKey() {
    const auto& result = m_matrix->result();
    const bool hasSmallCells =
        result && std::ranges::any_of(result->summary.cells, [this](const CellSummary& cell) {
            return m_matrix->shownMeasure().isDoubtful(cell);
        });
    QString key = footnoteKey(CellStyle::Footnotes, document().settings().alpha, hasSmallCells);
    if (hasManyClasses(static_cast<std::size_t>(m_matrix->rowCount())))
        key += "; bold where stars do not fit";
    if (const QString corners = m_matrix->cornerKey(); !corners.isEmpty())
        key += "\n" + corners;
    m_key->setText(key);
}

void NeighboursPage::explainTests(const MatrixResult* result) {
    if (!result || !infoOf(result->settings.null.kind).movesPoints() || result->summary.classCount < 2) {
        m_sharing->setText(result ? "The map has " + result->sharingText() + ", which enter the variances."
                                  : "");
        m_toLabelling->offer({});
        return;
    }
    m_sharing->setText(
        "Dixon’s tests need a null model that shuffles labels. They then take each class’s own "
        "clumping for segregation.");
    m_toLabelling->offer({{"Use Random Labelling", "Keep every place, and shuffle the labels",
                           [](Settings& settings) { chooseNull(settings, NullKind::RandomLabelling); }}});
}

void NeighboursPage::showTable() {
    const Runner& runner = analyses().runnerOf(matrixAnalysis());
    const auto result = runner.result<MatrixResult>();
    const Focus& focus = document().settings().focus;
    const bool isShown = result && result == m_matrix->result() && focus == m_histogramFocus;
    m_matrix->setResult(result);
    m_tests->setResult(result);
    m_guide->setResult(result);
    m_matrixView->showFocus(focus);
    showKey();
    explainTests(result.get());
    const bool awaitsClasses = runner.isBusy() && !result && m_matrix->classes() != document().classes();
    m_tablePane->setMessage(awaitsClasses ? "Finding neighbours…" : runMessage(runner));
    if (isShown)
        return;

    m_histogramFocus = focus;
    showPlotTable(result && result->cellOf(focus) ? result->plotTable(focus) : ResultTable());
    const auto cell = result ? result->cellOf(focus) : std::nullopt;
    if (!cell)
        m_histogram->showNothing(
            runner.isBusy() && !result ? "" : "The null histogram needs a cell of the matrix.");
    else if (!result->summary.at(cell->row, cell->column).monteCarloP &&
             !result->tooFewSimulations(Tail::TwoSided))
        m_histogram->showNothing(result->verdictOn(focus).text());
    else
        m_histogram->showPlot(result->histogram(*cell), result->verdictOn(focus).text());
}

void NeighboursPage::showCurve() {
    if (analyses().page() != neighboursPage)
        return;
    const bool hasCurve = curveAnalysis().runsOn(neighboursPage, document().settings());
    const auto result = hasCurve ? analyses().runnerOf(curveAnalysis()).result<CurveResult>() : nullptr;
    if (!hasCurve)
        m_envelope->showNothing(whyNoCurveBesideMatrix(document().settings()));
    else if (!result)
        m_envelope->showNothing(runMessage(analyses().runnerOf(curveAnalysis())));
    else if (result != m_curve)
        m_envelope->showPlot(result->plot(), result->verdict().text(),
                             "This curve is a separate test. " + result->briefVerdict());
    m_curve = result;
}

std::vector<Exportable> NeighboursPage::exportables() const {
    const auto table = m_matrix->result();
    const auto curve = m_curve;
    return {
        {"Matrix", table != nullptr,
         [this] {
             return withAnswer(
                 matrixFigure(heatMatricesOf(std::array<const MatrixModel*, 1>{m_matrix},
                                             CellStyle::Footnotes, m_matrixView->shownClasses())));
         }},
        m_envelope->figure("Envelope"),
        m_histogram->figure("Histogram"),
        {.name = "Matrix as Shown", .ready = table != nullptr, .table = [this] { return m_matrix->table(); }},
        {.name = "All Cell Measures",
         .ready = table != nullptr,
         .table = [table] { return table->cellTable(); }},
        {.name = "Tests", .ready = table != nullptr, .table = [table] { return table->testTable(); }},
        {.name = "Totals", .ready = table != nullptr, .table = [table] { return table->totalsTable(); }},
        m_envelope->values("Envelope Values"),
        simulationsOf("Simulated Matrices", table),
        simulationsOf("Simulated Curves", curve)};
}

} // namespace sympatry
