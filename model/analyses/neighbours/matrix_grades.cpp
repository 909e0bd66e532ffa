#include "engine/errors.h"
#include "engine/geometry/distances.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/grading.h"
#include "model/settings/common_settings.h"

#include <cmath>
#include <numbers>

namespace sympatry {
namespace {

std::shared_ptr<const MatrixResult> tableUnder(NullKind null, const MatrixResult& first,
                                               const std::stop_token& stop) {
    Settings settings = first.settings.withoutLimit();
    settings.null.kind = null;
    // The first table moved its points, so it took no strata.
    settings.options.reset(labelStrata);
    const Prepared prepared = matrixAnalysis().job(first.scope->data, settings)(stop);
    return std::static_pointer_cast<const MatrixResult>(
        prepared.resultAt({simulateShared(*prepared.simulation, settings.seed, prepared.replicates, stop),
                           prepared.replicates}));
}

/// For each cell, whether it departs in the same direction with the row held and with the column held.
std::vector<bool> holdInPlace(const MatrixResult& result, const std::stop_token& stop) {
    std::vector<bool> holds(result.summary.cells.size(), true);
    const std::size_t classes = result.summary.classCount;
    for (const NullKind null : {NullKind::RowFixed, NullKind::ColumnFixed}) {
        const auto held = tableUnder(null, result, stop);
        for (std::size_t cell = 0; cell < holds.size(); ++cell) {
            const std::size_t row = cell / classes;
            const std::size_t column = cell % classes;
            holds[cell] = holds[cell] && result.isSignificant(row, column) &&
                          held->isSignificant(row, column) &&
                          held->isAbove(row, column) == result.isAbove(row, column);
        }
    }
    return holds;
}

/// A distance within which nearly all the neighbours that the table counts are found.
double reachOfNeighbours(const MatrixResult& result) {
    const Neighbourhood neighbourhood = result.settings[matrixNeighbourhood];
    if (neighbourhood.kind == Neighbourhood::Kind::Radius)
        return neighbourhood.radius;
    // A Thiessen polygon has six sides on average.
    const std::size_t count = neighbourhood.kind == Neighbourhood::Kind::Thiessen ? 6 : neighbourhood.count;
    const double density = static_cast<double>(result.scope->pattern.size()) / result.scope->area();
    return 2 * std::sqrt(static_cast<double>(count) / (std::numbers::pi * density));
}

/// With two classes neither can be held while the other is shuffled, so the weighted cross-L stands in.
std::vector<bool> holdWithWeights(const MatrixResult& result, const std::stop_token& stop) {
    constexpr std::size_t steps = 10;
    const double reach =
        std::min(reachOfNeighbours(result), bandwidthIn(result.settings, *result.scope->window) / 2);
    std::vector<bool> holds(result.summary.cells.size());
    for (const Cell cell : {Cell{0, 1}, Cell{1, 0}}) {
        if (!result.isSignificant(cell.row, cell.column))
            continue;
        const auto departures = departuresWithWeights(
            *result.scope, result.settings,
            {CurveKind::L, {cell.row, cell.column}, evenDistances(reach / steps, reach, steps)},
            result.progress.requested, stop);
        const auto side =
            result.isAbove(cell.row, cell.column) ? Departure::Side::Above : Departure::Side::Below;
        holds[cell.row * result.summary.classCount + cell.column] =
            departures && std::ranges::count(*departures, side, &Departure::side) > 0;
    }
    return holds;
}

} // namespace

std::optional<Grade> MatrixResult::gradeOf(Cell cell) const {
    if (!isGraded || cell.row == cell.column || !summary.at(cell.row, cell.column).monteCarloP ||
        !clumping.isAllowedFor(focusOf(cell)) || tooFewSimulations(Tail::TwoSided))
        return std::nullopt;
    if (!isSignificant(cell.row, cell.column))
        return Grade::WithinClumping;
    if (passedCheck.empty())
        return Grade::Unchecked;
    return passedCheck[cell.row * summary.classCount + cell.column] ? bestGrade() : Grade::BeyondClumping;
}

bool MatrixResult::awaitsChecks() const {
    for (std::size_t cell = 0; isGraded && passedCheck.empty() && cell < summary.cells.size(); ++cell)
        if (gradeOf({static_cast<Label>(cell / summary.classCount),
                     static_cast<Label>(cell % summary.classCount)}) == Grade::Unchecked)
            return true;
    return false;
}

std::shared_ptr<Result> MatrixResult::checkedFurther(const std::stop_token& stop) const {
    auto checked = std::make_shared<MatrixResult>(*this);
    try {
        checked->passedCheck =
            bestGrade() == Grade::HoldsInPlace ? holdInPlace(*this, stop) : holdWithWeights(*this, stop);
    } catch (const InputError&) {
        // A check that cannot be run rules nothing out.
        checked->passedCheck.assign(summary.cells.size(), false);
    }
    return checked;
}

} // namespace sympatry
