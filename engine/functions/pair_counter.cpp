#include "engine/functions/pair_counter.h"

#include "engine/errors.h"
#include "engine/shared_work.h"

#include <array>
#include <numeric>

namespace sympatry {
namespace {

/// Neighbouring terms often share a slot, and each would wait for the one before. They take turns instead.
class SlotSums {
public:
    explicit SlotSums(std::size_t slotCount) : m_sums(slotCount) {}

    void add(const Terms& terms) {
        std::size_t i = 0;
        for (; i + turns <= terms.weights.size(); i += turns)
            for (std::size_t turn = 0; turn < turns; ++turn)
                m_sums[terms.places[i + turn]][turn] += terms.weights[i + turn];
        for (; i < terms.weights.size(); ++i)
            m_sums[terms.places[i]][i % turns] += terms.weights[i];
    }

    /// Each moment has a channel of `channelSize` slots.
    void addMoments(const Terms& terms, std::span<const double> distances, std::size_t channelSize) {
        for (std::size_t i = 0; i < terms.weights.size(); ++i) {
            const double weight = terms.weights[i];
            const double first = weight * distances[i];
            const double second = first * distances[i];
            auto* sums = &m_sums[terms.places[i]];
            sums[0][i % turns] += weight;
            sums[channelSize][i % turns] += first;
            sums[2 * channelSize][i % turns] += second;
        }
    }

    void operator+=(const SlotSums& other) {
        for (std::size_t slot = 0; slot < m_sums.size(); ++slot)
            for (std::size_t turn = 0; turn < turns; ++turn)
                m_sums[slot][turn] += other.m_sums[slot][turn];
    }

    std::vector<double> values() const {
        std::vector<double> values(m_sums.size());
        std::ranges::transform(m_sums, values.begin(), [](const auto& sums) {
            return std::accumulate(sums.begin(), sums.end(), 0.0);
        });
        return values;
    }

private:
    static constexpr std::size_t turns = 4;

