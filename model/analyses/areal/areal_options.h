#pragma once

#include "engine/inference/p_values.h"
#include "model/data/positives.h"
#include "model/settings/options.h"

namespace sympatry {

enum class DiscCentres { Centroids, RandomPoints };

/// The upper tail is clustering.
inline constexpr std::array arealTails{Choice{Tail::TwoSided, "either", "Clustering or dispersion"},
                                       Choice{Tail::Upper, "clustering", "Clustering"},
                                       Choice{Tail::Lower, "dispersion", "Dispersion"}};

/// Null until some are chosen.
extern const Option<std::shared_ptr<const Positives>>& positiveUnits;
extern const DistancesOption arealRadii;
extern const ChoiceOption<Tail> arealTail;
extern const ChoiceOption<DiscCentres> discCentres;
/// For the map alone: the number of the radius at which positive units show their own M.
extern const Option<std::optional<std::size_t>>& shadedRadius;

} // namespace sympatry
