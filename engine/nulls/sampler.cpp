#include "engine/nulls/sampler.h"

#include "engine/errors.h"
#include "engine/random.h"

#include <numeric>

namespace sympatry {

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
    for (std::size_t i = 0; i < pattern.size() && (points < 2 || freePoints == 0); ++i) {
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

Sampler::Sampler(const Pattern& pattern, const Window& window, std::span<const ClassPair> pairs,
                 const NullModel& null, const std::stop_token& stop)
    : m_pattern(pattern), m_info(infoOf(null.kind)), m_observed(byClass(pattern.labels)),
      m_allIds(pattern.size()) {
    std::iota(m_allIds.begin(), m_allIds.end(), 0U);
    window.requireArea();
    if (const auto reason = whyUnavailable(null.kind, pattern.classCount, window))
        throw InputError(*reason);
    const auto addPlacer = [&](std::optional<Label> label) {
        if (!m_placers.contains(label))
            m_placers[label] =
                m_info.makePlacer({observedOf(label).places, window, null, pattern.nameOf(label), stop});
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
            m_shuffles.try_emplace(fixed, pattern.labels, maskOfClass(pattern.labels, *fixed), null.strata);
        } else {
            m_shuffles.try_emplace(fixed, pattern.labels,
                                   null.kind == NullKind::RestrictionSet ? null.restricted : PointMask(),
                                   null.strata);
        }
    }
}

std::optional<Label> Sampler::fixedClass(ClassPair classes) const {
    if (m_info.kind == NullKind::RowFixed)
        return classes.from;
    return m_info.kind == NullKind::ColumnFixed ? classes.to : std::nullopt;
}

std::vector<Sampler::Members> Sampler::byClass(std::span<const Label> labels) const {
    std::vector<Members> classes(m_pattern.classCount);
    for (std::uint32_t id = 0; id < labels.size(); ++id) {
        classes[labels[id]].places.push_back(m_pattern.points[id]);
        classes[labels[id]].ids.push_back(id);
    }
    return classes;
}

Sample Sampler::sampleOf(SamplePoints from, SamplePoints to) const {
    return {from, to, m_pattern.marks, m_intensities};
}

SamplePoints Sampler::observedOf(std::optional<Label> label) const {
    if (label)
        return m_observed[*label].view();
    return {m_pattern.points, m_allIds};
}

Sample Sampler::observed(ClassPair classes) const {
    return sampleOf(observedOf(classes.from), observedOf(classes.oneClass() ? classes.from : classes.to));
}

const LabelShuffle* Sampler::shuffleFor(ClassPair classes) const {
    return m_info.movesPoints() ? nullptr : &m_shuffles.at(fixedClass(classes));
}

std::vector<ClassParameters> Sampler::parameters() const {
    std::vector<ClassParameters> all;
    for (const auto& [label, placer] : m_placers)
        if (std::vector<Parameter> values = placer->parameters(); !values.empty())
            all.push_back({label, std::move(values)});
    return all;
}

SamplePoints Sampler::Draw::moved(std::optional<Label> label) {
    const auto [entry, isNew] = m_moved.try_emplace(label);
    if (isNew) {
        Random random(m_seed, m_replicate, label.value_or(0));
        entry->second = m_sampler.m_placers.at(label)->place(random);
    }
    return {entry->second, m_sampler.observedOf(label).ids};
}

Sample Sampler::Draw::sampleOf(ClassPair classes) {
    if (const LabelShuffle* shuffle = m_sampler.shuffleFor(classes)) {
        const auto [entry, isNew] = m_relabelled.try_emplace(shuffle);
        if (isNew) {
            Random random(m_seed, m_replicate);
            entry->second = m_sampler.byClass(shuffle->draw(random));
        }
        return m_sampler.sampleOf(entry->second[*classes.from].view(),
                                  entry->second[classes.to.value_or(*classes.from)].view());
    }
    const auto from =
        m_sampler.m_info.keepsRowClass ? m_sampler.observedOf(classes.from) : moved(classes.from);
    return m_sampler.sampleOf(from, classes.oneClass() ? from : moved(classes.to));
}

} // namespace sympatry
