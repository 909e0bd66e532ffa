#include "engine/statistics/local_quotient.h"

#include "engine/errors.h"
#include "engine/inference/p_values.h"
#include "engine/neighbours/neighbour_matrix.h"

#include <map>

namespace sympatry {
namespace {

/// Neighbours that share one weight, and how many of them are of the class sought.
struct Group {
    double weight = 0;
    std::size_t points = 0;
    std::size_t hits = 0;

    auto operator<=>(const Group&) const = default;
};

/// The nearer neighbours, and those tied at the k-th distance.
using Groups = std::array<Group, 2>;

/// The chance of each number of hits, from 0 to `drawn`. Boost's distribution factorises into primes at
/// these sizes, which is far too slow for a map.
std::vector<double> hypergeometric(std::size_t population, std::size_t marked, std::size_t drawn) {
    const std::size_t least = drawn + marked > population ? drawn + marked - population : 0;
    const std::size_t most = std::min(drawn, marked);
    std::vector<double> logs(drawn + 1, -std::numeric_limits<double>::infinity());
    logs[least] = 0;
    for (std::size_t hits = least; hits < most; ++hits)
        logs[hits + 1] =
            logs[hits] + std::log(static_cast<double>((marked - hits) * (drawn - hits)) /
                                  static_cast<double>((hits + 1) * (population + hits + 1 - marked - drawn)));
    const double peak = std::ranges::max(logs);
    double total = 0;
    for (double& value : logs) {
        value = std::exp(value - peak);
        total += value;
    }
    for (double& value : logs)
        value /= total;
    return logs;
}

double shareOf(const Groups& groups, std::size_t firstHits, std::size_t secondHits) {
    return groups[0].weight * static_cast<double>(firstHits) +
           groups[1].weight * static_cast<double>(secondHits);
}

/// A shuffle deals the labels to the two groups without replacement, so the tails need no simulation.
double permutationP(const Groups& groups, std::size_t others, std::size_t marked) {
    const double observed = shareOf(groups, groups[0].hits, groups[1].hits);
    const std::vector<double> first = hypergeometric(others, marked, groups[0].points);
    double atMost = 0;
    double atLeast = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] == 0)
            continue;
        const std::vector<double> second =
            hypergeometric(others - groups[0].points, marked - i, groups[1].points);
        for (std::size_t j = 0; j < second.size(); ++j) {
            const double excess = shareOf(groups, i, j) - observed;
            atMost += excess <= 1e-12 ? first[i] * second[j] : 0;
            atLeast += excess >= -1e-12 ? first[i] * second[j] : 0;
        }
    }
    return std::min(1.0, 2 * std::min(atMost, atLeast));
}

double leastPermutationP(Groups groups, std::size_t others, std::size_t marked) {
    // The heavier group comes first, so it takes the marked points for the largest share, and the unmarked
    // for the smallest.
    Groups fewest = groups;
    std::size_t markedLeft = marked;
    std::size_t unmarkedLeft = others - marked;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        groups[i].hits = std::min(groups[i].points, markedLeft);
        markedLeft -= groups[i].hits;
        const std::size_t misses = std::min(fewest[i].points, unmarkedLeft);
        unmarkedLeft -= misses;
        fewest[i].hits = fewest[i].points - misses;
    }
    return std::min(permutationP(groups, others, marked), permutationP(fewest, others, marked));
}

} // namespace

std::vector<LocalQuotient> localQuotients(const Pattern& pattern, Neighbourhood neighbourhood, Label from,
                                          Label to, const std::stop_token& stop) {
    const std::size_t others = pattern.size() - 1;
    const std::size_t marked = pattern.classSizes()[to] - (from == to ? 1 : 0);
    if (marked == 0 || marked == others)
        throw InputError(
            std::string(marked == 0 ? "No" : "Every") + " other point is of " + pattern.nameOf(to) +
            ", so its share of the neighbours cannot vary. Choose other classes, or include more.");
    const NeighbourGraph graph(pattern, neighbourhood, stop, 0);
    const Spots& spots = graph.spots();
    const SpotTallies tallies(spots, pattern.labels, pattern.classCount);
    NeighbourGraph::Reader reader(graph);
    // Each entry holds p and the least p.
    std::map<Groups, std::pair<double, double>> known;
    std::vector<LocalQuotient> found;
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        throwIfStopped(stop);
        if (tallies.count(spot, from) == 0)
            continue;
        Groups groups;
        for (const Link& link : reader.links(spot)) {
            Group& group = groups[groups[0].points > 0 && groups[0].weight != link.weight ? 1 : 0];
            group.weight = link.weight;
            group.points += spots.count(link.spot) - (link.spot == spot ? 1 : 0);
            group.hits += tallies.count(link.spot, to) - (link.spot == spot && from == to ? 1 : 0);
        }
        if (groups[0].points == 0)
            continue;
        std::ranges::sort(groups, std::greater());
        const auto [entry, isNew] = known.try_emplace(groups);
        if (isNew)
            entry->second = {permutationP(groups, others, marked), leastPermutationP(groups, others, marked)};
        const double quotient = shareOf(groups, groups[0].hits, groups[1].hits) *
                                static_cast<double>(others) / static_cast<double>(marked);
        for (std::uint32_t point = spots.begin(spot); point < spots.end(spot); ++point)
            if (pattern.labels[point] == from)
                found.push_back({.point = point,
                                 .quotient = quotient,
                                 .p = entry->second.first,
                                 .leastP = entry->second.second});
    }
    if (found.empty())
        throw InputError("No point of " + pattern.nameOf(from) +
                         " has a neighbour within the radius. Choose a larger one.");

    std::vector<Value> p(found.size());
    std::ranges::transform(found, p.begin(), &LocalQuotient::p);
    p = benjaminiHochberg(p);
    for (std::size_t i = 0; i < found.size(); ++i)
        found[i].adjustedP = *p[i];
    return found;
}

} // namespace sympatry
