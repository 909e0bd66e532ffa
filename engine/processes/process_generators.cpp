#include "engine/processes/generator_families.h"

#include "engine/random.h"

namespace sympatry {
namespace {

enum class Kind { Binomial, Poisson, Trend, MaternI, MaternII, Sequential, Cluster };

struct Process {
    const char* id;
    const char* name;
    const char* description;
    Kind kind;
    Scatter scatter = Scatter::Disc;

    std::string scaleId() const { return scatter == Scatter::Gaussian ? "sigma" : "r"; }
};

constexpr std::array processes{
    Process{"binomial", "Binomial (CSR)", "A fixed number of points, each anywhere.", Kind::Binomial},
    Process{"poisson", "Poisson (CSR)", "A Poisson number of points, each anywhere.", Kind::Poisson},
    Process{"trend", "Log-linear trend", "Independent points whose density rises across the square.",
            Kind::Trend},
    Process{"matern-i", "Matérn I inhibition", "Poisson points, less both of every pair closer than r.",
            Kind::MaternI},
    Process{"matern-ii", "Matérn II inhibition",
            "Poisson points, less the later of every pair closer than r.", Kind::MaternII},
    Process{"ssi", "Sequential inhibition",
            "Points are tried in turn, and kept if none is closer than r, until there are enough or no room "
            "is found.",
            Kind::Sequential},
    Process{"matern-cluster", "Matérn cluster", "Offspring anywhere in a disc around each unseen parent.",
            Kind::Cluster, Scatter::Disc},
    Process{"thomas", "Thomas cluster", "Offspring in a Gaussian cloud around each unseen parent.",
            Kind::Cluster, Scatter::Gaussian},
    Process{"ring", "Ring clusters", "Offspring between r/2 and r from each unseen parent.", Kind::Cluster,
            Scatter::Ring},
};

std::vector<GeneratorParameter> parametersOf(const Process& process, const std::string& suffix) {
    const GeneratorParameter count = GeneratorParameter::count(
        "n" + suffix,
        process.kind == Kind::Binomial || process.kind == Kind::Sequential ? "Points" : "Mean points", 100);
    const GeneratorParameter distance{
        "r" + suffix, "Least distance", 0.05, 0, 0.1, GeneratorParameter::Step::Any, 1};
    switch (process.kind) {
    case Kind::Binomial:
    case Kind::Poisson:
        return {count};
    case Kind::Trend:
        return {count,
                {"slope-x" + suffix, "Slope in x", 3, -10, 10, GeneratorParameter::Step::Any, 100},
                {"slope-y" + suffix, "Slope in y", 0, -10, 10, GeneratorParameter::Step::Any, 100}};
    case Kind::MaternI:
    case Kind::MaternII:
        return {{"kappa" + suffix, "Points tried", 100, 1, 1000}, distance};
    case Kind::Sequential:
        return {count, distance};
    case Kind::Cluster:
        break;
    }
    return {{"kappa" + suffix, "Parents", 10, 0.1, 100},
            {"mu" + suffix, "Offspring each", 10, 0.1, 100},
            {process.scaleId() + suffix, "Cluster size", process.scatter == Scatter::Gaussian ? 0.03 : 0.07,
             0.001, 0.3}};
}

Points drawOne(const Process& process, const std::string& suffix, const Generator::Draw& draw,
               const Points* sharedParents) {
    const auto value = [&](const std::string& id) { return draw[id + suffix]; };
    switch (process.kind) {
    case Kind::Binomial:
        return binomialPoints(draw.random, value("n"));
    case Kind::Poisson:
        return poissonPoints(draw.random, value("n"));
    case Kind::Trend:
        return trendPoints(draw.random, value("n"), {value("slope-x"), value("slope-y")});
    case Kind::MaternI:
    case Kind::MaternII:
        return maternPoints(draw.random, process.kind == Kind::MaternI ? MaternType::I : MaternType::II,
                            value("kappa"), value("r"), draw.stop);
    case Kind::Sequential:
        return sequentialPoints(draw.random, value("n"), value("r"), draw.stop);
    case Kind::Cluster:
        break;
    }
    const double scale = value(process.scaleId());
    const Points parents = sharedParents ? *sharedParents
                                         : poissonPoints(draw.random, value("kappa"),
                                                         unitBox.grownBy(reachOf(process.scatter, scale)));
    return offspringOf(draw.random, parents, value("mu"), process.scatter, scale);
}

/// The value that a parameter will have, kept in range, since the list of parameters is needed to check it.
std::size_t shapeOf(const GeneratorParameter& parameter, const ParameterValues& values) {
    return static_cast<std::size_t>(values.contains(parameter.id)
                                        ? std::clamp(values.at(parameter.id), parameter.low, parameter.most)
                                        : parameter.usual);
}

std::vector<GeneratorParameter> classParameters(const ParameterValues& values) {
    std::vector<GeneratorParameter> parameters{
        {"classes", "Classes", 2, 2, 6, GeneratorParameter::Step::Whole, 6},
        GeneratorParameter::among("parents", "Cluster parents", {"separate", "shared"})};
    const bool shares = shapeOf(parameters[1], values) == 1;
    if (shares)
        parameters.push_back({"kappa", "Shared parents", 10, 0.1, 100});
    std::vector<std::string> ids(processes.size());
    std::ranges::transform(processes, ids.begin(), &Process::id);
    for (std::size_t label = 0; label < shapeOf(parameters[0], values); ++label) {
        const std::string suffix = std::to_string(label + 1);
        parameters.push_back(GeneratorParameter::among("process" + suffix,
                                                       std::string("Class ") + static_cast<char>('A' + label),
                                                       ids, label == 1 ? 7 : 0));
        const Process& process = processes.at(shapeOf(parameters.back(), values));
        const std::vector<GeneratorParameter> own = parametersOf(process, suffix);
        parameters.insert(parameters.end(), own.begin() + (shares && process.kind == Kind::Cluster ? 1 : 0),
                          own.end());
    }
    return parameters;
}

Generated drawClasses(const Generator::Draw& draw) {
    std::vector<std::pair<const Process*, std::string>> chosen;
    double reach = 0;
    for (int label = 1; label <= draw["classes"]; ++label) {
        const std::string suffix = std::to_string(label);
        const Process& process = processes.at(static_cast<std::size_t>(draw["process" + suffix]));
        chosen.emplace_back(&process, suffix);
        if (process.kind == Kind::Cluster)
            reach = std::max(reach, reachOf(process.scatter, draw[process.scaleId() + suffix]));
    }
    const bool shares = draw["parents"] == 1;
    const Points parents =
        shares ? poissonPoints(draw.random, draw["kappa"], unitBox.grownBy(reach)) : Points();
    // A stream for each class, so that one class's slider leaves the others where they are.
    const std::uint64_t seed = draw.random.below(~std::size_t{0});
    std::vector<Points> classes;
    for (const auto& [process, suffix] : chosen) {
        Random own(seed, classes.size());
        classes.push_back(drawOne(*process, suffix, {draw.values, draw.baseData, own, draw.stop},
                                  shares ? &parents : nullptr));
    }
    return {patternOf(classes)};
}

} // namespace

std::vector<Generator> processGenerators() {
    std::vector<Generator> all{
        {"classes", "Classes from any processes",
         "Each class follows a process of its own. Cluster processes may share their parents.",
         Generator::Family::Classes, classParameters, drawClasses}};
    for (const Process& process : processes)
        all.push_back({process.id, process.name, process.description, Generator::Family::OneClass,
                       always(parametersOf(process, "")), [&process](const Generator::Draw& draw) {
                           return Generated{patternOf({drawOne(process, "", draw, nullptr)})};
                       }});
    return all;
}

} // namespace sympatry
