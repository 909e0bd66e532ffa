#include "views/pages/all_pairs_page.h"

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/format.h"
#include "model/run/envelope_report.h"
#include "model/settings/common_settings.h"
#include "views/charts/grid_view.h"
#include "views/charts/heat_view.h"
#include "views/charts/plot_view.h"
#include "views/fields/setting_fields.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QStackedWidget>
#include <QTabWidget>

namespace sympatry {

AllPairsPage::AllPairsPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_grid(new GridView), m_heat(new HeatView),
      m_faces(new QStackedWidget), m_gridPane(new ContentOrMessage(m_faces)),
      m_asHeat(new QCheckBox("&Heat map")), m_distance(new QSlider(Qt::Horizontal)),
      m_distanceText(new QLabel), m_shares(new PlotPane("shares")), m_enlarged(new PlotPane("enlarged pair")),
      m_tests(new TablePane("Tests of all pairs")) {
    QBoxLayout* column = layOutSide();
    QBoxLayout* controls = addRow(column);
    QWidget* function = widgetFor(document, curveFunction.fields().front(), FieldWidth::Narrow);
    function->setAccessibleName("Function");
    controls->addWidget(function);
    addFields(controls, document, curveCorrection);
    controls->addStretch();
    addFields(controls, document, curveDistances);
    QBoxLayout* density = addRow(column);
    addFields(density, document, curveWeighting);
    addFields(density, document, curveKernelWidth);
    density->addStretch();
    addFields(density, document, leastPoints);
    buildControls(column);
    column->addWidget(m_gridPane, 1);
    m_gridPane->setObjectName("grid");
    QTabWidget* tabs = tabsAtBottom();
    tabs->addTab(m_enlarged, "Chosen Pair");
    tabs->addTab(m_shares, "Share of Pairs");
    tabs->addTab(m_tests, "Tests");

    connect(m_heat, &HeatView::chosen, tabs, [tabs] { tabs->setCurrentIndex(0); });
    connect(m_grid, &GridView::focusChosen, &document, &Document::setFocus);
    connect(m_tests, &TablePane::rowChosen, this, [this, &document](int index) {
        const ResultTable::Row& cells = m_tests->table().rows[index];
        document.setFocus({cells[0].exact(), cells[1].exact()});
    });
    connect(m_enlarged->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(&analyses, &Analyses::changed, this, &AllPairsPage::refresh);
}

void AllPairsPage::buildControls(QBoxLayout* column) {
    m_faces->addWidget(m_grid);
    m_faces->addWidget(m_heat);
    m_asHeat->setObjectName("heat map");
    m_distance->setAccessibleName("Distance shown");
    m_distanceText->setMinimumWidth(6 * m_distanceText->fontMetrics().height());
    QBoxLayout* row = addRow(column);
    row->addWidget(m_asHeat);
    row->addWidget(m_distance, 1);
    row->addWidget(m_distanceText);
    connect(m_asHeat, &QCheckBox::toggled, this, &AllPairsPage::showPairs);
    connect(m_distance, &QSlider::valueChanged, this, [this](int at) {
        if (m_result && m_result->firstCurve())
            document().edit("Show distance", [&](Settings& settings) {
                settings.set(shownDistance,
                             std::max(m_result->firstCurve()->request.distances.at(at), 1e-300));
            });
        m_asHeat->setChecked(true);
    });
    connect(m_heat, &HeatView::chosen, this, [this](std::size_t from, std::size_t to) {
        Settings settings;
        m_heat->table()->choose(settings, from, to);
        document().setFocus(settings.focus);
    });
}

void AllPairsPage::showPairs() {
    const Settings& settings = document().settings();
    const CurveResult* first = m_result ? m_result->firstCurve() : nullptr;
    const bool hasGrid = m_result && m_result->hasGrid();
    m_grid->showGrid(hasGrid ? m_result : nullptr, settings.focus);
    m_heat->setTable(m_result ? m_result->heatTableFor(settings) : std::nullopt);
    m_faces->setCurrentIndex(hasGrid && !m_asHeat->isChecked() ? 0 : 1);
    m_asHeat->setVisible(hasGrid);
    m_distance->setEnabled(first != nullptr);
    if (!first)
        return;
    const std::vector<double>& r = first->request.distances;
    const std::size_t at = m_result->distanceIn(settings);
    const QSignalBlocker blocker(m_distance);
    m_distance->setRange(0, static_cast<int>(r.size()) - 1);
    m_distance->setValue(static_cast<int>(at));
    m_distanceText->setText("r = " + rangeText(r, at, at, document().data()->frame.unit));
}

void AllPairsPage::refresh() {
    if (analyses().page() != allPairsPage)
        return;
    const Runner& runner = analyses().runnerOf(allPairsAnalysis());
    const Focus& focus = document().settings().focus;
    const bool isNew = std::exchange(m_result, runner.result<GridResult>()) != runner.result<GridResult>();
    showPairs();
    m_gridPane->setMessage(m_result && !m_result->firstCurve() ? m_result->verdict().text()
                                                               : preparingOrRunMessage(runner));
    if (isNew || !m_result) {
        m_tests->setTable(m_result ? m_result->table() : ResultTable());
        if (const auto shares = m_result ? m_result->sharesPlot() : std::nullopt)
            m_shares->showPlot(*shares,
                               QString("Pairs outside their own global envelope. By chance, up to %1 would "
                                       "leave it somewhere. The words describe a pattern, not its cause.")
                                   .arg(percent(m_result->settings.alpha)));
        else
            m_shares->showNothing(m_result ? "No pair of two classes has a test yet." : runMessage(runner));
    }

    const auto index = m_result ? m_result->indexOf(focus) : std::nullopt;
    if (!index)
        m_enlarged->showNothing(m_result ? "Click a pair above to see its curve here." : runMessage(runner));
    else if (const GridResult::Pair& pair = m_result->pairs[*index]; pair.curve)
        m_enlarged->showPlot(pair.curve->plot(), m_result->remarkOn(pair), m_result->briefRemarkOn(pair));
    else
        m_enlarged->showNothing(pair.problem);
}

std::vector<Exportable> AllPairsPage::exportables() const {
    const auto result = m_result;
    return {{"All Pairs", result && result->hasGrid(),
             [this, result] { return withAnswer(gridFigure(result->grid())); }},
            {"Heat Map", m_heat->table() != nullptr,
             [this, table = m_heat->table()] { return withAnswer(heatFigure(*table)); }},
            m_shares->figure("Share of Pairs"),
            longTableOf("Long Table", result),
            m_enlarged->figure("Envelope"),
            m_enlarged->values("Envelope Values"),
            {.name = "Tests", .ready = result != nullptr, .table = [result] { return result->table(); }},
            simulationsOf("Simulated Curves", result)};
}

} // namespace sympatry
