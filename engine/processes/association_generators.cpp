#include "engine/processes/generator_families.h"

#include "engine/neighbours/neighbour_matrix.h"
#include "engine/random.h"

#include <numeric>

namespace sympatry {
namespace {

GeneratorParameter sizeOf(int label) {
    return GeneratorParameter::count("n" + std::to_string(label),
                                     std::string("Points of ") + static_cast<char>('A' + label - 1), 50, 500);
}

std::vector<Points> segregated(const Generator::Draw& draw, double shift) {
    return {binomialPoints(draw.random, draw["n1"], {{0, 0}, {1 - shift, 1 - shift}}),
            binomialPoints(draw.random, draw["n2"], {{shift, shift}, {1, 1}})};
}

/// Followers may land beyond the unit square, and the window grows to hold them.
Generated withFollowers(const std::vector<Points>& classes) {
    Generated made{patternOf(classes)};
    for (const Point point : made.pattern.points)
        made.window->include(point);
    return made;
}

double scaled(double divisor, double points) {
    return 1 / (divisor * std::sqrt(points));
}

Generator association(const std::string& type, const std::string& where, Scatter scatter) {
    const std::string size = scatter == Scatter::Gaussian ? "sigma" : "r";
    const auto parameters = [size](const ParameterValues& values) {
        const bool isFixed = !values.contains("scale") || values.at("scale") == 0;
        return std::vector{GeneratorParameter::among("scale", "Distance", {"fixed", "by-n1", "by-n"}),
                           isFixed ? GeneratorParameter{size, size, 0.1, 0.001, 0.5}
                                   : GeneratorParameter{"k", "k, in 1/(k√n)", 2, 0.1, 10},
                           sizeOf(1), sizeOf(2)};
    };
    const auto make = [size, scatter](const Generator::Draw& draw) {
        const double scale = draw["scale"] == 0
                                 ? draw[size]
                                 : scaled(draw["k"], draw["n1"] + (draw["scale"] == 2 ? draw["n2"] : 0));
        const Points leaders = binomialPoints(draw.random, draw["n1"]);
        return withFollowers({leaders, followersOf(draw.random, leaders, draw["n2"], scatter, scale)});
    };
    return {"association-" + type,
            std::string("Association, type ") + static_cast<char>(type[0] - 'a' + 'A'),
            "Each B lies near an A, " + where + " (Ceyhan).",
            Generator::Family::Classes,
            parameters,
            make};
}

Generated drawThree(const Generator::Draw& draw) {
    const double a = draw["n1"];
    const double b = draw["n2"];
    const double c = draw["n3"];
    const std::array<std::pair<double, double>, 7> radii{{{1.0 / 7, 0.1},
                                                          {0.1, 0.05},
                                                          {1.0 / 13, 1.0 / 30},
                                                          {scaled(2, a), 0.1},
                                                          {scaled(2, a), scaled(4, a)},
                                                          {scaled(2, a + b), scaled(2, a + c)},
                                                          {scaled(2, a + b + c), scaled(4, a + b + c)}}};
    const auto [second, third] = radii.at(static_cast<std::size_t>(draw["case"]) - 1);
    const Points leaders = binomialPoints(draw.random, a);
    return withFollowers({leaders, followersOf(draw.random, leaders, b, Scatter::EvenRadius, second),
                          followersOf(draw.random, leaders, c, Scatter::EvenRadius, third)});
}

Generated drawMixed(const Generator::Draw& draw) {
    struct Case {
        double shift;
        bool followsBoth;
        double radius;
    };
    const std::array<Case, 7> cases{{{0, false, 0.1},
                                     {0.25, false, 0.1},
                                     {0.25, true, 0.1},
                                     {1.0 / 3, false, 0.05},
                                     {1.0 / 3, true, 0.05},
                                     {1.0 / 3, false, scaled(2, draw["n1"])},
                                     {1.0 / 3, true, scaled(2, draw["n1"] + draw["n2"])}}};
    const Case chosen = cases.at(static_cast<std::size_t>(draw["case"]) - 1);
    std::vector<Points> classes = segregated(draw, chosen.shift);
    classes.push_back(followersOf(draw.random, chosen.followsBoth ? patternOf(classes).points : classes[0],
                                  draw["n3"], Scatter::EvenRadius, chosen.radius));
    return withFollowers(classes);
}

Label pick(Random& random, std::span<const double> weights) {
    double left = random.uniform() * std::reduce(weights.begin(), weights.end());
    Label label = 0;
    while (label + 1U < weights.size() && (left -= weights[label]) >= 0)
        ++label;
    return label;
}

Generated drawRelabelling(const Generator::Draw& draw) {
    const Pattern& real = *draw.baseData.points;
    const std::vector<double> table =
        neighbourMatrix(NeighbourGraph(real, Neighbourhood::nearest(1), draw.stop), real, draw.stop);
    const std::vector<std::uint32_t> nearest = nearestOf(real, draw.random, draw.stop);
    std::vector<std::uint32_t> starts(real.size());
    std::iota(starts.begin(), starts.end(), 0);
    draw.random.shuffle(std::span(starts));
    Pattern made = real;
    PointMask labelled(real.size());
    for (const std::uint32_t start : starts) {
        std::optional<Label> before;
        for (std::uint32_t point = start; !labelled[point]; point = nearest[point]) {
            const bool follows = before && draw.random.uniform() < draw["strength"];
            before = follows ? pick(draw.random,
                                    std::span(table).subspan(*before * real.classCount, real.classCount))
                             : real.labels[draw.random.below(real.size())];
            made.labels[point] = *before;
            labelled[point] = true;
        }
    }
    return {made, std::nullopt};
}

} // namespace

std::vector<Generator> associationGenerators() {
    using enum Generator::Family;
    const std::vector<GeneratorParameter> threeClasses{
        {"case", "Case", 1, 1, 7, GeneratorParameter::Step::Whole, 7}, sizeOf(1), sizeOf(2), sizeOf(3)};
    return {
        {"segregation", "Segregation", "Two classes in squares that overlap less as s grows (Ceyhan).",
         Classes,
         always(
             {{"s", "Shift s", 1.0 / 6, 0, 0.6, GeneratorParameter::Step::Any, 0.99}, sizeOf(1), sizeOf(2)}),
         [](const Generator::Draw& draw) { return Generated{patternOf(segregated(draw, draw["s"]))}; }},
        association("c", "at a distance anywhere from 0 to r", Scatter::EvenRadius),
        association("u", "anywhere in a disc of radius r", Scatter::Disc),
        association("g", "in a Gaussian cloud", Scatter::Gaussian),
        {"association-three", "Association of three",
         "B and C both follow A, more closely in the later of seven cases (Ceyhan).", Classes,
         always(threeClasses), drawThree},
        {"mixed", "Segregation and association",
         "A and B keep apart, and C follows A or both, in seven cases (Ceyhan).", Classes,
         always(threeClasses), drawMixed},
        {"relabel", "Relabel the open points",
         "Labels run along chains of nearest neighbours, with the shares in the open data's neighbour table "
         "(Ceyhan).",
         Relabelling, always({{"strength", "Strength", 1, 0, 1, GeneratorParameter::Step::Any, 1}}),
         drawRelabelling},
    };
}

} // namespace sympatry
