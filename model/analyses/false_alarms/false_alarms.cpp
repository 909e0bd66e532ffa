#include "model/analyses/false_alarms/false_alarms.h"

#include "engine/studies/study_simulation.h"
#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/run/habitat_scope.h"
#include "model/run/layer_cover.h"
#include "model/run/plot_parts.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"

#include <cmath>
#include <deque>

namespace sympatry {
namespace {

constexpr Concern untestedDataSets{"untested-data-sets", Weight::ForTheRecord};

using Model = FalseAlarmSimulation::Model;

constexpr Reference baddeley2017{
    "Baddeley et al. 2017",
    "Baddeley A, Hardegen A, Lawrence T, Milne RK, Nair G, Rakshit S (2017) On two-stage Monte Carlo tests "
    "of composite hypotheses. Computational Statistics and Data Analysis 114:75–87."};

class FalseAlarmResult : public Result {
public:
    QString text() const override { return "False alarms.\n\n" + tables().front().forTerminal(); }
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    Methods methods() const override;
    QString note() const override;
    QStringList replicateNames() const override { return {"p"}; }

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const FalseAlarmSimulation> simulation;
    QString testName;
    std::size_t simulationsEach = 0;
    /// Of the real data, with as many simulations as each trial has.
    double observedP = 1;
    /// Of the trials that could be tested.
    std::vector<double> p;

private:
    Verdict ownVerdict() const override;
    Estimate rate() const { return p.empty() ? Estimate() : rateOf(p, settings.alpha); }
    Value calibratedP() const;
    QString modelText() const;
};

QString FalseAlarmResult::modelText() const {
    QString density = QString("smoothed density (Gaussian kernel, standard deviation %1)")
                          .arg(withUnit(significant(simulation->bandwidth(), 4), scope->data->frame.unit));
    if (simulation->followsHabitat())
        density = "fitted habitat model or, for a class of under 30 points, its " + density;
    if (simulation->model() == Model::FittedNull)
        return "the points were drawn from the fitted null model, which was then fitted to them again";
    if (simulation->model() == Model::Density)
        return "the points lay independently on their own " + density;
    return QString("each class was drawn independently on its own %1, in clusters where a Thomas process "
                   "could be fitted")
        .arg(density);
}

QString FalseAlarmResult::note() const {
    return "In each data set, " + modelText() + ". These figures are only as good as that model.";
}

// The first few data sets can give only a large p, which a reader would take for the answer.
Value FalseAlarmResult::calibratedP() const {
    if (progress.state == Progress::State::Running)
        return Undefined::NoSimulations;
    return monteCarloP(observedP, p, Tail::Lower);
}

Verdict FalseAlarmResult::ownVerdict() const {
    using enum Verdict::Outcome;
    const Evidence count{.test = "Repeats of " + testName,
                         .simulations = progress.textIn({"data set", "data sets"})};
    if (progress.state == Progress::State::Running)
        return {.outcome = Undecided, .statement = "The count is unfinished", .evidence = count};
    if (p.empty())
        return {.outcome = Withheld,
                .statement = "None of the simulated data sets could be tested",
                .evidence = count};
    const Estimate found = rate();
    Verdict verdict{.outcome = Described,
                    .statement = QString("With nothing to find, the test rejected %1 of %2 like yours")
                                     .arg(percent(rounded(*found.value, 2)), counted(p.size(), "data set")),
                    .evidence = count,
                    .qualifiers = {QString("That is at the %1 level, with a 95% interval of %2 to %3.")
                                       .arg(percent(settings.alpha), percent(rounded(found.low, 2)),
                                            percent(rounded(found.high, 2)))}};
    if (settings.alpha * static_cast<double>(p.size() + 1) < 1)
        verdict.qualifiers << "So few data sets cannot calibrate a p at that level.";
    else
        verdict.qualifiers << QString("With %1 like them, your data give %2, which becomes a calibrated %3, "
                                      "as far as their model holds.")
                                  .arg(counted(simulationsEach, "simulation"), pClause(observedP),
                                       pClause(*calibratedP()));
    return verdict;
}

QJsonObject FalseAlarmResult::json() const {
    const Estimate found = rate();
    return {
        {"false_alarms",
         QJsonObject{{"trials", static_cast<qint64>(p.size())},
                     {"rate", toJson(found.value)},
                     {"interval", found.value ? QJsonValue(QJsonArray{found.low, found.high}) : QJsonValue()},
                     {"observed_p", observedP},
                     {"calibrated_p", toJson(calibratedP())},
                     {"simulations", static_cast<qint64>(simulationsEach)},
                     {"model", note()},
                     {"verdict", verdict().text()}}}};
}

std::vector<ResultTable> FalseAlarmResult::tables() const {
    const Estimate found = rate();
    const auto known = [&](double value) { return found.value ? TableCell(value) : TableCell(found.value); };
    return {{"rate",
             {{"trials", "Data sets"},
              {"rate", "Rejected"},
              {"low", "Low"},
              {"high", "High"},
              ResultTable::pColumn("observed_p", "Your p"),
              ResultTable::pColumn("calibrated_p", "Calibrated p")},
             {{p.size(), found.value, known(found.low), known(found.high), observedP, calibratedP()}}}};
}

// A test that holds its level follows the diagonal.
std::vector<Picture> FalseAlarmResult::pictures() const {
    std::vector<double> sorted = p;
    std::ranges::sort(sorted);
    Plot::Layer steps{Plot::Role::Observed, "this test", {0}, {0.0}};
    ResultTable table{"p", {{"p"}, {"share", "Share at or below"}}};
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const double share = static_cast<double>(i + 1) / static_cast<double>(sorted.size());
        steps.x.insert(steps.x.end(), 2, sorted[i]);
        steps.y.insert(steps.y.end(), {steps.y.back(), share});
        table.add({sorted[i], share});
    }
    steps.x.push_back(1);
    steps.y.push_back(steps.y.back());
    Plot plot{.title = "False alarms of " + testName,
              .xTitle = "Level",
              .yTitle = "Share rejected",
              .layers = {{Plot::Role::Mean, "a fair test", {0, 1}, {0.0, 1.0}}, steps},
              .table = [table] { return table; },
              .names = scope->classNames};
    if (const Value share = rate().value)
        plot.layers.push_back(
            {Plot::Role::Mark, "at " + percent(settings.alpha), {settings.alpha}, {*share}});
    return {plot};
}

Methods FalseAlarmResult::methods() const {
    Methods methods;
    methods.add(
        QString(
            "To calibrate %1 under %2, we ran it with %3 on the real data and on each of %4, with seed %5.")
            .arg(testName, toQString(infoOf(settings.null.kind).phrase),
                 counted(simulationsEach, "simulation"), counted(p.size(), "simulated data set"),
                 QString::number(settings.seed)));
    methods.add("In these, " + modelText() + ".");
    QString calibration = "The calibrated p is the share of the data sets, the real one included, whose p "
                          "was at most the observed one";
    if (simulation->model() == Model::FittedNull)
        calibration += " (" + methods.cite(baddeley2017) + ")";
    methods.add(calibration + "; it depends on that model.");
    if (simulation->model() != Model::FittedNull && simulation->model() != Model::Density)
        methods.add(QString("Clusters were fitted to %1.")
                        .arg(counted(simulation->clusteredClasses(), "class", "classes")));
    return methods;
}

Prepared prepare(const Analysis& tested, const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    // More would only slow the count. These are enough for a two-sided test to reach the level.
    const auto most = std::max<std::size_t>(199, static_cast<std::size_t>(std::ceil(4 / settings.alpha)) - 1);
    const auto scope = makePairScope(
        data, settings, tested.uses(curveWeighting) ? settings[curveWeighting] : Weighting::None);
    const Retest retest = tested.retest(scope, settings, most);
    NullModel null = scope->stratifiedNull(settings);
    // Data sets drawn from layers with a gap would leave it empty, which a test of the whole window would
    // find.
    if (!null.habitat && hasLayers(*data, settings.null.habitat) &&
        !leaveGap(layersIn(*data, settings.null.habitat), *scope->window, scope->pattern.points))
        null.habitat = habitatModelOf(*scope, settings.null.habitat);
    const Value observed = retest.test(scope->pattern, null, settings.seed, stop);
    if (!observed)
        refuse("This test has no p for the real data, so it has no false alarms to count. " +
               toQString(explain(observed.reason())));
    const auto simulation = std::make_shared<const FalseAlarmSimulation>(scope->pattern, *scope->window, null,
                                                                         retest.classes, retest.test, stop);
    const auto summarise = [=](const Progress& progress) {
        auto result = std::make_shared<FalseAlarmResult>();
        result->scope = scope;
        result->simulation = simulation;
        result->testName = retest.name;
        result->simulationsEach = retest.simulations;
        result->observedP = *observed;
        result->p = progress.replicates.column(0);
        if (const std::size_t untested = std::erase_if(result->p, [](double p) { return std::isnan(p); }))
            result->cautions.add(untestedDataSets,
                                 QString("%1 could not be tested, as when a fit does not converge. The count "
                                         "of false alarms leaves them out.")
                                     .arg(counted(untested, "simulated data set")));
        return result;
    };
    return {simulation, settings[falseAlarmTrials], settings, {}, summarise};
}

Analysis falseAlarmsOf(const Analysis& tested) {
    Analysis count{.id = tested.id + "-false-alarms",
                   .pages = tested.pages,
                   .settings = tested.settings,
                   .prepare = std::bind_front(prepare, std::cref(tested)),
                   .isAskedFor = [](const Settings& all) { return all[falseAlarmTrials] > 0; }};
    if (!count.uses(focusSetting))
        count.settings.push_back(&focusSetting);
    count.settings.push_back(&falseAlarmTrials);
    return count;
}

} // namespace

