#pragma once

#include "model/background.h"
#include "model/document/document.h"

#include <QWidget>

class QMenu;
class QTreeView;

namespace sympatry {

class ContentOrMessage;

/// The restriction sets, and the ways to build one.
class RestrictionPanel : public QWidget {
public:
    explicit RestrictionPanel(Document& document);

    /// For the menu bar.
    QList<QAction*> commands() const { return m_commands; }

private:
    QMenu* makeMenu(const QString& title, SetOperation operation);
    void askForPolygons(SetOperation operation);
    void refresh();

    Document& m_document;
    QTreeView* m_list;
    ContentOrMessage* m_pane;
    QList<QAction*> m_commands;
    QList<QAction*> m_needSet;
    QList<QAction*> m_needSelection;
    BackgroundTask m_reading;
};

} // namespace sympatry
