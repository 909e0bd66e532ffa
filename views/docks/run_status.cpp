#include "views/docks/run_status.h"

#include "model/document/analyses.h"
#include "model/messages.h"
#include "views/style/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace sympatry {
namespace {

/// Empty until every run has a pace. Runs share the cores, so each speeds up as another ends.
QString timeLeftText(std::vector<const Runner*> runners) {
    std::erase_if(runners, [](const Runner* runner) { return !runner->isBusy(); });
    double seconds = 0;
    for (const Runner* runner : runners) {
        const auto left = runner->timeLeft();
        if (!left)
            return {};
        seconds += left->count() / static_cast<double>(runners.size());
    }
    const int whole = static_cast<int>(std::ceil(std::min(seconds, 1e9)));
    if (whole < 100)
        return QString(", about %1 s left").arg(whole);
    return whole < 7200 ? QString(", about %1 min left").arg((whole + 30) / 60)
                        : QString(", about %1 h left").arg((whole + 1800) / 3600);
}

} // namespace

RunStatus::RunStatus(Analyses& analyses)
    : m_analyses(analyses), m_text(new QLabel), m_bar(new QProgressBar),
      m_run(new QAction(icon("run"), "&Run", this)), m_stop(new QAction(icon("stop"), "&Stop", this)) {
    m_text->setObjectName("progress");
    m_bar->setAccessibleName("Progress");
    m_bar->setFixedSize(160, fontMetrics().height() + 3);
    m_run->setObjectName("run");
    m_run->setShortcut({"Ctrl+R"});
    m_run->setToolTip("Start the stopped simulations again. A changed setting reruns by itself.");
    m_stop->setObjectName("stop");
    m_stop->setShortcut({"Ctrl+."});
    m_stop->setToolTip("Stop, and keep the simulations done so far");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(m_text);
    layout->addWidget(m_bar);
    for (QAction* action : commands()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({12, 12});
        layout->addWidget(button);
    }
    connect(m_run, &QAction::triggered, &analyses, &Analyses::run);
    connect(m_stop, &QAction::triggered, &analyses, &Analyses::stop);
    connect(&analyses, &Analyses::changed, this, &RunStatus::refresh);
    connect(&analyses, &Analyses::progressed, this, &RunStatus::refresh);
    refresh();
}

void RunStatus::refresh() {
    std::size_t done = 0;
    std::size_t requested = 0;
    bool busy = false;
    bool stopped = false;

    const std::vector<const Runner*> runners = m_analyses.runners();
    const bool onlyChecks = std::ranges::all_of(
        runners, [](const Runner* runner) { return !runner->isBusy() || runner->isChecking(); });
    for (const Runner* runner : runners) {
        done += runner->done();
        requested += runner->requested();
        busy = busy || runner->isBusy();
        stopped = stopped || runner->state() == Runner::State::Stopped;
    }
    m_stop->setEnabled(busy);
    m_run->setEnabled(stopped);
    const bool preparing = busy && done == requested;
    m_bar->setRange(0, preparing ? 0 : 100);
    m_bar->setValue(requested > 0 ? static_cast<int>(100 * done / requested) : 0);
    m_bar->setVisible(busy || stopped);

    WorkUnit unit;
    if (runners.size() == 1 && runners.front()->result())
        unit = runners.front()->result()->progress.unit;
    const QString part = countText(done) + " of " + counted(requested, unit.one, unit.many);
    if (busy && onlyChecks)
        m_text->setText("Checking what was found…");
    else if (busy)
        m_text->setText(preparing ? "Preparing…" : part + timeLeftText(runners));
    else if (stopped)
        m_text->setText(requested > done ? "Stopped after " + part : "Stopped");
    else
        m_text->setText(requested > 0 ? "Finished" : "");
}

} // namespace sympatry
