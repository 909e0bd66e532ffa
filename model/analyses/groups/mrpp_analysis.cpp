#include "model/analyses/groups/mrpp_analysis.h"

#include "model/analyses/groups/group_sample.h"
#include "model/analyses/groups/mrpp_pairs.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/settings/common_settings.h"

#include <numeric>

namespace sympatry {
namespace {

constexpr Concern snappedToNetwork{"snapped-to-network", Weight::ForTheRecord};

/// The weighted variance of the groups' ξ, up to a constant factor.
double spreadOf(std::span<const double> xi, const std::vector<std::size_t>& sizes) {
    double total = 0;
    double sum = 0;
    for (std::size_t group = 0; group < xi.size(); ++group) {
        total += static_cast<double>(sizes[group]);
        sum += static_cast<double>(sizes[group]) * xi[group];
    }
    double squares = 0;
    for (std::size_t group = 0; group < xi.size(); ++group)
        squares += static_cast<double>(sizes[group]) * std::pow(xi[group] - sum / total, 2);
    return squares;
}

ResultTable responsesByGroup(const Scope& scope, const Settings& settings, const SiteSample& sample) {
    ResultTable table{
        "responses",
        {{"response", "Response"}, {"group", "Group"}, {"mean", "Mean"}, {"sd", "Standard deviation"}}};
    for (std::size_t response = 0; response < sample.responses.size(); ++response) {
        std::vector<std::vector<double>> groups(scope.pattern.classCount);
        for (std::size_t i = 0; i < scope.pattern.size(); ++i)
            groups[scope.pattern.labels[i]].push_back(sample.responses[response][i]);
        for (qsizetype group = 0; group < scope.classNames.size(); ++group) {
            const std::vector<double>& values = groups[group];
            const auto count = static_cast<double>(values.size());
            const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
            double squares = 0;
            for (const double value : values)
                squares += (value - mean) * (value - mean);
            table.add({settings[responseColumns][static_cast<qsizetype>(response)], scope.classNames[group],
                       mean, std::sqrt(squares / (count - 1))});
        }
    }
    return table;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeGroupScope(data, settings.scope);
    const GroupSample groups = makeGroupSample(*scope, settings);
    const auto simulation =
        std::make_shared<const MrppSimulation>(groups.sample, settings[testSimulations], stop);
    const auto summarise = [scope, simulation, snap = groups.largestSnap,
                            responses = responsesByGroup(*scope, settings, groups.sample),
                            alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<MrppResult>();
        result->scope = scope;
        result->simulation = simulation;
        result->largestSnap = snap;
        result->responses = responses;
        result->p = simulation->p(progress.replicates.column(0));
        const Replicates means = progress.replicates.slice(1, simulation->sizes().size());
        TailCount spread(spreadOf(simulation->xi(), simulation->sizes()));
        for (std::size_t i = 0; i < progress.replicates.size(); ++i)
            spread.add(spreadOf(means.row(i), simulation->sizes()));
        const auto [least, most] = std::ranges::minmax(simulation->xi());
        result->differsInSpread = result->p && *spread.p(Tail::Upper) <= alpha && most >= 1.1 * least;
        return result;
    };
    Cautions cautions = dataCautions(*scope);
    if (groups.largestSnap > 10 * scope->pattern.tieTolerance())
        cautions.add(snappedToNetwork,
                     QString("Each point was snapped to the nearest line, by at most %1.")
                         .arg(withUnit(significant(*groups.largestSnap), data->frame.unit)));
    return Prepared{simulation, simulation->replicates(), settings, cautions, summarise};
}

QString subjectOf(const Settings& settings) {
    QStringList parts = settings[responseColumns];
    if (settings[usesLocation])
        parts.prepend("location");
    return parts.join(", ");
}

void completeFlags(const Flags& flags, const DataSet& data, Settings& settings) {
    // A script names its groups, so none is left out for it. The scope only borrows the data.
    if (!poolsPlots(data, settings.scope))
        requireNoLoneGroup(*makeScope({std::shared_ptr<const DataSet>(), &data}, settings.scope));
    // With only x, y and z to combine, --minkowski is their power.
    const bool isOnlyPlane =
        settings[responseColumns].isEmpty() && !settings[groupNetwork] && !data.frame.projection;
    if (isOnlyPlane && !flags.has(locationPower.names().flag))
        settings.set(locationPower, settings[combiningPower]);
}

std::optional<Need> twoGroupsNeeded(const DataSet& data, const Settings& /*settings*/) {
    if (data.classesOfAtLeast(2).size() > 1)
        return std::nullopt;
    return Need{"two groups", "At least two classes must have two points or more."};
}

} // namespace

const Analysis& mrppAnalysis() {
    static const Analysis analysis{"mrpp", {groupsPage}, groupSettings(), prepare};
    return analysis;
}

void addGroups(Registry& registry) {
    registry.analyses.push_back(&mrppAnalysis());
    registry.analyses.push_back(&mrppPairsAnalysis());
    registry.pages.push_back({.id = groupsPage,
                              .name = "Groups",
                              .question = "Do whole groups differ?",
                              .shortcut = 7,
                              .needs = Needs::Classes,
                              .subject = subjectOf,
                              .help = [](const Settings&) { return HelpTopic{"methods", "Whole patterns"}; },
                              .whyNotNull = whyNotForGroups,
                              .highlightsFocus = false,
                              .ownNeed = twoGroupsNeeded});
    registry.commands.push_back({"mrpp",
                                 "whether whole groups occupy space differently",
                                 Needs::Points,
                                 {&mrppAnalysis(), &mrppPairsAnalysis()},
                                 completeFlags});
}

} // namespace sympatry
