#include "model/analyses/curve/pair_support.h"

#include "engine/statistics/curves/closest_pairs.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/run/plots.h"

namespace sympatry {
namespace {

/// A high connection or share is made of the pairs of its two classes, and a low one of the other pairs.
void addPairedPoints(const Scope& scope, const CurveRequest& request, Departure::Side side,
                     std::vector<PairedPoints>& sets) {
    const auto [from, to] = request.classes;
    const bool isLow = side == Departure::Side::Below;
    if (request.function == CurveKind::Crowding || (request.function == CurveKind::Connection && isLow)) {
        sets.push_back({scope.pattern.points});
    } else if (request.function == CurveKind::Share && isLow) {
        std::vector<Point> others;
        for (std::size_t i = 0; i < scope.pattern.size(); ++i)
            if (scope.pattern.labels[i] != from)
                others.push_back(scope.pattern.points[i]);
        sets.push_back({scope.pointsOf(from), std::move(others)});
    } else if (request.function == CurveKind::D) {
        sets.push_back({scope.pointsOf(from)});
        sets.push_back({scope.pointsOf(to)});
    } else if (request.classes.oneClass()) {
        sets.push_back({scope.pointsOf(from)});
    } else {
        sets.push_back({scope.pointsOf(from), scope.pointsOf(to)});
    }
}

/// Which pairs count towards the value at each of a curve's distances.
class PairReach {
public:
    explicit PairReach(const CurveResult& result)
        : m_result(result), m_r(result.request.distances),
          m_isSmoothed(infoOf(result.request.function).basis == CurveBasis::Rings),
          // A pair that is exactly r apart counts at r, however its distance was rounded.
          m_spread(1e-9 * m_r.back()) {
        if (m_isSmoothed)
            m_spread = result.request.halfWidth.value_or(
                kernelHalfWidth(result.scope->area(), std::max<std::size_t>(result.targets, 1)));
    }

    ClosestPairs pairsOn(Departure::Side side, std::size_t enough) const {
        std::vector<PairedPoints> sets;
        if (m_result.scope->isPooled())
            for (const PlotScope& plot : splitByPlot(*m_result.scope))
                addPairedPoints(*plot.scope, m_result.request, side, sets);
        else
            addPairedPoints(*m_result.scope, m_result.request, side, sets);
        return {sets, m_r.back() + m_spread, enough};
    }

    std::size_t countIn(const ClosestPairs& pairs, std::size_t first, std::size_t last) const {
        return pairs.countBetween(m_isSmoothed ? m_r[first] - m_spread : -1, m_r[last] + m_spread);
    }

    /// A pair belongs to the first distance at or above its own. Where the steps are wider than the kernel,
    /// it belongs to the distance that it is in reach of.
    bool hasOwnPair(const ClosestPairs& pairs, std::size_t i) const {
        double step = std::numeric_limits<double>::infinity();
        if (m_r.size() > 1)
            step = i > 0 ? m_r[i] - m_r[i - 1] : m_r[1] - m_r[0];
        if (!m_isSmoothed || step > m_spread)
            return countIn(pairs, i, i) > 0;
        return pairs.countBetween(i > 0 ? m_r[i - 1] : m_r[0] - m_spread, m_r[i]) > 0;
    }

private:
    const CurveResult& m_result;
    const std::vector<double>& m_r;
    bool m_isSmoothed;
    double m_spread;
};

bool isShortageOfPairs(CurveKind function, Departure::Side side) {
    if (infoOf(function).subject != CurveSubject::Places || function == CurveKind::D)
        return false;
    // J rises where the others fall.
    return (side == Departure::Side::Below) != (function == CurveKind::J);
}

} // namespace

PairSupport pairSupportOf(const CurveResult& result) {
    const CurveKind function = result.request.function;
    const std::vector<Departure>& departures = result.envelope.departures;
    PairSupport support;
    if (!departures.empty())
        support.pairsAt.assign(result.request.distances.size(), ClosestPairs::many);
    if (function == CurveKind::F || !result.envelope.p) {
        for (const Departure& departure : departures)
            support.stretches.push_back({departure, ClosestPairs::many});
        return support;
    }

    // Beyond the closest few thousand pairs, every distance is taken to have many.
    const std::size_t enough = departures.empty() ? PairSupport::few : 5000;
    const PairReach reach(result);
    const ClosestPairs all = reach.pairsOn(Departure::Side::Below, enough);
    support.total = reach.countIn(all, 0, result.request.distances.size() - 1);
    support.closest = all.closest();
    std::optional<ClosestPairs> ofExcess;
    if (!departures.empty() && (function == CurveKind::Connection || function == CurveKind::Share))
        ofExcess = reach.pairsOn(Departure::Side::Above, enough);

    for (Departure departure : departures) {
        const ClosestPairs& pairs = ofExcess && departure.side == Departure::Side::Above ? *ofExcess : all;
        const bool isShortage = isShortageOfPairs(function, departure.side);
        if (!isShortage) {
            while (departure.first < departure.last && !reach.hasOwnPair(pairs, departure.first))
                ++departure.first;
            while (departure.first < departure.last && !reach.hasOwnPair(pairs, departure.last))
                --departure.last;
            if (!reach.hasOwnPair(pairs, departure.first))
                continue;
            for (std::size_t i = departure.first; i <= departure.last; ++i)
                support.pairsAt[i] = reach.countIn(pairs, i, i);
        }
        support.stretches.push_back(
            {departure, reach.countIn(pairs, departure.first, departure.last), isShortage});
    }
    return support;
}

} // namespace sympatry
