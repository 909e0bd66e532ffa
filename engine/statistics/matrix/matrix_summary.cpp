#include "engine/statistics/matrix/matrix_summary.h"

#include "engine/inference/p_values.h"

namespace sympatry {
namespace {

/// Mean and variance by Welford's method.
class RunningMoments {
public:
    void add(double value) {
        ++m_count;
        const double step = value - m_mean;
        m_mean += step / m_count;
        m_squares += step * (value - m_mean);
    }

    Value mean() const { return m_count > 0 ? Value(m_mean) : Undefined::NoSimulations; }
    Value variance() const {
        if (m_count < 2)
            return Undefined::NoSimulations;
        const double variance = m_squares / (m_count - 1);
        return variance > 1e-20 * std::max(1.0, m_mean * m_mean) ? variance : 0.0;
    }

private:
    double m_count = 0;
    double m_mean = 0;
    double m_squares = 0;
};

bool awaitsSimulation(Value value) {
    return !value && value.reason() == Undefined::NoSimulations;
}

CellMoments completed(CellMoments theory, const RunningMoments& simulated) {
    return {awaitsSimulation(theory.mean) ? simulated.mean() : theory.mean,
            awaitsSimulation(theory.variance) ? simulated.variance() : theory.variance};
}

Value standardised(double value, CellMoments moments) {
    if (!moments.mean || !moments.variance)
        return moments.mean ? moments.variance : moments.mean;
    return *moments.variance > 0 ? Value((value - *moments.mean) / std::sqrt(*moments.variance))
                                 : Undefined::NoVariance;
}

Value normalP(Value z) {
    return z ? twoSidedNormalP(*z) : z;
}

Value quotient(double observed, Value expected) {
    if (!expected)
        return expected;
    return *expected > 0 ? Value(observed / *expected) : Undefined::NothingExpected;
}

/// A row's total, observed and expected. Both are the class's size unless some point has no neighbour.
struct RowTotal {
    double observed;
    double expected;
};

std::vector<RowTotal> rowTotalsOf(const MatrixSimulation& simulation, std::span<const CellSummary> cells) {
    const std::size_t classes = simulation.classSizes().size();
    std::vector<RowTotal> totals(classes);
    for (std::size_t row = 0; row < classes; ++row) {
        if (simulation.isolatedPoints() == 0) {
            const auto size = static_cast<double>(simulation.classSizes()[row]);
            totals[row] = {size, size};
            continue;
        }
        for (const CellSummary& cell : cells.subspan(row * classes, classes)) {
            totals[row].observed += cell.observed;
            totals[row].expected += cell.expected ? *cell.expected : cell.observed;
        }
    }
    return totals;
}

Value segregationIndex(double observed, Value expected, RowTotal total) {
    if (!expected)
        return expected;
    if (std::min(observed, *expected) <= 0 || observed >= total.observed * (1 - 1e-12) ||
        *expected >= total.expected * (1 - 1e-12))
        return Undefined::NoOdds;
    return std::log10(observed / (total.observed - observed) * (total.expected - *expected) / *expected);
}

void adjust(std::vector<CellSummary>& cells, Value CellSummary::* raw, Value CellSummary::* adjusted) {
    std::vector<Value> p;
    p.reserve(cells.size());
    for (const CellSummary& cell : cells)
        p.push_back(cell.*raw);
    p = benjaminiHochberg(p);
    for (std::size_t i = 0; i < cells.size(); ++i)
        cells[i].*adjusted = p[i];
}

/// Compares each cell's |z| with the largest |z| of each simulated table.
void addFamilyWise(std::vector<CellSummary>& cells, const MatrixTheory& theory,
                   std::vector<RunningMoments> simulated, const Replicates& replicates) {
    struct Tested {
        std::size_t cell;
        double mean;
        double perDeviation;
        double size(double value) const { return std::abs(value - mean) * perDeviation; }
    };
    std::vector<Tested> tested;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        // Estimated moments include the observed table, so that it is treated like any other.
        simulated[i].add(cells[i].observed);
        const CellMoments moments = completed(theory.counts[i], simulated[i]);
        cells[i].familyWiseP = standardised(0, moments);
        if (cells[i].familyWiseP)
            tested.push_back({i, *moments.mean, 1 / std::sqrt(*moments.variance)});
    }
    std::vector<double> largest(replicates.size());
    for (std::size_t replicate = 0; replicate < replicates.size(); ++replicate)
        for (const Tested& test : tested)
            largest[replicate] = std::max(largest[replicate], test.size(replicates.at(replicate, test.cell)));
    for (const Tested& test : tested)
        cells[test.cell].familyWiseP =
            monteCarloP(test.size(cells[test.cell].observed), largest, Tail::Upper);
}

std::vector<CellSummary> summariseCells(const MatrixSimulation& simulation, const Replicates& replicates) {
    const MatrixTheory& theory = simulation.theory();
    const auto& sizes = simulation.classSizes();
    std::vector<CellSummary> cells(theory.counts.size());
    std::vector<RunningMoments> counts(cells.size());
    std::vector<RunningMoments> typeThree(cells.size());
    std::vector<TailCount> tails;
    std::vector<TailCount> typeThreeTails;
    const std::vector<double> observedTypeThree = typeThreeMatrix(simulation.observed(), sizes);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        tails.emplace_back(simulation.observed()[i]);
        typeThreeTails.emplace_back(observedTypeThree[i], static_cast<double>(sizes[i / sizes.size()]));
    }

