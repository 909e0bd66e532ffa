#include "engine/nulls/label_shuffle.h"
#include "engine/statistics/matrix/label_moments.h"
#include "engine/statistics/matrix/matrix_summary.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <boost/multiprecision/cpp_int.hpp>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Tables = std::vector<std::vector<double>>;

/// The table of every distinct labelling that leaves the restricted points alone.
Tables allTables(Pattern pattern, Neighbourhood neighbourhood, const PointMask& restricted) {
    std::vector<std::size_t> freePoints;
    std::vector<Label> labels;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (!restricted[i]) {
            freePoints.push_back(i);
            labels.push_back(pattern.labels[i]);
        }
    }
    std::ranges::sort(labels);
    Tables tables;
    do {
        for (std::size_t i = 0; i < labels.size(); ++i)
            pattern.labels[freePoints[i]] = labels[i];
        tables.push_back(plainTable(pattern, neighbourhood));
    } while (std::ranges::next_permutation(labels).found);
    return tables;
}

Tables typeThreeOf(Tables tables, const std::vector<std::size_t>& sizes) {
    const std::size_t k = sizes.size();
    for (auto& table : tables) {
        const std::vector<double> counts = table;
        for (std::size_t cell = 0; cell < k * k; ++cell)
            for (std::size_t row = 0; row < k; ++row)
                table[cell] -= counts[row * k + cell % k] *
                               static_cast<double>(sizes[cell / k] - (cell / k == cell % k)) / 9;
    }
    return tables;
}

template <class Read>
double meanOf(const Tables& tables, Read read) {
    double sum = 0;
    for (const auto& table : tables)
        sum += read(table);
    return sum / static_cast<double>(tables.size());
}

void verifyCell(const Tables& tables, std::size_t cell, CellMoments moments) {
    const double mean = meanOf(tables, [&](const auto& table) { return table[cell]; });
    const double variance =
        meanOf(tables, [&](const auto& table) { return std::pow(table[cell] - mean, 2); });
    VERIFY_NEAR(*moments.mean, mean, 1e-11);
    VERIFY_NEAR(*moments.variance, variance, 1e-11);
    QCOMPARE(*moments.variance == 0, variance < 1e-20);
}

// The mean of x′Σ⁻x is the rank of Σ, so this checks every covariance and the degrees of freedom together.
void verifyTest(const Tables& tables, const MatrixTest& test) {
    if (test.degreesOfFreedom() > 0)
        VERIFY_NEAR(meanOf(tables, [&](const auto& table) { return *test.statistic(table); }),
                    static_cast<double>(test.degreesOfFreedom()), 1e-7);
}

/// Patterns of ten points, with and without ties, stacks, isolated points and a class of one.
template <class Check>
void forEachCase(Check check) {
    for (std::uint64_t trial = 0; trial < 4; ++trial) {
        Random random(4, trial);
        const auto sizes =
            trial % 2 == 0 ? std::vector<std::size_t>{4, 3, 3} : std::vector<std::size_t>{5, 1, 2, 2};
        const Pattern pattern = trial < 1 ? uniformPattern(random, sizes) : latticePattern(random, sizes, 3);
        for (const Neighbourhood neighbourhood : {Neighbourhood::nearest(1), Neighbourhood::nearest(3),
                                                  Neighbourhood::within(0.34), Neighbourhood::within(2)})
            check(pattern, neighbourhood);
    }
}

} // namespace

class MomentsTest : public QObject {
    Q_OBJECT

private slots:
    void anyRestrictionSetMatchesEnumeration() {
        forEachCase([](const Pattern& pattern, Neighbourhood neighbourhood) {
            for (const unsigned bits : {0U, 0b0000100001U, 0b1001010010U}) {
                PointMask restricted;
                for (unsigned i = 0; i < pattern.size(); ++i)
                    restricted.push_back((bits >> i & 1U) != 0);
                const MatrixSimulation simulation(pattern, unitSquare, neighbourhood,
                                                  {NullKind::RestrictionSet, restricted});
                const MatrixTheory& theory = simulation.theory();
                const Tables tables = allTables(pattern, neighbourhood, restricted);
                const Tables typeThree = typeThreeOf(tables, pattern.classSizes());
                for (std::size_t cell = 0; cell < theory.counts.size(); ++cell) {
                    verifyCell(tables, cell, theory.counts[cell]);
                    verifyCell(typeThree, cell, theory.typeThree[cell]);
                }
                QCOMPARE(theory.tests.dixon.degreesOfFreedom() == 0, neighbourhood.radius == 2);
                verifyTest(tables, theory.tests.dixon);
                verifyTest(typeThree, theory.tests.typeThree);
                for (const MatrixTest& test : theory.tests.perClass)
                    verifyTest(tables, test);
            }
        });
    }

