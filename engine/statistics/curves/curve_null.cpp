#include "engine/statistics/curves/curve_null.h"

#include "engine/errors.h"

namespace sympatry {

std::optional<std::string> whyConstant(NullKind kind, ClassPair classes) {
    const NullInfo& info = infoOf(kind);
    if (!classes.from && !info.movesPoints())
        return "Shuffling labels does not change the pooled points. Choose a class, or a null model that "
               "moves "
               "points, such as CSR.";
    if (classes.oneClass() &&
        (info.keepsRowClass || kind == NullKind::RowFixed || kind == NullKind::ColumnFixed))
        return "Under " + std::string(info.phrase) +
               " the first class stays as it is, so its own pattern cannot be tested. Choose two different "
               "classes, or another null model.";
    return std::nullopt;
}

CurveNull::CurveNull(const Pattern& pattern, const Window& window, ClassPair classes, const NullModel& null)
    : m_pattern(pattern), m_classes(classes), m_observed(pointsWith(pattern.labels)) {
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    if (const auto reason = whyConstant(null.kind, classes))
        throw InputError(*reason);

    const NullInfo& info = infoOf(null.kind);
    if (info.movesPoints()) {
        if (!info.keepsRowClass)
            m_fromPlacer = info.makePlacer({m_observed.from, window, null});
        if (!classes.oneClass())
            m_toPlacer = info.makePlacer({m_observed.to, window, null});
        return;
    }
    PointMask restricted;
    if (null.kind == NullKind::RestrictionSet)
        restricted = null.restricted;
    else if (null.kind != NullKind::RandomLabelling)
        restricted =
            maskOfClass(pattern.labels, null.kind == NullKind::RowFixed ? *classes.from : *classes.to);
    m_shuffle.emplace(pattern.labels, restricted);

    const auto varies = [this](Label label) {
        return std::ranges::any_of(m_shuffle->chancesOf(label), [](double p) { return p > 0 && p < 1; });
    };
    if (!varies(*classes.from) && !varies(classes.to.value_or(*classes.from)))
        throw InputError("The restriction set holds every point of the chosen classes, so nothing about them "
                         "is left to shuffle. Choose other classes, or take points out of the set.");
}

PairPoints CurveNull::pointsWith(std::span<const Label> labels) const {
    PairPoints points;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (!m_classes.from || labels[i] == m_classes.from)
            points.from.push_back(m_pattern.points[i]);
        else if (labels[i] == m_classes.to)
            points.to.push_back(m_pattern.points[i]);
    }
    return points;
}

PairPoints CurveNull::draw(Random& random) const {
    if (m_shuffle)
        return pointsWith(m_shuffle->draw(random));
    PairPoints points{.from = m_fromPlacer ? m_fromPlacer->place(random) : m_observed.from};
    if (m_toPlacer)
        points.to = m_toPlacer->place(random);
    return points;
}

} // namespace sympatry
