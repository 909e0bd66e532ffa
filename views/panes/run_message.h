#pragma once

#include "model/run/runner.h"

namespace sympatry {

/// What to show in place of a runner's result when none is coming; otherwise empty.
inline QString runMessage(const Runner& runner) {
    if (runner.state() == Runner::State::Stopped && !runner.result())
        return "Stopped before there was a result. Press Run to start again.";
    return runner.error();
}

/// For a pane that has nothing of its own to show while a run is prepared.
inline QString preparingOrRunMessage(const Runner& runner) {
    return runner.state() == Runner::State::Preparing ? "Preparing…" : runMessage(runner);
}

/// For the place of the answer.
inline QString workingOrRunMessage(const Runner& runner) {
    return runner.isBusy() ? "Working…" : runMessage(runner);
}

} // namespace sympatry
