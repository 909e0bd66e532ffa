#include "model/analyses/curve/heavy_points.h"

#include "engine/functions/weighted_function.h"
#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/grading.h"
#include "model/run/plots.h"

namespace sympatry {
namespace {

constexpr double heavyShare = 0.1;

/// Plots that together hold less than this share of the pairs cannot sway a pooled curve.
constexpr double negligibleShareOfPairs = 0.01;

struct Heaviest {
    std::optional<Label> label;
    double share = 0;
    /// Of pooled plots: those that have a heavy point, the heaviest first.
    QStringList plots = {};
};

Heaviest heaviestInMap(const Scope& scope, const CurveRequest& request, ClassPair classes) {
    const IntensityEstimator intensity = request.intensityIn(*scope.window);
    Heaviest first{classes.from, largestWeightShare(scope.pointsOf(classes.from), intensity)};
    if (classes.oneClass())
        return first;
    const Heaviest second{classes.to, largestWeightShare(scope.pointsOf(classes.to), intensity)};
    return second.share > first.share ? second : first;
}

/// Each plot's curve is scaled by its own weights, so one heavy point spoils that plot's whole share.
Heaviest heaviestInPlots(const Scope& whole, const Settings& settings, ClassPair classes) {
    struct OfPlot {
        Heaviest heaviest;
        double pairs;
    };
    std::vector<OfPlot> plots;
    double allPairs = 0;
    CurveRequest request = curveRequest(settings, {}, whole);
    for (const PlotScope& plot : splitByPlot(whole)) {
        const Scope& scope = *plot.scope;
        const auto centres = static_cast<double>(scope.pointsOf(classes.from).size());
        const double targets =
            classes.oneClass() ? centres - 1 : static_cast<double>(scope.pointsOf(classes.to).size());
        if (centres * targets <= 0 || !(scope.area() > 0))
            continue;
        try {
            if (request.weightingHabitat)
                request.weightingHabitat = curveRequest(settings, {}, scope).weightingHabitat;
            plots.push_back({heaviestInMap(scope, request, classes), centres * targets});
        } catch (const InputError&) {
            // The pooled curve leaves this plot out too, and says why.
            continue;
        }
        plots.back().heaviest.plots << plot.name();
        allPairs += centres * targets;
    }
    std::ranges::stable_sort(plots, std::greater(), [](const OfPlot& plot) { return plot.heaviest.share; });
    Heaviest found;
    double pairs = 0;
    for (const OfPlot& plot : plots) {
        pairs += plot.pairs;
        if (pairs < negligibleShareOfPairs * allPairs)
            continue;
        if (found.plots.isEmpty())
            found = plot.heaviest;
        else if (plot.heaviest.share > heavyShare)
            found.plots << plot.heaviest.plots;
    }
    return found;
}

Heaviest heaviestOf(const Scope& scope, const Settings& settings, ClassPair classes) {
    if (settings[curveWeighting] == Weighting::None)
        return {};
    if (scope.isPooled())
        return heaviestInPlots(scope, settings, classes);
    return heaviestInMap(scope, curveRequest(settings, {}, scope), classes);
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
                         [width = wider.null.bandwidth](Settings& all) {
                             // Among several classes, the one that needs the widest decides.
                             all.null.bandwidth = std::max(all.null.bandwidth, width);
                         }});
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

Cautions heavyPointCautions(const Scope& scope, const Settings& settings, ClassPair classes) {
    const auto [label, share, plots] = heaviestOf(scope, settings, classes);
    if (!(share > heavyShare))
        return {};
    QString whose = label ? scope.classNames[*label] : "all points";
    if (!plots.isEmpty())
        whose += " in plot " + plots.front();
    QStringList sentences{QString("One point holds %1 of the weight of %2, so the curve rests largely on it.")
                              .arg(percent(rounded(share, 2)), whose)};
    if (plots.size() > 1)
        sentences << QString("One also holds over a tenth in plot %1.").arg(listed(plots.sliced(1), 6));
    sentences << (settings[curveWeighting] == Weighting::Covariates ? "Use fewer layers."
                                                                    : "Choose a wider bandwidth.");
    Cautions cautions;
    cautions.add(share > mostTrustedShare ? restsOnAPoint : heavyPoint, sentences.join(' '),
                 waysToLighten(scope, settings, classes));
    return cautions;
}

} // namespace sympatry