    void fixedRowsAndColumnsMatchEnumeration() {
        forEachCase([](const Pattern& pattern, Neighbourhood neighbourhood) {
            const std::size_t k = pattern.classCount;
            for (const NullKind kind : {NullKind::RowFixed, NullKind::ColumnFixed}) {
                const MatrixSimulation simulation(pattern, unitSquare, neighbourhood, {kind});
                const MatrixTheory& theory = simulation.theory();
                const MatrixSummary summary = summariseMatrix(simulation, simulateAll(simulation, 1, 4000));
                for (std::size_t fixed = 0; fixed < k; ++fixed) {
                    const Tables tables = allTables(pattern, neighbourhood,
                                                    maskOfClass(pattern.labels, static_cast<Label>(fixed)));
                    const Tables typeThree = typeThreeOf(tables, pattern.classSizes());
                    verifyTest(tables, theory.tests.perClass[fixed]);
                    QVERIFY(!summary.at(fixed, fixed).expected && !summary.at(fixed, fixed).monteCarloP);
                    for (std::size_t other = 0; other < k; ++other) {
                        const std::size_t cell =
                            kind == NullKind::RowFixed ? fixed * k + other : other * k + fixed;
                        if (other == fixed)
                            continue;
                        verifyCell(tables, cell, theory.counts[cell]);
                        verifyCell(typeThree, cell, theory.typeThree[cell]);
                        const CellSummary& simulated = summary.cells[cell];
                        VERIFY_NEAR(*simulated.simulatedMean, *simulated.expected,
                                    4.5 * std::sqrt(*simulated.variance / 4000) + 1e-12);
                    }
                }
            }
        });
    }

    void eachClassTestEqualsTheDenseForm() {
        Random random(6, 0);
        std::vector<std::size_t> sizes(30);
        for (std::size_t label = 0; label < sizes.size(); ++label)
            sizes[label] = 1 + label * label / 20;
        const Pattern pattern = uniformPattern(random, sizes);
        for (const Neighbourhood neighbourhood : {Neighbourhood::nearest(2), Neighbourhood::within(0.03)}) {
            for (const std::size_t step : {100'000, 61}) {
                PointMask restricted(pattern.size());
                for (std::size_t i = step; i < pattern.size(); i += step)
                    restricted[i] = true;
                const MatrixSimulation simulation(pattern, unitSquare, neighbourhood,
                                                  {NullKind::RestrictionSet, restricted});
                const LabelMoments moments(simulation.graph(), pattern, restricted);
                for (const MatrixTest& test : simulation.theory().tests.perClass) {
                    std::vector<LabelMoments::Statistic> cells;
                    std::vector<double> deviations;
                    for (const std::size_t cell : test.cells()) {
                        cells.push_back(
                            moments.cell(static_cast<Label>(cell / 30), static_cast<Label>(cell % 30)));
                        deviations.push_back(simulation.observed()[cell] - moments.mean(cells.back()));
                    }
                    const QuadraticForm dense(cells.size(), [&](std::size_t i, std::size_t j) {
                        return i == j ? moments.variance(cells[i]) : moments.covariance(cells[i], cells[j]);
                    });
                    QCOMPARE(test.degreesOfFreedom(), dense.rank());
                    if (dense.rank() > 0)
                        VERIFY_NEAR(*test.statistic(simulation.observed()), dense(deviations),
                                    1e-8 * dense(deviations));
                }
            }
        }
    }

    // Dixon's formula in whole numbers. Its terms cancel six digits.
    void varianceKeepsItsDigitsAtAMillionPoints() {
        using Whole = boost::multiprecision::int256_t;
        Random random(11, 0);
        const Pattern pattern = uniformPattern(random, {400'003, 599'997});
        const MatrixSimulation simulation(pattern, unitSquare, {}, {});
        NeighbourGraph::Reader reader(simulation.graph());
        std::vector<std::uint32_t> nearest(pattern.size());
        for (std::uint32_t spot = 0; spot < nearest.size(); ++spot) {
            QCOMPARE(reader.links(spot).size(), 1U);
            nearest[spot] = reader.links(spot).front().spot;
        }
        std::vector<std::int64_t> served(nearest.size());
        std::int64_t q = 0;
        std::int64_t r = 0;
        for (std::uint32_t spot = 0; spot < nearest.size(); ++spot) {
            q += 2 * served[nearest[spot]]++;
            r += nearest[nearest[spot]] == spot ? 1 : 0;
        }
        const Whole n = 1'000'000;
        const Whole a = 400'003;
        // The chances that two, three and four points are all of the class, times `all`.
        const Whole all = n * (n - 1) * (n - 2) * (n - 3);
        const Whole two = a * (a - 1) * (n - 2) * (n - 3);
        const Whole three = a * (a - 1) * (a - 2) * (n - 3);
        const Whole four = a * (a - 1) * (a - 2) * (a - 3);
        const Whole scaled =
            all * ((n + r) * two + (2 * n - 2 * r + q) * three + (n * n - 3 * n - q + r) * four) -
            n * n * two * two;
        const double dixon =
            std::ldexp(static_cast<double>(static_cast<std::int64_t>((scaled << 42) / (all * all))), -42);
        VERIFY_NEAR(*simulation.theory().counts[0].variance, dixon, 5e-16 * dixon);
    }

    void segregationIndexIsDixonsLogOddsRatio() {
        Random random(5, 0);
        const Pattern pattern = uniformPattern(random, {40, 25, 35});
        const MatrixSimulation simulation(pattern, unitSquare, {}, {});
        const CellSummary cell = summariseMatrix(simulation, {}).at(0, 0);
        VERIFY_NEAR(*cell.segregation, std::log10(cell.observed / (40 - cell.observed) / (39.0 / 60)), 1e-12);
    }
};

QTEST_APPLESS_MAIN(MomentsTest)
#include "moments_test.moc"
