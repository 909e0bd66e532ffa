#pragma once

#include "engine/neighbours/neighbour_graph.h"

namespace sympatry {

/// The two numbers of a map that enter the variance of its neighbour table (Dixon 2002).
struct NeighbourSharing {
    /// Q = Σ w_ik w_jk over i ≠ j: ordered pairs of points that have the same neighbour.
    double shared = 0;
    /// R = Σ w_ij w_ji: twice the pairs that are each other's neighbour.
    double mutual = 0;
};

NeighbourSharing sharingOf(const NeighbourGraph& graph, const std::stop_token& stop = {});

} // namespace sympatry
