#include "engine/errors.h"
#include "engine/random.h"
#include "engine/statistics/table/table_null.h"

namespace sympatry {
namespace {

void appendSpots(std::vector<SpotTree::Entry>& entries, std::span<const Point> points, Surface surface,
                 std::uint32_t label) {
    const Spots spots(points);
    for (std::size_t spot = 0; spot < spots.size(); ++spot)
        entries.push_back({inSpace(spots.places()[spot], surface), spots.count(spot), label});
}

/// A replicate moves every class once. Where the row class stays, its row is counted from its observed
/// places against the moved copies of the other classes, so one tree serves all rows.
class MovedTable : public TableNull {
public:
    MovedTable(const TableInput& input, const std::stop_token& stop)
        : m_input(input), m_tolerance(input.pattern.tieTolerance()) {
        input.window.requireArea();
        const NullInfo& info = infoOf(input.null.kind);
        std::vector<SpotTree::Entry> observed;
        for (std::uint32_t label = 0; label < input.pattern.classCount; ++label) {
            const std::vector<Point> points = input.pattern.pointsOf(static_cast<Label>(label));
            m_placers.push_back(info.makePlacer(
                {points, input.window, input.null, input.pattern.nameOf(static_cast<Label>(label)), stop}));
            appendSpots(observed, points, input.pattern.surface, label);
        }
        if (info.keepsRowClass)
            m_observed.emplace(std::move(observed));
    }

    TableTheory theory(const std::stop_token& stop) const override {
        const std::size_t classes = m_input.pattern.classCount;
        TableTheory theory{.counts = std::vector<CellMoments>(classes * classes)};
        theory.typeThree = theory.counts;
        if (m_input.null.kind == NullKind::Csr) {
            // Given the locations, CSR independence is random labelling.
            TableTheory given = labellingTheory(m_input, {}, stop);
            theory.tests = std::move(given.tests);
            theory.simulationsFitTests = false;
            if (m_input.neighbourhood.kind == Neighbourhood::Kind::Nearest) {
                for (std::size_t cell = 0; cell < theory.counts.size(); ++cell) {
                    theory.counts[cell].mean = given.counts[cell].mean;
                    theory.typeThree[cell].mean = 0.0;
                }
            }
            return theory;
        }
        theory.tests.perClass.assign(classes, Undefined::NoExactCovariance);
        if (m_observed)
            theory.typeThree.assign(classes * classes, {Undefined::SeparateNulls, Undefined::SeparateNulls});
        else
            theory.tests.dixon = theory.tests.typeThree = Undefined::NoExactCovariance;
        return theory;
    }

    std::size_t batchSize() const override {
        return std::clamp<std::size_t>(40'000 / m_input.pattern.size(), 1, 32);
    }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        for (std::size_t i = 0; i < batch.size(); ++i) {
            Random random(batch.seed(), batch.first() + i);
            std::vector<SpotTree::Entry> entries;
            for (std::uint32_t label = 0; label < m_placers.size(); ++label)
                appendSpots(entries, m_placers[label]->place(random), m_input.pattern.surface, label);
            count(SpotTree(std::move(entries)), batch.row(i), stop);
        }
    }

private:
    void count(const SpotTree& moved, std::span<double> table, const std::stop_token& stop) const {
        const auto& movedSpots = moved.entries();
        const auto& centres = m_observed ? m_observed->entries() : movedSpots;
        const auto firstObserved = static_cast<std::uint32_t>(movedSpots.size());
        NeighbourCollector collector(m_input.neighbourhood, m_input.pattern.surface, m_tolerance);
        for (const std::uint32_t spot : (m_observed ? *m_observed : moved).walk()) {
            throwIfStopped(stop);
            const auto& [position, points, row] = centres[spot];
            collector.clear();
            if (m_observed) {
                moved.search(position, {.exceptGroup = row}, collector);
                m_observed->search(position, {.home = spot, .onlyGroup = row, .firstNumber = firstObserved},
                                   collector);
            } else {
                moved.search(position, {.home = spot}, collector);
            }
            const WeightRule rule = collector.finish();
            for (const FoundSpot& found : collector.found()) {
                const std::uint32_t column = found.spot < firstObserved ? movedSpots[found.spot].group : row;
                table[row * m_placers.size() + column] += rule.at(found.distance) * found.count * points;
            }
        }
    }

    TableInput m_input;
    double m_tolerance;
    std::vector<std::unique_ptr<Placer>> m_placers;
    std::optional<SpotTree> m_observed;
};

} // namespace

std::unique_ptr<TableNull> makeMovedTable(const TableInput& input, const std::stop_token& stop) {
    return std::make_unique<MovedTable>(input, stop);
}

} // namespace sympatry
