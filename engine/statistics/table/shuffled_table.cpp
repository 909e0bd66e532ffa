#include "engine/errors.h"
#include "engine/neighbours/lane_table.h"
#include "engine/neighbours/neighbour_table.h"
#include "engine/nulls/label_shuffle.h"
#include "engine/random.h"
#include "engine/statistics/table/label_moments.h"
#include "engine/statistics/table/table_null.h"

namespace sympatry {
namespace {

/// The covariance of an overall test has classes⁴ entries. explain(TooManyClasses) names this limit.
constexpr std::size_t mostClassesForOverallTest = 60;

class ShuffledTable : public TableNull {
public:
    ShuffledTable(const TableInput& input, const std::stop_token& stop)
        : m_input(input),
          m_restricted(input.null.kind == NullKind::RestrictionSet ? input.null.restricted : PointMask()),
          m_shuffle(input.pattern.labels, m_restricted),
          m_lanes(LaneTable::ifItPays(input.graph, input.neighbourhood, input.pattern.classCount, stop)) {}

    TableTheory theory(const std::stop_token& stop) const override {
        return labellingTheory(m_input, m_restricted, stop);
    }

    std::size_t batchSize() const override {
        if (m_lanes)
            return LaneTable::lanes;
        return std::clamp<std::size_t>(4'000'000 / m_input.pattern.size(), 1, 32);
    }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        for (std::size_t first = 0; first < batch.size(); first += LaneTable::lanes) {
            std::vector<std::vector<Label>> labellings;
            std::vector<std::span<double>> tables;
            for (std::size_t i = first; i < std::min(batch.size(), first + LaneTable::lanes); ++i) {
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

    TableInput m_input;
    PointMask m_restricted;
    LabelShuffle m_shuffle;
    std::optional<LaneTable> m_lanes;
};

std::vector<std::size_t> cellBlock(std::size_t classes, std::size_t firstRow, std::size_t rows) {
    std::vector<std::size_t> cells;
    for (std::size_t row = firstRow; row < firstRow + rows; ++row)
        for (std::size_t column = 0; column + 1 < classes; ++column)
            cells.push_back(row * classes + column);
    return cells;
}

} // namespace

TableTheory labellingTheory(const TableInput& input, const PointMask& restricted,
                            const std::stop_token& stop) {
    const std::size_t classes = input.pattern.classCount;
    const std::vector<std::size_t> sizes = input.pattern.classSizes();
    const LabelMoments moments(input.graph, input.pattern, restricted, stop);

    TableTheory theory;
    std::vector<LabelMoments::Statistic> counts;
    std::vector<LabelMoments::Statistic> typeThree;
    for (std::size_t cell = 0; cell < classes * classes; ++cell) {
        const auto row = static_cast<Label>(cell / classes);
        const auto column = static_cast<Label>(cell % classes);
        counts.push_back(moments.cell(row, column));
        typeThree.push_back(moments.cellLessColumn(row, column, typeThreeShare(sizes, row, column)));
        theory.counts.push_back({moments.mean(counts.back()), moments.variance(counts.back())});
        theory.typeThree.push_back({moments.mean(typeThree.back()), moments.variance(typeThree.back())});
    }

    const auto testOn = [&](const std::vector<LabelMoments::Statistic>& statistics,
                            std::vector<std::size_t> cells) {
        std::vector<double> means;
        means.reserve(cells.size());
        for (const std::size_t cell : cells)
            means.push_back(moments.mean(statistics[cell]));
        const auto covariance = [&](std::size_t i, std::size_t j) {
            return i == j ? moments.variance(statistics[cells[i]])
                          : moments.covariance(statistics[cells[i]], statistics[cells[j]]);
        };
        QuadraticForm form(cells.size(), covariance, stop);
        return TableTest(std::move(cells), std::move(means), std::move(form));
    };
    if (classes <= mostClassesForOverallTest) {
        theory.tests.dixon = testOn(counts, cellBlock(classes, 0, classes));
        theory.tests.typeThree = testOn(typeThree, cellBlock(classes, 0, classes - 1));
    } else {
        theory.tests.dixon = theory.tests.typeThree = Undefined::TooManyClasses;
    }
    for (std::size_t row = 0; row < classes; ++row)
        theory.tests.perClass.push_back(testOn(counts, cellBlock(classes, row, 1)));
    return theory;
}

std::unique_ptr<TableNull> makeShuffledTable(const TableInput& input, const std::stop_token& stop) {
    return std::make_unique<ShuffledTable>(input, stop);
}

} // namespace sympatry
