#include "engine/statistics/curves/label_curve.h"

#include "engine/errors.h"

#include <numbers>

namespace sympatry {
namespace {

CurveRequest checkedForLabels(const CurveRequest& request, const Pattern& pattern, const NullModel& null) {
    const std::string id(infoOf(request.function).id);
    if (pattern.classCount < 2)
        throw InputError(id + " compares classes, such as the dead and the living, and there is only one. "
                              "Choose a class column, or join a later census.");
    if (infoOf(null.kind).movesPoints())
        throw InputError(id + " asks how classes are dealt among points that stay in place. Choose a null "
                              "model that shuffles labels.");
    if (!request.classes.from || (request.function != CurveKind::Connection && request.classes.oneClass()))
        throw InputError(id + " needs a first class" +
                         (request.function == CurveKind::Connection ? "" : " and a different second one") +
                         ". Choose them.");
    if (request.function == CurveKind::Share && pattern.classCount < 3)
        throw InputError("share needs three classes: one to measure from, and two, such as the dead and the "
                         "living, that share the rest. Add a class.");
    return request;
}

/// A value for each label, in the place of the label.
template <class Value>
LaneValues valuesByLabel(LaneValues labels, Value valueOf) {
    for (double& each : labels.values)
        each = valueOf(static_cast<Label>(each));
    return labels;
}

LaneValues whereLabelIs(const LaneValues& labels, Label wanted) {
    return valuesByLabel(labels, [wanted](Label label) { return label == wanted ? 1.0 : 0.0; });
}

} // namespace

LabelCurve::LabelCurve(const Pattern& pattern, const Window& window, const CurveRequest& request,
                       const NullModel& null, const std::stop_token& stop)
    : FixedPairCurve(checkedForLabels(request, pattern, null), window), m_first(*request.classes.from),
      m_second(request.classes.to.value_or(m_first)), m_pointCount(pattern.size()),
      m_classSizes(pattern.classSizes()), m_null(pattern, window, {&request.classes, 1}, null, stop),
      m_pairs(window, ringsIn(window, m_pointCount, pattern.tieTolerance()), pattern.points, pattern.points,
              true, stop) {
    const std::vector<double>& distances = this->request().distances;
    if (request.function == CurveKind::Connection) {
        m_divisors = m_pairs.total(stop);
    } else if (request.function == CurveKind::Crowding) {
        m_byPoint = m_pairs.byCentre(stop);
        for (const double r : distances)
            m_divisors.push_back(2 * std::numbers::pi * r * static_cast<double>(m_pointCount - 1) /
                                 window.area());
    } else if (null.kind == NullKind::RowFixed) {
        m_byPoint = RingPairs(window, ringsIn(window, m_pointCount, pattern.tieTolerance()),
                              m_null.observed(request.classes).from.places, pattern.points, false, stop)
                        .byTarget(stop);
        for (std::size_t i = 0; i < m_byPoint.size(); ++i)
            if (pattern.labels[i / distances.size()] == m_first)
                m_byPoint[i] = 0;
        m_divisors = totalsOf(m_byPoint);
    }
    observe(curvesOf(inOneLane(std::vector<double>(pattern.labels.begin(), pattern.labels.end())), stop));
}

std::vector<double> LabelCurve::draw(Random& random) const {
    const std::vector<Label> labels = m_null.shuffleFor(request().classes)->draw(random);
    return {labels.begin(), labels.end()};
}

LaneValues LabelCurve::curvesOf(const LaneValues& values, const std::stop_token& stop) const {
    if (request().function == CurveKind::Crowding) {
        const auto partOf = [this](Label label) {
            const double part = 1 / static_cast<double>(m_classSizes[label]);
            if (label == m_first)
                return part;
            return label == m_second ? -part : 0.0;
        };
        return divided(weightedSums(m_byPoint, valuesByLabel(values, partOf)), m_divisors);
    }
    const LaneValues second = whereLabelIs(values, m_second);
    if (!m_byPoint.empty())
        return divided(weightedSums(m_byPoint, second), m_divisors);
    const LaneValues first = whereLabelIs(values, m_first);
    LaneValues sums = m_pairs.sum(PairTerm::Product, first, second, stop);
    if (request().function == CurveKind::Connection)
        return divided(std::move(sums), m_divisors);
    const LaneValues all = m_pairs.sum(
        PairTerm::Product, first,
        valuesByLabel(values, [this](Label label) { return label == m_first ? 0.0 : 1.0; }), stop);
    for (std::size_t i = 0; i < sums.values.size(); ++i)
        sums.values[i] =
            all.values[i] > 0 ? sums.values[i] / all.values[i] : std::numeric_limits<double>::quiet_NaN();
    return sums;
}

std::vector<double> LabelCurve::denominators() const {
    std::vector<double> own = m_divisors;
    if (own.empty())
        throw InputError(
            "A share can be pooled only with its first class held in place. Choose rRL with the row fixed.");
    // A difference of two means is as precise as this many points.
    if (const auto first = static_cast<double>(m_classSizes[m_first]),
        second = static_cast<double>(m_classSizes[m_second]);
        request().function == CurveKind::Crowding)
        std::ranges::fill(own, first * second / (first + second));
    return own;
}

} // namespace sympatry
