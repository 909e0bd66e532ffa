#include "model/analyses/marks/fixed_pair_options.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/curve/usual_distances.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

const KernelWidthOption fixedPairKernel("marks");

const ChoiceOption<Correction>
    fixedPairEdges({.group = "marks",
                    .key = "correction",
                    .label = "Ed&ges",
                    .tip = "How neighbours unseen beyond the window's edge are made up for"},
                   std::array{Choice{Correction::Isotropic, "isotropic", "isotropic"},
                              Choice{Correction::Translation, "translation", "translation"},
                              Choice{Correction::None, "none", "none"}},
                   Correction::Isotropic);

} // namespace

const DistancesOption fixedPairDistances(
    "marks", 5000,
    [](const DataSet& data, const Settings& settings) {
        return usualDistancesIn(*windowOf(data, settings.scope), data, settings.scope);
    },
    usualDistancesText);

ChoiceOption<CurveKind> functionOption(const char* key, std::initializer_list<CurveKind> functions) {
    std::vector<CurveInfo> offered;
    for (const CurveKind function : functions)
        offered.push_back(infoOf(function));
    return {{.group = "marks", .key = key, .label = "F&unction"}, offered, *functions.begin()};
}

std::vector<const Setting*> withFixedPairOptions(std::vector<const Setting*> own) {
    own.insert(own.end(), {&fixedPairEdges, &fixedPairKernel, &fixedPairDistances, &nullSetting, &labelStrata,
                           &curveSimulations, &seedOption});
    return own;
}

Settings fixedPairCurve(const Settings& all, CurveKind function, NullKind null) {
    Settings curve{.scope = all.scope,
                   .null = {null, all.null.isRestricted() ? all.null.restriction : nullptr},
                   .focus = all.focus,
                   .seed = all.seed,
                   .alpha = all.alpha};
    return curve.set(curveFunction, function)
        .set(curveCorrection, all[fixedPairEdges])
        .set(curveDistances, all[fixedPairDistances])
        .set(curveKernelWidth, all[fixedPairKernel])
        .set(labelStrata, all[labelStrata])
        .set(curveSimulations, all[curveSimulations]);
}

Prepared prepareAsCurve(const std::shared_ptr<const DataSet>& data, const Settings& curve,
                        const std::stop_token& stop) {
    return curveAnalysis().job(data, curve)(stop);
}

QString fixedPairSubject(const Settings& curve) {
    return toQString(infoOf(curve[curveFunction]).name).toLower() + ", " + curve.focus.text();
}

HelpTopic fixedPairHelp(const Settings& curve) {
    return {"sizes-and-fates", toQString(infoOf(curve[curveFunction]).id) + ":"};
}

} // namespace sympatry
