#pragma once

#include "model/analysis/curve_analysis.h"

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
    std::vector<NamedTable> tables() const override { return {{"tests", table(), 2}}; }
    QString methods() const override;
    QStringList replicateNames() const override;

    QString title() const;
    /// Among `pairs`.
    std::optional<std::size_t> indexOf(const Focus& focus) const;
    /// The tests, one pair to a row.
    TextTable table() const;

    QStringList classNames;
    /// Row by row.
    std::vector<Pair> pairs;
};

Job gridJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
