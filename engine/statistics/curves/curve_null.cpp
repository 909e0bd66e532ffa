#include "engine/statistics/curves/curve_null.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {
namespace {

std::vector<std::vector<Point>> byClass(const Pattern& pattern, std::span<const Label> labels) {
    std::vector<std::vector<Point>> classes(pattern.classCount);
    for (std::size_t i = 0; i < labels.size(); ++i)
        classes[labels[i]].push_back(pattern.points[i]);
    return classes;
}

} // namespace

std::optional<std::string> whyConstant(NullKind kind, bool pooled, bool oneClass) {
    const NullInfo& info = infoOf(kind);
    if (pooled && !info.movesPoints())
        return "Shuffling labels does not change the pooled points. Choose a class, or a null model that "
               "moves "
               "points, such as CSR.";
    if (oneClass && (info.keepsRowClass || kind == NullKind::RowFixed || kind == NullKind::ColumnFixed))
        return "Under " + std::string(info.phrase) +
               " the first class stays as it is, so its own pattern cannot be tested. Choose two different "
               "classes, or another null model.";
    return std::nullopt;
}

std::optional<std::string> whyUntestable(const Pattern& pattern, ClassPair classes, const NullModel& null) {
    if (auto reason = whyConstant(null.kind, !classes.from, classes.oneClass()))
        return reason;
    std::size_t points = 0;
    std::size_t freePoints = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (!classes.from || pattern.labels[i] == classes.from || pattern.labels[i] == classes.to) {
            ++points;
            freePoints += null.kind != NullKind::RestrictionSet || !null.restricted[i] ? 1 : 0;
        }
    }
    if (points < 2)
        return "There is only one point of " + pattern.nameOf(classes.from) +
               ", and a pattern needs at least two. Choose another class, or pair it with a second one.";
    if (freePoints == 0)
        return "The restriction set holds every point of the chosen classes, which leaves nothing to "
               "shuffle. "
               "Choose other classes, or take points out of the set.";
    return std::nullopt;
}

CurveNull::CurveNull(const Pattern& pattern, const Window& window, std::span<const ClassPair> pairs,
                     const NullModel& null, const std::stop_token& stop)
    : m_pattern(pattern), m_info(infoOf(null.kind)), m_observed(byClass(pattern, pattern.labels)) {
    window.requireArea();
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    const auto addPlacer = [&](std::optional<Label> label) {
        if (!m_placers.contains(label))
            m_placers[label] =
                m_info.makePlacer({observedOf(label), window, null, pattern.nameOf(label), stop});
    };
    for (const ClassPair classes : pairs) {
        if (const auto reason = whyUntestable(pattern, classes, null))
            throw InputError(*reason);
        if (m_info.movesPoints()) {
            if (!m_info.keepsRowClass)
                addPlacer(classes.from);
            if (!classes.oneClass())
                addPlacer(classes.to);
        } else if (const auto fixed = fixedClass(classes)) {
            m_shuffles.try_emplace(fixed, pattern.labels, maskOfClass(pattern.labels, *fixed));
        } else {
            m_shuffles.try_emplace(fixed, pattern.labels,
                                   null.kind == NullKind::RestrictionSet ? null.restricted : PointMask());
        }
    }
}

std::optional<Label> CurveNull::fixedClass(ClassPair classes) const {
    if (m_info.kind == NullKind::RowFixed)
        return classes.from;
    return m_info.kind == NullKind::ColumnFixed ? classes.to : std::nullopt;
}

std::span<const Point> CurveNull::observedOf(std::optional<Label> label) const {
    return label ? m_observed[*label] : m_pattern.points;
}

CurvePoints CurveNull::observed(ClassPair classes) const {
    return {observedOf(classes.from), observedOf(classes.oneClass() ? classes.from : classes.to)};
}

const LabelShuffle* CurveNull::shuffleFor(ClassPair classes) const {
    return m_info.movesPoints() ? nullptr : &m_shuffles.at(fixedClass(classes));
}

std::vector<ClassParameters> CurveNull::parameters() const {
    std::vector<ClassParameters> all;
    for (const auto& [label, placer] : m_placers)
        if (std::vector<Parameter> values = placer->parameters(); !values.empty())
            all.push_back({label, std::move(values)});
    return all;
}

std::span<const Point> CurveNull::Draw::moved(std::optional<Label> label) {
    const auto [entry, isNew] = m_moved.try_emplace(label);
    if (isNew) {
        Random random(m_seed, m_replicate, label.value_or(0));
        entry->second = m_null.m_placers.at(label)->place(random);
    }
    return entry->second;
}

CurvePoints CurveNull::Draw::pointsOf(ClassPair classes) {
    if (const LabelShuffle* shuffle = m_null.shuffleFor(classes)) {
        const auto [entry, isNew] = m_relabelled.try_emplace(shuffle);
        if (isNew) {
            Random random(m_seed, m_replicate);
            entry->second = byClass(m_null.m_pattern, shuffle->draw(random));
        }
        return {entry->second[*classes.from], entry->second[classes.to.value_or(*classes.from)]};
    }
    const auto from = m_null.m_info.keepsRowClass ? m_null.observedOf(classes.from) : moved(classes.from);
    return {from, classes.oneClass() ? from : moved(classes.to)};
}

} // namespace sympatry
