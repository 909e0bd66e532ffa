#include "engine/nulls/label_shuffle.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {

LabelShuffle::LabelShuffle(std::span<const Label> labels, const PointMask& restricted)
    : m_labels(labels.begin(), labels.end()) {
    for (std::uint32_t i = 0; i < labels.size(); ++i) {
        if (restricted.empty() || !restricted[i]) {
            m_freePoints.push_back(i);
            m_freeLabels.push_back(labels[i]);
        }
    }
    if (std::ranges::adjacent_find(m_freeLabels, std::not_equal_to()) == m_freeLabels.end())
        throw InputError(
            std::string("The restriction set leaves nothing to shuffle: ") +
            (m_freeLabels.empty() ? "it holds every point" : "all the points outside it are of one class") +
            ". Take points out of it, so that at least two classes have free points.");
}

std::vector<Label> LabelShuffle::draw(Random& random) const {
    std::vector<Label> shuffled = m_freeLabels;
    random.shuffle(std::span(shuffled));
    if (shuffled.size() == m_labels.size())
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
    const double share = static_cast<double>(std::ranges::count(m_freeLabels, label)) /
                         static_cast<double>(m_freeLabels.size());
    for (const std::uint32_t point : m_freePoints)
        chances[point] = share;
    return chances;
}

PointMask maskOfClass(std::span<const Label> labels, Label label) {
    PointMask mask(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i)
        mask[i] = labels[i] == label;
    return mask;
}

} // namespace sympatry
