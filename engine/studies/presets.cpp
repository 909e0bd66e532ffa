#include "engine/studies/presets.h"

#include "engine/errors.h"
#include "engine/functions/curve_function.h"

namespace sympatry {
namespace {

constexpr double none = std::numeric_limits<double>::quiet_NaN();

using Matrix = std::vector<double>;

/// For each marking in turn: toroidal shift, random labelling, row fixed, column fixed.
StudyPlan markingTable(const std::string& number, const std::string& population,
                       const std::array<std::array<Matrix, 4>, 3>& figures) {
    StudyPlan plan{"kronenfeld-table" + number,
                   "Kronenfeld and Leslie, Table " + number,
                   {},
                   {TrialTest::Quotients},
                   400,
                   99};
    for (const std::string marking : {"none", "clustering", "interaction"}) {
        const auto& own = figures.at(plan.cases.size());
        plan.cases.push_back({.generator = std::string("rrl-").append(population).append("-").append(marking),
                              .label = marking,
                              .published = {{"mean_clq.toroidal", own[0]},
                                            {"mean_clq.rl", own[1]},
                                            {"mean_clq.rrl-row", own[2]},
                                            {"mean_clq.rrl-col", own[3]}}});
    }
    return plan;
}

StudyPlan randomMarking() {
    return markingTable("2", "random",
                        {{{{{1.01, 1.01, 0.98, 0.99, 1.02, 1.00, 0.99, 1.00, 1.01},
                            {1.02, 1.00, 0.98, 0.98, 1.01, 1.01, 0.99, 1.00, 1.01},
                            {none, 1.01, 0.99, 0.99, none, 1.01, 1.00, 1.00, none},
                            {none, 1.00, 0.99, 0.99, none, 1.01, 1.01, 1.00, none}}},
                          {{{1.31, 0.62, 0.63, 0.63, 1.29, 0.65, 0.61, 0.65, 1.30},
                            {2.22, 0.42, 0.43, 0.42, 2.19, 0.44, 0.41, 0.44, 2.23},
                            {none, 1.00, 1.01, 1.00, none, 1.01, 0.97, 1.04, none},
                            {none, 1.00, 1.01, 1.03, none, 1.01, 0.99, 1.01, none}}},
                          {{{0.98, 1.44, 0.50, 1.44, 0.98, 0.52, 0.54, 0.57, 1.41},
                            {1.30, 1.34, 0.38, 1.34, 1.30, 0.39, 0.38, 0.40, 2.46},
                            {none, 1.58, 0.44, 1.58, none, 0.45, 0.97, 1.03, none},
                            {none, 1.56, 0.98, 1.57, none, 1.02, 0.44, 0.46, none}}}}});
}

StudyPlan clusteredMarking() {
    return markingTable("3", "clustered",
                        {{{{{0.42, 2.99, 2.97, 2.94, 0.44, 2.91, 2.95, 2.96, 0.43},
                            {0.98, 1.00, 1.03, 1.00, 1.02, 0.99, 1.02, 0.99, 0.99},
                            {none, 0.99, 1.02, 1.01, none, 0.99, 1.01, 0.99, none},
                            {none, 1.00, 1.02, 0.99, none, 0.98, 1.01, 1.00, none}}},
                          {{{0.82, 1.97, 2.02, 2.04, 0.82, 1.98, 1.97, 2.07, 0.83},
                            {2.12, 0.44, 0.45, 0.46, 2.17, 0.44, 0.44, 0.45, 2.19},
                            {none, 1.00, 1.01, 1.03, none, 0.99, 0.98, 1.02, none},
                            {none, 1.00, 1.01, 1.04, none, 1.00, 0.96, 1.02, none}}},
                          {{{0.54, 5.08, 1.34, 4.90, 0.54, 1.32, 1.40, 1.50, 0.92},
                            {1.34, 1.34, 0.31, 1.34, 1.34, 0.30, 0.29, 0.30, 2.69},
                            {none, 1.62, 0.36, 1.63, none, 0.35, 0.97, 1.02, none},
                            {none, 1.63, 1.01, 1.63, none, 0.99, 0.35, 0.35, none}}}}});
}

/// In per cent. The single figures are of the PAPF, Moran's I, General G, the scan, D, K and Clark–Evans.
StudyCase arealCase(const std::string& scenario, const std::vector<double>& singles,
                    std::vector<double> atRadii) {
    const std::array keys{"papf_global",     "moran",           "getis_ord",  "scan",
                          "ripley_d_global", "ripley_k_global", "clark_evans"};
    StudyCase made{.generator = "areal-grid-" + scenario, .label = scenario};
    for (std::size_t i = 0; i < singles.size(); ++i)
        made.published.push_back({std::string("rejection.") + keys.at(i), {singles[i] / 100}});
    for (double& rate : atRadii)
        rate /= 100;
    if (!atRadii.empty())
        made.published.push_back({"rejection.papf", atRadii});
    return made;
}

/// The paper shows its radii only in a figure, so the figures at single radii are left out.
StudyPlan countyTable() {
    return {.id = "self-table3",
            .name = "Self et al., Table 3",
            .cases = {arealCase("I1", {7.6, 3.8, 4.2, 3.6, 5.2, 100, 26.8}, {}),
                      arealCase("I3", {6.6, 7.2, 7.0, 2.8, 2.8, 100, 100}, {}),
                      arealCase("C2", {100, 100, 100, 100, 100}, {}),
                      arealCase("C6", {100, 100, 100, 100, 100}, {}),
                      arealCase("C8", {100, 100, 100, 87.8, 98.2}, {}),
                      arealCase("C12", {97.2, 100, 100, 98.6, 23.0}, {}),
                      arealCase("D2", {98.8, 100, none, none, 93.8}, {}),
                      arealCase("D4", {100, 100, none, none, 99.2}, {})},
            .tests = {TrialTest::Areal, TrialTest::CentroidCsr},
            .trials = 500,
            .needsMap = true};
}

StudyPlan arealTable() {
    StudyPlan plan{
        "self-table2", "Self et al., Table 2", {}, {TrialTest::Areal, TrialTest::CentroidCsr}, 500, 199};
    const auto add = [&](const char* scenario, const std::vector<double>& singles,
                         const std::vector<double>& atRadii) {
        plan.cases.push_back(arealCase(scenario, singles, atRadii));
    };
    add("I1", {3.6, 5.8, 4.8, 3.0, 6.0, 100, 97.5}, {4.2, 3.6, 5.8, 4.4, 3.6, 3.2, 3.4, 3.2, 3.0, 3.6});
    add("I3", {7.6, 5.0, 6.4, 2.8, 4.4, 100, 100}, {5.8, 5.4, 8.6, 5.4, 5.0, 6.0, 5.0, 6.4, 4.6, 4.8});
    add("C2", {100, 97.0, 96.4, 99.8, 100}, {91.6, 95.2, 99.0, 99.6, 100, 100, 100, 100, 100, 100});
    add("C6", {100, 100, 100, 100, 0.4}, std::vector<double>(10, 100));
    add("C8", {93.6, 97.6, 97.2, 78.0, 91.6}, {91.8, 95.8, 97.6, 96.0, 92.2, 87.2, 75.0, 65.8, 60.8, 56.6});
    add("C12", {100, 100, 100, 93.6, 73.6}, {100, 100, 100, 100, 100, 100, 99.6, 96.6, 90.0, 86.0});
    add("D2", {100, 100, none, none, 100}, {100, 100, 100, 98.0, 69.8, 52.8, 41.2, 30.0, 32.6, 24.4});
    add("D4", {100, 100, none, none, 100}, {100, 100, 100, 100, 98.4, 100, 98.6, 97.4, 92.0, 91.8});
    add("M1", {100, 30.6, 15.6, 0.0, 98.8}, {28.8, 33.8, 72.8, 97.2, 99.8, 100, 100, 100, 99.4, 97.0});
    return plan;
}

StudyPlan groupSize() {
    StudyPlan plan{"merton-table1", "Merton et al., Table 1", {}, {TrialTest::Mrpp}, 1000, 999};
    const std::array rates{0.041, 0.042, 0.044, 0.052, 0.036, 0.056};
    for (const double density : {0, 1})
        for (const double first : {50, 75, 100})
            plan.cases.push_back(
                {.generator = "smrpp-lattice",
                 .values = {{"n", first}, {"n2", 200 - first}, {"first", density}, {"second", density}},
                 .label = (density == 0 ? "even, " : "product, ") + messageNumber(first) + " + " +
                          messageNumber(200 - first),
                 .published = {{"rejection.smrpp", {rates.at(plan.cases.size())}}}});
    return plan;
}

/// The text gives the sizes at which power reaches 90%, at the levels 0.10, 0.05 and 0.01.
StudyPlan groupPower(const std::string& id, const std::string& name, const std::string& generator,
                     const std::array<double, 3>& enough) {
    StudyPlan plan =
        sweptPlan(generatorCalled(generator), {},
                  std::array{Sweep{"n", {5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100}}});
    plan.id = id;
    plan.name = name;
    plan.simulations = 999;
    const std::array keys{"rejection.smrpp_10", "rejection.smrpp", "rejection.smrpp_01"};
    for (std::size_t level = 0; level < keys.size(); ++level)
        std::ranges::find(plan.cases, enough.at(level), &StudyCase::x)
            ->published.push_back({keys.at(level), {0.9}});
    return plan;
}

void addPowerCurves(std::vector<StudyPlan>& plans) {
    const auto add = [&](const std::string& id, const std::string& name, const std::string& generator,
                         const ParameterValues& values) {
        StudyPlan& plan = plans.emplace_back(
            StudyPlan{"ceyhan-" + id, "Ceyhan, power: " + name, {}, {TrialTest::Contingency}, 2000, 0});
        for (const auto& [first, second] :
             {std::pair(10, 10), {10, 30}, {10, 50}, {30, 30}, {30, 50}, {50, 50}, {50, 100}, {100, 100}}) {
            plan.cases.push_back({generator, values, std::to_string(first) + " + " + std::to_string(second)});
            plan.cases.back().values.insert({{"n1", first}, {"n2", second}});
        }
    };
    add("segregation", "segregation, s = 1/6", "segregation", {});
    for (const std::string type : {"c", "u", "g"}) {
        add("association-" + type, "type " + type + ", fixed at 1/10", "association-" + type, {});
        add("association-" + type + "-scaled", "type " + type + ", at 1/(2√n)", "association-" + type,
            {{"scale", 2}});
    }
    for (const std::string generator : {"association-three", "mixed"}) {
        StudyPlan& plan =
            plans.emplace_back(sweptPlan(generatorCalled(generator), {{"n1", 100}, {"n2", 100}, {"n3", 100}},
                                         std::array{Sweep{"case", evenDistances(1, 7, 7)}}));
        plan.id = "ceyhan-" + generator;
        plan.name = "Ceyhan, seven cases: " + generator;
        plan.simulations = 0;
        plan.shownKey = "mean_z.type3";
        plan.shownIndex = 2;
    }
}

void addProcessSweeps(std::vector<StudyPlan>& plans) {
    const std::vector<std::string> processes = generatorCalled("classes").parameters({})[2].choices;
    const auto numberOf = [&](const std::string& process) {
        return static_cast<double>(std::ranges::find(processes, process) - processes.begin());
    };
    // What class A follows, beside B's process.
    enum class First { Poisson, Twin, TwinWithSameParents };
    const auto add = [&](const std::string& process, First first, const ParameterValues& fixed,
                         const Sweep& sweep) {
        const std::string id = process + "-" + sweep.parameter +
                               (first == First::Poisson ? "" : (first == First::Twin ? "-both" : "-shared"));
        StudyPlan plan{"ceyhan-" + id,
                       "Ceyhan, sweep: " + id,
                       {},
                       {TrialTest::Contingency},
                       1000,
                       0,
                       sweep.parameter,
                       "",
                       "mean_z.type3",
                       3};
        for (const double value : sweep.values) {
            ParameterValues own = fixed;
            own[sweep.parameter] = value;
            if (sweep.parameter == "kappa")
                own["mu"] = process == "ring" ? 0.75 * std::floor(135 / value) : std::floor(100 / value);
            ParameterValues all{{"process1", numberOf(first == First::Poisson ? "poisson" : process)},
                                {"process2", numberOf(process)},
                                {"parents", first == First::TwinWithSameParents ? 1 : 0}};
            for (const auto& [parameter, number] : own) {
                const bool isShared = parameter == "kappa" && first == First::TwinWithSameParents;
                all[isShared ? parameter : parameter + "2"] = number;
                if (!isShared && first != First::Poisson)
                    all[parameter + "1"] = number;
            }
            plan.cases.push_back({"classes", all, sweep.parameter + " = " + messageNumber(value), value});
        }
        plans.push_back(plan);
    };
    const Sweep hardCore{"r", evenDistances(0.01, 0.1, 10)};
    const Sweep radius{"r", evenDistances(0.1, 1, 10)};
    const Sweep parents{"kappa", evenDistances(1, 10, 10)};
    add("matern-i", First::Poisson, {}, {"r", evenDistances(0.01, 0.05, 5)});
    add("matern-ii", First::Poisson, {}, hardCore);
    add("ssi", First::Poisson, {}, hardCore);
    add("matern-ii", First::Twin, {}, hardCore);
    for (const First first : {First::Poisson, First::Twin, First::TwinWithSameParents}) {
        add("matern-cluster", first, {{"kappa", first == First::TwinWithSameParents ? 10 : 5}, {"mu", 20}},
            radius);
        add("matern-cluster", first, {{"r", 0.1}}, parents);
    }
    add("thomas", First::Poisson, {{"kappa", 5}, {"mu", 20}}, {"sigma", radius.values});
    add("thomas", First::Poisson, {{"sigma", 0.1}}, parents);
    // The paper fills a disc with 27 and takes out the inner quarter.
    add("ring", First::Poisson, {{"kappa", 5}, {"mu", 0.75 * 27}}, radius);
    add("ring", First::Poisson, {{"r", 0.1}}, parents);

    StudyPlan& both =
        plans.emplace_back(sweptPlan(generatorCalled("classes"),
                                     {{"process1", numberOf("matern-ii")},
                                      {"process2", numberOf("matern-cluster")},
                                      {"kappa2", 5},
                                      {"mu2", 20}},
                                     std::array{Sweep{"r1", hardCore.values}, Sweep{"r2", radius.values}}));
    both = {"ceyhan-regular-and-clustered",
            "Ceyhan, sweep: regular and clustered",
            both.cases,
            both.tests,
            200,
            0,
            "r1",
            "r2",
            "mean_z.type3",
            3};
}

} // namespace

const std::vector<StudyPlan>& presets() {
    static const std::vector<StudyPlan> all = [] {
        std::vector<StudyPlan> plans{
            randomMarking(),
            clusteredMarking(),
            arealTable(),
            countyTable(),
            groupSize(),
            groupPower("merton-figure4", "Merton et al., Figure 4", "smrpp-lattice", {30, 35, 50}),
            groupPower("merton-figure6", "Merton et al., Figure 6", "smrpp-sphere", {35, 45, 70})};
        addPowerCurves(plans);
        addProcessSweeps(plans);
        return plans;
    }();
    return all;
}

} // namespace sympatry
