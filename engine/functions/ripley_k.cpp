#include "engine/functions/estimators.h"

#include <numbers>

namespace sympatry {
namespace {

/// Scales pair totals to K.
struct KScale {
    double area;
    double centres;
    double targets;
    bool oneClass;

    double at(const PairTotals& totals, std::size_t i) const {
        if (totals.centres.empty())
            return area * totals.weight[i] / (centres * (oneClass ? targets - 1 : targets));
        return totals.centres[i] > 0 ? area * totals.weight[i] / (totals.centres[i] * targets)
                                     : std::numeric_limits<double>::quiet_NaN();
    }
};

KScale scaleOf(const Window& window, std::size_t centres, std::size_t targets, bool oneClass) {
    return {window.area(), static_cast<double>(centres), static_cast<double>(targets), oneClass};
}

PairCounter counterFor(const CurveInput& input) {
    return {input.window,    input.distances, input.correction, PairCounter::Moments::No,
            input.tolerance, input.stop};
}

/// K(r) = A Σ e_ij [d_ij ≤ r] / (n_from n_to), over ordered pairs, with edge weights e_ij. For one class the
/// divisor is n(n − 1) (Ripley 1977). With the border correction it is n_to times the number of centres
/// farther than r from the edge.
class RipleyK : public PairFunction {
public:
    explicit RipleyK(const CurveInput& input)
        : PairFunction(counterFor(input), {fromTo(input.oneClass)}),
          m_scale(scaleOf(input.window, input.fromCount, input.toCount, input.oneClass)) {}

    void finish(std::span<const PairTotals> totals, std::span<double> values) const override {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = m_scale.at(totals.front(), i);
    }

private:
    KScale m_scale;
};

/// L(r) = √(K(r)/π) − r (Besag 1977). Some programs leave out the − r.
class BesagL : public RipleyK {
public:
    explicit BesagL(const CurveInput& input)
        : RipleyK(input), m_distances(input.distances.begin(), input.distances.end()) {}

    void finish(std::span<const PairTotals> totals, std::span<double> values) const override {
        RipleyK::finish(totals, values);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = std::sqrt(values[i] / std::numbers::pi) - m_distances[i];
    }

private:
    std::vector<double> m_distances;
};

/// D(r) = K_from(r) − K_to(r), each of one class (Diggle and Chetwynd 1991).
class DifferenceD : public PairFunction {
public:
    explicit DifferenceD(const CurveInput& input)
        : PairFunction(counterFor(input), {{Role::From, Role::From}, {Role::To, Role::To}}),
          m_from(scaleOf(input.window, input.fromCount, input.fromCount, true)),
          m_to(scaleOf(input.window, input.toCount, input.toCount, true)) {}

    void finish(std::span<const PairTotals> totals, std::span<double> values) const override {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = m_from.at(totals[0], i) - m_to.at(totals[1], i);
    }

private:
    KScale m_from;
    KScale m_to;
};

} // namespace

std::unique_ptr<CurveFunction> makeD(const CurveInput& input) {
    return std::make_unique<DifferenceD>(input);
}

std::unique_ptr<CurveFunction> makeK(const CurveInput& input) {
    return std::make_unique<RipleyK>(input);
}

std::unique_ptr<CurveFunction> makeL(const CurveInput& input) {
    return std::make_unique<BesagL>(input);
}

} // namespace sympatry
