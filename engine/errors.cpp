#include "engine/errors.h"

#include <array>
#include <charconv>

namespace sympatry {

std::string messageNumber(double value) {
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 6);
    return {text.data(), written.ptr};
}

} // namespace sympatry
