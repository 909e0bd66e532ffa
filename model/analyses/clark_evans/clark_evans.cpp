#include "model/analyses/clark_evans/clark_evans.h"

#include "engine/statistics/mean_distance.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/format.h"
#include "model/run/cautions.h"
#include "model/run/claim_wording.h"
#include "model/run/class_null.h"
#include "model/run/envelope_report.h"
#include "model/run/null_report.h"
#include "model/run/own_clumping.h"
#include "model/run/plot_parts.h"
#include "model/run/plots.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"

#include <numeric>

namespace sympatry {
namespace {

/// The alternatives that a mean distance can be tested against.
constexpr std::array distanceTails{Choice{Tail::TwoSided, "two-sided", "Two-sided"},
                                   Choice{Tail::Lower, "lower", "Closer (lower tail)"},
                                   Choice{Tail::Upper, "upper", "Farther (upper tail)"}};

/// The mean nearest-neighbour distance, and Clark and Evans's ratio.
class MeanDistanceResult : public Result {
public:
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    ResultTable overview() const override;
    Methods methods() const override;
    QStringList replicateNames() const override;
    ResultTable plotTable(const Focus& /*focus*/) const override { return plots; }

    std::shared_ptr<const Scope> scope;
    double meanDistance = 0;
    /// Against a Poisson pattern without edges.
    double ratio = 0;
    Value simulatedMean;
    Value p;
    bool isPowerless = false;
    ResultTable plots;
    std::vector<ClassParameters> parameters;
    OwnClumping clumping;

protected:
    Verdict ownVerdict() const override;
};

constexpr Reference clarkEvans1954{"Clark and Evans 1954",
                                   "Clark PJ, Evans FC (1954) Distance to nearest neighbor as a measure "
                                   "of spatial relationships in populations. Ecology 35:445–453."};

const ChoiceOption<Tail> distanceTail(
    {.key = "distance_tail", .flag = "tail", .help = "what to test for", .label = "C&lark–Evans test"},
    distanceTails, Tail::TwoSided);

ResultTable eachPlotsMean(const std::vector<PlotScope>& plots, const PooledMeanDistance& pooled,
                          const Replicates& replicates, Tail tail) {
    ResultTable table{"plots",
                      {{"plot", "Plot"},
                       {"points", "Points"},
                       {"mean_distance", "Mean distance"},
                       {"ratio", "Clark–Evans ratio"},
                       ResultTable::pColumn("p_mc", "Its p, unadjusted")}};
    for (std::size_t i = 0; i < plots.size(); ++i) {
        const MeanDistanceSimulation& own = *pooled.parts()[i].mean;
        table.add({plots[i].name(), own.centres(), own.observed(), own.observed() / own.poissonMean(),
                   monteCarloP(own.observed(), replicates.column(i + 1), tail)});
    }
    return table;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makePairScope(data, settings);
    const ClassPair classes = scope->classPair(settings.focus);
    const auto meanIn = [&](const Scope& own) {
        return std::make_unique<const MeanDistanceSimulation>(own.pattern, *own.window, classes,
                                                              own.stratifiedNull(settings), stop);
    };
    std::shared_ptr<const MeanDistanceSimulation> single;
    std::shared_ptr<const PooledMeanDistance> pooled;
    std::vector<PlotScope> plots;
    Cautions cautions;
    if (scope->isPooled()) {
        std::vector<PooledMeanDistance::Part> parts;
        cautions = forEachPlot(*scope, classes, [&](const PlotScope& plot) {
            parts.push_back({meanIn(*plot.scope), plot.number});
            plots.push_back(plot);
        });
        pooled = std::make_shared<const PooledMeanDistance>(std::move(parts));
    } else {
        single = meanIn(*scope);
    }
    const NullKind null = settings.null.kind;
    QStringList unfitted;
    if (!classes.oneClass()) {
        const std::array both{*classes.from, *classes.to};
        if (single)
            unfitted = unfittedClasses(*scope, null, single->null().parameters(), both);
        for (std::size_t i = 0; i < plots.size(); ++i)
            unfitted << unfittedClasses(*scope, null, pooled->parts()[i].mean->null().parameters(), both);
    }
    const OwnClumping clumping(*scope, null, classes, unfitted);
    cautions += clumping.unfittedCautions();
    const auto summarise = [=, tail = settings[distanceTail],
                            alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<MeanDistanceResult>();
        const std::vector<double> means = progress.replicates.column(0);
        result->scope = scope;
        result->meanDistance = single ? single->observed() : pooled->observed();
        result->ratio = result->meanDistance / (single ? single->poissonMean() : pooled->poissonMean());
        if (!means.empty())
            result->simulatedMean =
                std::accumulate(means.begin(), means.end(), 0.0) / static_cast<double>(means.size());
        result->p = monteCarloP(result->meanDistance, means, tail);
        result->isPowerless = extremesAreTooCommon(result->meanDistance, means, tail, alpha);
        if (single)
            result->parameters = single->null().parameters();
        else
            result->plots = eachPlotsMean(plots, *pooled, progress.replicates, tail);
        result->clumping = clumping;
        if (result->p && *result->p <= alpha)
            result->cautions += clumping.cautions();
        return result;
    };
    return Prepared{single ? std::shared_ptr<const Simulation>(single) : pooled, settings[testSimulations],
                    settings, cautions += distanceCautions(*scope, settings, classes.from), summarise};
}

QStringList MeanDistanceResult::replicateNames() const {
    QStringList names("mean_distance");
    for (const ResultTable::Row& row : plots.rows)
        names << "plot " + row.front().exact();
    return names;
}

Retest retest(const std::shared_ptr<const Scope>& scope, const Settings& settings, std::size_t most) {
    const ClassPair classes = scope->classPair(settings.focus);
    const std::size_t simulations = std::min<std::size_t>(settings[testSimulations], most);
    const auto test = [=, tail = settings[distanceTail]](const Pattern& pattern, const NullModel& null,
                                                         std::uint64_t seed, const std::stop_token& stop) {
        const MeanDistanceSimulation mean(pattern, *scope->window, classes, null, stop);
        return monteCarloP(mean.observed(), simulateAll(mean, seed, simulations, stop).column(0), tail);
    };
    return {"the Clark–Evans test for " + settings.focus.text(), classes, simulations, test};
}

Verdict MeanDistanceResult::ownVerdict() const {
    const Tail tail = settings[distanceTail];
    if (auto none = tooFewSimulations(tail))
        return *none;
    if (isPowerless)
        return powerlessVerdict(
            "The null model can arrange these points in too few ways that change the mean "
            "distance. It needs more points, or larger strata.");
    const Focus& focus = settings.focus;
    const bool closer = tail == Tail::TwoSided ? meanDistance < *simulatedMean : tail == Tail::Lower;
    const QString side = closer ? "closer" : "farther";
    const QString than = thanChance(*scope->data, settings.null.kind, focus.isPair());
    Verdict verdict{.outcome = Verdict::Outcome::NoEvidence,
                    .statement = QString("No evidence that nearest neighbours are %1 %2")
                                     .arg(tail == Tail::TwoSided ? "closer or farther" : side, than),
                    .evidence = Evidence{.test = "Clark–Evans test",
                                         .null = nullInWords(settings, plots.rows.size()),
                                         .p = *p,
                                         .tail = tail,
                                         .simulations = progress.text()}};
    if (*p <= settings.alpha) {
        verdict.outcome = closer ? Verdict::Outcome::Fewer : Verdict::Outcome::More;
        verdict.statement = QString("Nearest neighbours are %1 %2").arg(side, than);
        if (*simulatedMean > 0)
            verdict.effect = Effect{meanDistance / *simulatedMean};
        verdict.qualifiers = clumping.doubtsAbout({focus});
        if (clumping.isAllowedFor(focus))
            verdict.qualifiers << "This test does not rule out shared ground as the cause.";
    }
    verdict.qualifiers
        << clumping.unfittedText()
        << QString("The Clark–Evans ratio, without edge correction, is %1.").arg(fixed(ratio, 2));
    verdict.qualifiers.removeAll(QString());
    return verdict;
}

QString MeanDistanceResult::text() const {
    const QString& unit = scope->data->frame.unit;
    return QString("Mean nearest-neighbour distance, %1, seed %2.\n")
               .arg(settings.focus.text(), QString::number(settings.seed)) +
           parametersText(*scope, parameters) + "\n" +
           aligned({{"Observed", withUnit(significant(meanDistance, 6), unit)},
                    {"Simulated mean",
                     simulatedMean ? withUnit(significant(*simulatedMean, 6), unit) : undefinedText},
                    {"Clark–Evans ratio, without edge correction", fixed(ratio, 4)}}) +
           (plots.isEmpty() ? "" : "\n" + plots.forTerminal());
}

QJsonObject MeanDistanceResult::json() const {
    QJsonObject json = commonJson();
    addFocus(json, settings.focus);
    json["mean_distance"] = meanDistance;
    json["ratio"] = ratio;
    if (!plots.isEmpty())
        json["plots"] = plots.asJson();
    json["simulated_mean"] = toJson(simulatedMean);
    json["p_mc"] = toJson(p);
    json["tail"] = toQString(distanceTail.chosenIn(settings).id);
    json["null_parameters"] = parametersJson(*scope, parameters);
    return json;
}

std::vector<ResultTable> MeanDistanceResult::tables() const {
    std::vector<ResultTable> all{{"clark-evans",
                                  {{"mean_distance", "Mean distance"},
                                   {"simulated_mean", "Simulated mean"},
                                   {"ratio", "Ratio"},
                                   ResultTable::pColumn("p_mc", "Monte Carlo p")},
                                  {{meanDistance, simulatedMean, ratio, p}}}};
    if (!plots.isEmpty())
        all.push_back(plots);
    return all;
}

ResultTable MeanDistanceResult::overview() const {
    ResultTable table = testsTable();
    table.add({"Clark–Evans", p, progress.replicates.size(),
               QString("mean distance %1, ratio %2")
                   .arg(withUnit(significant(meanDistance, 4), scope->data->frame.unit), fixed(ratio, 3))});
    return table;
}

std::vector<Picture> MeanDistanceResult::pictures() const {
    Plot plot = histogramPlot(progress.replicates.column(0), meanDistance);
    plot.names = scope->classNames;
    plot.title = "Clark–Evans, " + settings.focus.text();
    plot.xTitle = axisTitle("Mean nearest-neighbour distance", scope->data->frame.unit, 1);
    return {plot};
}

Methods MeanDistanceResult::methods() const {
    Methods methods;
    methods.add(
        QString("We compared the mean nearest-neighbour distance (%1) with its simulated distribution in a "
                "%2 test; its ratio to the Poisson expectation (%3) is given without edge correction.")
            .arg(settings.focus.text(), settings[distanceTail] == Tail::TwoSided ? "two-sided" : "one-sided",
                 methods.cite(clarkEvans1954)));
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    methods.addNull(*this, *scope->data);
    methods.addShuffling(*scope, settings, settings[labelStrata]);
    methods.addNullCaveat(*this);
    methods.add(clumping.unfittedText());
    return methods;
}

} // namespace

void addClarkEvans(Registry& registry) {
    static const Analysis analysis{
        .id = "clark-evans",
        .pages = {distancesPage},
        .settings = {&focusSetting, &distanceTail, &nullSetting, &labelStrata, &bandwidthSetting,
                     &testSimulations, &seedOption},
        .prepare = prepare,
        .exports = {.plot = "Mean Distance", .simulations = "Simulated Mean Distances"},
        .usualNull =
            [](const DataSet& data, const Settings& settings) {
                return settings.focus.isPair() ? usualNullBetweenClasses(data, settings) : NullKind::Csr;
            },
        .retest = retest,
        .canPool = true};
    registry.analyses.push_back(&analysis);
    registry.commands.push_back(
        {"clark-evans", "the mean nearest-neighbour distance and its test", Needs::Points, {&analysis}});
}

} // namespace sympatry
