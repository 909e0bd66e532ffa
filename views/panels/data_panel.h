#pragma once

#include <QWidget>

class QLabel;

namespace sympatry {

class Document;

/// The classes with their ticks, the window, and a button for each command that applies.
class DataPanel : public QWidget {
public:
    DataPanel(Document& document, const QList<QAction*>& commands);

private:
    void refresh();

    Document& m_document;
    QLabel* m_title;
    QLabel* m_window;
    /// Hidden for a layer of polygons.
    QList<QWidget*> m_forPoints;
};

} // namespace sympatry
