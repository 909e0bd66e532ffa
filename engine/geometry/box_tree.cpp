#include "engine/geometry/box_tree.h"

#include <numeric>

namespace sympatry {

BoxTree::BoxTree(std::span<const Box> boxes) : m_order(boxes.size()) {
    std::iota(m_order.begin(), m_order.end(), 0);
    m_nodes.reserve(2 * boxes.size());
    if (!boxes.empty())
        build(boxes, 0, static_cast<std::uint32_t>(boxes.size()));
}

void BoxTree::build(std::span<const Box> boxes, std::uint32_t begin, std::uint32_t end) {
    Box all;
    Box centres;
    for (std::uint32_t i = begin; i < end; ++i) {
        all.include(boxes[m_order[i]].low);
        all.include(boxes[m_order[i]].high);
        centres.include(boxes[m_order[i]].centre());
    }
    m_nodes.push_back({all, begin, end});
    if (end - begin == 1)
        return;
    const std::uint32_t middle = begin + (end - begin) / 2;
    const auto axis = centres.width() > centres.height() ? &Point::x : &Point::y;
    // The item's number breaks ties, so that every standard library builds the same tree.
    std::ranges::nth_element(m_order.begin() + begin, m_order.begin() + middle, m_order.begin() + end, {},
                             [&](std::uint32_t item) { return std::pair(boxes[item].centre().*axis, item); });
    build(boxes, begin, middle);
    build(boxes, middle, end);
}

} // namespace sympatry
