#pragma once

#include "engine/geometry/network.h"
#include "model/settings/options.h"

namespace sympatry {

extern const SwitchOption usesLocation;
extern const NumberOption locationPower;
extern const ColumnOption heightColumn;
extern const ColumnOption strataColumn;
extern const Option<QStringList>& responseColumns;
extern const NumberOption combiningPower;
/// Null for straight lines or great circles.
extern const Option<std::shared_ptr<const Network>>& groupNetwork;
/// Absent for a twentieth of the network's diagonal.
extern const Option<std::optional<double>>& snapLimit;
extern const SwitchOption testsPairs;

/// How far a point may lie from the network.
double longestSnap(const Settings& settings);

/// All that the test of whole groups reads.
std::vector<const Setting*> groupSettings();

} // namespace sympatry
