#include "engine/units/adjacency.h"

#include "engine/geometry/box_tree.h"
#include "engine/patterns/pattern.h"
#include "engine/shared_work.h"

namespace sympatry {
namespace {

/// Where one unit's corners come within a sliver of another unit.
struct Contact {
    std::uint32_t other = 0;
    bool isExact = false;
    Point firstCorner;
    Box corners;
};

Adjacency symmetric(const Adjacency& links) {
    Adjacency both = links;
    for (std::uint32_t unit = 0; unit < links.size(); ++unit)
        for (const std::uint32_t other : links[unit])
            both[other].push_back(unit);
    for (auto& list : both) {
        std::ranges::sort(list);
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    return both;
}

class ContactFinder {
public:
    explicit ContactFinder(const Shapes& shapes) : m_shapes(shapes), m_tree(boundsOf(shapes)) {
        for (const auto& shape : shapes)
            m_rounding = std::max(m_rounding, relativeTolerance * shape->bounds().largestCoordinate());
    }

    double sliverOf(std::size_t unit) const {
        return std::max(m_rounding, sliverShare * std::sqrt(m_shapes[unit]->area()));
    }

    std::vector<Contact> contactsOf(std::size_t unit) const {
        std::vector<Contact> contacts;
        // One search serves a run of corners, yet the box of a sprawling unit stays small.
        for (std::span<const Segment> left = m_shapes[unit]->edges(); !left.empty();) {
            const auto run = left.first(std::min<std::size_t>(left.size(), 32));
            Box box;
            for (const Segment& edge : run)
                box.include(edge.from);
            m_tree.forEachTouching(box.grownBy(sliverOf(unit)), [&](std::uint32_t other) {
                if (other != unit)
                    addContacts(run, other, std::min(sliverOf(unit), sliverOf(other)), contacts);
            });
            left = left.subspan(run.size());
        }
        return contacts;
    }

private:
    void addContacts(std::span<const Segment> edges, std::uint32_t other, double sliver,
                     std::vector<Contact>& contacts) const {
        auto contact = std::ranges::find(contacts, other, &Contact::other);
        const Box reach = m_shapes[other]->bounds().grownBy(sliver);
        for (const Segment& edge : edges) {
            if (contact != contacts.end() && contact->isExact)
                return;
            if (!reach.contains(edge.from) || !m_shapes[other]->isOnBoundary(edge.from, sliver))
                continue;
            if (contact == contacts.end())
                contact = contacts.insert(contacts.end(), {.other = other, .firstCorner = edge.from});
            contact->corners.include(edge.from);
            contact->isExact = m_shapes[other]->isOnBoundary(edge.from, m_rounding);
        }
    }

    const Shapes& m_shapes;
    BoxTree m_tree;
    double m_rounding = 0;
};

} // namespace

std::vector<Box> boundsOf(const Shapes& shapes) {
    std::vector<Box> boxes(shapes.size());
    std::ranges::transform(shapes, boxes.begin(), &Region::bounds);
    return boxes;
}

Adjacency queenNeighbours(const Shapes& shapes) {
    const ContactFinder finder(shapes);
    Adjacency links(shapes.size());
    std::vector<std::vector<Contact>> nearMisses(shapes.size());
    forEachShared(Parts(shapes.size(), 256), [&](std::size_t unit) {
        for (const Contact& contact : finder.contactsOf(unit)) {
            if (contact.isExact)
                links[unit].push_back(contact.other);
            else
                nearMisses[unit].push_back(contact);
        }
    });
    const Adjacency exact = symmetric(links);
    for (std::size_t unit = 0; unit < shapes.size(); ++unit) {
        for (const Contact& miss : nearMisses[unit]) {
            const bool isAtOnePlace =
                length(miss.corners.high - miss.corners.low) < 10 * finder.sliverOf(unit);
            const bool isBridged = std::ranges::any_of(exact[unit], [&](std::uint32_t third) {
                return std::ranges::binary_search(exact[miss.other], third) &&
                       shapes[third]->isOnBoundary(miss.firstCorner, finder.sliverOf(unit));
            });
            if (!isAtOnePlace || !isBridged || shapes[miss.other]->contains(miss.firstCorner))
                links[unit].push_back(miss.other);
        }
    }
    return symmetric(links);
}

} // namespace sympatry
