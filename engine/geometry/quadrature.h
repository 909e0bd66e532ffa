#pragma once

#include "engine/geometry/region.h"

namespace sympatry {

struct QuadratureNode {
    Point place;
    double weight;
};

/// Gauss nodes that integrate a smooth function over a region. No node's patch straddles a line of the grid
/// of so many columns and rows over the region's bounds, so the same nodes integrate over each grid cell.
std::vector<QuadratureNode> quadrature(const Region& region, std::size_t columns, std::size_t rows);

} // namespace sympatry
