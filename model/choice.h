#pragma once

#include <algorithm>
#include <string_view>

namespace sympatry {

/// One value of a setting, with its names.
template <class Kind>
struct Choice {
    Kind kind;
    /// As on the command line and in JSON.
    std::string_view id;
    std::string_view name;
};

template <class Kind>
Choice(Kind, const char*, const char*) -> Choice<Kind>;

template <class Choices, class Kind>
const auto& chosen(const Choices& choices, Kind kind) {
    return *std::ranges::find_if(choices, [kind](const auto& choice) { return choice.kind == kind; });
}

} // namespace sympatry
