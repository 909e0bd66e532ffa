#pragma once

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "views/pages/page.h"

class QCheckBox;
class QLabel;
class QSlider;
class QStackedWidget;

namespace sympatry {

class HeatView;
class ContentOrMessage;
class GridView;
class PlotPane;
class TablePane;

/// A small envelope or a coloured cell for each pair of classes, and the chosen one in full.
class AllPairsPage : public Page {
    Q_OBJECT

public:
    AllPairsPage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return side(); }
    std::vector<Exportable> exportables() const override;
    int upperShare() const override { return 68; }

private:
    void buildControls(QBoxLayout* column);
    void refresh();
    void showPairs();

    GridView* m_grid;
    HeatView* m_heat;
    QStackedWidget* m_faces;
    ContentOrMessage* m_gridPane;
    QCheckBox* m_asHeat;
    QSlider* m_distance;
    QLabel* m_distanceText;
    PlotPane* m_shares;
    PlotPane* m_enlarged;
    TablePane* m_tests;

    std::shared_ptr<const GridResult> m_result;
};

} // namespace sympatry
