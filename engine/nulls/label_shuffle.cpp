#include "engine/nulls/label_shuffle.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {

LabelShuffle::LabelShuffle(std::span<const Label> labels, const PointMask& restricted,
                           std::span<const std::uint32_t> strata)
    : m_labels(labels.begin(), labels.end()) {
    for (std::uint32_t i = 0; i < labels.size(); ++i) {
        if (restricted.empty() || !restricted[i]) {
            m_freePoints.push_back(i);
            m_freeLabels.push_back(labels[i]);
        }
    }
    if (std::ranges::adjacent_find(m_freeLabels, std::not_equal_to()) == m_freeLabels.end())
        throw InputError(restricted.empty()
                             ? "All the points are of one class, so there are no labels to shuffle."
                             : std::string("The restriction set leaves nothing to shuffle: ") +
                                   (m_freeLabels.empty() ? "it holds every point"
                                                         : "all the points outside it are of one class") +
                                   ". Take points out of it, so that at least two classes have free points.");
    if (strata.empty()) {
        m_ends = {m_freePoints.size()};
        return;
    }
    std::ranges::stable_sort(m_freePoints, {}, [&](std::uint32_t point) { return strata[point]; });
    bool canChange = false;
    for (std::size_t i = 0; i < m_freePoints.size(); ++i) {
        m_freeLabels[i] = labels[m_freePoints[i]];
        if (i + 1 == m_freePoints.size() || strata[m_freePoints[i + 1]] != strata[m_freePoints[i]])
            m_ends.push_back(i + 1);
        else
            canChange = canChange || labels[m_freePoints[i + 1]] != m_freeLabels[i];
    }
    if (!canChange)
        throw InputError(
            "No label can move, since each stratum holds only one class. Choose coarser strata.");
}

std::vector<Label> LabelShuffle::draw(Random& random) const {
    std::vector<Label> shuffled = m_freeLabels;
    std::size_t start = 0;
    for (const std::size_t end : m_ends) {
        random.shuffle(std::span(shuffled).first(end).subspan(start));
        start = end;
    }
    if (shuffled.size() == m_labels.size() && m_ends.size() == 1)
        return shuffled;
    std::vector<Label> labels = m_labels;
    for (std::size_t i = 0; i < shuffled.size(); ++i)
        labels[m_freePoints[i]] = shuffled[i];
    return labels;
}

std::vector<double> LabelShuffle::chancesOf(Label label) const {
    std::vector<double> chances;
    chances.reserve(m_labels.size());
    for (const Label own : m_labels)
        chances.push_back(own == label ? 1 : 0);
    std::size_t start = 0;
    for (const std::size_t end : m_ends) {
        const auto labels = std::span(m_freeLabels).first(end).subspan(start);
        const double share =
            static_cast<double>(std::ranges::count(labels, label)) / static_cast<double>(labels.size());
        for (; start < end; ++start)
            chances[m_freePoints[start]] = share;
    }
    return chances;
}

PointMask maskOfClass(std::span<const Label> labels, Label label) {
    PointMask mask(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i)
        mask[i] = labels[i] == label;
    return mask;
}

} // namespace sympatry
