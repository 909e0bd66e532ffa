#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace sympatry {

class Analyses;

/// Progress, time left, and the Run and Stop buttons.
class RunStatus : public QWidget {
public:
    explicit RunStatus(Analyses& analyses);

    /// For the menu bar.
    QList<QAction*> commands() const { return {m_run, m_stop}; }

private:
    void refresh();

    Analyses& m_analyses;
    QLabel* m_text;
    QProgressBar* m_bar;
    QAction* m_run;
    QAction* m_stop;
};

} // namespace sympatry
