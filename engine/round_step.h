#pragma once

#include <cmath>
#include <initializer_list>

namespace sympatry {

/// The smallest of 1, 2 or 5 times a power of ten that is not less than `least`.
inline double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0})
        if (multiple * power >= least * (1 - 1e-9))
            return multiple * power;
    return 10 * power;
}

} // namespace sympatry
