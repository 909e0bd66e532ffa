#include "engine/inference/p_values.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <numbers>

namespace sympatry {

TailCount::TailCount(double observed, double scale) {
    const double tolerance = 1e-10 * std::max(std::abs(observed), scale);
    m_low = observed - tolerance;
    m_high = observed + tolerance;
}

Value TailCount::p(Tail tail) const {
    if (m_total == 0)
        return Undefined::NoSimulations;
    const auto share = [this](std::size_t extreme) {
        return static_cast<double>(1 + extreme) / static_cast<double>(1 + m_total);
    };
    if (tail == Tail::TwoSided)
        return std::min(1.0, 2 * share(std::min(m_atMost, m_atLeast)));
    return share(tail == Tail::Lower ? m_atMost : m_atLeast);
}

Value monteCarloP(double observed, std::span<const double> simulated, Tail tail) {
    TailCount count(observed);
    for (const double value : simulated)
        count.add(value);
    return count.p(tail);
}

double twoSidedNormalP(double z) {
    return std::erfc(std::abs(z) / std::numbers::sqrt2);
}

double chiSquareP(double statistic, std::size_t degreesOfFreedom) {
    // Boost's series overflows on its way to 1 for a tiny statistic with many degrees of freedom.
    using Lenient = boost::math::policies::policy<
        boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;
    return boost::math::gamma_q(static_cast<double>(degreesOfFreedom) / 2, statistic / 2, Lenient());
}

std::vector<Value> benjaminiHochberg(std::span<const Value> p) {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < p.size(); ++i)
        if (p[i])
            order.push_back(i);
    std::ranges::sort(order, {}, [p](std::size_t i) { return *p[i]; });
    std::vector<Value> adjusted(p.begin(), p.end());
    double smallest = 1;
    for (std::size_t rank = order.size(); rank > 0; --rank) {
        const std::size_t i = order[rank - 1];
        smallest = std::min(smallest, *p[i] * static_cast<double>(order.size()) / static_cast<double>(rank));
        adjusted[i] = smallest;
    }
    return adjusted;
}

double normalP(double z, Tail tail) {
    const double p = tail == Tail::TwoSided ? twoSidedNormalP(z)
                                            : std::erfc((tail == Tail::Upper ? z : -z) / std::sqrt(2.0)) / 2;
    return std::max(p, smallestP);
}

std::vector<Value> bonferroni(std::span<const Value> p) {
    const auto tests = static_cast<double>(std::ranges::count_if(p, &Value::operator bool));
    std::vector<Value> adjusted(p.begin(), p.end());
    for (Value& value : adjusted)
        if (value)
            value = std::min(1.0, *value * tests);
    return adjusted;
}

std::vector<Value> holm(std::span<const Value> p) {
    std::vector<Value> adjusted(p.begin(), p.end());
    std::vector<Value*> order;
    for (Value& value : adjusted)
        if (value)
            order.push_back(&value);
    std::ranges::sort(order, {}, [](const Value* value) { return **value; });
    double highest = 0;
    for (std::size_t i = 0; i < order.size(); ++i)
        *order[i] = highest =
            std::max(highest, std::min(1.0, **order[i] * static_cast<double>(order.size() - i)));
    return adjusted;
}

} // namespace sympatry
