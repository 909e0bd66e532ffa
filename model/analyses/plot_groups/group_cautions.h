#pragma once

#include "model/analyses/curve/plot_curves.h"

namespace sympatry {

// The verdict repeats those of these warnings that have no remedy, where they bear on it.

inline constexpr Concern fewSparsePlots{"few-sparse-plots", Weight::ForTheRecord};
inline constexpr Concern plotsOfUnequalArea{"plots-of-unequal-area", Weight::CouldChange};
inline constexpr Concern plotsOfFewPoints{"plots-of-few-points", Weight::ForTheRecord};

struct GroupOfPlots {
    QString name;
    std::vector<PlotScope> plots;
};

/// The designs in which the test of groups rejects too often, or has little power.
Cautions designCautions(const std::vector<GroupOfPlots>& groups, const CurveRequest& request);

/// Why groups that are arranged alike can differ in this function. Empty where no such cause is known.
QString confoundingOf(CurveKind function);
/// For groups that were found to differ in this function.
Cautions differenceCautions(CurveKind function);

} // namespace sympatry
