#include "model/analyses/curve/heavy_points.h"

#include "engine/functions/weighted_function.h"
#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/run/grading.h"

namespace sympatry {
namespace {

constexpr double heavyShare = 0.1;

struct Heaviest {
    std::optional<Label> label;
    double share;
};

Heaviest heaviestOf(const Scope& scope, const Settings& settings, ClassPair classes) {
    const Heaviest first{classes.from, heaviestShare(scope, settings, classes.from)};
    if (classes.oneClass())
        return first;
    const Heaviest second{classes.to, heaviestShare(scope, settings, classes.to)};
    return second.share > first.share ? second : first;
}

std::vector<FollowUp> waysToLighten(const Scope& scope, const Settings& settings, ClassPair classes) {
    std::vector<FollowUp> steps;
    Settings wider = settings;
    for (const double factor : {1.5, 2.0, 3.0}) {
        wider.null.bandwidth = rounded(factor * bandwidthIn(settings, *scope.window), 3);
        if (settings[curveWeighting] != Weighting::Kernel ||
            heaviestOf(scope, wider, classes).share > heavyShare)
            continue;
        steps.push_back({"Widen the Bandwidth",
                         "Smooth the density until no point holds over a tenth of the weight",
                         [width = wider.null.bandwidth](Settings& all) { all.null.bandwidth = width; }});
        break;
    }
    steps.push_back({"Drop the Weights", "Take the density as even", [data = scope.data](Settings& all) {
                         all.set(curveWeighting, Weighting::None);
                         if (!keepsClumps(all.null.kind))
                             all.null.kind = usualCurveNullFor(*data, all);
                     }});
    return steps;
}

} // namespace

double heaviestShare(const Scope& scope, const Settings& settings, std::optional<Label> label) {
    if (settings[curveWeighting] == Weighting::None || scope.isPooled())
        return 0;
    return largestWeightShare(scope.pointsOf(label),
                              curveRequest(settings, {}, scope).intensityIn(*scope.window));
}

Cautions heavyPointCautions(const Scope& scope, const Settings& settings, ClassPair classes) {
    const auto [label, share] = heaviestOf(scope, settings, classes);
    Cautions cautions;
    if (share > heavyShare)
        cautions.add(share > mostTrustedShare ? restsOnAPoint : heavyPoint,
                     QString("One point holds %1 of the weight of %2, so the curve rests largely on it. %3")
                         .arg(percent(rounded(share, 2)), label ? scope.classNames[*label] : "all points",
                              settings[curveWeighting] == Weighting::Covariates
                                  ? "Use fewer layers."
                                  : "Choose a wider bandwidth."),
                     waysToLighten(scope, settings, classes));
    return cautions;
}

} // namespace sympatry
