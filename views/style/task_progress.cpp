#include "views/style/task_progress.h"

#include "views/style/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace sympatry {

TaskProgress::TaskProgress(BackgroundTask& task) : m_text(plainLabel()) {
    m_text->setWordWrap(false);
    auto* bar = new QProgressBar;
    bar->setAccessibleName("Progress of reading or writing");
    bar->setFixedSize(140, fontMetrics().height() + 3);
    auto* cancel = new QToolButton;
    cancel->setText("Cancel");
    cancel->setObjectName("cancel task");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text);
    layout->addWidget(bar);
    layout->addWidget(cancel);
    hide();
    connect(cancel, &QToolButton::clicked, &task, &BackgroundTask::cancel);
    connect(&m_poll, &QTimer::timeout, this, [this, bar, &task] {
        bar->setValue(static_cast<int>(100 * task.share()));
        setVisible(task.isRunning());
        if (!task.isRunning())
            m_poll.stop();
    });
}

void TaskProgress::follow(const QString& text) {
    m_text->setText(text);
    m_poll.start(150);
}

} // namespace sympatry
