#include "model/analyses/habitat/association_analysis.h"

#include "engine/habitat/torus_association.h"
#include "engine/inference/p_values.h"
#include "model/run/cautions.h"
#include "model/run/habitat_scope.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

#include <set>

namespace sympatry {
namespace {

constexpr Concern layerMayStandIn{"layer-may-stand-in", Weight::ForTheRecord};
constexpr Concern shiftsLackPower{"shifts-lack-power", Weight::ForTheRecord};
constexpr Concern numericLayersLeftOut{"numeric-layers-left-out", Weight::ForTheRecord};

const ClassUnlessEach testedClass(habitatOfEachClass, "habitat_class");
const HabitatSetting testedLayers(HabitatSetting::Squares::Hidden);

/// The least and the greatest value that a statistic could have had.
std::pair<double, double> limitsOf(const HabitatOffer& offer, HabitatTest test, double observed,
                                   const std::vector<double>& replicates) {
    // The translations are all that could have happened.
    if (test == HabitatTest::Torus && !replicates.empty()) {
        const auto [least, most] = std::ranges::minmax(replicates);
        return {std::min(least, observed), std::max(most, observed)};
    }
    if (offer.layer->isCategorical())
        return {0, 1};
    return {offer.even.edges.front(), offer.even.edges.back()};
}

AssociationResult::Statistic statisticOf(const AssociationSimulation& simulation,
                                         const AssociationSimulation::Entry& entry, std::size_t index,
                                         const Replicates& replicates, const Settings& settings) {
    const std::size_t place = entry.statisticsAt() + index;
    AssociationResult::Statistic statistic{simulation.observed()[place], simulation.available(entry, index)};
    if (std::isnan(statistic.observed) ||
        (entry.offer->layer->isCategorical() && entry.offer->even.areas[index] == 0)) {
        statistic.p = Undefined::NothingExpected;
        return statistic;
    }
    std::vector<double> values = simulation.comparable(entry, place, replicates);
    std::erase_if(values, [](double value) { return std::isnan(value); });
    statistic.p = monteCarloP(statistic.observed, values, Tail::TwoSided);
    statistic.isHigh =
        2 * std::ranges::count_if(values, [&](double value) { return value < statistic.observed; }) >
        std::ssize(values);
    const auto [least, most] = limitsOf(*entry.offer, settings[habitatTest], statistic.observed, values);
    statistic.couldReject =
        std::ranges::any_of(std::array{least, most, statistic.observed}, [&](double value) {
            const Value p = monteCarloP(value, values, Tail::TwoSided);
            return p && *p <= settings.alpha;
        });
    return statistic;
}

void adjustAndWarn(AssociationResult& result, const Settings& settings, const Progress& progress) {
    std::vector<Value> p;
    for (const AssociationResult::Test& test : result.tests)
        for (const AssociationResult::Statistic& statistic : test.statistics)
            p.push_back(statistic.p);
    p = benjaminiHochberg(p);
    for (std::size_t i = 0; AssociationResult::Test & test : result.tests)
        for (AssociationResult::Statistic& statistic : test.statistics)
            statistic.adjustedP = p[i++];
    const auto tested = static_cast<std::size_t>(
        std::ranges::count_if(p, [](Value each) { return static_cast<bool>(each); }));
    std::set<QString> following;
    for (const AssociationResult::Test& test : result.tests)
        for (const AssociationResult::Statistic& statistic : test.statistics)
            if (statistic.adjustedP && *statistic.adjustedP <= settings.alpha)
                following.insert(test.className);
    if (!following.empty())
        result.cautions.add(
            layerMayStandIn,
            "A layer may only stand in for something that varies with it, such as moisture or past "
            "disturbance. A habitat model weighs several layers at once.");
    // The other warnings are for the classes in which nothing was found.
    const bool allFollow = following.size() == result.tests.back().entry->group + 1;
    if (allFollow || progress.state == Progress::State::Running ||
        settings[habitatTest] != HabitatTest::Shift)
        return;
    if (const auto needed =
            simulationsForDiscovery(tested, progress.requested, Tail::TwoSided, settings.alpha))
        result.cautions += following.empty()
                               ? tooFewForDiscovery(tested, *needed, testSimulations)
                               : tooFewForDiscovery(tested, *needed, testSimulations, Weight::ForTheRecord);
    result.cautions.add(
        shiftsLackPower,
        "Shifts have little power against a layer that changes only once across the whole window.");
}

/// Unless no other would be left. Returns their names.
QStringList switchOffNumericLayers(const DataSet& data, HabitatChoice& choice) {
    const Layers layers = layersIn(data, choice);
    QStringList numeric;
    for (const auto& layer : layers)
        if (!layer->isCategorical())
            numeric << toQString(layer->name);
    if (numeric.size() == std::ssize(layers))
        return {};
    choice.unusedLayers << numeric;
    return numeric;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& given,
                 const std::stop_token& /*stop*/) {
    Settings settings = given;
    const QStringList numeric = settings[habitatTest] == HabitatTest::Torus
                                    ? switchOffNumericLayers(*data, settings.null.habitat)
                                    : QStringList();
    const Layers layers = layersIn(*data, settings.null.habitat);
    const auto scope = makeScope(data, settings.scope);
    Cautions cautions = dataCautions(*scope);
    cautions += windowCautions(*scope);
    cautions += layerCautions(*scope, settings.null.habitat, settings.focus);
    if (!numeric.isEmpty())
        cautions.add(
            numericLayersLeftOut,
            QString("Torus translation tests only categories, and so leaves out %1.").arg(listed(numeric)));
    std::vector<Label> labels;
    if (settings[habitatOfEachClass])
        labels = commonClasses(*scope, settings, cautions);
    else if (const auto label = scope->classPair(settings.focus).from)
        labels = {*label};
    QStringList names;
    std::vector<std::vector<Point>> groups;
    for (const Label label : labels) {
        names << scope->classNames[label];
        groups.push_back(scope->pointsOf(label));
    }
    if (labels.empty()) {
        names << Focus().text();
        groups.push_back(scope->pattern.points);
    }
    std::shared_ptr<const AssociationSimulation> simulation;
    std::size_t replicates = settings[testSimulations];
    if (settings[habitatTest] == HabitatTest::Shift) {
        simulation = std::make_shared<const ShiftAssociation>(layers, *scope->window, std::move(groups));
    } else {
        if (labels.empty())
            refuse("Torus translation compares a class with all the stems. Choose a class, or use random "
                   "shifts.",
                   "--from and --each-class");
        const auto torus =
            std::make_shared<const TorusAssociation>(layers, *scope->window, scope->pattern, labels);
        replicates = torus->replicates();
        simulation = torus;
    }
    const auto summarise = [=](const Progress& progress) {
        auto result = std::make_shared<AssociationResult>();
        result->scope = scope;
        result->simulation = simulation;
        // The first translations are the smallest, and no fair sample of them all.
        const bool isFair =
            settings[habitatTest] == HabitatTest::Shift || progress.state == Progress::State::Complete;
        for (const AssociationSimulation::Entry& entry : simulation->entries()) {
            auto& test = result->tests.emplace_back(
                AssociationResult::Test{&entry, names[static_cast<qsizetype>(entry.group)], {}});
            for (std::size_t i = 0; i < entry.offer->statistics(); ++i)
                test.statistics.push_back(statisticOf(*simulation, entry, i,
                                                      isFair ? progress.replicates : Replicates(), settings));
        }
        adjustAndWarn(*result, settings, progress);
        return result;
    };
    return {simulation, replicates, settings, cautions, summarise};
}

std::optional<Need> layerNeeded(const DataSet& data, const Settings& /*settings*/) {
    if (!data.habitat.empty())
        return std::nullopt;
    return Need{
        "a layer",
        "Add a map of elevation, soil or vegetation with Edit ▸ Add a Layer, or drop its file on the map."};
}

} // namespace

const ChoiceOption<HabitatTest>
    habitatTest({.group = "habitat",
                 .key = "test",
                 .flag = "null",
                 .help = "the test",
                 .label = "&Test by",
                 .tip = "Both keep the clumps. Harms' torus translation needs categories and a rectangle."},
                std::array{Choice{HabitatTest::Shift, "shift", "Random shifts"},
                           Choice{HabitatTest::Torus, "harms", "Torus translation (Harms)"}},
                HabitatTest::Shift);
const SwitchOption habitatOfEachClass({.group = "habitat",
                                       .key = "each_class",
                                       .flag = "each-class",
                                       .help = "test every class",
                                       .label = "E&very class",
                                       .tip = "Test each class by itself, and show them in a heat map"});

void addHabitat(Registry& registry) {
    static const Analysis analysis{.id = "habitat",
                                   .pages = {habitatPage},
                                   .settings = {&testedClass, &habitatTest, &testedLayers,
                                                &habitatOfEachClass, &leastPoints, &testSimulations,
                                                &seedOption},
                                   .prepare = prepare,
                                   .exports = {.plot = "Used and Available",
                                               .plotValues = "Used and Available",
                                               .simulations = "Simulated Statistics",
                                               .secondPlot = "Density Along the Layer"}};
    registry.analyses.push_back(&analysis);
    registry.pages.push_back(
        {.id = habitatPage,
         .name = "Habitat",
         .question = "Does habitat matter?",
         .shortcut = 0,
         .needs = Needs::Points,
         .subject = [](const Settings& all) -> QString {
             return (all[habitatOfEachClass] ? "every class" : Focus{all.focus.from}.text()) + ", " +
                    toQString(habitatTest.chosenIn(all).name);
         },
         .help = [](const Settings&) { return HelpTopic{"habitat", "Does habitat matter?"}; },
         .ownNull = "This page moves each class as a whole over the layer.",
         .viewSettings = {&shownLayer, &showsContours},
         .introduction = [](const Settings&) { return QString(); },
         .tableName = "Tests",
         .tableRole = PageInfo::TableRole::Folded,
         .ownNeed = layerNeeded});
    registry.commands.push_back(
        {"habitat", "whether points follow a habitat layer", Needs::Points, {&analysis}});
}

} // namespace sympatry
