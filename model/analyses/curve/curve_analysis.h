#pragma once

#include "engine/inference/envelope.h"
#include "engine/statistics/curves/curve_request.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/curve/pair_support.h"
#include "model/run/analysis.h"
#include "model/run/own_clumping.h"
#include "model/run/scope.h"

namespace sympatry {

/// A summary function with its envelopes.
class CurveResult : public Result {
public:
    bool awaitsChecks() const override;
    std::shared_ptr<Result> checkedFurther(const std::stop_token& stop) const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    MapLayers mapLayers(const Focus& selected) const override;
    ResultTable overview() const override;
    QString note() const override;
    std::vector<FollowUp> followUps() const override { return nextSteps; }
    Methods methods() const override;
    QStringList replicateNames() const override;

    /// For under a small plot whose title names the null model, beside the warnings.
    QString briefVerdict() const;
    /// "Cross-L, hickory → maple"
    QString title() const;
    Plot plot() const;
    /// The sentence on what was estimated, and that on the test.
    void describeEstimate(Methods& methods, const QString& subject) const;
    static void describeTest(Methods& methods);
    /// One distance to a row.
    ResultTable table() const;
    /// "r = 2–5 and 9 m", or nothing if the curve has no departure on this side that pairs bear out.
    QString rangesOn(Departure::Side side) const;

    /// Whether the global test rejects.
    bool isSignificant() const { return envelope.p && *envelope.p <= settings.alpha; }
    /// Absent unless it tests how two classes lie against each other, beyond their own clumping.
    std::optional<Grade> grade() const;

    /// How far it is from the null mean at this distance, in widths of the global envelope.
    double gapAt(std::size_t distance) const;
    /// Where the curve is farthest from the null mean, for the width of the envelope.
    std::optional<std::size_t> farthestOut() const;
    /// The curve over the null mean, in neighbours for L; nothing for a difference.
    std::optional<double> ratioAt(std::size_t distance) const;
    std::optional<Departure::Side> sideAt(std::size_t distance) const;
    /// From −1 to 1.
    std::optional<double> heatAt(std::size_t distance) const;
    ResultTable plotTable(const Focus& focus) const override;
    void visitLongTable(const std::function<void(const ResultTable&)>& take) const override;

    struct OfPlot {
        QString name;
        std::size_t points;
        Curve observed;
        /// Empty until the run has ended, and where the plots are too many.
        Envelope envelope = {};
    };

    /// Empty unless plots are pooled.
    std::vector<OfPlot> plots;
    std::shared_ptr<const Scope> scope;
    CurveRequest request;
    /// The points whose density sets the usual kernel.
    std::size_t targets = 0;
    Curve observed;
    Curve underCsr;
    Envelope envelope;
    PairSupport support;
    /// False if so many curves are equal that the global test would reject none of them.
    bool couldReject = true;
    std::vector<FollowUp> nextSteps;
    std::vector<ClassParameters> parameters;
    OwnClumping clumping;
    /// The column, for a function of marks.
    QString mark;

    /// What became of its finding when the curve was weighted by density.
    enum class WithWeights { NotTried, Remains, Vanishes, CannotBeTried };
    WithWeights withWeights = WithWeights::NotTried;
    /// "r = 2–5 m", for a finding that remains.
    QString whereItRemains;

protected:
    Verdict ownVerdict() const override;
};

inline constexpr Concern smoothedButUnweighted{"smoothed-but-unweighted", Weight::CouldChange};

/// The remedies for a test that takes the density as even.
std::vector<FollowUp> waysToWeight(const DataSet& data);

inline constexpr PageId distancesPage{"distances"};

const Analysis& curveAnalysis();
void addCurves(Registry& registry);

/// Those of any curve under these settings.
Cautions curveCautions(const Scope& scope, const Settings& settings, ClassPair classes);

/// Leaves the settings and the progress to the caller.
std::shared_ptr<CurveResult> summariseCurve(std::shared_ptr<const Scope> scope, const CurveRequest& request,
                                            std::size_t targets, std::vector<ClassParameters> parameters,
                                            std::span<const double> observed, const Replicates& replicates,
                                            double alpha);

} // namespace sympatry