    for (std::size_t replicate = 0; replicate < replicates.size(); ++replicate) {
        const auto table = replicates.row(replicate);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            counts[i].add(table[i]);
            tails[i].add(table[i]);
        }
        const std::vector<double> adjusted = typeThreeMatrix(table, sizes);
        for (std::size_t i = 0; i < cells.size(); ++i)
            typeThreeTails[i].add(adjusted[i]);
        if (awaitsSimulation(theory.typeThree.front().variance))
            for (std::size_t i = 0; i < cells.size(); ++i)
                typeThree[i].add(adjusted[i]);
    }

    for (std::size_t i = 0; i < cells.size(); ++i) {
        CellSummary& cell = cells[i];
        const CellMoments moments = completed(theory.counts[i], counts[i]);
        cell.observed = simulation.observed()[i];
        cell.expected = moments.mean;
        cell.variance = moments.variance;
        cell.quotient = quotient(cell.observed, cell.expected);

        cell.z = standardised(cell.observed, moments);
        cell.p = normalP(cell.z);
        cell.typeThreeZ = standardised(observedTypeThree[i], completed(theory.typeThree[i], typeThree[i]));
        cell.typeThreeP = normalP(cell.typeThreeZ);
        cell.typeThreeMonteCarloP = cell.typeThreeZ ? typeThreeTails[i].p(Tail::TwoSided) : cell.typeThreeZ;
        // With a row or column fixed, each is simulated under a null of its own, and they make no one table.
        if (cell.typeThreeZ && theory.linesAreSeparate)
            cell.typeThreeMonteCarloP = Undefined::SeparateNulls;
        cell.simulatedMean = cell.expected ? counts[i].mean() : cell.expected;
        // A count that happened not to vary in the simulations still has a p; one that cannot vary has none.
        const bool canVary = cell.z || awaitsSimulation(theory.counts[i].variance);
        cell.monteCarloP = canVary ? tails[i].p(Tail::TwoSided) : cell.z;
    }
    const std::vector<RowTotal> totals = rowTotalsOf(simulation, cells);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const RowTotal total = totals[i / sizes.size()];
        cells[i].segregation = segregationIndex(cells[i].observed, cells[i].expected, total);
        cells[i].rowPercent =
            total.observed > 0 ? Value(100 * cells[i].observed / total.observed) : Undefined::NothingExpected;
    }
    adjust(cells, &CellSummary::p, &CellSummary::pFalseDiscovery);
    adjust(cells, &CellSummary::monteCarloP, &CellSummary::monteCarloFalseDiscovery);
    addFamilyWise(cells, theory, std::move(counts), replicates);
    return cells;
}

} // namespace

MatrixSummary summariseMatrix(const MatrixSimulation& simulation, const Replicates& replicates) {
    const MatrixTheory& theory = simulation.theory();
    MatrixSummary summary{simulation.classSizes().size(), summariseCells(simulation, replicates)};

    std::size_t column = summary.cells.size();
    const auto next = [&](const MatrixTest& test, bool (CellSummary::*tooSmall)() const) {
        const std::size_t index = column++;
        if (test.degreesOfFreedom() == 0) {
            const Value none = test.statistic({});
            return TestSummary{none, 0, none, none};
        }
        const double observed = simulation.observed()[index];
        return TestSummary{observed, test.degreesOfFreedom(), chiSquareP(observed, test.degreesOfFreedom()),
                           theory.simulationsFitTests
                               ? monteCarloP(observed, replicates.column(index), Tail::Upper)
                               : Undefined::GivenLocations,
                           std::ranges::any_of(test.cells(), [&](std::size_t cell) {
                               return (summary.cells[cell].*tooSmall)();
                           })};
    };
    summary.dixon = next(theory.tests.dixon, &CellSummary::tooSmallForDixon);
    summary.typeThree = next(theory.tests.typeThree, &CellSummary::tooSmallForTypeThree);
    for (const MatrixTest& test : theory.tests.perClass)
        summary.perClass.push_back(next(test, &CellSummary::tooSmallForDixon));
    return summary;
}

} // namespace sympatry
