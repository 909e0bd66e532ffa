#pragma once

#include "engine/geometry/region.h"

#include <memory>

namespace sympatry {

using Shapes = std::vector<std::shared_ptr<const Region>>;
/// The units that each unit touches, in increasing order.
using Adjacency = std::vector<std::vector<std::uint32_t>>;

/// Digitising leaves slivers between units that meet on the ground. A gap or an overlap is one when it is
/// narrower than this share of the smaller unit's size, the root of its area.
constexpr double sliverShare = 1.0 / 500;

/// Queen's rule: units are neighbours when a corner of one lies on the boundary of the other, or within a
/// sliver of it. A near miss at one place is no sliver where a third unit meets both exactly: the layer is
/// clean there, and the short edge between them is real.
Adjacency queenNeighbours(const Shapes& shapes);

std::vector<Box> boundsOf(const Shapes& shapes);

} // namespace sympatry
