#pragma once

#include "model/analyses/curve/curve_analysis.h"

namespace sympatry {

/// One function's envelopes for every ordered pair of classes.
class GridResult : public Result {
public:
    struct Pair {
        Focus focus;
        /// Null if there is a problem.
        std::shared_ptr<const CurveResult> curve;
        QString problem;
        /// The global p after Benjamini–Hochberg adjustment over all pairs.
        Value adjustedP;
    };

    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    QString title() const;
    PlotGrid grid() const;
    /// Among `pairs`.
    std::optional<std::size_t> indexOf(const Focus& focus) const;
    /// The tests, one pair to a row.
    ResultTable table() const;

    QStringList classNames;
    /// Row by row.
    std::vector<Pair> pairs;
};

inline constexpr PageId allPairsPage{"all-pairs"};

const Analysis& allPairsAnalysis();
/// After the curves, whose command it extends.
void addAllPairs(Registry& registry);

} // namespace sympatry
