#include "model/analysis/table_analysis.h"

#include "model/messages.h"

namespace sympatry {
namespace {

QStringList warningsOf(const Study& study, const TableSimulation& simulation, const Settings& settings) {
    QStringList warnings = study.warnings;
    if (infoOf(settings.null.kind).movesPoints()) {
        warnings = study.distanceWarnings(settings.null.kind);
        if (settings.table.simulations == 0)
            warnings << "Under this null model the expected counts and variances come from simulations, and "
                        "none were asked for.";
    }
    if (const std::size_t isolated = simulation.graph().isolatedPoints(); isolated > 0)
        warnings << QString("%1 no neighbour within the radius.")
                        .arg(counted(isolated, "point has", "points have"));
    return warnings;
}

QStringList smallCellWarning(const TableSummary& summary) {
    if (std::ranges::none_of(summary.cells, &CellSummary::tooSmallForDixon))
        return {};
    return {"Some cells expect fewer than 10 neighbours, too few for normal and χ² p-values (†). Use the "
            "Monte Carlo p."};
}

} // namespace

std::optional<Cell> TableResult::cellOf(const Focus& focus) const {
    const qsizetype row = study->classNames.indexOf(focus.from);
    const qsizetype column = focus.isPair() ? study->classNames.indexOf(focus.to) : row;
    if (row < 0 || column < 0)
        return std::nullopt;
    return Cell{static_cast<Label>(row), static_cast<Label>(column)};
}

bool TableResult::isSignificant(std::size_t row, std::size_t column) const {
    const Value p = summary.at(row, column).monteCarloP;
    return p && *p <= settings.alpha;
}

Job tableJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        if (data->classNames.size() < 2)
            refuse(
                QString("All the points of %1 are of one class, and a neighbour table compares two or more. "
                        "Choose a class column with at least two values.")
                    .arg(data->fileName()),
                "--class");
        requireRoom(settings.table.simulations, TableSimulation::widthFor(study->pattern.classCount));
        const auto simulation = std::make_shared<const TableSimulation>(
            study->pattern, *study->window, settings.table.neighbourhood, study->nullModel(settings.null),
            stop);
        const auto summarise = [study, simulation](const Progress& progress) {
            auto result = std::make_shared<TableResult>();
            result->study = study;
            result->simulation = simulation;
            result->summary = summariseTable(*simulation, progress.replicates);
            result->warnings = smallCellWarning(result->summary);
            return result;
        };
        return Prepared{simulation, settings.table.simulations, settings,
                        warningsOf(*study, *simulation, settings), summarise};
    };
}

} // namespace sympatry
