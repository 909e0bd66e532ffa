#pragma once

#include "model/background.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace sympatry {

/// Shows a task's progress with a Cancel button, for as long as the task runs.
class TaskProgress : public QWidget {
public:
    explicit TaskProgress(BackgroundTask& task);

    /// Call it once the task has been started.
    void follow(const QString& text);

private:
    QLabel* m_text;
    QTimer m_poll;
};

} // namespace sympatry
