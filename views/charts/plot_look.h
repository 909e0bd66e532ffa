#pragma once

#include "views/charts/plot.h"
#include "views/style/colours.h"

#include <QPen>

namespace sympatry {

constexpr QRgb nullColour = 0x3d8fc4;
constexpr QRgb highlightColour = 0xf08a3c;

QPen penFor(Plot::Role role, const Theme& theme);
QColor fillFor(const Plot::Layer& layer, const Theme& theme);

/// The stretches of a layer over which it has values.
std::vector<std::pair<std::size_t, std::size_t>> runsOf(const Plot::Layer& layer);

/// Finds the range of an axis.
class Extent {
public:
    void include(double value) { m_range = {std::min(m_range.low, value), std::max(m_range.high, value)}; }

    Range padded(double share) const {
        if (m_range.low > m_range.high)
            return {0, 1};
        const double width = m_range.high - m_range.low;
        const double pad = width > 0 ? share * width : std::max(std::abs(m_range.low) / 10, 0.5);
        // What is never negative starts at 0.
        const bool nearZero = m_range.low >= 0 && m_range.low <= std::max(pad, width / 20);
        return {nearZero ? 0 : m_range.low - pad, m_range.high + pad};
    }

private:
    Range m_range{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
};

/// With `zoom`, y takes in only that range of x.
void include(const Plot::Layer& layer, Extent& xs, Extent& ys, std::optional<Range> zoom = {});

} // namespace sympatry
