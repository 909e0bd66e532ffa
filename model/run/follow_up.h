#pragma once

#include "model/data/column_choice.h"
#include "model/run/page_id.h"
#include "model/settings/settings.h"

#include <functional>

namespace sympatry {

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
