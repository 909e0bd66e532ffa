#pragma once

#include "engine/statistics/local_quotient.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

/// The co-location quotient at each point of one class.
class LocalResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override { return {{"quotients", table(), 3}}; }
    QString methods() const override;

    /// By the adjusted p.
    bool isSignificant(const LocalQuotient& point) const { return point.adjustedP <= settings.alpha; }
    /// One point to a row, in the order of `points`.
    TextTable table() const;

    std::shared_ptr<const Study> study;
    /// Smallest p first.
    std::vector<LocalQuotient> points;
};

Job localJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
