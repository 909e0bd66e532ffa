#pragma once

#include "engine/statistics/groups/mrpp.h"
#include "model/analyses/groups/group_options.h"
#include "model/run/analysis.h"
#include "model/run/scope.h"

namespace sympatry {

/// The spatial multi-response permutation procedure, for all the groups at once.
class MrppResult : public Result {
public:
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    ResultTable overview() const override;
    std::vector<Picture> pictures() const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    Plot histogram() const;
    /// For two groups: the simulated (ξ1, ξ2), with the observed point.
    Plot cloud() const;
    /// "great circles and day"
    QString distanceText() const;
    /// The unit of δ and ξ, if they have one.
    QString unit() const;
    /// δ, its expectation, A and p, then each group's ξ.
    ResultTable table() const;

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const MrppSimulation> simulation;
    std::optional<double> largestSnap;
    /// Each group's mean and standard deviation of each response. No rows without responses.
    ResultTable responses;
    Value p;
    /// Whether the groups' ξ are further apart than shuffling makes them, and by a tenth or more.
    bool differsInSpread = false;

private:
    Verdict ownVerdict() const override;
};

inline constexpr PageId groupsPage{"groups"};
inline constexpr Reference merton2008{"Merton et al. 2008",
                                      "Merton AA, Hoeting JA, Webb CT (2008) Distribution-free comparison of "
                                      "multiple spatial point patterns. Colorado State University."};

const Analysis& mrppAnalysis();
void addGroups(Registry& registry);

} // namespace sympatry
