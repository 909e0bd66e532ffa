#include "engine/functions/estimators.h"

#include <numbers>

namespace sympatry {
namespace {

double halfWidthFor(const CurveInput& input) {
    return input.halfWidth.value_or(kernelHalfWidth(input.window.area(), input.toCount));
}

/// The ends of each distance's kernel, where they are not negative.
std::vector<double> kernelEnds(const CurveInput& input) {
    std::vector<double> ends;
    for (const double r : input.distances)
        for (const double end : {r - halfWidthFor(input), r + halfWidthFor(input)})
            if (end >= 0)
                ends.push_back(end);
    std::ranges::sort(ends);
    return ends;
}

/// g(r) = A Σ e_ij κ(r − d_ij) / (2πr n_from n_to), with n(n − 1) for one class (Stoyan and Stoyan 1994), and
/// O(r) = g(r) n_to / A (Wiegand and Moloney 2004). Below the half-width, part of κ is lost and g is biased.
///
/// The Epanechnikov kernel κ is a quadratic in the pair's distance, so three running totals give it exactly.
class PairCorrelation : public PairFunction {
public:
    PairCorrelation(const CurveInput& input, double factor)
        : PairFunction({input.window, kernelEnds(input), input.correction, PairCounter::Moments::Yes,
                        input.tolerance, input.stop},
                       {fromTo(input.oneClass)}),
          m_halfWidth(halfWidthFor(input)),
          m_scale(factor * input.window.area() /
                  static_cast<double>(input.fromCount * (input.toCount - (input.oneClass ? 1 : 0)))) {
        const std::vector<double> ends = kernelEnds(input);
        const auto indexOf = [&](double end) {
            return static_cast<std::size_t>(std::ranges::lower_bound(ends, end) - ends.begin());
        };
        for (const double r : input.distances)
            m_rings.push_back({r, r >= m_halfWidth ? std::optional(indexOf(r - m_halfWidth)) : std::nullopt,
                               indexOf(r + m_halfWidth)});
    }

    void finish(std::span<const PairTotals> totals, std::span<double> values) const override {
        for (std::size_t i = 0; i < values.size(); ++i) {
            const Ring& ring = m_rings[i];
            const auto within = [&](const std::vector<double>& sums) {
                return sums[ring.outer] - (ring.inner ? sums[*ring.inner] : 0);
            };
            const double weight = within(totals.front().weight);
            const double squaredGaps = within(totals.front().secondMoment) -
                                       2 * ring.r * within(totals.front().firstMoment) +
                                       ring.r * ring.r * weight;
            const double smoothed =
                0.75 / m_halfWidth * std::max(0.0, weight - squaredGaps / (m_halfWidth * m_halfWidth));
            values[i] = ring.r > 0 ? m_scale * smoothed / (2 * std::numbers::pi * ring.r)
                                   : std::numeric_limits<double>::quiet_NaN();
        }
    }

private:
    struct Ring {
        double r;
        std::optional<std::size_t> inner;
        std::size_t outer;
    };

    double m_halfWidth;
    double m_scale;
    std::vector<Ring> m_rings;
};

} // namespace

std::unique_ptr<CurveFunction> makePairCorrelation(const CurveInput& input) {
    return std::make_unique<PairCorrelation>(input, 1);
}

std::unique_ptr<CurveFunction> makeORing(const CurveInput& input) {
    return std::make_unique<PairCorrelation>(input, static_cast<double>(input.toCount) / input.window.area());
}

double kernelHalfWidth(double area, std::size_t targets) {
    return 0.15 * std::sqrt(area / static_cast<double>(targets));
}

} // namespace sympatry
