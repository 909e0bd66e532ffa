#include "engine/statistics/lane_sums.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/statistics/lane_sums.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The bits of each byte as zeros and ones. A weight times either is exact, so fusing the sum changes
/// nothing.
alignas(64) constexpr auto bitsOfByte = [] {
    std::array<std::array<double, 8>, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
        for (std::size_t bit = 0; bit < 8; ++bit)
            table[byte][bit] = static_cast<double>((byte >> bit) & 1U);
    return table;
}();

#if HWY_HAVE_SCALABLE
void addWeight(double weight, LaneMask both, double* sums) {
    for (; both != 0; both &= both - 1)
        sums[std::countr_zero(both)] += weight;
}

template <class Run>
void addInRegisters(const Run& run, double* sums) {
    for (std::size_t i = 0; i < run.size(); ++i)
        addWeight(run.weight(i), run.lanes(i), sums);
}
#else
using Tag = hn::CappedTag<double, 8>;
constexpr std::size_t width = hn::MaxLanes(Tag());

/// Adds the weight in those lanes of a vector whose bits are set, counting from bit `first`.
HWY_INLINE hn::Vec<Tag> addWhere(hn::Vec<Tag> sums, hn::Vec<Tag> weight, LaneMask both, std::size_t first) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    const auto bits = static_cast<std::uint8_t>(both >> first);
    return hn::IfThenElse(hn::LoadMaskBits(Tag(), &bits), hn::Add(sums, weight), sums);
#else
    const double* bits = bitsOfByte[(both >> (first / 8 * 8)) & 0xffU].data() + first % 8;
    return hn::MulAdd(weight, hn::Load(Tag(), bits), sums);
#endif
}

HWY_INLINE void addWeight(double weight, LaneMask both, double* sums) {
#pragma GCC unroll 16
    for (std::size_t first = 0; first < LaneSums::lanes; first += width)
        hn::Store(addWhere(hn::Load(Tag(), sums + first), hn::Set(Tag(), weight), both, first), Tag(),
                  sums + first);
}

template <class Run>
HWY_INLINE void addInRegisters(const Run& run, double* sums) {
    constexpr std::size_t held = 8;
    for (std::size_t first = 0; first < LaneSums::lanes; first += held * width) {
        std::array<hn::Vec<Tag>, held> running;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < held; ++i)
            running[i] = hn::Load(Tag(), sums + first + i * width);
        for (std::size_t term = 0; term < run.size(); ++term) {
            const LaneMask both = run.lanes(term) >> first;
            const auto weight = hn::Set(Tag(), run.weight(term));
#pragma GCC unroll 8
            for (std::size_t i = 0; i < held; ++i)
                running[i] = addWhere(running[i], weight, both, i * width);
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < held; ++i)
            hn::Store(running[i], Tag(), sums + first + i * width);
    }
}
#endif

struct BlockRun {
    std::span<const TermBlock::Term> terms;
    const LaneMask* centres;
    const LaneMask* targets;

    std::size_t size() const { return terms.size(); }
    double weight(std::size_t i) const { return terms[i].weight; }
    LaneMask lanes(std::size_t i) const { return centres[terms[i].centre] & targets[terms[i].target]; }
};

void addRun(std::span<const TermBlock::Term> terms, const LaneMask* centres, const LaneMask* targets,
            double* sums) {
    addInRegisters(BlockRun{terms, centres, targets}, sums);
}

/// The lanes in which both ends of some terms match, read from memory once for all the words.
struct MatchedRun {
    static constexpr std::size_t longest = 256;

    HWY_INLINE void match(std::span<const TermBlock::Term> some, const WideMask* centres,
                          const WideMask* targets) {
        terms = some;
        const hn::CappedTag<LaneMask, 8> tag;
        for (std::size_t i = 0; i < terms.size(); ++i)
            for (std::size_t at = 0; at < both[i].size(); at += hn::Lanes(tag))
                hn::Store(hn::And(hn::Load(tag, &centres[terms[i].centre][at]),
                                  hn::Load(tag, &targets[terms[i].target][at])),
                          tag, &both[i][at]);
    }

    std::size_t size() const { return terms.size(); }
    double weight(std::size_t i) const { return terms[i].weight; }
    LaneMask lanes(std::size_t i) const { return both[i][word]; }

    std::array<WideMask, longest> both;
    std::span<const TermBlock::Term> terms;
    std::size_t word;
};

void addWideRun(std::span<const TermBlock::Term> terms, const WideMask* centres, const WideMask* targets,
                std::span<double* const> sums) {
    MatchedRun run;
    for (; !terms.empty(); terms = terms.subspan(run.size())) {
        run.match(terms.first(std::min(terms.size(), MatchedRun::longest)), centres, targets);
        for (run.word = 0; run.word < sums.size(); ++run.word)
            addInRegisters(run, sums[run.word]);
    }
}

