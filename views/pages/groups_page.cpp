#include "views/pages/groups_page.h"

#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/groups/mrpp_pairs.h"
#include "views/fields/group_fields.h"
#include "views/fields/setting_fields.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabWidget>

namespace sympatry {

GroupsPage::GroupsPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_numbers(new TablePane("SMRPP")), m_histogram(new PlotPane("delta")),
      m_cloud(new PlotPane("cloud")), m_pairs(new TablePane("Tests of each pair")),
      m_pairsPane(new ContentOrMessage(m_pairs)), m_pairsVerdict(verdictLabel()), m_tabs(tabsAtBottom()) {
    QBoxLayout* column = layOutSide();
    column->addWidget(new GroupFields(document));
    m_numbers->fitRows(8);
    column->addWidget(m_numbers, 1);
    m_numbers->addToFooter(widgetFor(document, testsPairs.fields().front()));
    m_pairs->addToFooter(m_pairsVerdict);
    m_histogram->hideVerdict();
    m_tabs->addTab(m_histogram, "Against Chance");
    m_tabs->addTab(m_cloud, "Spread");
    m_tabs->addTab(m_pairsPane, "Each Pair");
    connect(&analyses, &Analyses::changed, this, [this, &analyses] {
        if (analyses.page() != groupsPage)
            return;
        showTest();
        showPairs();
    });
}

void GroupsPage::showTest() {
    const auto result = analyses().runnerOf(mrppAnalysis()).result<MrppResult>();
    if (result)
        m_tabs->setTabVisible(m_tabs->indexOf(m_cloud), result->scope->classNames.size() == 2);
    if (result && result == m_result)
        return;
    m_result = result;
    m_numbers->setTable(result ? result->overview() : ResultTable());
    if (result)
        m_histogram->showPlot(result->histogram(), result->verdict().text());
    else
        m_histogram->showNothing(runMessage(analyses().runnerOf(mrppAnalysis())));
    if (result && result->scope->classNames.size() == 2)
        m_cloud->showPlot(result->cloud(), "Below and left of the cloud, both groups are tighter than by "
                                           "chance; along it, one is tighter and the other looser.");
    else
        m_cloud->showNothing(
            analyses().runnerOf(mrppAnalysis()).isBusy() ? "" : "The cloud needs a result for two groups.");
}

void GroupsPage::showPairs() {
    const Runner& runner = analyses().runnerOf(mrppPairsAnalysis());
    const auto result = runner.result<MrppPairsResult>();
    const int tab = m_tabs->indexOf(m_pairsPane);
    if (const bool wanted = document().settings()[testsPairs]; wanted != m_tabs->isTabVisible(tab)) {
        m_tabs->setTabVisible(tab, wanted);
        m_tabs->setCurrentIndex(wanted ? tab : 0);
    }
    m_pairsPane->setMessage(preparingOrRunMessage(runner));
    m_pairs->setTable(result ? result->table() : ResultTable());
    m_pairsVerdict->setText(result ? result->verdict().text() : "");
}

std::vector<Exportable> GroupsPage::exportables() const {
    return {m_histogram->figure("Histogram"),
            m_cloud->figure("Cloud"),
            m_numbers->exportable("Results"),
            {.name = "Tests of Each Pair",
             .ready = !m_pairs->table().isEmpty(),
             .table = [this] { return m_pairs->table(); }},
            simulationsOf("Simulated Statistics", m_result)};
}

} // namespace sympatry
