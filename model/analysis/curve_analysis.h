#pragma once

#include "engine/inference/envelope.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

/// A summary function with its envelopes.
class CurveResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    QStringList replicateNames() const override;

    /// "Cross-L, hickory → maple"
    QString title() const;
    /// One distance to a row.
    TextTable table() const;

    std::shared_ptr<const Study> study;
    CurveRequest request;
    Curve observed;
    Envelope envelope;
};

Job curveJob(std::shared_ptr<const DataSet> data, const Settings& settings);

ClassPair classPairOf(const Study& study, const Focus& focus);

} // namespace sympatry
