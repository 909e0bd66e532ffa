#include "views/charts/plot_layout.h"

#include "engine/round_step.h"
#include "model/format.h"
#include "views/charts/plot_look.h"

#include <cmath>
#include <numeric>

namespace sympatry {
namespace {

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
void include(const Plot::Layer& layer, Extent& xs, Extent& ys, std::optional<Range> zoom) {
    for (std::size_t i = 0; i < layer.x.size(); ++i) {
        xs.include(layer.x[i]);
        if (!layer.y[i] || (zoom && (layer.x[i] < zoom->low || layer.x[i] > zoom->high)))
            continue;
        ys.include(*layer.y[i]);
        if (!layer.floor.empty())
            ys.include(*layer.floor[i]);
    }
}

Range edited(Range usual, std::optional<double> low, std::optional<double> high) {
    const Range wanted{low.value_or(usual.low), high.value_or(usual.high)};
    return wanted.high - wanted.low > 1e-9 * std::max(std::abs(wanted.low), std::abs(wanted.high)) ? wanted
                                                                                                   : usual;
}

} // namespace

PlotRanges rangesOf(const Plot& plot, std::optional<Range> zoom, const FigureStyle::Edits& edits) {
    Extent xs;
    Extent everyY;
    for (const Plot::Layer& layer : plot.layers)
        include(layer, xs, everyY, std::nullopt);
    Range whole = xs.padded(0.02);
    if (!plot.categories.isEmpty())
        whole = {0.5, static_cast<double>(plot.categories.size()) + 0.5};
    const Range across = edited(zoom.value_or(whole), edits.xLow, edits.xHigh);
    Extent ys;
    // A plot of few points can stray so far that the pooled curve would be flat, so the farthest quarter may
    // run off the chart.
    std::vector<std::pair<double, const Plot::Layer*>> thin;
    for (const Plot::Layer& layer : plot.layers) {
        Extent own;
        include(layer, xs, layer.role == Plot::Role::Thin ? own : ys, across);
        if (layer.role == Plot::Role::Thin)
            thin.emplace_back(own.padded(0).high - own.padded(0).low, &layer);
    }
    std::ranges::stable_sort(thin, {}, [](const auto& each) { return each.first; });
    for (const auto& [height, layer] : std::span(thin).first(thin.size() - thin.size() / 4))
        include(*layer, xs, ys, across);
    return {across, edited(ys.padded(0.05), edits.yLow, edits.yHigh)};
}

std::vector<AxisTick> roundTicks(Range range, double most, double divisor) {
    range = {range.low / divisor, range.high / divisor};
    const double step = roundStep((range.high - range.low) / most);
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    const bool needsExponent = step >= 1e7 || decimals > 6;
    std::vector<AxisTick> ticks;
    for (auto i = static_cast<long long>(std::ceil(range.low / step - 1e-9));
         static_cast<double>(i) * step <= range.high + 1e-9 * step; ++i) {
        const double value = static_cast<double>(i) * step;
        ticks.push_back({value * divisor, needsExponent ? QString::number(value, 'g', 6).replace('-', u'−')
                                                        : fixed(value, i == 0 ? 0 : decimals)});
    }
    return ticks;
}

std::vector<AxisTick> categoryTicks(const Plot& plot, Range range) {
    std::vector<AxisTick> ticks;
    for (qsizetype i = 0; i < plot.categories.size(); ++i)
        if (const auto x = static_cast<double>(i + 1); x >= range.low && x <= range.high)
            ticks.push_back({x, plot.categories[i]});
    return ticks;
}

bool isInLegend(const Plot::Layer& layer) {
    return !layer.name.isEmpty() && !runsOf(layer).empty();
}

std::vector<double> readingStops(const Plot& plot, std::optional<Range> zoom) {
    if (plot.layers.empty())
        return {};
    const Plot::Layer& first = plot.layers.front();
    std::vector<double> stops;
    if (!plot.categories.isEmpty()) {
        stops.resize(static_cast<std::size_t>(plot.categories.size()));
        std::iota(stops.begin(), stops.end(), 1.0);
    } else if (first.role == Plot::Role::Bars) {
        // Each bar has four corners.
        for (std::size_t corner = 0; corner + 3 < first.x.size(); corner += 4)
            stops.push_back(std::midpoint(first.x[corner], first.x[corner + 3]));
    } else {
        stops = first.x;
        std::ranges::sort(stops);
    }
    std::erase_if(stops, [&](double x) { return zoom && (x < zoom->low || x > zoom->high); });
    return stops;
}

} // namespace sympatry
