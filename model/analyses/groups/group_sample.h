#pragma once

#include "engine/statistics/groups/site_distances.h"
#include "model/run/scope.h"

namespace sympatry {

struct GroupSample {
    SiteSample sample;
    /// With a network.
    std::optional<double> largestSnap;
};

/// Reads the responses, heights and strata of a study's points, and refuses what cannot be compared.
GroupSample makeGroupSample(const Scope& scope, const Settings& settings);

/// Why a null model cannot apply to whole patterns, if it cannot.
std::optional<std::string> whyNotForGroups(NullKind kind);

/// Leaves out the groups of one point, and says so, as long as two other groups remain.
std::shared_ptr<const Scope> makeGroupScope(const std::shared_ptr<const DataSet>& data,
                                            ScopeSettings settings);
/// Throws InputError if a group has only one point.
void requireNoLoneGroup(const Scope& scope);

} // namespace sympatry
