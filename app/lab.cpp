#include "app/lab.h"

#include "views/lab/line_up.h"
#include "views/lab/study_window.h"
#include "views/lab/watch_window.h"
#include "views/pages/work_area.h"

#include <QMenu>
#include <QTabWidget>

namespace sympatry {

Lab::Lab(QWidget* window, Document& document, WorkArea& workArea, QTabWidget& sidebar,
         const GeneratorPanel::Guard& guard)
    : QObject(window), m_window(window), m_document(document), m_sidebar(sidebar),
      m_generator(new GeneratorPanel(document, guard)), m_lessons(new LessonPanel(document, guard)),
      m_watch(new QAction("&Watch the Null…", this)), m_lineUp(new QAction("Line-&up…", this)) {
    sidebar.addTab(m_generator, "Generate");
    sidebar.addTab(m_lessons, "Lessons");
    connect(m_lessons, &LessonPanel::stepShown, this, [this, &workArea](const LessonStep& step) {
        m_generator->adopt(step.recipe);
        workArea.setSpotlight(step.shown);
    });
    connect(&sidebar, &QTabWidget::currentChanged, this,
            [&workArea] { workArea.setSpotlight(std::nullopt); });
    connect(m_lessons, &LessonPanel::extraWanted, this, [this](LessonStep::Extra extra) {
        (extra == LessonStep::Extra::Watch ? m_watch : m_lineUp)->trigger();
    });
    connect(m_watch, &QAction::triggered, this,
            [this, &workArea] { (new WatchWindow(m_window, m_document, workArea.analyses()))->open(); });
    connect(m_lineUp, &QAction::triggered, this,
            [this, &workArea] { (new LineUp(m_window, m_document, workArea.analyses()))->open(); });
    for (QAction* action : {m_watch, m_lineUp}) {
        action->setEnabled(false);
        connect(&document, &Document::opened, action, [action] { action->setEnabled(true); });
    }
}

bool Lab::showsLessons() const {
    return m_sidebar.currentWidget() == m_lessons;
}

void Lab::fill(QMenu& menu) {
    menu.addAction("&Generate Data", this, [this] { m_sidebar.setCurrentWidget(m_generator); });
    menu.addAction("Simulation &Studies…", this, [this] { (new StudyWindow(m_window, m_document))->show(); });
    menu.addSeparator();
    menu.addActions({m_watch, m_lineUp});
    QMenu* list = menu.addMenu("&Lessons");
    for (int lesson = 0; lesson < std::ssize(lessons()); ++lesson) {
        list->addAction(lessons()[lesson].title, this, [this, lesson] {
            m_sidebar.setCurrentWidget(m_lessons);
            m_lessons->begin(lesson);
        });
    }
}

} // namespace sympatry
