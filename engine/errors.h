#pragma once

#include <exception>
#include <stdexcept>
#include <stop_token>
#include <string>

namespace sympatry {

/// A fault in the data or the settings. The message is for the user: it names the cause and the way out.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Unwinds work that is no longer wanted.
class Cancelled : public std::exception {};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Cancelled();
}

/// Six significant digits with a decimal point, whatever the locale.
std::string messageNumber(double value);

} // namespace sympatry
