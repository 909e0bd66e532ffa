#pragma once

#include "model/caution.h"
#include "model/run/scope.h"

namespace sympatry {

/// No window is set, and the bounding box stands in for it.
inline constexpr Concern boxStandsIn{"box-stands-in", Weight::ForTheRecord};
/// No window is set for plots, whose boxes are too small when they hold few points.
inline constexpr Concern plotBoxesStandIn{"plot-boxes-stand-in", Weight::CouldChange};
/// The window takes in ground that the points do not reach.
inline constexpr Concern emptyGround{"empty-ground", Weight::CouldChange};
/// The points are patchy within a window that no outline of them would improve.
inline constexpr Concern patchyCover{"patchy-cover", Weight::ForTheRecord};
/// The window is the convex hull, which is smaller than the area searched.
inline constexpr Concern hullTooTight{"hull-too-tight", Weight::CouldChange};
/// The window is traced from grid squares, which stick out beyond the area searched.
inline constexpr Concern raggedTrace{"ragged-trace", Weight::CouldChange};
/// The window is traced from grid squares, which follow the points closely.
inline constexpr Concern tracedSquares{"traced-squares", Weight::ForTheRecord};
/// The map's projection stretches distances.
inline constexpr Concern distortedMap{"distorted-map", Weight::ForTheRecord};

/// For results that depend on the window, or on distances measured on the map.
Cautions windowCautions(const Scope& scope);

} // namespace sympatry
