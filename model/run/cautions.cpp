#include "model/run/cautions.h"

#include "engine/patterns/screening.h"
#include "model/format.h"
#include "model/run/habitat_scope.h"
#include "model/run/plots.h"
#include "model/settings/common_settings.h"

#include <cmath>

namespace sympatry {
namespace {

constexpr Concern roundedCoordinates{"rounded-coordinates", Weight::CouldChange};
constexpr Concern countsAsIndividuals{"counts-as-individuals", Weight::CouldChange};
constexpr Concern handfulOfPoints{"handful-of-points", Weight::CouldChange};
constexpr Concern leftOutOfScope{"left-out-of-scope", Weight::ForTheRecord};
constexpr Concern approximateLevel{"approximate-level", Weight::ForTheRecord};
constexpr Concern belowMinimumCount{"below-minimum-count", Weight::ForTheRecord};

Cautions roundingCautions(const Scope& scope, std::optional<Label> tested) {
    Cautions found;
    if (const auto step = coarseRounding(scope.pointsOf(tested), *scope.window))
        found.add(
            roundedCoordinates,
            QString("The coordinates seem rounded to %1, and simulated points are not. That alone can make "
                    "the test reject at short distances. Unless the points were planted on a grid, jitter "
                    "them within the rounding.")
                .arg(withUnit(significant(*step), scope.data->frame.unit)),
            {{.text = "Jitter Within the Rounding",
              .tip = "Move each point at random, by up to half a step in x and in y",
              .reread = [step = rounded(*step, 6)](ColumnChoice& columns) { columns.roundedTo = step; }}});
    return found;
}

} // namespace

Cautions readingCautions(const DataSet& data) {
    return data.warnings;
}

Cautions scopeCautions(const Scope& scope) {
    Cautions found = readingCautions(*scope.data);
    found += {leftOutOfScope, scope.warnings};
    return found += cutCautions(scope);
}

Cautions dataCautions(const Scope& scope) {
    Cautions found = scopeCautions(scope);
    if (constexpr std::size_t handful = 10; scope.pattern.size() < handful)
        found.add(handfulOfPoints, QString("With only %1, a test can find none but the most extreme pattern. "
                                           "To find nothing says very little.")
                                       .arg(counted(scope.pattern.size(), "point")));
    const QString& count = scope.data->columns.count;
    if (!count.isEmpty() && std::ranges::adjacent_find(scope.rows) != scope.rows.end()) {
        found.add(countsAsIndividuals,
                  QString("Column %1 makes several individuals of a row, and the test takes each as "
                          "independent. If the individuals of a row came together, as a flock or a "
                          "clump, p is far too small: use one point a row.")
                      .arg(inQuotes(count)),
                  {{.text = "One Point a Row",
                    .tip = "Ignore the count column",
                    .reread = [](ColumnChoice& columns) { columns.count.clear(); }}});
    }
    return found;
}

QString nullCaveat(NullKind null, Weighting weighting) {
    if (weighting == Weighting::Kernel)
        return "Weighting allows only for density that varies over more than the bandwidth. The test is "
               "approximate, and can reject two or three times as often as its level says.";
    if (weighting == Weighting::Covariates && !infoOf(null).followsHabitat())
        return "Weighting allows only for the habitat that the layers describe, and is fitted to the same "
               "points, so p is approximate.";
    return toQString(infoOf(null).caveat);
}

Cautions distanceCautions(const Scope& scope, const Settings& settings, std::optional<Label> tested,
                          Weighting weighting) {
    const NullKind null = settings.null.kind;
    Cautions found;
    if (infoOf(null).followsHabitat() || weighting == Weighting::Covariates)
        found += layerCautions(scope, settings.null.habitat, settings.focus);
    if (infoOf(null).movesPoints() && scope.window->area() > 0)
        found += roundingCautions(scope.isPooled() ? *std::ranges::max(splitByPlot(scope), {},
                                                                       [](const PlotScope& plot) {
                                                                           return plot.scope->pattern.size();
                                                                       })
                                                          .scope
                                                   : scope,
                                  tested);
    found += windowCautions(scope);
    found += dataCautions(scope);
    if (!nullCaveat(null, weighting).isEmpty())
        found.add(approximateLevel, nullCaveat(null, weighting));
    return found;
}

std::optional<std::size_t> simulationsForDiscovery(std::size_t tests, std::size_t simulations, Tail tail,
                                                   double alpha) {
    const double sides = tail == Tail::TwoSided ? 2 : 1;
    const auto needed =
        static_cast<std::size_t>(std::ceil(sides * static_cast<double>(tests) / alpha - 1e-6)) - 1;
    return tests > 0 && simulations < needed ? std::optional(needed) : std::nullopt;
}

Cautions tooFewForDiscovery(std::size_t tests, std::size_t needed, const Option<std::uint64_t>& option,
                            Weight weight) {
    std::vector<FollowUp> steps;
    if (needed <= mostSimulations)
        steps.push_back({"Run " + countText(needed) + " Simulations",
                         "Enough for one strong result to pass the adjustment",
                         [&option, needed](Settings& settings) { settings.set(option, needed); }});
    Cautions found;
    found.add({"too-few-for-discovery", steps.empty() ? Weight::ForTheRecord : weight},
              QString("Among %1, even the smallest p that these simulations can give would not pass "
                      "the false-discovery adjustment alone. That takes %2.")
                  .arg(counted(tests, "test"), counted(needed, "simulation")),
              steps);
    return found;
}

std::vector<Label> commonClasses(const Scope& scope, const Settings& settings, Cautions& cautions) {
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    std::vector<Label> common;
    QStringList rare;
    for (qsizetype label = 0; label < scope.classNames.size(); ++label) {
        if (sizes[label] >= settings[leastPoints])
            common.push_back(static_cast<Label>(label));
        else
            rare << scope.classNames[label];
    }
    if (common.empty())
        refuse(QString("No class has %1. Lower the minimum.").arg(counted(settings[leastPoints], "point")),
               "--min-count");
    if (!rare.isEmpty())
        cautions.add(belowMinimumCount, QString("Not tested, having under %1: %2.")
                                            .arg(counted(settings[leastPoints], "point"), listed(rare, 12)));
    return common;
}

} // namespace sympatry
