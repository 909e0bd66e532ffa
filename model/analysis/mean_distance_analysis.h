#pragma once

#include "model/analysis/result.h"
#include "model/analysis/study.h"
#include "model/report/format.h"

namespace sympatry {

/// The alternatives that a mean distance can be tested against.
inline constexpr std::array distanceTails{Choice{Tail::TwoSided, "two-sided", "Two-sided"},
                                          Choice{Tail::Lower, "lower", "Closer (lower tail)"},
                                          Choice{Tail::Upper, "upper", "Farther (upper tail)"}};

/// The mean nearest-neighbour distance, and Clark and Evans's ratio.
class MeanDistanceResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override {
        return {{"clark-evans",
                 {{"mean_distance", "simulated_mean", "ratio", "p_mc"},
                  {exactOrMissing(Value(meanDistance)), exactOrMissing(simulatedMean),
                   exactOrMissing(Value(ratio)), exactOrMissing(p)}}}};
    }
    QString methods() const override;
    QStringList replicateNames() const override { return {"mean_distance"}; }

    std::shared_ptr<const Study> study;
    double meanDistance = 0;
    /// Against a Poisson pattern without edges.
    double ratio = 0;
    Value simulatedMean;
    Value p;
    std::vector<ClassParameters> parameters;
};

Job meanDistanceJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
