#pragma once

#include "model/analyses/all_pairs/curve_family.h"
#include "model/settings/options.h"

namespace sympatry {

/// One function's envelopes for every ordered pair of classes, row by row.
class GridResult : public CurveFamily {
public:
    QJsonObject json() const override { return jsonWith("pairs"); }
    bool isHuge() const override { return pairs.size() > 3000; }
    std::vector<Picture> pictures() const override;
    QStringList replicateNames() const override;
    QString title() const override;
    /// At the distance that the view shows.
    std::optional<HeatTable> heatTableFor(const Settings& view) const override;

    /// Whether every pair is done, and they are few enough for a small plot each.
    bool hasGrid() const;
    PlotGrid grid() const;
    /// For a result that has a curve: the place among its distances of the one that the view shows.
    std::size_t distanceIn(const Settings& view) const;
    /// Of the pairs of two classes, the share that is above its envelope, below it, and within.
    std::optional<Plot> sharesPlot() const;

protected:
    QString subject() const override { return "every ordered pair of " + listed(classNames); }
    std::shared_ptr<CurveFamily> copy() const override { return std::make_shared<GridResult>(*this); }
    Verdict ownVerdict() const override;
};

inline constexpr PageId allPairsPage{"all-pairs"};
/// 0 for a quarter of the way along.
extern const NumberOption shownDistance;
const Analysis& allPairsAnalysis();
/// After the curves, whose command it extends.
void addAllPairs(Registry& registry);

} // namespace sympatry
