#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

class Random;

/// The exact area that a region shares with a disc.
double areaWithin(const Region& region, Point centre, double radius);

Point centroidOf(const Region& region);

Point uniformPointIn(const Region& region, Random& random);

} // namespace sympatry