// Each bit of the lanes' counts is a plane of bits, so that one logical operation serves a vector of lanes.
// Two terms at a time go through a carry-save adder, and then two of the carries, and so on.
void countWideRun(std::span<const TermBlock::Term> terms, const WideMask* centres, const WideMask* targets,
                  std::span<double* const> sums) {
    const hn::CappedTag<LaneMask, 8> tag;
    MatchedRun run;
    for (; !terms.empty(); terms = terms.subspan(run.size())) {
        run.match(terms.first(std::min(terms.size(), MatchedRun::longest)), centres, targets);
        double worth = 1;
        for (std::size_t left = run.size(); left > 0; left /= 2, worth *= 2) {
            WideMask plane;
            for (std::size_t at = 0; at < sums.size(); at += hn::Lanes(tag)) {
                auto bits = left % 2 == 1 ? hn::Load(tag, &run.both[left - 1][at]) : hn::Zero(tag);
                for (std::size_t i = 0; i < left / 2; ++i) {
                    const auto a = hn::Load(tag, &run.both[2 * i][at]);
                    const auto b = hn::Load(tag, &run.both[2 * i + 1][at]);
                    hn::Store(hn::Or(hn::And(a, b), hn::And(bits, hn::Xor(a, b))), tag, &run.both[i][at]);
                    bits = hn::Xor(bits, hn::Xor(a, b));
                }
                hn::Store(bits, tag, &plane[at]);
            }
            for (std::size_t word = 0; word < sums.size(); ++word)
                if (plane[word] != 0)
                    addWeight(worth, plane[word], sums[word]);
        }
    }
}

void addScattered(Terms terms, LaneMask centre, const LaneMask* targets, LaneSums::Slot* sums) {
    for (std::size_t i = 0; i < terms.weights.size(); ++i)
        addWeight(terms.weights[i], centre & targets[terms.targets[i]], sums[terms.places[i]].sums.data());
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(addRun);
HWY_EXPORT(addWideRun);
HWY_EXPORT(countWideRun);
HWY_EXPORT(addScattered);

void TermSorter::add(std::uint32_t centre, const Terms& terms, std::uint32_t firstCount) {
    const std::size_t first = std::exchange(m_size, m_size + terms.weights.size());
    m_terms.resize(std::max(m_size, m_terms.size()));
    m_places.resize(m_terms.size());
    for (std::size_t i = 0; i < terms.weights.size(); ++i) {
        m_terms[first + i] = {centre, terms.targets[i], terms.weights[i]};
        m_places[first + i] =
            terms.places[i] + firstCount * (std::bit_cast<std::uint64_t>(terms.weights[i]) ==
                                            std::bit_cast<std::uint64_t>(1.0));
    }
}

// The sort is stable, so each slot still adds its terms in the order in which they came.
TermBlock TermSorter::take(std::size_t slotCount) {
    TermBlock block{std::vector<TermBlock::Term>(size()), std::vector<std::uint32_t>(slotCount)};
    std::vector<std::uint32_t>& ends = block.slotEnds;
    for (const std::uint32_t slot : std::span(m_places).first(m_size))
        ++ends[slot];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), 0U);
    for (std::size_t i = 0; i < size(); ++i)
        block.terms[ends[m_places[i]]++] = m_terms[i];
    m_size = 0;
    return block;
}

void LaneSums::add(const Terms& terms, LaneMask centre, std::span<const LaneMask> targets) {
    HWY_DYNAMIC_DISPATCH(addScattered)(terms, centre, targets.data(), m_slots.data());
}

void LaneSums::add(const TermBlock& block, std::span<const LaneMask> centres,
                   std::span<const LaneMask> targets) {
    for (std::size_t slot = 0, begin = 0; slot < m_slots.size(); begin = block.slotEnds[slot++]) {
        const auto run = std::span(block.terms).first(block.slotEnds[slot]).subspan(begin);
        if (!run.empty())
            HWY_DYNAMIC_DISPATCH(addRun)(run, centres.data(), targets.data(), m_slots[slot].sums.data());
    }
}

void LaneSums::addToEach(std::span<LaneSums> sums, const TermBlock& block, std::span<const WideMask> centres,
                         std::span<const WideMask> targets, std::size_t firstCount) {
    std::vector<double*> places(sums.size());
    for (std::size_t slot = 0, begin = 0; slot < block.slotEnds.size(); begin = block.slotEnds[slot++]) {
        const auto run = std::span(block.terms).first(block.slotEnds[slot]).subspan(begin);
        if (run.empty())
            continue;
        std::ranges::transform(sums, places.begin(),
                               [slot](LaneSums& own) { return own.m_slots[slot].sums.data(); });
        (slot < firstCount ? HWY_DYNAMIC_DISPATCH(addWideRun)
                           : HWY_DYNAMIC_DISPATCH(countWideRun))(run, centres.data(), targets.data(), places);
    }
}

void LaneSums::operator+=(const LaneSums& other) {
    for (std::size_t slot = 0; slot < m_slots.size(); ++slot)
        for (std::size_t lane = 0; lane < lanes; ++lane)
            m_slots[slot].sums[lane] += other.at(slot, lane);
}

void LaneSums::clear() {
    std::ranges::fill(m_slots, Slot());
}

std::vector<double> LaneSums::lane(std::size_t index) const {
    std::vector<double> sums;
    sums.reserve(m_slots.size());
    for (const Slot& slot : m_slots)
        sums.push_back(slot.sums[index]);
    return sums;
}

} // namespace sympatry
#endif
