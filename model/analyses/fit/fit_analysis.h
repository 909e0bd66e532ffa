#pragma once

#include "engine/processes/cluster_fit.h"
#include "model/run/analysis.h"
#include "model/run/cautions.h"
#include "model/run/scope.h"
#include "model/settings/options.h"

namespace sympatry {

/// A process fitted to one class, or to all points.
class FitResult : public Result {
public:
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::shared_ptr<const void> mapSource() const override;
    MapLayers mapLayers(const Focus& selected) const override;
    std::vector<FollowUp> followUps() const override;
    Methods methods() const override;

    bool converged() const { return cluster ? cluster->status == FitStatus::Converged : trend.has_value(); }
    /// "Thomas process, hickory"
    QString title() const;
    /// Name, value and meaning; only the headings if the fit failed.
    ResultTable parameters() const;
    /// Observed and fitted K at each distance, or counts in each quadrat.
    ResultTable table() const;

    std::shared_ptr<const Scope> scope;
    /// For the cluster models.
    std::optional<ClusterFit> cluster;
    /// For a trend that converged.
    std::optional<Trend> trend;
    std::optional<QuadratTest> quadrats;

private:
    Verdict ownVerdict() const override;
};

inline constexpr PageId fitPage{"fit"};
extern const ChoiceOption<NullKind> fitModel;
extern const Option<QuadratGrid>& fitQuadrats;

extern const ChoiceOption<Weighting>& fitWeighting;
extern const SwitchOption fitOfEachClass;

enum class FitMap { Fitted, Residual };

extern const ChoiceOption<FitMap>& fitMap;
extern const Setting& fittedLayers;
/// The one that simulates the chosen model, if there is one.
std::optional<NullKind> nullOfFit(const Settings& settings);
FollowUp useFitAsNull();
const Analysis& fitAnalysis();
void addFits(Registry& registry);

} // namespace sympatry
