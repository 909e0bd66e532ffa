#pragma once

#include "engine/simulation.h"
#include "model/background.h"
#include "model/document/analyses.h"
#include "model/document/realisations.h"
#include "views/map/map_scene.h"

#include <QDialog>
#include <QTimer>

class QLabel;

namespace sympatry {

class ContentOrMessage;
class PlotPane;

/// Steps through the null model's simulations, each of which drops into a histogram and an envelope.
class WatchWindow : public QDialog {
    Q_OBJECT

public:
    WatchWindow(QWidget* parent, Document& document, const Analyses& analyses);

    std::size_t shown() const { return m_statistics.size(); }

private:
    void step();
    void showMap(const std::function<Realisation()>& make, bool isSimulated);
    void showCurves();
    void showHistogram();

    MapScene m_scene;
    std::shared_ptr<const Realisations> m_null;
    Replicates m_curves;
    std::vector<double> m_statistics;
    BackgroundTask m_task;
    QTimer m_player;
    ContentOrMessage* m_pane;
    QLabel* m_caption;
    QLabel* m_map;
    PlotPane* m_curvePlot;
    PlotPane* m_histogram;
};

} // namespace sympatry
