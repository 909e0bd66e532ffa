#include "views/panels/all_pairs_page.h"

#include "views/charts/grid_view.h"
#include "views/charts/plot_pane.h"
#include "views/charts/plot_view.h"
#include "views/charts/result_plots.h"
#include "views/panels/curve_fields.h"
#include "views/panels/run_message.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace sympatry {

AllPairsPage::AllPairsPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_grid(new GridView), m_gridPane(new ContentOrMessage(m_grid)),
      m_enlarged(new PlotPane("enlarged pair")), m_tests(new TablePane("Tests of all pairs")),
      m_verdict(verdictLabel()) {
    QBoxLayout* column = layOutSide();
    QBoxLayout* controls = addRow(column);
    controls->addWidget(functionField(document, false));
    addLabelled(controls, "Ed&ges", correctionField(document));
    controls->addStretch();
    controls->addWidget(new DistancesField(document, DistancesField::Of::Curves));
    column->addWidget(m_gridPane, 1);
    m_gridPane->setObjectName("grid");
    m_verdict->setMinimumHeight(3 * m_verdict->fontMetrics().lineSpacing() + 2);
    m_tests->addToFooter(m_verdict);
    QBoxLayout* row = layOutBottom();
    row->addWidget(m_enlarged, 4);
    row->addWidget(m_tests, 3);

    connect(m_grid, &GridView::focusChosen, &document, &Document::setFocus);
    connect(m_tests, &TablePane::rowChosen, this, [this, &document](int index) {
        document.setFocus({m_tests->table()[index + 1][0], m_tests->table()[index + 1][1]});
    });
    connect(m_enlarged->view(), &PlotView::hovered, this, &Page::distanceHovered);
    connect(&analyses, &Analyses::changed, this, &AllPairsPage::refresh);
}

void AllPairsPage::refresh() {
    if (analyses().page() != Analyses::Page::AllPairs)
        return;
    const Runner& runner = analyses().grid();
    const Focus& focus = document().settings().curve.focus;
    m_result = runner.result<GridResult>();
    m_grid->showGrid(m_result, focus);
    m_gridPane->setMessage(runner.state() == Runner::State::Preparing ? "Preparing…" : runMessage(runner));
    m_tests->setTable(m_result ? m_result->table() : TextTable(), 2);
    m_verdict->setText(m_result ? m_result->verdict() : "");

    const auto index = m_result ? m_result->indexOf(focus) : std::nullopt;
    if (!index)
        m_enlarged->showNothing(
            runner.state() == Runner::State::Preparing ? "" : "Click a small plot to enlarge it here.");
    else if (const GridResult::Pair& pair = m_result->pairs[*index]; pair.curve)
        m_enlarged->showPlot(envelopePlot(pair.curve), pair.curve->verdict());
    else
        m_enlarged->showNothing(pair.problem);
}

std::vector<Exportable> AllPairsPage::exportables() const {
    const auto result = m_result;
    return {{"All Pairs", result != nullptr, [result] { return gridFigure(result); }},
            m_enlarged->figure("Envelope"),
            m_enlarged->values("Envelope Values"),
            {.name = "Tests",
             .ready = result != nullptr,
             .table = [result] { return result->table(); },
             .verbatimColumns = 2},
            simulationsOf("Simulated Curves", result)};
}

} // namespace sympatry