void addFalseAlarms(Registry& registry) {
    static std::deque<Analysis> counts;
    const std::vector<const Analysis*> earlier = registry.analyses;
    for (const Analysis* tested : earlier) {
        if (!tested->retest)
            continue;
        const Analysis& count = counts.emplace_back(falseAlarmsOf(*tested));
        registry.analyses.push_back(&count);
        for (Command& command : registry.commands)
            if (command.analyses.front() == tested)
                command.analyses.push_back(&count);
    }
}

bool canCountFalseAlarms(const Registry& registry, PageId page, const DataSet& data,
                         const Settings& settings) {
    const bool hasTest = std::ranges::any_of(registry.analyses, [page](const Analysis* analysis) {
        return countsFalseAlarms(*analysis) && std::ranges::count(analysis->pages, page) > 0;
    });
    // Points that are drawn anew have no plot, stratum or mark.
    const bool hasStrata = !settings[labelStrata].isEmpty() && !infoOf(settings.null.kind).movesPoints();
    const bool hasMarks = infoOf(settings[curveFunction]).subject == CurveSubject::Marks;
    return hasTest && !poolsPlots(data, settings.scope) && !hasStrata && !hasMarks;
}

bool countsFalseAlarms(const Analysis& analysis) {
    return analysis.uses(falseAlarmTrials);
}

} // namespace sympatry
