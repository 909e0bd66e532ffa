#include "model/run/cautions.h"

#include "engine/patterns/screening.h"
#include "model/format.h"
#include "model/run/habitat_scope.h"
#include "model/run/plots.h"
#include "model/settings/common_settings.h"

#include <cmath>

namespace sympatry {
namespace {

Cautions roundingCautions(const Scope& scope, std::optional<Label> tested) {
    Cautions found;
    if (const auto step = coarseRounding(scope.pointsOf(tested), *scope.window))
        found.add(
            Gravity::Undermines,
            QString("The coordinates seem rounded to %1, and simulated points are not. That alone can make "
                    "the test reject at short distances. Unless the points were planted on a grid, jitter "
                    "them within the rounding.")
                .arg(withUnit(significant(*step), scope.data->frame.unit)),
            {{.text = "Jitter Within the Rounding",
              .tip = "Move each point at random, by up to half a step in x and in y",
              .reread = [step = rounded(*step, 6)](ColumnChoice& columns) { columns.roundedTo = step; }}});
    return found;
}

FollowUp oneForEachPlant(const DataSet& data) {
    const QString& plants = data.pooling.plantColumn;
    if (plants.isEmpty() || data.sizeColumn.isEmpty() || !data.columns.onePer.isEmpty())
        return {.text = "One Point a Spot",
                .tip = "Keep one row of each class on each spot",
                .reread = [](ColumnChoice& columns) { columns.coincident = Coincident::DropRepeats; }};
    return {.text = "One Stem a Tree",
            .tip =
                QString("Of the rows with the same %1, keep the largest in %2").arg(plants, data.sizeColumn),
            .reread = [plants](ColumnChoice& columns) { columns.onePer = plants; }};
}

/// Of pooled plots, a fifth must show it.
bool isClumpedIn(const Scope& scope, std::optional<Label> label, std::span<const Point> points) {
    if (!scope.isPooled())
        return isClumped(points, *scope.window);
    std::size_t judged = 0;
    std::size_t clumped = 0;
    for (const PlotScope& plot : splitByPlot(scope)) {
        if (const std::vector<Point> own = plot.scope->pointsOf(label);
            own.size() >= 10 && plot.scope->window->area() > 0) {
            ++judged;
            clumped += isClumped(own, *plot.scope->window) ? 1 : 0;
        }
    }
    return clumped > 0 && 5 * clumped >= judged;
}

} // namespace

Cautions readingCautions(const DataSet& data) {
    Cautions found(Gravity::Undermines, data.pooling.fates + data.pooling.censuses + data.pooling.plots);
    if (!data.pooling.plots.isEmpty())
        found.add(Gravity::Undermines, data.pooling.plots.front(),
                  {{.text = "Take It as the Plot",
                    .tip = "Analyse each plot by itself, and pool the results",
                    .reread = [column = data.pooling.plotColumn](ColumnChoice& columns) {
                        columns.plot = column;
                    }}});
    if (data.doubt)
        found.add(Gravity::Undermines, data.doubt->warning());
    for (const QString& text : data.pooling.stacks)
        found.add(Gravity::Explains, text,
                  data.columns.coincident == Coincident::Keep ? std::vector{oneForEachPlant(data)}
                                                              : std::vector<FollowUp>());
    return found += {Gravity::Weakens, data.warnings};
}

Cautions scopeCautions(const Scope& scope) {
    return readingCautions(*scope.data) += {Gravity::Weakens, scope.warnings};
}

Cautions dataCautions(const Scope& scope) {
    Cautions found = scopeCautions(scope);
    const QString& count = scope.data->columns.count;
    if (!count.isEmpty() && std::ranges::adjacent_find(scope.rows) != scope.rows.end()) {
        found.add(Gravity::Undermines,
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

QString levelWarning(NullKind null, Weighting weighting) {
    return nullCaveat(null, weighting) + " A count of false alarms gives a calibrated p.";
}

Cautions distanceCautions(const Scope& scope, const Settings& settings, std::optional<Label> tested,
                          Weighting weighting) {
    const NullKind null = settings.null.kind;
    Cautions found;
    if (infoOf(null).followsHabitat() || weighting == Weighting::Covariates)
        found += layerCautions(scope, settings.null.habitat, settings.focus, LayerUse::WithDistances);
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
        found.add(Gravity::Weakens, levelWarning(null, weighting));
    return found;
}

OwnClumping::OwnClumping(const Scope& scope, NullKind null, std::optional<ClassPair> pair)
    : m_null(null), m_canShift(scope.window->shape() == Window::Shape::Rectangle) {
    const bool ignoresPatches = null == NullKind::Csr || null == NullKind::Antecedent;
    if (pair && pair->oneClass()) {
        m_isPatchyAlone = ignoresPatches && isClumpedIn(scope, pair->from, scope.pointsOf(pair->from));
        return;
    }
    // These have clumps of their own. A fitted density keeps broad patches, but not the clumps within them.
    if (null == NullKind::Thomas || null == NullKind::Matern || null == NullKind::CovariatesThomas)
        return;
    std::vector<std::vector<Point>> classes(scope.pattern.classCount);
    for (std::size_t i = 0; i < scope.pattern.size(); ++i)
        if (const Label label = scope.pattern.labels[i]; !pair || label == pair->from || label == pair->to)
            classes[label].push_back(scope.pattern.points[i]);
    for (qsizetype label = 0; label < scope.classNames.size(); ++label)
        if (classes[label].size() >= 10 && isClumpedIn(scope, static_cast<Label>(label), classes[label]))
            m_classes << scope.classNames[label];
}

QString OwnClumping::remarkOn(const Focus& pair) const {
    if (m_isPatchyAlone)
        return " Uneven density could explain this by itself.";
    QStringList clumped{pair.from, pair.to};
    clumped.removeIf([this](const QString& name) { return !m_classes.contains(name); });
    if (clumped.isEmpty() || !pair.isPair() || m_null == NullKind::ToroidalShift)
        return {};
    return QString(" The clumping of %1 could explain this by itself.").arg(listed(clumped));
}

Cautions OwnClumping::cautions(std::vector<FollowUp> forPatches) const {
    Cautions found;
    if (m_isPatchyAlone)
        found.add(
            Gravity::Explains,
            "This null model takes the density as even. Points that are merely commoner in some parts, "
            "on better ground say, give the same result as points that attract each other. Weighting by "
            "intensity helps to tell the two apart.",
            std::move(forPatches));
    if (m_classes.isEmpty())
        return found;
    if (m_null == NullKind::ToroidalShift)
        return {
            Gravity::Explains,
            {"With broad clumps, the toroidal shift can reject about twice as often as its level says, so be "
             "wary of a p near the level. Habitat that the classes share also looks like attraction."}};
    std::vector<FollowUp> steps;
    if (m_canShift)
        steps.push_back({"Allow for Clumping", "Use the toroidal shift, which keeps each class's own pattern",
                         [](Settings& settings) { settings.null.kind = NullKind::ToroidalShift; }});
    found.add(Gravity::Explains,
              QString("%1 clumped or patchy. This null model breaks up clumps, so this alone can give "
                      "a small p between classes that never affect each other. A toroidal shift, in a "
                      "rectangle, allows for it; a count of false alarms shows how much it matters.")
                  .arg(listed(m_classes, 6) + (m_classes.size() == 1 ? " is" : " are")),
              steps);
    return found;
}

std::optional<std::size_t> simulationsForDiscovery(std::size_t tests, std::size_t simulations, Tail tail,
                                                   double alpha) {
    const double sides = tail == Tail::TwoSided ? 2 : 1;
    const auto needed =
        static_cast<std::size_t>(std::ceil(sides * static_cast<double>(tests) / alpha - 1e-6)) - 1;
    return tests > 0 && simulations < needed ? std::optional(needed) : std::nullopt;
}

Cautions tooFewForDiscovery(std::size_t tests, std::size_t needed, const Option<std::uint64_t>& option) {
    std::vector<FollowUp> steps;
    if (needed <= mostSimulations)
        steps.push_back({"Run " + countText(needed) + " Simulations",
                         "Enough for one strong result to pass the adjustment",
                         [&option, needed](Settings& settings) { settings.set(option, needed); }});
    Cautions found;
    found.add(Gravity::Weakens,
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
        cautions.add(Gravity::Remark, QString("Not tested, having under %1: %2.")
                                          .arg(counted(settings[leastPoints], "point"), listed(rare, 12)));
    return common;
}

} // namespace sympatry
