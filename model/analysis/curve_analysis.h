#pragma once

#include "engine/inference/envelope.h"
#include "engine/statistics/curves/curve_request.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

/// A summary function with its envelopes.
class CurveResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override { return {{"curve", table()}}; }
    QString methods() const override;
    QStringList replicateNames() const override;

    /// "Cross-L, hickory → maple"
    QString title() const;
    /// One distance to a row.
    TextTable table() const;
    /// "r = 2–5 and 9 m", or nothing if the curve stays inside the global envelope on this side.
    QString rangesOn(Departure::Side side) const;

    std::shared_ptr<const Study> study;
    CurveRequest request;
    Curve observed;
    Curve underCsr;
    Envelope envelope;
    std::vector<ClassParameters> parameters;
};

Job curveJob(std::shared_ptr<const DataSet> data, const Settings& settings);

/// Leaves the settings and the progress to the caller.
std::shared_ptr<CurveResult> summariseCurve(std::shared_ptr<const Study> study, const CurveRequest& request,
                                            const CurveNull& null, std::span<const double> observed,
                                            const Replicates& replicates, double alpha);

} // namespace sympatry
