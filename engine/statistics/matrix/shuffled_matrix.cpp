#include "engine/errors.h"
#include "engine/neighbours/lane_matrix.h"
#include "engine/neighbours/neighbour_matrix.h"
#include "engine/nulls/label_shuffle.h"
#include "engine/random.h"
#include "engine/shared_work.h"
#include "engine/statistics/matrix/label_moments.h"
#include "engine/statistics/matrix/matrix_null.h"

#include <boost/container/small_vector.hpp>
#include <numeric>

namespace sympatry {
namespace {

/// The covariance of an overall test has classes⁴ entries. explain(TooManyClasses) names this limit.
constexpr std::size_t mostClassesForOverallTest = 60;

/// Each class's test has a dense covariance among the classes with restricted points.
/// explain(TooManyRestricted) names this limit.
bool classTestsFit(std::size_t classes, std::size_t restrictedClasses) {
    return classes <= 600 || restrictedClasses <= 100;
}

class ShuffledMatrix : public MatrixNull {
public:
    ShuffledMatrix(const MatrixInput& input, const std::stop_token& stop)
        : m_input(input),
          m_restricted(input.null.kind == NullKind::RestrictionSet ? input.null.restricted : PointMask()),
          m_shuffle(input.pattern.labels, m_restricted, input.null.strata),
          m_lanes(LaneMatrix::ifItPays(input.graph, input.neighbourhood, input.pattern.classCount, stop)) {}

    MatrixTheory theory(const std::stop_token& stop) const override {
        if (m_input.null.strata.empty())
            return labellingTheory(m_input, m_restricted, stop);
        // Within strata, the moments come from the simulations.
        const std::size_t classes = m_input.pattern.classCount;
        const std::vector<CellMoments> unknown(classes * classes);
        return {unknown,
                unknown,
                {Undefined::NoExactCovariance, Undefined::NoExactCovariance,
                 std::vector<MatrixTest>(classes, Undefined::NoExactCovariance)}};
    }

    std::size_t batchSize() const override {
        if (m_lanes)
            return LaneMatrix::lanes;
        return std::clamp<std::size_t>(4'000'000 / m_input.pattern.size(), 1, 32);
    }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        for (std::size_t first = 0; first < batch.size(); first += LaneMatrix::lanes) {
            std::vector<std::vector<Label>> labellings;
            std::vector<std::span<double>> tables;
            for (std::size_t i = first; i < std::min(batch.size(), first + LaneMatrix::lanes); ++i) {
                throwIfStopped(stop);
                Random random(batch.seed(), batch.first() + i);
                labellings.push_back(m_shuffle.draw(random));
                tables.push_back(batch.row(i));
            }
            if (m_lanes)
                m_lanes->count(labellings, tables, stop);
            else
                countBySpot(labellings, tables, stop);
        }
    }

private:
    void countBySpot(std::span<const std::vector<Label>> labellings,
                     std::span<const std::span<double>> tables, const std::stop_token& stop) const {
        std::vector<SpotTallies> tallies;
        for (const std::vector<Label>& labels : labellings) {
            throwIfStopped(stop);
            tallies.emplace_back(m_input.graph.spots(), labels, m_input.pattern.classCount);
        }
        countNeighbours(m_input.graph, m_input.pattern.classCount, tallies, tables, stop);
    }

    MatrixInput m_input;
    PointMask m_restricted;
    LabelShuffle m_shuffle;
    std::optional<LaneMatrix> m_lanes;
};

std::vector<std::size_t> cellBlock(std::size_t classes, std::size_t firstRow, std::size_t rows,
                                   std::size_t columns) {
    std::vector<std::size_t> cells;
    for (std::size_t row = firstRow; row < firstRow + rows; ++row)
        for (std::size_t column = 0; column < columns; ++column)
            cells.push_back(row * classes + column);
    return cells;
}

/// Plots are shuffled independently, so their moments add up.
struct SummedMoments {
    using Statistic = boost::container::small_vector<LabelMoments::Statistic, 1>;

    template <class Make>
    Statistic ofEach(Make make) const {
        Statistic all;
        for (const LabelMoments& plot : plots)
            all.push_back(make(plot));
        return all;
    }

    template <class Term>
    double sumOf(Term term) const {
        double sum = 0;
        for (std::size_t i = 0; i < plots.size(); ++i)
            sum += term(i);
        return sum;
    }

