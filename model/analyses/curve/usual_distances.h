#pragma once

#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// The distances of a curve for which none are chosen. They stop at a quarter of the window's shorter side,
/// at the bandwidth of a weighted curve, or where the scope wants to stay nearby, whichever comes first.
std::vector<double> usualDistancesIn(const Window& window, const DataSet& data, const ScopeSettings& scope,
                                     std::optional<double> weightingBandwidth = {});

inline constexpr const char* usualDistancesText =
    "100 steps to a quarter of the window's shorter side, or to where a point has about 500 neighbours";

} // namespace sympatry
