#pragma once

#include "app/lessons/lessons.h"
#include "model/background.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace sympatry {

/// Leads through a lesson, setting up the document for each step.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    /// `guard` runs its argument once it is safe to replace what is open.
    LessonPanel(Document& document, std::function<void(const std::function<void()>&)> guard);

    void begin(int lesson);
    bool isBusy() const { return m_task.isRunning(); }

signals:
    /// Its data has just been opened.
    void stepShown(const LessonStep& step);
    void extraWanted(LessonStep::Extra extra);

private:
    const Lesson& lesson() const;
    void goTo(int step);
    void showText(int step);

    Document& m_document;
    std::function<void(const std::function<void()>&)> m_guard;
    QComboBox* m_list;
    QLabel* m_place;
    QLabel* m_text;
    QPushButton* m_extra;
    QPushButton* m_back;
    QPushButton* m_next;
    /// −1 before the first.
    int m_step = -1;
    BackgroundTask m_task;
};

} // namespace sympatry
