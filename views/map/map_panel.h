#pragma once

#include "model/document/overlays.h"

#include <QWidget>

class QLabel;
class QToolBar;

namespace sympatry {

class MapView;

/// The map with its tools, kept in step with the document.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    MapPanel(Document& document, const Analyses& analyses, QWidget* parent = nullptr);

    MapView* view() const { return m_view; }
    void addCommand(QAction* command);
    /// For when the list of classes is out of sight.
    void setNamesClasses(bool names);
    /// For the View menu.
    QList<QAction*> tools() const;
    QAction* drawWindow() const { return m_outline; }
    QAction* editPoints() const { return m_edit; }

private:
    void addTools();
    void refresh();
    void showSelectionCount();
    void useOutline(const Ring& outline);

    Document& m_document;
    const Analyses& m_analyses;
    Overlays m_overlays;
    BackgroundTask m_checking;
    MapView* m_view;
    QToolBar* m_tools;
    QAction* m_pan = nullptr;
    QAction* m_outline = nullptr;
    QAction* m_edit = nullptr;
    QAction* m_highlight = nullptr;
    QAction* m_facets = nullptr;
    QAction* m_axes = nullptr;
    QAction* m_sizes = nullptr;
    QLabel* m_readout;
    bool m_namesClasses = false;
};

} // namespace sympatry
