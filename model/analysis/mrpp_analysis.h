#pragma once

#include "engine/statistics/groups/mrpp.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"
#include "model/report/text_table.h"

namespace sympatry {

/// The spatial multi-response permutation procedure, for all the groups at once.
class MrppResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override { return {{"smrpp", table(), 1}}; }
    QString methods() const override;
    QStringList replicateNames() const override;

    /// "great circles and day"
    QString distanceText() const;
    /// The unit of δ and ξ, if they have one.
    QString unit() const;
    /// δ, its expectation, A and p, then each group's ξ.
    TextTable table() const;

    std::shared_ptr<const Study> study;
    std::shared_ptr<const MrppSimulation> simulation;
    std::optional<double> largestSnap;
    Value p;
    /// Whether the groups' ξ are further apart than shuffling makes them, and by a tenth or more.
    bool differsInSpread = false;
};

Job mrppJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
