#include "views/pages/all_pairs_page.h"

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "views/charts/grid_view.h"
#include "views/charts/plot_view.h"
#include "views/fields/setting_fields.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QTabWidget>

namespace sympatry {

AllPairsPage::AllPairsPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_grid(new GridView), m_gridPane(new ContentOrMessage(m_grid)),
      m_enlarged(new PlotPane("enlarged pair")), m_tests(new TablePane("Tests of all pairs")) {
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
    column->addWidget(m_gridPane, 1);
    m_gridPane->setObjectName("grid");
    QTabWidget* tabs = tabsAtBottom();
    tabs->addTab(m_enlarged, "Chosen Pair");
    tabs->addTab(m_tests, "Tests");

    connect(m_grid, &GridView::focusChosen, &document, &Document::setFocus);
    connect(m_tests, &TablePane::rowChosen, this, [this, &document](int index) {
        const ResultTable::Row& cells = m_tests->table().rows[index];
        document.setFocus({cells[0].exact(), cells[1].exact()});
    });
    connect(m_enlarged->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(&analyses, &Analyses::changed, this, &AllPairsPage::refresh);
}

void AllPairsPage::refresh() {
    if (analyses().page() != allPairsPage)
        return;
    const Runner& runner = analyses().runnerOf(allPairsAnalysis());
    const Focus& focus = document().settings().focus;
    m_result = runner.result<GridResult>();
    m_grid->showGrid(m_result, focus);
    m_gridPane->setMessage(preparingOrRunMessage(runner));
    m_tests->setTable(m_result ? m_result->table() : ResultTable());

    const auto index = m_result ? m_result->indexOf(focus) : std::nullopt;
    if (!index)
        m_enlarged->showNothing(m_result ? "Click a small plot to enlarge it here." : runMessage(runner));
    else if (const GridResult::Pair& pair = m_result->pairs[*index]; pair.curve)
        m_enlarged->showPlot(pair.curve->plot(), pair.curve->verdict(), pair.curve->briefVerdict());
    else
        m_enlarged->showNothing(pair.problem);
}

std::vector<Exportable> AllPairsPage::exportables() const {
    const auto result = m_result;
    return {{"All Pairs", result != nullptr, [result] { return gridFigure(result->grid()); }},
            m_enlarged->figure("Envelope"),
            m_enlarged->values("Envelope Values"),
            {.name = "Tests", .ready = result != nullptr, .table = [result] { return result->table(); }},
            simulationsOf("Simulated Curves", result)};
}

} // namespace sympatry
