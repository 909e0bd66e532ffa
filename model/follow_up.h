#pragma once

#include "model/page_id.h"

#include <QString>

#include <functional>
#include <optional>

namespace sympatry {

struct ColumnChoice;
struct Settings;

/// A step that a result suggests.
struct FollowUp {
    /// With & before its shortcut.
    QString text;
    QString tip;
    std::function<void(Settings&)> change;
    /// Where it leads, if to another page.
    std::optional<PageId> page = {};
    /// In place of `change`, for a step that reads the file in another way.
    std::function<void(ColumnChoice&)> reread = {};
};

} // namespace sympatry
