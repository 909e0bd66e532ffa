#include "engine/double_double.h"
#include "engine/errors.h"
#include "engine/neighbours/neighbour_matrix.h"
#include "engine/random.h"
#include "engine/statistics/matrix/matrix_null.h"

#include <numeric>

namespace sympatry {
namespace {

using Wide = DoubleDouble;

/// The sum of a weight over m free points, and its sum of squares about the mean.
struct Spread {
    double sum = 0;
    double squares = 0;
};

class SpreadSum {
public:
    /// Adds the difference of two weights, which may cancel to rounding error.
    void add(Wide weight, Wide less, std::size_t points) {
        if (weight == 0 && less == 0)
            return;
        const Wide value = weight - less;
        m_size += (weight * weight + less * less) * static_cast<double>(points);
        m_sum += value * static_cast<double>(points);
        m_squares += value * value * static_cast<double>(points);
    }

    Spread over(std::size_t points) const {
        const Wide centred = m_squares - m_sum * m_sum / static_cast<double>(points);
        return {static_cast<double>(m_sum), centred > 1e-13 * m_size ? static_cast<double>(centred) : 0};
    }

private:
    Wide m_sum = 0;
    Wide m_squares = 0;
    Wide m_size = 0;
};

/// With one class fixed, each cell of its row or column is the weight that lands on a random sample of the
/// other points. Only the points that have weight need a label, so a replicate is cheap for any number of
/// classes.
class FixedClassMatrix : public MatrixNull {
public:
    FixedClassMatrix(const MatrixInput& input, const std::stop_token& stop)
        : m_input(input), m_rowFixed(input.null.kind == NullKind::RowFixed),
          m_sizes(input.pattern.classSizes()), m_lines(m_sizes.size()), m_pool(input.pattern.labels) {
        if (!input.null.strata.empty())
            throw InputError("The neighbour table takes strata under random labelling or a restriction set. "
                             "Choose one of those, or put the class to be held into a restriction set.");
        std::ranges::sort(m_pool);
        const SpotTallies tallies(input.graph.spots(), input.pattern.labels, m_sizes.size());
        if (m_rowFixed)
            gatherRows(tallies, stop);
        else
            gatherColumns(tallies, stop);
    }

    MatrixTheory theory(const std::stop_token& stop) const override {
        const CellMoments diagonal{Undefined::FixedDiagonal, Undefined::FixedDiagonal};
        MatrixTheory theory{.counts = std::vector(m_sizes.size() * m_sizes.size(), diagonal)};
        theory.typeThree = theory.counts;
        theory.linesAreSeparate = true;
        const std::vector<double> observedTypeThree = typeThreeMatrix(m_input.observed, m_sizes);
        for (std::size_t fixed = 0; fixed < m_sizes.size(); ++fixed) {
            const Line& line = m_lines[fixed];
            const std::size_t freePoints = m_pool.size() - m_sizes[fixed];
            const Spread spread = line.weightSum.over(freePoints);
            const auto m = static_cast<double>(freePoints);
            const auto share = [&](std::size_t label) { return static_cast<double>(m_sizes[label]) / m; };
            const auto covariance = [&](Spread of, std::size_t a, std::size_t b) {
                return share(a) * ((a == b ? 1 : 0) - share(b)) * of.squares * m / (m - 1);
            };

            std::vector<std::size_t> others;
            std::vector<std::size_t> cells;
            std::vector<double> means;
            std::vector<double> sizes;
            for (std::size_t other = 0; other < m_sizes.size(); ++other) {
                if (other == fixed)
                    continue;
                const std::size_t cell = cellOf(fixed, other);
                others.push_back(other);
                cells.push_back(cell);
                sizes.push_back(static_cast<double>(m_sizes[other]));
                means.push_back(share(other) * spread.sum);
                theory.counts[cell] = {means.back(), covariance(spread, other, other)};
                if (m_rowFixed) {
                    const Spread adjusted = line.typeThreeSum.over(freePoints);
                    theory.typeThree[cell] = {share(other) * adjusted.sum,
                                              covariance(adjusted, other, other)};
                } else {
                    // The fixed column's total cannot change, so type III only shifts the count.
                    theory.typeThree[cell] = {means.back() + observedTypeThree[cell] - m_input.observed[cell],
                                              theory.counts[cell].variance};
                }
            }
            PooledForm form(
                sizes, [&](std::size_t i, std::size_t j) { return covariance(spread, others[i], others[j]); },
                stop);
            theory.tests.perClass.emplace_back(std::move(cells), std::move(means), std::move(form));
        }
        return theory;
    }

