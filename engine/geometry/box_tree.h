#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// A packed R-tree of boxes. Each node covers a run of `order()`, so running totals in that order give the
/// total of any node at once.
class BoxTree {
public:
    struct Node {
        Box box;
        std::uint32_t begin;
        std::uint32_t end;
    };

    explicit BoxTree(std::span<const Box> boxes);

    const std::vector<std::uint32_t>& order() const { return m_order; }

    /// Depth first. It goes into the nodes for which enter(node) holds, and calls reach(item) at their
    /// leaves.
    template <class Enter, class Reach>
    void walk(Enter enter, Reach reach) const {
        for (std::size_t at = 0; at < m_nodes.size();) {
            const Node& node = m_nodes[at];
            const bool enters = enter(node);
            if (enters && node.end - node.begin == 1)
                reach(m_order[node.begin]);
            // A node of n items heads 2n − 1 nodes.
            at += enters ? 1 : 2 * (node.end - node.begin) - 1;
        }
    }

    template <class Reach>
    void forEachTouching(const Box& box, Reach reach) const {
        walk([&](const Node& node) { return node.box.touches(box); }, reach);
    }

private:
    void build(std::span<const Box> boxes, std::uint32_t begin, std::uint32_t end);

    std::vector<std::uint32_t> m_order;
    std::vector<Node> m_nodes;
};

} // namespace sympatry