    Statistic cell(Label row, Label column) const {
        return ofEach([=](const LabelMoments& plot) { return plot.cell(row, column); });
    }
    Statistic cellLessColumn(Label row, Label column, double share) const {
        return ofEach([=](const LabelMoments& plot) { return plot.cellLessColumn(row, column, share); });
    }
    double mean(const Statistic& a) const {
        return sumOf([&](std::size_t i) { return plots[i].mean(a[i]); });
    }
    double variance(const Statistic& a) const {
        return sumOf([&](std::size_t i) { return plots[i].variance(a[i]); });
    }
    double covariance(const Statistic& a, const Statistic& b) const {
        return sumOf([&](std::size_t i) { return plots[i].covariance(a[i], b[i]); });
    }
    /// Otherwise its cells differ from those of other classes only by its size.
    bool isOfItsOwnKind(Label label) const {
        return plots.size() > 1 || plots.front().hasRestrictedPoints(label);
    }

    std::span<const LabelMoments> plots;
};

} // namespace

MatrixTheory labellingTheory(const MatrixInput& input, const PointMask& restricted,
                             const std::stop_token& stop) {
    const LabelMoments moments(input.graph, input.pattern, restricted, stop);
    return labellingTheory({&moments, 1}, input.pattern.classSizes(), input.graph.isolatedPoints() > 0, stop);
}

MatrixTheory labellingTheory(std::span<const LabelMoments> plots, std::span<const std::size_t> sizes,
                             bool hasIsolatedPoints, const std::stop_token& stop) {
    const std::size_t classes = sizes.size();
    const std::size_t points = std::reduce(sizes.begin(), sizes.end());
    const SummedMoments moments{plots};

    const auto rowOf = [classes](std::size_t cell) { return static_cast<Label>(cell / classes); };
    const auto columnOf = [classes](std::size_t cell) { return static_cast<Label>(cell % classes); };
    const auto count = [&](std::size_t cell) { return moments.cell(rowOf(cell), columnOf(cell)); };
    const auto typeThree = [&](std::size_t cell) {
        const Label row = rowOf(cell);
        const Label column = columnOf(cell);
        return moments.cellLessColumn(row, column, typeThreeShare(sizes[row], row == column, points));
    };

    MatrixTheory theory{std::vector<CellMoments>(classes * classes),
                        std::vector<CellMoments>(classes * classes)};
    const auto momentsOf = [&](const SummedMoments::Statistic& statistic) {
        return CellMoments{moments.mean(statistic), moments.variance(statistic)};
    };
    forEachShared(Parts(classes * classes, 4096), [&](std::size_t cell) {
        throwIfStopped(stop);
        theory.counts[cell] = momentsOf(count(cell));
        theory.typeThree[cell] = momentsOf(typeThree(cell));
    });

    const auto testOn = [&](const auto& statisticOf, std::vector<std::size_t> cells, bool isOneRow) {
        std::vector<SummedMoments::Statistic> statistics;
        std::vector<double> means;
        std::vector<double> alikeSizes;
        statistics.reserve(cells.size());
        for (const std::size_t cell : cells) {
            means.push_back(moments.mean(statistics.emplace_back(statisticOf(cell))));
            // Within a row, the other classes that are wholly shuffled differ only in size.
            const Label column = columnOf(cell);
            const bool isAlike = isOneRow && column != rowOf(cell) && !moments.isOfItsOwnKind(column);
            alikeSizes.push_back(isAlike ? static_cast<double>(sizes[column]) : 0);
        }
        const auto covariance = [&](std::size_t i, std::size_t j) {
            return i == j ? moments.variance(statistics[i])
                          : moments.covariance(statistics[i], statistics[j]);
        };
        return MatrixTest(std::move(cells), std::move(means), PooledForm(alikeSizes, covariance, stop));
    };
    // The last column follows from the others only while every point has a neighbour, so that row sums are
    // fixed.
    const std::size_t needed = hasIsolatedPoints ? classes : classes - 1;
    if (classes <= mostClassesForOverallTest) {
        theory.tests.dixon = testOn(count, cellBlock(classes, 0, classes, needed), false);
        theory.tests.typeThree = testOn(typeThree, cellBlock(classes, 0, needed, needed), false);
    } else {
        theory.tests.dixon = theory.tests.typeThree = Undefined::TooManyClasses;
    }
    std::size_t restrictedClasses = 0;
    for (std::size_t label = 0; label < classes; ++label)
        restrictedClasses += moments.isOfItsOwnKind(static_cast<Label>(label)) ? 1 : 0;
    theory.tests.perClass.assign(classes, plots.size() == 1 ? Undefined::TooManyRestricted
                                                            : Undefined::TooManyClasses);
    if (plots.size() == 1 ? classTestsFit(classes, restrictedClasses) : classes <= mostClassesForOverallTest)
        forEachShared(Parts(classes, 32), [&](std::size_t row) {
            theory.tests.perClass[row] = testOn(count, cellBlock(classes, row, 1, needed), true);
        });
    return theory;
}

std::unique_ptr<MatrixNull> makeShuffledMatrix(const MatrixInput& input, const std::stop_token& stop) {
    return std::make_unique<ShuffledMatrix>(input, stop);
}

} // namespace sympatry
