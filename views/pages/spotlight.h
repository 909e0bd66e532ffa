#pragma once

#include <QString>

namespace sympatry {

/// The parts of a page that a lesson's step is about. The map is always among them.
struct Spotlight {
    bool answer = false;
    bool upper = false;
    bool lower = false;
    /// Of the lower pane, if not its first.
    QString tab = {};
};

} // namespace sympatry
