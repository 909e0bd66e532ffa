#pragma once

#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

struct TailInfo {
    Tail kind;
    /// As on the command line and in JSON.
    std::string_view id;
    std::string_view name;
};

/// The alternatives that a mean distance can be tested against.
inline constexpr std::array distanceTails{TailInfo{Tail::TwoSided, "two-sided", "Two-sided"},
                                          TailInfo{Tail::Lower, "lower", "Closer (lower tail)"},
                                          TailInfo{Tail::Upper, "upper", "Farther (upper tail)"}};

/// The mean nearest-neighbour distance, and Clark and Evans's ratio.
class MeanDistanceResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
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
