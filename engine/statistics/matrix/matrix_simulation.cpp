#include "engine/statistics/matrix/matrix_simulation.h"

#include "engine/errors.h"
#include "engine/neighbours/neighbour_matrix.h"

#include <array>
#include <utility>

namespace sympatry {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

NullModel checked(NullModel null, const Pattern& pattern, const Window& window) {
    if (pattern.classCount < 2)
        throw InputError("A neighbour table compares classes, and these points are all of one class. Include "
                         "another class, or choose a class column with at least two values.");
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    return null;
}

} // namespace

MatrixSimulation::MatrixSimulation(const Pattern& pattern, const Window& window, Neighbourhood neighbourhood,
                                   NullModel null, const std::stop_token& stop)
    : m_null(checked(std::move(null), pattern, window)), m_classSizes(pattern.classSizes()),
      m_graph(std::in_place, pattern, neighbourhood, stop),
      m_observed(neighbourMatrix(*m_graph, pattern, stop)) {
    if (isolatedPoints() == pattern.size())
        throw InputError("No point has a neighbour within the radius " + messageNumber(neighbourhood.radius) +
                         ". Choose a larger radius, or count nearest neighbours.");
    const std::size_t cells = m_observed.size();
    m_observed.resize(widthFor(pattern.classCount));
    const MatrixInput input{pattern,       window, *m_graph,
                            neighbourhood, m_null, std::span(m_observed).first(cells)};
    m_tableNull = makeMatrixNull(input, stop);
    m_theory = m_tableNull->theory(stop);
    addTests(std::array{std::span(m_observed)}, stop);
}

MatrixSimulation::MatrixSimulation(PlotMatrices plots, const std::stop_token& stop)
    : m_classSizes(plots.front()->pattern().classCount), m_plots(std::move(plots)),
      m_observed(widthFor(m_classSizes.size())) {
    for (const auto& plot : m_plots) {
        for (const Label label : plot->pattern().labels)
            ++m_classSizes[label];
        for (std::size_t cell = 0; cell < m_classSizes.size() * m_classSizes.size(); ++cell)
            m_observed[cell] += plot->observed(cell);
    }
    m_tableNull = makePooledMatrix(m_plots, m_classSizes);
    m_theory = m_tableNull->theory(stop);
    addTests(std::array{std::span(m_observed)}, stop);
}

std::size_t MatrixSimulation::isolatedPoints() const {
    std::size_t count = m_graph ? m_graph->isolatedPoints() : 0;
    for (const auto& plot : m_plots)
        count += plot->graph().isolatedPoints();
    return count;
}

std::unique_ptr<MatrixNull> makeMatrixNull(const MatrixInput& input, const std::stop_token& stop) {
    if (infoOf(input.null.kind).movesPoints())
        return makeMovedMatrix(input, stop);
    if (input.null.kind == NullKind::RowFixed || input.null.kind == NullKind::ColumnFixed)
        return makeFixedClassMatrix(input, stop);
    return makeShuffledMatrix(input, stop);
}

void MatrixSimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    m_tableNull->simulate(batch, stop);
    // Few enough for their deviations to stay in the cache.
    constexpr std::size_t together = 16;
    std::vector<std::span<double>> rows;
    for (std::size_t i = 0; i < batch.size(); ++i) {
        if (m_theory.simulationsFitTests)
            rows.push_back(batch.row(i));
        else
            std::ranges::fill(batch.row(i).last(2 + m_classSizes.size()), undefined);
        if (rows.size() == together || i + 1 == batch.size())
            addTests(std::exchange(rows, {}), stop);
    }
}

void MatrixSimulation::addTests(std::span<const std::span<double>> rows, const std::stop_token& stop) const {
    std::size_t next = m_classSizes.size() * m_classSizes.size();
    const auto add = [&](const MatrixTest& test, const auto& tableAt) {
        throwIfStopped(stop);
        const std::vector<double> values = test.statistics(rows.size(), tableAt);
        for (std::size_t i = 0; i < rows.size(); ++i)
            rows[i][next] = values[i];
        ++next;
    };
    const auto counts = [rows](std::size_t i) { return rows[i]; };
    std::vector<double> adjusted;
    add(m_theory.tests.dixon, counts);
    add(m_theory.tests.typeThree,
        [&](std::size_t i) { return std::span(adjusted = typeThreeMatrix(rows[i], m_classSizes)); });
    for (const MatrixTest& test : m_theory.tests.perClass)
        add(test, counts);
}

} // namespace sympatry
