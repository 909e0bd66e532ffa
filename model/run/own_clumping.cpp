#include "model/run/own_clumping.h"

#include "engine/patterns/screening.h"
#include "engine/processes/cluster_fit.h"
#include "model/messages.h"
#include "model/run/grading.h"
#include "model/run/plots.h"

namespace sympatry {
namespace {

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

/// A warning without a remedy does not stand beside the answer, whose qualifiers already say as much.
Concern pressingIf(bool hasRemedy, const Concern& concern) {
    return hasRemedy ? concern : Concern{concern.id, Weight::ForTheRecord};
}

} // namespace

QStringList unfittedClasses(const Scope& scope, NullKind null, std::span<const ClassParameters> parameters,
                            std::span<const Label> moved) {
    QStringList names;
    if (null != NullKind::Thomas && null != NullKind::Matern)
        return names;
    for (const Label label : moved)
        if (std::ranges::count(parameters, std::optional(label), &ClassParameters::label) == 0)
            names << scope.classNames[label];
    return names;
}

OwnClumping::OwnClumping(const Scope& scope, NullKind null, std::optional<ClassPair> pair,
                         QStringList unfitted)
    : m_unfitted(std::move(unfitted)), m_null(null), m_isPooled(scope.isPooled()) {
    m_unfitted.removeDuplicates();
    const std::optional<ClassMeaning> meaning = scope.data->columns.meaning;
    if (canShift(scope))
        m_better = NullKind::ToroidalShift;
    else if (meaning == ClassMeaning::Species)
        m_better = NullKind::Thomas;
    if (pair && pair->oneClass()) {
        const bool ignoresPatches = infoOf(null).family == Kept::Counts;
        m_isPatchyAlone = ignoresPatches && isClumpedIn(scope, pair->from, scope.pointsOf(pair->from));
        return;
    }
    // States were given to points that stood there already, so shuffling them keeps the clumps that matter.
    if (meaning == ClassMeaning::States && !infoOf(null).movesPoints())
        return;
    const bool fitsClumps = keepsClumps(null) && null != NullKind::ToroidalShift;
    std::vector<std::vector<Point>> classes(scope.pattern.classCount);
    for (std::size_t i = 0; i < scope.pattern.size(); ++i)
        if (const Label label = scope.pattern.labels[i]; !pair || label == pair->from || label == pair->to)
            classes[label].push_back(scope.pattern.points[i]);
    for (qsizetype label = 0; label < scope.classNames.size(); ++label) {
        const QString& name = scope.classNames[label];
        if (classes[label].size() < 10 || (fitsClumps && !m_unfitted.contains(name)))
            continue;
        if (isClumpedIn(scope, static_cast<Label>(label), classes[label]))
            m_classes << name;
    }
}

bool OwnClumping::isAllowedFor(const Focus& pair) const {
    if (!pair.isPair() || !keepsClumps(m_null))
        return false;
    return m_null == NullKind::ToroidalShift ||
           !(m_classes.contains(pair.from) || m_classes.contains(pair.to));
}

QStringList OwnClumping::doubtsAbout(const std::vector<Focus>& pairs) const {
    if (m_isPatchyAlone)
        return {"Uneven density could explain this by itself."};
    QStringList clumped;
    for (const Focus& pair : pairs)
        if (pair.isPair() && !isAllowedFor(pair))
            clumped << pair.from << pair.to;
    clumped.removeDuplicates();
    clumped.removeIf([this](const QString& name) { return !m_classes.contains(name); });
    if (clumped.isEmpty())
        return {};
    return {QString("The clumping of %1 could explain this by itself.").arg(listed(clumped))};
}

Cautions OwnClumping::cautions(std::vector<FollowUp> forPatches) const {
    Cautions found;
    if (m_isPatchyAlone) {
        const Concern concern = pressingIf(!forPatches.empty(), densityTakenAsEven);
        found.add(
            concern,
            "This null model takes the density as even. Points that are merely commoner in some parts, "
            "on better ground say, give the same result as points that attract each other. Weighting by "
            "intensity helps to tell the two apart.",
            std::move(forPatches));
    }
    if (m_classes.isEmpty())
        return found;
    if (m_null == NullKind::ToroidalShift)
        found.add(broadClumpsShifted, "With broad clumps the toroidal shift rejects somewhat too often, so "
                                      "be wary of a p near the level. "
                                      "Where species share or divide the ground it rejects far more often, "
                                      "which the grade allows for.");
    if (keepsClumps(m_null))
        return found;
    std::vector<FollowUp> steps;
    if (m_better)
        steps.push_back({"Allow for Clumping",
                         QString("Test under %1, which keeps each class's own clumps")
                             .arg(toQString(infoOf(*m_better).phrase)),
                         [better = *m_better](Settings& settings) { settings.null.kind = better; }});
    found.add(
        pressingIf(!steps.empty(), clumpsIgnored),
        QString("%1 clumped or patchy. This null model breaks up clumps, so this alone can give a small "
                "p between classes that never affect each other. A toroidal shift or a fitted Thomas "
                "model allows for it.")
            .arg(listed(m_classes, 6) + (m_classes.size() == 1 ? " is" : " are")),
        steps);
    return found;
}

QString OwnClumping::unfittedText(const Focus& pair) const {
    QStringList names = m_unfitted;
    names.removeIf(
        [&](const QString& name) { return !pair.from.isEmpty() && name != pair.from && name != pair.to; });
    if (names.isEmpty())
        return {};
    return QString("No clumps could be fitted to %1%2, so chance places those points at random.")
        .arg(listed(names, names.size()), m_isPooled ? " in some plots" : "");
}

Cautions OwnClumping::unfittedCautions() const {
    if (m_unfitted.isEmpty())
        return {};
    return {placedAtRandom, {unfittedText()}};
}

} // namespace sympatry
