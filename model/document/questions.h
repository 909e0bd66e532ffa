#pragma once

#include "model/analyses/curve/curve_options.h"
#include "model/run/analysis.h"

#include <map>

namespace sympatry {

/// What the user has chosen as "chance" for one question. Whatever is absent follows the question's proposal.
struct ChosenChance {
    std::optional<NullKind> null;
    std::optional<QString> strata;
    Weighting weighting = Weighting::None;

    bool operator==(const ChosenChance&) const = default;
};

/// A question that is missing has all that it proposes.
using ChosenChances = std::map<PageId, ChosenChance>;

/// Gives every question the null model, strata and weighting of these settings.
ChosenChances sameChanceEverywhere(const Settings& settings);

/// Sets the null model, strata and weighting of one question. A null model that was chosen, but does not suit
/// the data or the focus as they are now, gives way to the proposed one.
void applyChance(const ChosenChances& chances, PageId page, const DataSet& data, Settings& settings);

/// Notes what an edit from `before` to `after` has chosen for one question. To choose what the question
/// proposes is to follow its proposals again.
void noteChance(ChosenChances& chances, PageId page, const DataSet& data, const Settings& before,
                const Settings& after);

/// Why a question cannot be asked under this null model, if it cannot.
std::optional<QString> whyNotUnder(NullKind null, const PageInfo& page, const DataSet& data,
                                   const Settings& settings);

/// The entry of the list of null models that stands for these settings.
NullKind listedKindOf(const NullSettings& null);

} // namespace sympatry
