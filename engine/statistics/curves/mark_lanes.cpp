#include "engine/statistics/curves/mark_lanes.h"

// Highway compiles this file once for each instruction set, and picks one at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/statistics/curves/mark_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sympatry::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void addInLanes(PairTerm term, const Terms& terms, std::span<const double> centre, const double* targets,
                double* sums) {
    const hn::CappedTag<double, 8> tag;
    const std::size_t lanes = centre.size();
    for (std::size_t i = 0; i < terms.weights.size(); ++i) {
        const double* target = targets + terms.targets[i] * lanes;
        double* sum = sums + terms.places[i] * lanes;
        const auto weight = hn::Set(tag, term == PairTerm::Product ? terms.weights[i] : terms.weights[i] / 2);
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(tag)) {
            const auto x = hn::LoadU(tag, centre.data() + lane);
            const auto y = hn::LoadU(tag, target + lane);
            const auto value =
                term == PairTerm::Product ? hn::Mul(x, y) : hn::Mul(hn::Sub(x, y), hn::Sub(x, y));
            hn::StoreU(hn::Add(hn::LoadU(tag, sum + lane), hn::Mul(weight, value)), tag, sum + lane);
        }
    }
}

} // namespace sympatry::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sympatry {

HWY_EXPORT(addInLanes);

void addPairTerms(PairTerm term, const Terms& terms, std::span<const double> centre,
                  std::span<const double> targets, std::span<double> sums) {
    HWY_DYNAMIC_DISPATCH(addInLanes)(term, terms, centre, targets.data(), sums.data());
}

} // namespace sympatry
#endif
