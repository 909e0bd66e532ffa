#pragma once

#include <QWidget>

class QLabel;

namespace sympatry {

class Document;

/// The classes with their ticks, and the window.
class DataPanel : public QWidget {
public:
    DataPanel(Document& document, QAction* chooseColumns, QAction* setWindow);

private:
    void refresh();

    Document& m_document;
    QLabel* m_title;
    QLabel* m_window;
};

} // namespace sympatry
