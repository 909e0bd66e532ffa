#include "engine/mersenne_twister.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/mersenne_twister.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void twistAndTemper(std::uint64_t* states, std::uint64_t* ready) {
    constexpr std::size_t words = MersenneTwister::words;
    const hn::CappedTag<std::uint64_t, 4> tag;
    const auto low = hn::Set(tag, 0x7fffffffU);
    for (std::size_t i = 0; i < words; i += hn::Lanes(tag)) {
        const auto joined =
            hn::Or(hn::AndNot(low, hn::LoadU(tag, states + i)), hn::And(low, hn::LoadU(tag, states + i + 1)));
        const auto ifOdd = hn::Sub(hn::Zero(tag), hn::And(joined, hn::Set(tag, 1)));
        auto word = hn::Xor(hn::Xor(hn::LoadU(tag, states + i + words / 2), hn::ShiftRight<1>(joined)),
                            hn::And(ifOdd, hn::Set(tag, 0xb5026f5aa96619e9U)));
        hn::StoreU(word, tag, states + words + i);
        word = hn::Xor(word, hn::And(hn::ShiftRight<29>(word), hn::Set(tag, 0x5555555555555555U)));
        word = hn::Xor(word, hn::And(hn::ShiftLeft<17>(word), hn::Set(tag, 0x71d67fffeda60000U)));
        word = hn::Xor(word, hn::And(hn::ShiftLeft<37>(word), hn::Set(tag, 0xfff7eee000000000U)));
        hn::StoreU(hn::Xor(word, hn::ShiftRight<43>(word)), tag, ready + i);
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(twistAndTemper);

MersenneTwister::MersenneTwister(std::uint64_t seed) {
    for (std::size_t i = 0; i < words; ++i) {
        m_states[i] = seed;
        seed = 6364136223846793005U * (seed ^ (seed >> 62U)) + i + 1;
    }
}

void MersenneTwister::refill() {
    HWY_DYNAMIC_DISPATCH(twistAndTemper)(m_states.data(), m_ready.data());
    std::copy(m_states.begin() + words, m_states.end(), m_states.begin());
    m_next = 0;
}

} // namespace sympatry
#endif
