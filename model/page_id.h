#pragma once

#include <string_view>

namespace sympatry {

/// Names a page of the window: a set of results that are shown together. Projects store it.
struct PageId {
    std::string_view id;

    auto operator<=>(const PageId&) const = default;
};

} // namespace sympatry
