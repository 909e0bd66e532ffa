#include "engine/neighbours/lane_matrix.h"

#include "engine/errors.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/neighbours/lane_matrix.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <array>
#include <bit>
#include <cstring>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Tag>
HWY_INLINE hn::Vec<Tag> countMatches(Tag tag, hn::Vec<Tag> counts, hn::Vec<Tag> labels, std::size_t wanted) {
    return hn::Sub(counts,
                   hn::VecFromMask(tag, hn::Eq(labels, hn::Set(tag, static_cast<std::uint8_t>(wanted)))));
}

template <class Tag>
HWY_INLINE hn::Vec<Tag> twoLanes(Tag tag, std::span<const std::vector<Label>> labellings, std::size_t point) {
    return hn::Or(hn::LoadU(tag, &labellings[0][point]),
                  hn::ShiftLeft<8>(hn::LoadU(tag, &labellings[1][point])));
}

/// Writes the labels of some points, a byte to each lane.
void layOutByPoint(std::span<const std::vector<Label>> labellings, std::size_t first, std::size_t points,
                   std::uint8_t* labels) {
    constexpr std::size_t lanes = LaneMatrix::lanes;
    const hn::CappedTag<std::uint16_t, 16> tag;
    const std::size_t width = hn::Lanes(tag);
    for (std::size_t lane = 0; lane < labellings.size(); lane += 8) {
        const std::size_t count = std::min<std::size_t>(8, labellings.size() - lane);
        std::size_t i = 0;
        // Eight lanes of a point make one word.
        for (; count == 8 && std::endian::native == std::endian::little && i + width <= points; i += width) {
            const auto own = labellings.subspan(lane);
            std::array<std::uint16_t, 64> words;
            hn::StoreInterleaved4(twoLanes(tag, own, first + i), twoLanes(tag, own.subspan(2), first + i),
                                  twoLanes(tag, own.subspan(4), first + i),
                                  twoLanes(tag, own.subspan(6), first + i), tag, words.data());
            for (std::size_t point = 0; point < width; ++point)
                std::memcpy(labels + (i + point) * lanes + lane, &words[4 * point], 8);
        }
        for (; i < points; ++i)
            for (std::size_t each = lane; each < lane + count; ++each)
                labels[i * lanes + each] = static_cast<std::uint8_t>(labellings[each][first + i]);
    }
}

/// Adds to counts[cell × 64 + lane]. The rows must be too few to overflow it.
void countWholeLinks(const std::uint8_t* labels, std::span<const std::uint32_t> starts,
                     std::size_t firstPoint, const std::uint32_t* targets, std::size_t classes,
                     std::uint16_t* counts) {
    constexpr std::size_t lanes = LaneMatrix::lanes;
    const hn::CappedTag<std::uint16_t, 32> wideTag;
    const hn::Rebind<std::uint8_t, decltype(wideTag)> halfTag;
    const hn::CappedTag<std::uint8_t, lanes> tag;
    std::vector<std::array<std::uint8_t, lanes>> found(classes + 3);
    for (std::size_t row = 0; row + 1 < starts.size(); ++row) {
        const std::uint8_t* own = labels + (firstPoint + row) * lanes;
        // Four classes share each read of a neighbour's labels.
        for (std::size_t to = 0; to < classes; to += 4) {
            for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(tag)) {
                auto first = hn::Zero(tag);
                auto second = first;
                auto third = first;
                auto fourth = first;
                for (std::uint32_t link = starts[row]; link < starts[row + 1]; ++link) {
                    const auto theirs = hn::LoadU(tag, labels + targets[link] * lanes + lane);
                    first = countMatches(tag, first, theirs, to);
                    second = countMatches(tag, second, theirs, to + 1);
                    third = countMatches(tag, third, theirs, to + 2);
                    fourth = countMatches(tag, fourth, theirs, to + 3);
                }
                hn::StoreU(first, tag, &found[to][lane]);
                hn::StoreU(second, tag, &found[to + 1][lane]);
                hn::StoreU(third, tag, &found[to + 2][lane]);
                hn::StoreU(fourth, tag, &found[to + 3][lane]);
            }
        }
        for (std::size_t to = 0; to < classes; ++to) {
            for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(wideTag)) {
                const auto sum = hn::PromoteTo(wideTag, hn::LoadU(halfTag, &found[to][lane]));
                const auto centre = hn::PromoteTo(wideTag, hn::LoadU(halfTag, own + lane));
                for (std::size_t from = 0; from < classes; ++from) {
                    std::uint16_t* cell = counts + (from * classes + to) * lanes + lane;
                    const auto matches = hn::Eq(centre, hn::Set(wideTag, static_cast<std::uint16_t>(from)));
                    hn::StoreU(hn::Add(hn::LoadU(wideTag, cell), hn::IfThenElseZero(matches, sum)), wideTag,
                               cell);
                }
            }
        }
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(layOutByPoint);
HWY_EXPORT(countWholeLinks);

