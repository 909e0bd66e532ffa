#pragma once

#include "model/background.h"
#include "model/document/analyses.h"
#include "model/document/realisations.h"
#include "views/map/map_scene.h"

#include <QDialog>

class QLabel;
class QToolButton;

namespace sympatry {

class ContentOrMessage;

/// The real map hidden among 19 simulated ones. Picking it out is a test at the 5% level.
class LineUp : public QDialog {
    Q_OBJECT

public:
    LineUp(QWidget* parent, const Document& document, const Analyses& analyses);

    /// Absent until the maps are drawn.
    std::optional<int> realPlace() const { return m_real; }

private:
    static constexpr int maps = 20;

    void deal();
    void reveal(std::optional<int> guess);

    MapScene m_scene;
    Settings m_settings;
    BackgroundTask m_task;
    ContentOrMessage* m_pane;
    QLabel* m_text;
    std::vector<QToolButton*> m_maps;
    std::optional<int> m_real;
    bool m_revealed = false;
};

} // namespace sympatry
