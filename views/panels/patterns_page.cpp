#include "views/panels/patterns_page.h"

#include "views/charts/plot_pane.h"
#include "views/charts/result_plots.h"
#include "views/panels/group_fields.h"
#include "views/panels/run_message.h"
#include "views/panels/setting_fields.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace sympatry {

PatternsPage::PatternsPage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_numbers(new TablePane("SMRPP")),
      m_drop(new QPushButton("&Drop Groups of One")), m_histogram(new PlotPane("delta")),
      m_cloud(new PlotPane("cloud")), m_pairs(new TablePane("Tests of each pair")),
      m_pairsPane(new ContentOrMessage(m_pairs)), m_pairsVerdict(verdictLabel()) {
    QBoxLayout* column = layOutSide();
    column->addWidget(new GroupFields(document));
    column->addWidget(m_drop, 0, Qt::AlignLeft);
    column->addWidget(m_numbers, 1);
    m_drop->setObjectName("drop");
    m_numbers->addToFooter(switchField(document, "Test each &pair, and each part of the distance",
                                       [](auto& settings) -> auto& { return settings.groups.pairs; }));
    m_pairs->addToFooter(m_pairsVerdict);
    QBoxLayout* row = layOutBottom();
    row->addWidget(m_histogram, 4);
    row->addWidget(m_cloud, 4);
    row->addWidget(m_pairsPane, 6);
    connect(m_drop, &QPushButton::clicked, this, &PatternsPage::dropLoneGroups);
    connect(&analyses, &Analyses::changed, this, [this, &analyses] {
        if (analyses.page() != Analyses::Page::Patterns)
            return;
        showTest();
        showPairs();
    });
}

QStringList PatternsPage::groupsWithPairs() const {
    const DataSet& data = *document().data();
    QStringList names = document().classes();
    names.removeIf([&](const QString& name) { return data.classSizes[data.labelOf(name)] < 2; });
    return names;
}

void PatternsPage::dropLoneGroups() {
    document().edit("Drop groups of one",
                    [this](Settings& settings) { settings.study.classes = groupsWithPairs(); });
}

void PatternsPage::showTest() {
    m_drop->setVisible(groupsWithPairs() != document().classes());
    m_cloud->setVisible(document().classes().size() == 2 && !document().settings().groups.pairs);
    const auto result = analyses().mrpp().result<MrppResult>();
    if (result && result == m_result)
        return;
    m_result = result;
    m_numbers->setTable(result ? result->table() : TextTable(), 1);
    if (result)
        m_histogram->showPlot(deltaHistogram(*result), result->verdict());
    else
        m_histogram->showNothing(runMessage(analyses().mrpp()));
    if (result && result->study->classNames.size() == 2)
        m_cloud->showPlot(spreadCloud(result), "Below and left of the cloud, both groups are tighter than by "
                                               "chance; along it, one is tighter and the other looser.");
    else
        m_cloud->showNothing(analyses().mrpp().isBusy() ? "" : "The cloud needs a result for two groups.");
}

void PatternsPage::showPairs() {
    const Runner& runner = analyses().mrppPairs();
    const auto result = runner.result<MrppPairsResult>();
    m_pairsPane->setVisible(document().settings().groups.pairs);
    m_pairsPane->setMessage(runner.state() == Runner::State::Preparing ? "Preparing…" : runMessage(runner));
    m_pairs->setTable(result ? result->table() : TextTable(), 1);
    m_pairsVerdict->setText(result ? result->verdict() : "");
}

std::vector<Exportable> PatternsPage::exportables() const {
    return {m_histogram->figure("Histogram"),
            m_cloud->figure("Cloud"),
            m_numbers->exportable("Results"),
            {.name = "Tests of Each Pair",
             .ready = !m_pairs->table().isEmpty(),
             .table = [this] { return m_pairs->table(); },
             .verbatimColumns = 1},
            simulationsOf("Simulated Statistics", m_result)};
}

} // namespace sympatry
