#include "engine/processes/generator_families.h"

#include "engine/neighbours/neighbour_graph.h"
#include "engine/random.h"

namespace sympatry {
namespace {

enum class Marking { None, Clustering, Interaction };

Generated drawMarking(const Generator::Draw& draw, Marking marking) {
    Random& random = draw.random;
    Pattern pattern{.classCount = 3};
    if (draw.values.contains("sigma")) {
        const Points parents = poissonPoints(random, draw["n"] / draw["mu"],
                                             unitBox.grownBy(reachOf(Scatter::NormalRadius, draw["sigma"])));
        pattern.points = offspringOf(random, parents, draw["mu"], Scatter::NormalRadius, draw["sigma"]);
    } else {
        pattern.points = poissonPoints(random, draw["n"]);
    }
    pattern.labels.resize(pattern.size());
    std::ranges::generate(pattern.labels, [&] { return static_cast<Label>(random.below(3)); });
    if (marking == Marking::None || pattern.size() < 2)
        return {pattern};
    const std::vector<std::uint32_t> nearest = nearestOf(pattern, random, draw.stop);
    for (auto left = static_cast<std::size_t>(draw["replacements"]); left > 0; --left) {
        const std::size_t point = random.below(pattern.size());
        const Label parent = pattern.labels[nearest[point]];
        const bool swaps = marking == Marking::Interaction && parent < 2 && random.below(2) == 0;
        pattern.labels[point] = swaps ? static_cast<Label>(1 - parent) : parent;
    }
    return {pattern};
}

} // namespace

std::vector<std::uint32_t> nearestOf(const Pattern& pattern, Random& random, const std::stop_token& stop) {
    const NeighbourGraph graph(pattern, Neighbourhood::nearest(1), stop);
    const Spots& spots = graph.spots();
    NeighbourGraph::Reader reader(graph);
    std::vector<std::uint32_t> nearest;
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        const std::span<const Link> links = reader.links(spot);
        for (std::uint32_t point = spots.begin(spot); point < spots.end(spot); ++point) {
            std::uint32_t other = point;
            while (other == point) {
                const std::uint32_t to = links[random.below(links.size())].spot;
                other = spots.begin(to) + static_cast<std::uint32_t>(random.below(spots.count(to)));
            }
            nearest.push_back(other);
        }
    }
    return nearest;
}

std::vector<Generator> markingGenerators() {
    const std::vector<std::tuple<Marking, const char*, const char*>> markings{
        {Marking::None, "none", "are dealt at random"},
        {Marking::Clustering, "clustering", "reseed next to themselves"},
        {Marking::Interaction, "interaction", "reseed nearby, and A and B also seed each other"}};
    std::vector<Generator> all;
    for (const std::string population : {"random", "clustered"}) {
        for (const auto& [marking, id, meaning] : markings) {
            std::vector<GeneratorParameter> parameters{{"n", "Mean points", 300, 20, 2000}};
            if (population == "clustered")
                parameters.insert(parameters.end(), {{"mu", "Offspring each", 10, 1, 50},
                                                     {"sigma", "Cluster size", 0.0325, 0.001, 0.2}});
            if (marking != Marking::None)
                parameters.push_back(
                    {"replacements", "Replacements", 200, 0, 1000, GeneratorParameter::Step::Whole, 1e7});
            all.push_back(
                {"rrl-" + population + "-" + id, "Marked " + population + " points: " + id,
                 "In a " + population + " population, three classes " + meaning + " (Kronenfeld and Leslie).",
                 Generator::Family::Marking, always(parameters),
                 [kind = marking](const Generator::Draw& draw) { return drawMarking(draw, kind); }});
        }
    }
    return all;
}

} // namespace sympatry
