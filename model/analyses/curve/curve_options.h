#pragma once

#include "engine/statistics/curves/curve_request.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/cautions.h"
#include "model/settings/options.h"

namespace sympatry {

/// The half-width of the kernel that smooths over distance; 0 for the usual one.
class KernelWidthOption : public NumberOption {
public:
    explicit KernelWidthOption(const char* group, bool (*isShown)(const Settings&) = nullptr);

    std::vector<Flag> flags() const override { return {{names().flag, names().value, names().help}}; }
    std::vector<Field> fields() const override;

private:
    bool (*m_isShown)(const Settings&);
};

extern const ChoiceOption<CurveKind>& curveFunction;
extern const KernelWidthOption curveKernelWidth;
/// Absent for the function's usual one.
extern const Option<std::optional<Correction>>& curveCorrection;
extern const DistancesOption curveDistances;
extern const CountOption curveSimulations;

extern const ChoiceOption<Weighting>& curveWeighting;
extern const BandwidthSetting curveBandwidth;

inline constexpr std::array weightings{Choice{Weighting::None, "none", "taken as even"},
                                       Choice{Weighting::Kernel, "kernel", "uneven: weight by it"},
                                       Choice{Weighting::Covariates, "covariates", "follows the layers"}};

/// Whether the function of a pair says how its classes lie against each other, as D and F do not.
bool relatesPlaces(CurveKind function);
/// Whether it is K, L, g or O, which count a point's neighbours.
bool countsNeighbours(CurveKind function);

CurveRequest curveRequest(const Settings& settings, ClassPair classes, const Scope& scope);

/// Weighted, a pair in a rectangle is shifted, and any other curve takes the heterogeneous null.
NullKind usualCurveNull(const Settings& settings);
/// The same, but a pair of species takes a null model that keeps their clumps, if the function allows.
NullKind usualCurveNullFor(const DataSet& data, const Settings& settings);
/// As the window does it: the heterogeneous null brings weighting with it, and most others end it.
void chooseNull(Settings& settings, NullKind null);
/// Also takes a function and a null model that suit it.
void weightBy(Settings& settings, Weighting weighting);
void weightByIntensity(Settings& settings);

} // namespace sympatry