    std::size_t batchSize() const override { return 32; }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        std::vector<Label> pool = m_pool;
        std::vector<std::pair<std::size_t, std::size_t>> swaps;
        for (std::size_t i = 0; i < batch.size(); ++i) {
            Random random(batch.seed(), batch.first() + i);
            const std::span<double> table = batch.row(i);
            std::size_t classStart = 0;
            for (std::size_t fixed = 0; fixed < m_sizes.size(); classStart += m_sizes[fixed++]) {
                throwIfStopped(stop);
                // The start of a shuffle of the pool, stepping over the fixed class; then undone.
                const auto place = [&](std::size_t n) { return n < classStart ? n : n + m_sizes[fixed]; };
                const std::size_t freePoints = pool.size() - m_sizes[fixed];
                for (const double weight : m_lines[fixed].weights) {
                    const std::size_t drawn = swaps.size();
                    const auto [here, there] =
                        swaps.emplace_back(place(drawn), place(drawn + random.below(freePoints - drawn)));
                    std::swap(pool[here], pool[there]);
                    table[cellOf(fixed, pool[here])] += weight;
                }
                for (; !swaps.empty(); swaps.pop_back())
                    std::swap(pool[swaps.back().first], pool[swaps.back().second]);
                table[cellOf(fixed, fixed)] = m_input.observed[cellOf(fixed, fixed)];
            }
        }
    }

private:
    /// The row or column of one fixed class.
    struct Line {
        std::vector<double> weights;
        SpreadSum weightSum;
        SpreadSum typeThreeSum;

        void add(double weight, std::size_t points) {
            if (weight > 0)
                weights.insert(weights.end(), points, weight);
            weightSum.add(weight, 0, points);
        }
    };

    std::size_t cellOf(std::size_t fixed, std::size_t other) const {
        return m_rowFixed ? fixed * m_sizes.size() + other : other * m_sizes.size() + fixed;
    }

    void gatherRows(const SpotTallies& tallies, const std::stop_token& stop) {
        const Spots& spots = m_input.graph.spots();
        NeighbourGraph::Reader reader(m_input.graph);
        std::vector<double> fromAll(spots.size());
        for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
            throwIfStopped(stop);
            for (const Link& link : reader.links(spot))
                fromAll[link.spot] += link.weight * (spots.count(spot) - (link.spot == spot ? 1 : 0));
        }
        for (std::size_t fixed = 0; fixed < m_sizes.size(); ++fixed) {
            const auto label = static_cast<Label>(fixed);
            std::vector<double> fromFixed(spots.size());
            for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
                throwIfStopped(stop);
                if (const std::uint32_t centres = tallies.count(spot, label); centres > 0)
                    for (const Link& link : reader.links(spot))
                        fromFixed[link.spot] += link.weight * centres;
            }
            const double columnShare = typeThreeShare(m_sizes[fixed], false, m_pool.size());
            for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
                const std::size_t freePoints = spots.count(spot) - tallies.count(spot, label);
                m_lines[fixed].add(fromFixed[spot], freePoints);
                m_lines[fixed].typeThreeSum.add(fromFixed[spot], columnShare * fromAll[spot], freePoints);
            }
        }
    }

    void gatherColumns(const SpotTallies& tallies, const std::stop_token& stop) {
        const Spots& spots = m_input.graph.spots();
        NeighbourGraph::Reader reader(m_input.graph);
        std::vector<double> toClass(m_sizes.size());
        std::vector<Label> reached;
        for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
            throwIfStopped(stop);
            for (const Link& link : reader.links(spot)) {
                for (const auto& [label, targets] : tallies.at(link.spot)) {
                    if (toClass[label] == 0)
                        reached.push_back(label);
                    toClass[label] += link.weight * targets;
                }
            }
            for (const Label label : reached) {
                m_lines[label].add(toClass[label], spots.count(spot) - tallies.count(spot, label));
                toClass[label] = 0;
            }
            reached.clear();
        }
    }

    MatrixInput m_input;
    bool m_rowFixed;
    std::vector<std::size_t> m_sizes;
    std::vector<Line> m_lines;
    /// Every point's label, in order of class.
    std::vector<Label> m_pool;
};

} // namespace

std::unique_ptr<MatrixNull> makeFixedClassMatrix(const MatrixInput& input, const std::stop_token& stop) {
    return std::make_unique<FixedClassMatrix>(input, stop);
}

} // namespace sympatry
