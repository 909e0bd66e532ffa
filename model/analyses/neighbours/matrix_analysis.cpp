#include "model/analyses/neighbours/matrix_analysis.h"

#include "engine/neighbours/neighbour_matrix.h"
#include "model/messages.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/cautions.h"
#include "model/run/class_null.h"
#include "model/run/grading.h"
#include "model/settings/common_settings.h"

#include <numeric>

namespace sympatry {
namespace {

constexpr Concern momentsNeedSimulations{"moments-need-simulations", Weight::ForTheRecord};
constexpr Concern pointsWithoutNeighbours{"points-without-neighbours", Weight::ForTheRecord};
constexpr Concern classesNeverMeet{"classes-never-meet", Weight::Withholds};
constexpr Concern classesMissingFromPlots{"classes-missing-from-plots", Weight::ForTheRecord};
constexpr Concern smallCells{"small-cells", Weight::ForTheRecord};

Cautions cautionsOf(const Scope& scope, const MatrixSimulation& simulation, const Settings& settings) {
    const bool moves = infoOf(settings.null.kind).movesPoints();
    Cautions cautions = moves ? distanceCautions(scope, settings, std::nullopt) : dataCautions(scope);
    if ((moves || !settings[labelStrata].isEmpty()) && settings[testSimulations] == 0)
        cautions.add(momentsNeedSimulations,
                     "Under this null model the expected counts and variances come from simulations, "
                     "and none were asked for.");
    if (const std::size_t isolated = simulation.isolatedPoints(); isolated > 0)
        cautions.add(
            pointsWithoutNeighbours,
            QString("%1 no neighbour within the radius.").arg(counted(isolated, "point has", "points have")));
    return cautions;
}

Cautions findingCautions(const MatrixResult& result, const Progress& progress, double alpha) {
    Cautions cautions;
    const std::size_t classes = result.summary.classCount;
    bool isBetweenClasses = false;
    for (std::size_t cell = 0; cell < classes * classes; ++cell)
        if (const Value p = result.summary.cells[cell].monteCarloP;
            p && *p <= alpha && cell / classes != cell % classes)
            isBetweenClasses = true;
    if (isBetweenClasses)
        cautions = result.clumping.cautions();
    const std::size_t tested = result.cellsWith(&CellSummary::monteCarloP, 1);
    const auto needed = simulationsForDiscovery(tested, progress.requested, Tail::TwoSided, alpha);
    // More simulations matter only if some p is as small as these allow, and nothing stands out without them.
    const double leastP = 2.000001 / static_cast<double>(progress.requested + 1);
    const bool mayHideAFinding = result.cellsWith(&CellSummary::monteCarloP, leastP) > 0 &&
                                 std::ranges::none_of(result.strengths, [alpha](const CellStrength& cell) {
                                     return cell.familyWiseP <= alpha;
                                 });
    if (needed && progress.state != Progress::State::Running &&
        result.cellsWith(&CellSummary::monteCarloFalseDiscovery, alpha) == 0)
        cautions += tooFewForDiscovery(tested, *needed, testSimulations,
                                       mayHideAFinding ? Weight::CouldChange : Weight::ForTheRecord);
    return cautions;
}

/// Of the cell in focus; or without one Dixon's overall test, or where there is none the smallest family-wise
/// p.
Retest retest(const std::shared_ptr<const Scope>& scope, const Settings& settings, std::size_t most) {
    const ClassPair cell = scope->classPair(settings.focus);
    const std::size_t simulations = std::min<std::size_t>(settings[testSimulations], most);
    const auto test = [=, neighbourhood = settings[matrixNeighbourhood]](
                          const Pattern& pattern, const NullModel& null, std::uint64_t seed,
                          const std::stop_token& stop) {
        const MatrixSimulation matrix(pattern, *scope->window, neighbourhood, null, stop);
        const MatrixSummary summary = summariseMatrix(matrix, simulateAll(matrix, seed, simulations, stop));
        if (cell.from)
            return summary.at(*cell.from, cell.to.value_or(*cell.from)).monteCarloP;
        if (summary.dixon.monteCarloP)
            return summary.dixon.monteCarloP;
        Value least = Undefined::NoVariance;
        for (const CellSummary& each : summary.cells)
            if (each.familyWiseP && (!least || *each.familyWiseP < *least))
                least = each.familyWiseP;
        return least;
    };
    return {cell.from ? "the neighbour test of " + settings.focus.text()
                      : "the overall test of the neighbour table",
            std::nullopt, simulations, test};
}

Cautions absentClassCautions(const Scope& whole, const std::vector<PlotScope>& plots) {
    const auto isOfOneClass = [](const PlotScope& plot) {
        return std::ranges::adjacent_find(plot.scope->pattern.labels, std::not_equal_to()) ==
               plot.scope->pattern.labels.end();
    };
    if (std::ranges::all_of(plots, isOfOneClass))
        return {
            classesNeverMeet,
            {"Each plot holds only one class, so no two classes ever meet. If they are groups of plots, ask "
             "“Do plots differ?”"}};
    std::vector<QStringList> lacking(whole.pattern.classCount);
    for (const PlotScope& plot : plots)
        for (std::size_t label = 0; const std::size_t size : plot.scope->pattern.classSizes()) {
            if (size == 0)
                lacking[label] << plot.name();
            ++label;
        }
    QStringList parts;
    for (qsizetype label = 0; label < whole.classNames.size(); ++label)
        if (!lacking[label].isEmpty())
            parts << QString("%1 (plot %2)").arg(whole.classNames[label], listed(lacking[label], 6));
    if (parts.isEmpty())
        return {};
    return {classesMissingFromPlots,
            {"Missing from some plots, which so add nothing to their cells: " + listed(parts, 8) + "."}};
}

QStringList smallCellWarning(const MatrixSummary& summary) {
    if (std::ranges::none_of(summary.cells, &CellSummary::tooSmallForDixon))
        return {};
    return {"Some cells expect fewer than 10 neighbours, too few for normal and χ² p-values. Use the "
            "Monte Carlo p."};
}

QStringList unfittedIn(const Scope& scope, const MatrixSimulation& simulation, NullKind null) {
    std::vector<Label> all(scope.pattern.classCount);
    std::iota(all.begin(), all.end(), Label{0});
    if (!scope.isPooled())
        return unfittedClasses(scope, null, simulation.parameters(), all);
    QStringList names;
    for (const auto& plot : simulation.plots()) {
        const std::vector<std::size_t> sizes = plot->pattern().classSizes();
        std::vector<Label> present = all;
        std::erase_if(present, [&](Label label) { return sizes[label] == 0; });
        // In a plot of one class nothing moves.
        if (present.size() > 1)
            names << unfittedClasses(scope, null, plot->parameters(), present);
    }
    return names;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeTestScope(data, settings);
    if (data->classNames.size() < 2)
        refuse(QString("All the points of %1 are of one class, and a neighbour table compares two or more. "
                       "Choose a class column with at least two values.")
                   .arg(data->fileName()),
               "--class");
    requireRoom(settings[testSimulations], MatrixSimulation::widthFor(scope->pattern.classCount));
    std::vector<PlotScope> plots;
    PlotMatrices parts;
    NeighbourSharing sharing;
    Cautions cautions;
    if (scope->isPooled()) {
        cautions = forEachPlot(*scope, {}, [&](const PlotScope& plot) {
            const Scope& own = *plot.scope;
            if (const Neighbourhood wanted = settings[matrixNeighbourhood];
                wanted.kind == Neighbourhood::Kind::Nearest && own.pattern.size() <= wanted.count)
                refuse("There are too few points for so many neighbours.");
            parts.push_back(
                std::make_unique<const PlotMatrix>(own.pattern, *own.window, settings[matrixNeighbourhood],
                                                   own.stratifiedNull(settings), plot.number, stop));
            plots.push_back(plot);
            const NeighbourSharing more = sharingOf(parts.back()->graph(), stop);
            sharing = {sharing.shared + more.shared, sharing.mutual + more.mutual};
        });
        cautions += absentClassCautions(*scope, plots);
    }
    const auto simulation =
        scope->isPooled() ? std::make_shared<const MatrixSimulation>(std::move(parts), stop)
                          : std::make_shared<const MatrixSimulation>(scope->pattern, *scope->window,
                                                                     settings[matrixNeighbourhood],
                                                                     scope->stratifiedNull(settings), stop);
    if (!scope->isPooled())
        sharing = sharingOf(simulation->graph(), stop);
    const NullKind null = settings.null.kind;
    const OwnClumping clumping(*scope, null, std::nullopt, unfittedIn(*scope, *simulation, null));
    cautions += clumping.unfittedCautions();
    const auto summarise = [=, alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<MatrixResult>();
        result->scope = scope;
        result->simulation = simulation;
        result->summary = summariseMatrix(*simulation, progress.replicates);
        result->strengths =
            cellStrengths(simulation->observed(), scope->pattern.classCount, progress.replicates);
        result->plots = plots;
        result->sharing = sharing;
        result->clumping = clumping;
        result->isGraded = keepsClumps(null);
        result->cautions += findingCautions(*result, progress, alpha);
        result->cautions += {smallCells, smallCellWarning(result->summary)};
        return result;
    };
    return Prepared{simulation, settings[testSimulations], settings,
                    cautions += cautionsOf(*scope, *simulation, settings), summarise};
}

} // namespace

std::optional<Cell> MatrixResult::cellOf(const Focus& focus) const {
    const qsizetype row = scope->classNames.indexOf(focus.from);
    const qsizetype column = focus.isPair() ? scope->classNames.indexOf(focus.to) : row;
    if (row < 0 || column < 0)
        return std::nullopt;
    return Cell{static_cast<Label>(row), static_cast<Label>(column)};
}

std::size_t MatrixResult::cellsWith(Value CellSummary::* p, double most) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        summary.cells, [&](const CellSummary& cell) { return cell.*p && *(cell.*p) <= most; }));
}

