#include "engine/errors.h"
#include "engine/neighbours/neighbour_matrix.h"
#include "engine/random.h"
#include "engine/statistics/matrix/matrix_null.h"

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
class MovedMatrix : public MatrixNull {
public:
    MovedMatrix(const MatrixInput& input, const std::stop_token& stop)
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
        if (info.keepsRowClass && !isThiessen())
            storeOwnNeighbours(stop);
    }

    MatrixTheory theory(const std::stop_token& stop) const override {
        const std::size_t classes = m_input.pattern.classCount;
        MatrixTheory theory{.counts = std::vector<CellMoments>(classes * classes)};
        theory.typeThree = theory.counts;
        if (m_input.null.kind == NullKind::Csr) {
            // Given the locations, CSR independence is random labelling.
            MatrixTheory given = labellingTheory(m_input, {}, stop);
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

    std::vector<ClassParameters> parameters() const override {
        std::vector<ClassParameters> all;
        for (std::size_t label = 0; label < m_placers.size(); ++label)
            if (std::vector<Parameter> values = m_placers[label]->parameters(); !values.empty())
                all.push_back({static_cast<Label>(label), std::move(values)});
        return all;
    }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        for (std::size_t i = 0; i < batch.size(); ++i) {
            Random random(batch.seed(), batch.first() + i);
            if (isThiessen()) {
                countThiessen(random, batch.row(i), stop);
                continue;
            }
            std::vector<SpotTree::Entry> entries;
            for (std::uint32_t label = 0; label < m_placers.size(); ++label)
                appendSpots(entries, m_placers[label]->place(random), m_input.pattern.surface, label);
            count(SpotTree(std::move(entries)), batch.row(i), stop);
        }
    }

private:
    /// Observed spots are numbered from here on, to tell them from moved ones.
    static constexpr std::uint32_t ownClass = 1U << 31U;
    static constexpr std::size_t mostStoredNeighbours = 4'000'000;

    bool isThiessen() const { return m_input.neighbourhood.kind == Neighbourhood::Kind::Thiessen; }

    // The polygons depend on all the points, so each row class that stays needs a map of its own.
    void countThiessen(Random& random, std::span<double> table, const std::stop_token& stop) const {
        const std::size_t classes = m_placers.size();
        std::vector<std::vector<Point>> moved(classes);
        for (std::size_t label = 0; label < classes; ++label)
            moved[label] = m_placers[label]->place(random);
        for (std::size_t row = 0; row < (m_observed ? classes : 1); ++row) {
            Pattern pattern{.classCount = classes, .surface = m_input.pattern.surface};
            for (std::size_t each = 0; each < classes; ++each) {
                const auto label = static_cast<Label>(each);
                const std::vector<Point> points =
                    m_observed && each == row ? m_input.pattern.pointsOf(label) : moved[each];
                pattern.points.insert(pattern.points.end(), points.begin(), points.end());
                pattern.labels.resize(pattern.size(), label);
            }
            const std::vector<double> counts =
                neighbourMatrix(NeighbourGraph(pattern, m_input.neighbourhood, stop), pattern, stop);
            const std::size_t first = row * classes;
            std::ranges::copy(std::span(counts).subspan(first, m_observed ? classes : counts.size()),
                              table.subspan(first).begin());
        }
    }

    NeighbourCollector newCollector() const {
        return {m_input.neighbourhood, m_input.pattern.surface, m_tolerance};
    }

    void searchOwnClass(std::uint32_t spot, NeighbourCollector& collector) const {
        const SpotTree::Entry& own = m_observed->entries()[spot];
        m_observed->search(own.position, {.home = spot, .onlyGroup = own.group, .firstNumber = ownClass},
                           collector);
    }

    // Whatever the other classes do, a spot's neighbours of its own class are among these.
    void storeOwnNeighbours(const std::stop_token& stop) {
        NeighbourCollector collector = newCollector();
        for (const std::uint32_t spot : m_observed->walk()) {
            throwIfStopped(stop);
            if (m_ownNeighbours.size() > mostStoredNeighbours)
                break;
            collector.clear();
            searchOwnClass(spot, collector);
            collector.finish();
            m_ownNeighbours.insert(m_ownNeighbours.end(), collector.found().begin(), collector.found().end());
            m_ownStarts.push_back(m_ownNeighbours.size());
        }
    }

    void count(const SpotTree& moved, std::span<double> table, const std::stop_token& stop) const {
        const auto& movedSpots = moved.entries();
        const SpotTree& centres = m_observed ? *m_observed : moved;
        NeighbourCollector collector = newCollector();
        for (std::size_t step = 0; step < centres.walk().size(); ++step) {
            throwIfStopped(stop);
            const std::uint32_t spot = centres.walk()[step];
            const auto& [position, points, row] = centres.entries()[spot];
            collector.clear();
            if (!m_observed) {
                moved.search(position, {.home = spot}, collector);
            } else if (step + 1 < m_ownStarts.size()) {
                collector.startFrom(
                    std::span(m_ownNeighbours).first(m_ownStarts[step + 1]).subspan(m_ownStarts[step]));
                moved.search(position, {.exceptGroup = row}, collector);
            } else {
                moved.search(position, {.exceptGroup = row}, collector);
                searchOwnClass(spot, collector);
            }
            const WeightRule rule = collector.finish();
            for (const FoundSpot& found : collector.found()) {
                const std::uint32_t column = found.spot < ownClass ? movedSpots[found.spot].group : row;
                table[row * m_placers.size() + column] += rule.at(found.distance) * found.count * points;
            }
        }
    }

    MatrixInput m_input;
    double m_tolerance;
    std::vector<std::unique_ptr<Placer>> m_placers;
    std::optional<SpotTree> m_observed;
    /// For the first spots of the observed tree's walk.
    std::vector<FoundSpot> m_ownNeighbours;
    std::vector<std::size_t> m_ownStarts{0};
};

} // namespace

std::unique_ptr<MatrixNull> makeMovedMatrix(const MatrixInput& input, const std::stop_token& stop) {
    return std::make_unique<MovedMatrix>(input, stop);
}

} // namespace sympatry
