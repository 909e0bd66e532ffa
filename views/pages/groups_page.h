#pragma once

#include "model/analyses/groups/mrpp_analysis.h"
#include "views/pages/page.h"

class QLabel;

namespace sympatry {

class ContentOrMessage;
class PlotPane;
class TablePane;

/// Whether whole groups occupy space differently.
class GroupsPage : public Page {
    Q_OBJECT

public:
    GroupsPage(Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;
    int upperShare() const override { return 0; }

private:
    void showTest();
    void showPairs();

    TablePane* m_numbers;
    PlotPane* m_histogram;
    PlotPane* m_cloud;
    TablePane* m_pairs;
    ContentOrMessage* m_pairsPane;
    QLabel* m_pairsVerdict;
    QTabWidget* m_tabs;
    std::shared_ptr<const MrppResult> m_result;
};

} // namespace sympatry