    std::vector<std::array<double, turns>> m_sums;
};

/// `room` then holds the terms' weights.
void weigh(Terms& terms, double centre, std::span<const double> targets, std::vector<double>& room) {
    room.resize(terms.weights.size());
    for (std::size_t i = 0; i < room.size(); ++i)
        room[i] =
            terms.weights[i] * centre * (terms.targets[i] < targets.size() ? targets[terms.targets[i]] : 1);
    terms.weights = room;
}

template <class T>
std::vector<T> inOrder(std::span<const T> values, std::span<const std::uint32_t> order) {
    std::vector<T> sorted(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        sorted[i] = values[order[i]];
    return sorted;
}

} // namespace

PairCounter::PairCounter(const Window& window, std::span<const double> distances, Correction correction,
                         Moments moments, double tolerance, const std::stop_token& stop)
    : m_window(window), m_bins(distances, tolerance), m_correction(correction),
      m_channels(correction == Correction::Border ? 2 : (moments == Moments::Yes ? 3 : 1)),
      m_tolerance(tolerance) {
    if (correction == Correction::Translation)
        m_overlap.emplace(window, m_bins.reach(), stop);
}

PairTotals PairCounter::totals(std::span<const double> sums) const {
    const auto accumulated = [&](std::size_t channel) {
        const auto bins = sums.subspan(channel * channelSize(), m_bins.size());
        std::vector<double> running(bins.size());
        std::partial_sum(bins.begin(), bins.end(), running.begin());
        return running;
    };
    PairTotals totals{.weight = accumulated(0)};
    if (m_correction == Correction::Border) {
        totals.centres = accumulated(1);
    } else if (m_channels == 3) {
        totals.firstMoment = accumulated(1);
        totals.secondMoment = accumulated(2);
    }
    return totals;
}

PairTotals PairCounter::count(std::span<const Point> centres, std::span<const Point> targets, bool samePoints,
                              const std::stop_token& stop, PairWeights weights) const {
    const CellGrid grid = gridOf(targets);
    const bool findsPairsOnce = samePoints && hasSimpleWeights();
    if (findsPairsOnce && !std::ranges::is_sorted(grid.order())) {
        // What is looked up for each pair then lies close together.
        const std::vector<Point> sorted = inOrder(targets, grid.order());
        return count(sorted, sorted, true, stop,
                     {inOrder(weights.centres, grid.order()), inOrder(weights.targets, grid.order())});
    }
    // Centres that are close together take the same branches.
    const std::span<const std::uint32_t> order = grid.order();
    const Parts parts(centres.size(), 512);
    OrderedTotal<SlotSums> all;
    shareWork(parts.size(), [&](const NextPart& next) {
        Scanner scanner(*this, targets, grid);
        std::vector<double> weighted;
        while (const auto part = next()) {
            SlotSums sums(slotCount());
            for (std::size_t i = parts.begin(*part), end = parts.end(*part); i < end; ++i) {
                throwIfStopped(stop);
                const std::size_t centre = samePoints ? order[i] : i;
                Terms terms =
                    findsPairsOnce
                        ? scanner.weightsAfter(static_cast<std::uint32_t>(i))
                        : scanner.weightsAround(centres[centre], samePoints ? order[i] : DiscFilter::nobody);
                if (!weights.centres.empty())
                    weigh(terms, weights.centres[centre], weights.targets, weighted);
                if (m_channels == 3)
                    sums.addMoments(terms, scanner.distances(), channelSize());
                else
                    sums.add(terms);
            }
            all.add(*part, std::move(sums));
        }
    });
    return totals(all.total().values());
}

std::vector<PairTotals> PairCounter::countByGroup(std::span<const Point> centres,
                                                  std::span<const Point> targets,
                                                  std::span<const std::uint32_t> groupOf, std::size_t groups,
                                                  const std::stop_token& stop, PairWeights weights) const {
    const CellGrid grid = gridOf(targets);
    Scanner scanner(*this, targets, grid);
    const std::size_t slots = slotCount();
    std::vector<double> sums(groups * slots);
    std::vector<double> weighted;
    for (std::size_t centre = 0; centre < centres.size(); ++centre) {
        throwIfStopped(stop);
        Terms terms = scanner.termsAround(centres[centre]);
        if (!weights.centres.empty())
            weigh(terms, weights.centres[centre], weights.targets, weighted);
        for (std::size_t i = 0; i < terms.weights.size(); ++i)
            sums[groupOf[terms.targets[i]] * slots + terms.places[i]] += terms.weights[i];
    }
    std::vector<PairTotals> all(groups);
    for (std::size_t group = 0; group < groups; ++group)
        all[group] = totals(std::span(sums).subspan(group * slots, slots));
    return all;
}

PairCounter::Scanner::Scanner(const PairCounter& counter, std::span<const Point> targets,
                              const CellGrid& grid)
    : m_counter(counter), m_targets(targets), m_grid(grid),
      m_cover(counter.m_window, counter.m_bins.reach()) {
    makeRoom(targets.size() + arcGroupSize);
    m_pairs.radii.resize(m_bins.size());
}

void PairCounter::Scanner::makeRoom(std::size_t terms) {
    if (terms <= m_bins.size())
        return;
    m_pairs.numbers.resize(terms);
    m_pairs.angles.resize(terms);
    m_bins.resize(terms);
}

Terms PairCounter::Scanner::firstTerms(std::size_t count) const {
    return {std::span(m_pairs.numbers).first(count), std::span(m_bins).first(count),
            std::span(m_pairs.angles).first(count)};
}

Terms PairCounter::Scanner::termsAround(Point centre, std::uint32_t except) {
    const Terms pairs = weightsAround(centre, except);
    return m_counter.m_channels == 3 ? firstTerms(addMomentTerms(m_pairs.count)) : pairs;
}

Terms PairCounter::Scanner::weightsAround(Point centre, std::uint32_t except) {
    const std::size_t count = m_pairs.count = m_grid.findNear(centre, m_pairs.numbers, m_pairs.radii, except);
    if (count > 0)
        weigh(centre);
    return firstTerms(m_counter.m_correction == Correction::Border ? addBorderTerms(centre, count) : count);
}

Terms PairCounter::Scanner::weightsAfter(std::uint32_t place) {
    if (m_gaps.empty())
        for (const Point target : m_targets)
            m_gaps.push_back(SideGaps::of(target, m_counter.m_window.bounds()));
    const std::uint32_t own = m_grid.order()[place];
    const std::size_t count = m_pairs.count =
        m_grid.findAfter(place, m_targets[own], m_pairs.numbers, m_pairs.radii);
    const std::span<const double> distances = m_pairs.paddedRadii();
    m_counter.m_bins.binsOf(distances, m_bins);
    std::fill_n(&m_pairs.numbers[count], arcGroupSize, own);
    weighBothWays(m_gaps[own], m_gaps, m_pairs.numbers, distances, m_counter.radiusLimits(), m_pairs.angles);
    return firstTerms(count);
}

void PairCounter::Scanner::weigh(Point centre) {
    if (m_counter.hasSimpleWeights()) {
        const std::span<const double> distances = m_pairs.paddedRadii();
        m_counter.m_bins.binsOf(distances, m_bins);
        weighInRectangle(SideGaps::of(centre, m_counter.m_window.bounds()), distances,
                         m_counter.radiusLimits(), m_pairs.angles);
        return;
    }
    using enum CircleCover::Outcome;
    const auto outcome =
        m_counter.m_correction == Correction::Isotropic ? m_cover.measure(centre, m_pairs) : AllInside;
    const std::span<const double> distances = m_pairs.paddedRadii();
    const auto weights = std::span(m_pairs.angles).first(distances.size());
    m_counter.m_bins.binsOf(distances, m_bins);
    if (outcome != AllInside) {
        invertAngles(distances, weights, m_counter.m_tolerance, largestEdgeWeight);
    } else if (m_counter.m_correction == Correction::Translation) {
        const double whole = m_counter.m_window.area();
        for (std::size_t i = 0; i < m_pairs.count; ++i)
            weights[i] = whole / std::max(m_counter.m_overlap->area(m_targets[m_pairs.numbers[i]] - centre),
                                          whole / largestEdgeWeight);
    } else {
        std::ranges::fill(weights, 1.0);
    }
}

// A pair counts from its own distance until the circle reaches the edge, and so does the centre itself.
std::size_t PairCounter::Scanner::addBorderTerms(Point centre, std::size_t pairs) {
    const std::uint32_t edgeBin = m_counter.m_bins.binOf(m_counter.m_window.distanceToEdge(centre));
    makeRoom(2 * pairs + 2);
    std::size_t count = 0;
    const auto add = [&](std::uint32_t target, std::uint32_t slot, double weight) {
        m_pairs.numbers[count] = target;
        m_bins[count] = slot;
        m_pairs.angles[count++] = weight;
    };
    for (std::size_t i = 0; i < pairs; ++i)
        if (m_bins[i] < edgeBin)
            add(m_pairs.numbers[i], m_bins[i], 1);
    for (std::size_t i = 0, kept = count; i < kept; ++i)
        add(m_pairs.numbers[i], edgeBin, -1);
    const auto anyTarget = static_cast<std::uint32_t>(m_targets.size());
    add(anyTarget, m_counter.channelSize(), 1);
    add(anyTarget, m_counter.channelSize() + edgeBin, -1);
    return count;
}

std::size_t PairCounter::Scanner::addMomentTerms(std::size_t pairs) {
    makeRoom(3 * pairs);
    for (const std::size_t lower : {std::size_t{0}, pairs}) {
        for (std::size_t i = 0; i < pairs; ++i) {
            m_pairs.numbers[lower + pairs + i] = m_pairs.numbers[i];
            m_bins[lower + pairs + i] = m_bins[lower + i] + m_counter.channelSize();
            m_pairs.angles[lower + pairs + i] = m_pairs.angles[lower + i] * m_pairs.radii[i];
        }
    }
    return 3 * pairs;
}

} // namespace sympatry