std::optional<LaneMatrix> LaneMatrix::ifItPays(const NeighbourGraph& graph, Neighbourhood neighbourhood,
                                               std::size_t classCount, const std::stop_token& stop) {
    const std::size_t k = neighbourhood.count;
    // A point has at most k whole links, and their count must fit a byte.
    if (neighbourhood.kind != Neighbourhood::Kind::Nearest || k > 255 || classCount > 64 ||
        classCount * (k + 2 * classCount) > 256 * k || graph.linkCount() > NeighbourGraph::defaultLinkBudget)
        return std::nullopt;
    LaneMatrix table;
    table.m_classCount = classCount;
    table.m_wholeWeight = 1 / static_cast<double>(k);
    const Spots& spots = graph.spots();
    NeighbourGraph::Reader reader(graph);
    for (std::uint32_t spot = 0; spot < spots.size(); ++spot) {
        throwIfStopped(stop);
        const auto links = reader.links(spot);
        for (std::uint32_t centre = spots.begin(spot); centre < spots.end(spot); ++centre) {
            for (const Link& link : links) {
                for (std::uint32_t target = spots.begin(link.spot); target < spots.end(link.spot); ++target) {
                    if (target == centre)
                        continue;
                    if (link.weight == table.m_wholeWeight)
                        table.m_targets.push_back(target);
                    else
                        table.m_shared.push_back({centre, target, link.weight});
                }
            }
            table.m_starts.push_back(static_cast<std::uint32_t>(table.m_targets.size()));
            if (table.m_shared.size() > graph.linkCount() || table.m_targets.size() > 4 * graph.linkCount())
                return std::nullopt;
        }
    }
    return table;
}

void LaneMatrix::count(std::span<const std::vector<Label>> labellings,
                       std::span<const std::span<double>> tables, const std::stop_token& stop) const {
    // 256 rows of up to 255 links stay within 16 bits.
    constexpr std::size_t blockRows = 256;
    const std::size_t points = m_starts.size() - 1;
    // Cleared a block at a time, since clearing it all would be a long step that cannot be stopped.
    std::vector<std::uint8_t> labels;
    labels.reserve(points * lanes);
    for (std::size_t first = 0; first < points; first += blockRows) {
        throwIfStopped(stop);
        labels.resize(std::min(first + blockRows, points) * lanes);
        HWY_DYNAMIC_DISPATCH(layOutByPoint)(labellings, first, std::min(blockRows, points - first),
                                            &labels[first * lanes]);
    }

    std::vector<std::uint16_t> counts(m_classCount * m_classCount * lanes);
    std::vector<std::uint64_t> totals(counts.size());
    for (std::size_t first = 0; first < points; first += blockRows) {
        throwIfStopped(stop);
        const auto starts = std::span(m_starts).subspan(first, std::min(blockRows, points - first) + 1);
        HWY_DYNAMIC_DISPATCH(countWholeLinks)(labels.data(), starts, first, m_targets.data(), m_classCount,
                                              counts.data());
        for (std::size_t i = 0; i < counts.size(); ++i)
            totals[i] += std::exchange(counts[i], 0);
    }
    for (std::size_t lane = 0; lane < labellings.size(); ++lane) {
        throwIfStopped(stop);
        for (std::size_t cell = 0; cell < m_classCount * m_classCount; ++cell)
            tables[lane][cell] = static_cast<double>(totals[cell * lanes + lane]) * m_wholeWeight;
        const std::vector<Label>& labelOf = labellings[lane];
        for (const SharedLink& link : m_shared)
            tables[lane][labelOf[link.centre] * m_classCount + labelOf[link.target]] += link.weight;
    }
}

} // namespace sympatry
#endif
