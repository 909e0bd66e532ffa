#pragma once

#include "engine/neighbours/neighbourhood.h"
#include "engine/patterns/pattern.h"

#include <stop_token>

namespace sympatry {

struct LocalQuotient {
    std::uint32_t point;
    /// The share of the point's neighbours that are of the class, over that class's share of all other
    /// points.
    double quotient;
    /// Two-sided, over every shuffle of the other points' labels.
    double p;
    /// After Benjamini–Hochberg adjustment over all the points listed.
    double adjustedP = 1;
    /// The p that it would have if all its neighbours were of the class, or none, whichever is smaller.
    double leastP = 0;
};

/// For each point of class `from` that has a neighbour.
///
/// The quotient is the share of `to` among its neighbours over the share of `to` among all other points: the
/// local form of the co-location quotient of Leslie and Kronenfeld (2011).
std::vector<LocalQuotient> localQuotients(const Pattern& pattern, Neighbourhood neighbourhood, Label from,
                                          Label to, const std::stop_token& stop = {});

} // namespace sympatry
