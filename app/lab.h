#pragma once

#include "app/lessons/lesson_panel.h"
#include "views/lab/generator_panel.h"

#include <QObject>

class QMenu;
class QTabWidget;

namespace sympatry {

class WorkArea;

/// The teaching tools: two tabs of the sidebar, and the Simulate menu.
class Lab : public QObject {
public:
    Lab(QWidget* window, Document& document, WorkArea& workArea, QTabWidget& sidebar,
        const GeneratorPanel::Guard& guard);

    void fill(QMenu& menu);
    bool showsLessons() const;

private:
    QWidget* m_window;
    Document& m_document;
    QTabWidget& m_sidebar;
    GeneratorPanel* m_generator;
    LessonPanel* m_lessons;
    QAction* m_watch;
    QAction* m_lineUp;
};

} // namespace sympatry
