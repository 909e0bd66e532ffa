#include "engine/statistics/curves/ring_pairs.h"

#include "engine/errors.h"
#include "engine/shared_work.h"

#include <algorithm>

namespace sympatry {
namespace {

/// A pair's slot is then the first distance whose kernel reaches out to it.
std::vector<double> outerEnds(const RingPairs::Rings& rings) {
    std::vector<double> ends(rings.distances.begin(), rings.distances.end());
    for (double& end : ends)
        end += rings.halfWidth;
    return ends;
}

} // namespace

/// One thread's view. A term's place is the number of its distance.
class RingPairs::Scanner {
public:
    explicit Scanner(const RingPairs& pairs)
        : m_pairs(pairs), m_near(pairs.m_counter, pairs.m_targets, pairs.m_grid) {}

    Terms termsAround(std::size_t centre) {
        const Point place = m_pairs.m_centres[centre];
        const Terms pairs = m_near.termsAround(
            place, m_pairs.m_samePoints ? static_cast<std::uint32_t>(centre) : DiscFilter::nobody);
        const std::vector<double>& distances = m_pairs.m_distances;
        const double inverse = 1 / m_pairs.m_halfWidth;
        m_targets.clear();
        m_rings.clear();
        m_weights.clear();
        for (std::size_t i = 0; i < pairs.weights.size(); ++i) {
            const Point step = m_pairs.m_targets[pairs.targets[i]] - place;
            const double distance = std::sqrt(dot(step, step));
            for (std::uint32_t ring = pairs.places[i]; ring < distances.size(); ++ring) {
                const double gap = (distances[ring] - distance) * inverse;
                if (gap >= 1)
                    break;
                // Rounding must not decide whether a pair at the kernel's very end fills an empty ring.
                if (1 - gap * gap < 1e-9)
                    continue;
                m_targets.push_back(pairs.targets[i]);
                m_rings.push_back(ring);
                m_weights.push_back(pairs.weights[i] * 0.75 * inverse * (1 - gap * gap));
            }
        }
        return {m_targets, m_rings, m_weights};
    }

private:
    const RingPairs& m_pairs;
    PairCounter::Scanner m_near;
    std::vector<std::uint32_t> m_targets;
    std::vector<std::uint32_t> m_rings;
    std::vector<double> m_weights;
};

RingPairs::RingPairs(const Window& window, const Rings& rings, std::span<const Point> centres,
                     std::span<const Point> targets, bool samePoints, const std::stop_token& stop)
    : m_distances(rings.distances.begin(), rings.distances.end()), m_halfWidth(rings.halfWidth),
      m_centres(centres), m_targets(targets), m_samePoints(samePoints),
      m_counter(window, outerEnds(rings), rings.correction, PairCounter::Moments::No, rings.tolerance, stop),
      m_grid(m_counter.gridOf(targets)) {}

template <class Add>
LaneValues RingPairs::totalOf(std::size_t lanes, Add add, const std::stop_token& stop) const {
    const Parts parts(m_centres.size(), 256);
    OrderedTotal<LaneValues> all;
    shareWork(parts.size(), [&](const NextPart& next) {
        Scanner scanner(*this);
        while (const auto part = next()) {
            LaneValues sums(m_distances.size(), lanes);
            for (std::size_t i = parts.begin(*part); i < parts.end(*part); ++i) {
                throwIfStopped(stop);
                // Centres that are close together read the same targets.
                const std::size_t centre = m_samePoints ? m_grid.order()[i] : i;
                add(sums, centre, scanner.termsAround(centre));
            }
            all.add(*part, std::move(sums));
        }
    });
    return all.total();
}

std::vector<double> RingPairs::total(const std::stop_token& stop) const {
    const LaneValues sums = totalOf(
        1,
        [](LaneValues& own, std::size_t /*centre*/, const Terms& terms) {
            for (std::size_t i = 0; i < terms.weights.size(); ++i)
                own.values[terms.places[i] * own.lanes] += terms.weights[i];
        },
        stop);
    std::vector<double> totals(m_distances.size());
    for (std::size_t ring = 0; ring < totals.size(); ++ring)
        totals[ring] = sums.at(ring, 0);
    return totals;
}

LaneValues RingPairs::sum(PairTerm term, const LaneValues& ofCentres, const LaneValues& ofTargets,
                          const std::stop_token& stop) const {
    return totalOf(
        ofTargets.lanes,
        [&](LaneValues& sums, std::size_t centre, const Terms& terms) {
            addPairTerms(term, terms, std::span(ofCentres.values).subspan(centre * sums.lanes, sums.lanes),
                         ofTargets.values, sums.values);
        },
        stop);
}

void RingPairs::requireRoomFor(std::size_t points) const {
    constexpr std::size_t mostValues = 250'000'000;
    if (points * m_distances.size() > mostValues)
        throw InputError("With so many points, this curve would take more than 2 GB. Ask for at most " +
                         std::to_string(mostValues / points) + " distances.");
}

std::vector<double> RingPairs::byCentre(const std::stop_token& stop) const {
    requireRoomFor(m_centres.size());
    std::vector<double> sums(m_centres.size() * m_distances.size());
    totalOf(
        1,
        [&](LaneValues& /*unused*/, std::size_t centre, const Terms& terms) {
            for (std::size_t i = 0; i < terms.weights.size(); ++i)
                sums[centre * m_distances.size() + terms.places[i]] += terms.weights[i];
        },
        stop);
    return sums;
}

// On one thread, since any centre may add to any target.
std::vector<double> RingPairs::byTarget(const std::stop_token& stop) const {
    requireRoomFor(m_targets.size());
    std::vector<double> sums(m_targets.size() * m_distances.size());
    Scanner scanner(*this);
    for (std::size_t centre = 0; centre < m_centres.size(); ++centre) {
        throwIfStopped(stop);
        const Terms terms = scanner.termsAround(centre);
        for (std::size_t i = 0; i < terms.weights.size(); ++i)
            sums[terms.targets[i] * m_distances.size() + terms.places[i]] += terms.weights[i];
    }
    return sums;
}

} // namespace sympatry
