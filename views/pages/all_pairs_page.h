#pragma once

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "views/pages/page.h"

namespace sympatry {

class ContentOrMessage;
class GridView;
class PlotPane;
class TablePane;

/// A small envelope for each pair of classes, and the chosen one in full.
class AllPairsPage : public Page {
    Q_OBJECT

public:
    AllPairsPage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return side(); }
    std::vector<Exportable> exportables() const override;

private:
    void refresh();

    GridView* m_grid;
    ContentOrMessage* m_gridPane;
    PlotPane* m_enlarged;
    TablePane* m_tests;

    std::shared_ptr<const GridResult> m_result;
};

} // namespace sympatry
