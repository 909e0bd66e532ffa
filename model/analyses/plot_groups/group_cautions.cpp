#include "model/analyses/plot_groups/group_cautions.h"

#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/messages.h"

#include <limits>

namespace sympatry {
namespace {

constexpr Concern functionFollowsDensity{"function-follows-density", Weight::CouldChange};
constexpr Concern plotsTakenAsIndependent{"plots-taken-as-alike", Weight::ForTheRecord};
constexpr std::size_t fewestPointsInPlot = 10;

/// Of a pair of classes, the rarer one counts.
std::size_t pointsBehindCurve(const PlotScope& plot, ClassPair classes) {
    const std::size_t centres = plot.scope->pointsOf(classes.from).size();
    return classes.oneClass() ? centres : std::min(centres, plot.scope->pointsOf(classes.to).size());
}

template <class Measure>
std::vector<double> groupMeans(const std::vector<GroupOfPlots>& groups, const Measure& measure) {
    std::vector<double> means;
    for (const GroupOfPlots& group : groups) {
        double sum = 0;
        for (const PlotScope& plot : group.plots)
            sum += static_cast<double>(measure(plot));
        means.push_back(sum / static_cast<double>(group.plots.size()));
    }
    return means;
}

Cautions sparseGroupCautions(const std::vector<GroupOfPlots>& groups, ClassPair classes) {
    const std::vector<double> points =
        groupMeans(groups, [classes](const PlotScope& plot) { return pointsBehindCurve(plot, classes); });
    const double most = std::ranges::max(points);
    QStringList sparse;
    for (std::size_t i = 0; i < groups.size(); ++i)
        if (groups[i].plots.size() <= 3 && points[i] < most / 2)
            sparse << inQuotes(groups[i].name);
    if (sparse.isEmpty())
        return {};
    return {fewSparsePlots,
            {QString("With three plots or fewer in %1, and under half of another group's points in each, the "
                     "test finds a difference by chance more often than its level says.")
                 .arg(listed(sparse))}};
}

Cautions areaCautions(const std::vector<GroupOfPlots>& groups, const std::vector<double>& distances) {
    const auto [least, most] =
        std::ranges::minmax(groupMeans(groups, [](const PlotScope& plot) { return plot.scope->area(); }));
    double reach = std::numeric_limits<double>::infinity();
    for (const GroupOfPlots& group : groups)
        for (const PlotScope& plot : group.plots)
            reach = std::min(reach, plot.scope->window->mainSide() / 4);
    if (most <= 2 * least || distances.back() <= reach * (1 + 1e-9))
        return {};
    std::vector<double> shorter = distances;
    for (double& r : shorter)
        r *= reach / distances.back();
    Cautions found;
    found.add(
        plotsOfUnequalArea,
        QString("The groups' plots differ over twofold in area, and the distances pass a quarter of the "
                "smallest plot's side (%1). The test then finds a difference by chance too often.")
            .arg(withUnit(significant(reach), groups.front().plots.front().scope->data->frame.unit)),
        {{"Shorten the Distances", "Stop at a quarter of the smallest plot's side",
          [shorter](Settings& all) { all.set(curveDistances, shorter); }}});
    return found;
}

bool followsDensity(CurveKind function) {
    return function == CurveKind::G || function == CurveKind::F || function == CurveKind::ORing;
}

} // namespace

Cautions designCautions(const std::vector<GroupOfPlots>& groups, const CurveRequest& request) {
    Cautions found = sparseGroupCautions(groups, request.classes);
    found += areaCautions(groups, request.distances);
    QStringList small;
    for (const GroupOfPlots& group : groups)
        for (const PlotScope& plot : group.plots)
            if (pointsBehindCurve(plot, request.classes) < fewestPointsInPlot)
                small << plot.name();
    if (!small.isEmpty())
        found.add(plotsOfFewPoints,
                  QString("With under %1 points in plot %2, a real difference is harder to find.")
                      .arg(countText(fewestPointsInPlot), listed(small, 6)));
    return found;
}

QString confoundingOf(CurveKind function) {
    if (followsDensity(function))
        return QString("%1 changes with density, so groups that differ only in density give this result too.")
            .arg(toQString(infoOf(function).id));
    if (function == CurveKind::MeanMark)
        return "Where the groups differ much in density, chance gives this result about one time in ten.";
    if (function == CurveKind::Connection || function == CurveKind::Share)
        return "This function changes with how common the classes are, so groups that differ only in that "
               "give this result too.";
    return {};
}

Cautions differenceCautions(CurveKind function) {
    Cautions found(plotsTakenAsIndependent,
                   {"The test takes the plots as independent. If the plots of a group lie together, anything "
                    "else that they share can give this result too."});
    if (followsDensity(function))
        found.add(functionFollowsDensity,
                  "This function cannot tell a difference in arrangement from one in density. L can.",
                  {{"Compare L", "L is the same for random points of any density", [](Settings& all) {
                        all.set(curveFunction, CurveKind::L).set(curveCorrection, std::nullopt);
                    }}});
    return found;
}

} // namespace sympatry
