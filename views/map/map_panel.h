#pragma once

#include <QWidget>

class QLabel;
class QToolBar;

namespace sympatry {

class Analyses;
class Document;
class MapView;

/// The map with its tools, kept in step with the document.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    MapPanel(Document& document, const Analyses& analyses, QWidget* parent = nullptr);

    MapView* view() const { return m_view; }
    /// For the View menu.
    QList<QAction*> tools() const;

private:
    void addTools();
    void refresh();
    void showSelectionCount();

    Document& m_document;
    const Analyses& m_analyses;
    MapView* m_view;
    QToolBar* m_tools;
    QAction* m_highlight = nullptr;
    QLabel* m_readout;
};

} // namespace sympatry