bool MatrixResult::isSignificant(std::size_t row, std::size_t column) const {
    const Value p = summary.at(row, column).monteCarloP;
    return p && *p <= settings.alpha && isTested(row, column);
}

bool MatrixResult::isAbove(std::size_t row, std::size_t column) const {
    const CellSummary& cell = summary.at(row, column);
    return cell.observed > *cell.simulatedMean;
}

bool MatrixResult::isTested(std::size_t row, std::size_t column) const {
    const NullKind null = settings.null.kind;
    return row != column || !(keepsClumps(null) || infoOf(null).keepsRowClass);
}

std::shared_ptr<const void> MatrixResult::mapSource() const {
    return simulation;
}

MapLayers MatrixResult::mapLayers(const Focus& selected) const {
    // More lines than this would only blacken the map.
    constexpr std::size_t mostPairs = 200'000;
    const auto cell = cellOf(selected);
    if (!cell || !plots.empty())
        return {};
    return {.pairs = std::make_shared<const std::vector<Segment>>(
                pairsInCell(simulation->graph(), scope->pattern, cell->row, cell->column, mostPairs))};
}

const NeighbourhoodOption matrixNeighbourhood("neighbourhood", Neighbourhood::nearest(1));

const Analysis& matrixAnalysis() {
    static const Analysis analysis{.id = "nnct",
                                   .pages = {neighboursPage},
                                   .settings = {&matrixNeighbourhood, &nullSetting, &labelStrata,
                                                &bandwidthSetting, &testSimulations, &seedOption},
                                   .prepare = prepare,
                                   .usualNull = usualNullBetweenClasses,
                                   .retest = retest,
                                   .canPool = true};
    return analysis;
}

void addNeighbours(Registry& registry) {
    registry.analyses.push_back(&matrixAnalysis());
    registry.pages.push_back(
        {.id = neighboursPage,
         .name = "Neighbours",
         .question = "Who is next to whom?",
         .shortcut = 1,
         .needs = Needs::Classes,
         .subject = [](const Settings& settings) -> QString {
             return settings.focus.text() + ", " + toQString(infoOf(settings.null.kind).name);
         },
         .help = [](const Settings&) { return HelpTopic{"methods", "Neighbour table"}; },
         .proposeChance =
             [](const DataSet& data, Settings& settings) {
                 const bool hasPairs = settings.scope.classes.value_or(data.classNames).size() > 1;
                 settings.null.kind = hasPairs ? nullBetweenClasses(data, settings) : NullKind::Csr;
             }});
    registry.commands.push_back(
        {"nnct", "the neighbour table and its tests", Needs::Points, {&matrixAnalysis()}});
}

} // namespace sympatry
