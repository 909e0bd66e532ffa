#include "model/analyses/fit/fit_check.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

const ChoiceOption<CurveKind>
    checkedFunction({.key = "fit_check",
                     .label = "Chec&k by",
                     .tip = "g shows misfit at each distance alone; L adds it up from 0"},
                    std::array{Choice{CurveKind::PairCorrelation, "g", "g"}, Choice{CurveKind::L, "L", "L"}},
                    CurveKind::PairCorrelation);

Prepared prepareCheck(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                      const std::stop_token& stop) {
    const auto null = nullOfFit(settings);
    if (!null)
        refuse("Clusters on this density cannot be simulated, so there is no envelope. Those of a Thomas "
               "process on habitat layers can.");
    Settings curve{.scope = settings.scope,
                   .null = {.kind = *null, .habitat = settings.null.habitat},
                   .focus = settings.focus,
                   .seed = settings.seed,
                   .alpha = settings.alpha};
    curve.set(curveFunction, settings[checkedFunction]).set(curveSimulations, settings[testSimulations]);
    return curveAnalysis().prepare(data, curveAnalysis().settingsFrom(curve), stop);
}

} // namespace

const Analysis& fitCheckAnalysis() {
    static const Analysis analysis{.id = "fit-check",
                                   .pages = {fitPage},
                                   .settings = {&fitModel, &classSetting, &fitWeighting, &fittedLayers,
                                                &checkedFunction, &testSimulations, &seedOption},
                                   .prepare = prepareCheck,
                                   .exports = {"Envelope", "Envelope Values"},
                                   .plotComesFirst = true};
    return analysis;
}

} // namespace sympatry
