#pragma once

#include "engine/processes/cluster_fit.h"
#include "model/analysis/result.h"
#include "model/analysis/study.h"

namespace sympatry {

/// Each is named by the null model that simulates the fit.
inline constexpr std::array fitModels{Choice{NullKind::Thomas, "thomas", "Thomas process"},
                                      Choice{NullKind::Matern, "matern", "Matérn cluster process"},
                                      Choice{NullKind::Trend, "trend", "Log-linear trend"}};

/// A process fitted to one class, or to all points.
class FitResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override {
        return {{"parameters", parameters(), 1}, {"fitted", table()}};
    }
    QString methods() const override;

    bool converged() const { return cluster ? cluster->status == FitStatus::Converged : trend.has_value(); }
    /// "Thomas process, hickory"
    QString title() const;
    /// Name, value and meaning; only the headings if the fit failed.
    TextTable parameters() const;
    /// Observed and fitted K at each distance, or counts in each quadrat.
    TextTable table() const;

    std::shared_ptr<const Study> study;
    /// For the cluster models.
    std::optional<ClusterFit> cluster;
    /// For a trend that converged.
    std::optional<Trend> trend;
    std::optional<QuadratTest> quadrats;
};

/// Fits the focus's first class.
Job fitJob(std::shared_ptr<const DataSet> data, const Settings& settings);

} // namespace sympatry
