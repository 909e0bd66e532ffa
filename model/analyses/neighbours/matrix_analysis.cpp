#include "model/analyses/neighbours/matrix_analysis.h"

#include "engine/neighbours/neighbour_matrix.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

QStringList warningsOf(const Scope& scope, const MatrixSimulation& simulation, const Settings& settings) {
    QStringList warnings = scope.warnings;
    if (infoOf(settings.null.kind).movesPoints()) {
        warnings = scope.distanceWarnings(settings.null.kind);
        if (settings[testSimulations] == 0)
            warnings << "Under this null model the expected counts and variances come from simulations, and "
                        "none were asked for.";
    }
    if (const std::size_t isolated = simulation.graph().isolatedPoints(); isolated > 0)
        warnings << QString("%1 no neighbour within the radius.")
                        .arg(counted(isolated, "point has", "points have"));
    return warnings;
}

QStringList smallCellWarning(const MatrixSummary& summary) {
    if (std::ranges::none_of(summary.cells, &CellSummary::tooSmallForDixon))
        return {};
    return {"Some cells expect fewer than 10 neighbours, too few for normal and χ² p-values (†). Use the "
            "Monte Carlo p."};
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeScope(data, settings.scope);
    if (data->classNames.size() < 2)
        refuse(QString("All the points of %1 are of one class, and a neighbour table compares two or more. "
                       "Choose a class column with at least two values.")
                   .arg(data->fileName()),
               "--class");
    requireRoom(settings[testSimulations], MatrixSimulation::widthFor(scope->pattern.classCount));
    const auto simulation = std::make_shared<const MatrixSimulation>(
        scope->pattern, *scope->window, settings[matrixNeighbourhood], scope->nullModel(settings.null), stop);
    const auto summarise = [scope, simulation](const Progress& progress) {
        auto result = std::make_shared<MatrixResult>();
        result->scope = scope;
        result->simulation = simulation;
        result->summary = summariseMatrix(*simulation, progress.replicates);
        result->warnings = smallCellWarning(result->summary);
        return result;
    };
    return Prepared{simulation, settings[testSimulations], settings,
                    warningsOf(*scope, *simulation, settings), summarise};
}

} // namespace

std::optional<Cell> MatrixResult::cellOf(const Focus& focus) const {
    const qsizetype row = scope->classNames.indexOf(focus.from);
    const qsizetype column = focus.isPair() ? scope->classNames.indexOf(focus.to) : row;
    if (row < 0 || column < 0)
        return std::nullopt;
    return Cell{static_cast<Label>(row), static_cast<Label>(column)};
}

bool MatrixResult::isSignificant(std::size_t row, std::size_t column) const {
    const Value p = summary.at(row, column).monteCarloP;
    return p && *p <= settings.alpha;
}

std::shared_ptr<const void> MatrixResult::mapSource() const {
    return simulation;
}

MapLayers MatrixResult::mapLayers(const Focus& selected) const {
    // More lines than this would only blacken the map.
    constexpr std::size_t mostPairs = 200'000;
    const auto cell = cellOf(selected);
    if (!cell)
        return {};
    return {.pairs = std::make_shared<const std::vector<Segment>>(
                pairsInCell(simulation->graph(), scope->pattern, cell->row, cell->column, mostPairs))};
}

const NeighbourhoodOption matrixNeighbourhood("neighbourhood", Neighbourhood::nearest(1));

const Analysis& matrixAnalysis() {
    static const Analysis analysis{
        "nnct",
        {neighboursPage},
        {&matrixNeighbourhood, &nullSetting, &bandwidthSetting, &testSimulations, &seedOption},
        prepare};
    return analysis;
}

void addNeighbours(Registry& registry) {
    registry.analyses.push_back(&matrixAnalysis());
    registry.pages.push_back(
        {.id = neighboursPage,
         .name = "Neighbours",
         .shortcut = 1,
         .needs = Needs::Points,
         .subject = [](const Settings& settings) -> QString {
             return settings.focus.text() + ", " + toQString(infoOf(settings.null.kind).name);
         },
         .help = [](const Settings&) { return HelpTopic{"methods", "Neighbour table"}; }});
    registry.commands.push_back(
        {"nnct", "the neighbour table and its tests", Needs::Points, {&matrixAnalysis()}});
}

} // namespace sympatry
