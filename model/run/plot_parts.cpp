#include "model/run/plot_parts.h"

#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {

Plot histogramPlot(std::span<const double> values, std::optional<double> marked,
                   const HistogramOptions& options) {
    const Histogram histogram = makeHistogram(values, options.kind);
    const auto leftOf = [histogram](std::size_t bar) {
        return histogram.start + histogram.step * static_cast<double>(bar);
    };
    Plot::Layer bars{.role = Plot::Role::Bars, .name = options.bars};
    double tallest = 1;
    for (std::size_t i = 0; i < histogram.counts.size(); ++i) {
        const auto height = static_cast<double>(histogram.counts[i]);
        bars.x.insert(bars.x.end(), {leftOf(i), leftOf(i), leftOf(i + 1), leftOf(i + 1)});
        bars.y.insert(bars.y.end(), {0.0, height, height, 0.0});
        tallest = std::max(tallest, height);
    }
    bars.floor.assign(bars.y.size(), 0.0);

    const auto readout = [=](double x) {
        const double position = std::floor((x - histogram.start) / histogram.step);
        if (position < 0 || position >= static_cast<double>(histogram.counts.size()))
            return QString();
        const auto bar = static_cast<std::size_t>(position);
        return QString("%1 from %2 to %3")
            .arg(counted(histogram.counts[bar], options.thing), significant(leftOf(bar), 6),
                 significant(leftOf(bar + 1), 6));
    };
    const auto table = [=] {
        ResultTable rows{"histogram", {{"from", "From"}, {"to", "To"}, {options.thing + "s", options.axis}}};
        for (std::size_t i = 0; i < histogram.counts.size(); ++i)
            rows.add({rounded(leftOf(i), 12), rounded(leftOf(i + 1), 12), histogram.counts[i]});
        return rows;
    };
    Plot plot{.yTitle = options.axis, .layers = {bars}, .readout = readout, .table = table};
    if (marked)
        plot.layers.push_back({Plot::Role::Rule, options.mark, {*marked, *marked}, {0.0, tallest}});
    return plot;
}

QString axisTitle(const QString& quantity, const QString& unit, int power) {
    if (unit.isEmpty() || power == 0)
        return quantity;
    if (power == 1)
        return QString("%1 (%2)").arg(quantity, unit);
    return QString("%1 (%2%3)").arg(quantity, unit, power == 2 ? "²" : "⁻²");
}

std::size_t nearestIndex(std::span<const double> xs, double x) {
    return static_cast<std::size_t>(
        std::ranges::min_element(xs, {}, [x](double each) { return std::abs(each - x); }) - xs.begin());
}

Plot withReadableUnits(Plot plot) {
    double widest = 0;
    double tallest = 0;
    for (const Plot::Layer& layer : plot.layers) {
        for (std::size_t i = 0; i < layer.x.size(); ++i) {
            widest = std::max(widest, std::abs(layer.x[i]));
            tallest = std::max(tallest, std::abs(layer.y[i].value_or(0)));
        }
    }
    const auto convert = [](QString& title, double& divisor, double largest) {
        for (const int power : {1, 2}) {
            const QString metres = axisTitle("", "m", power);
            if (title.endsWith(metres) && largest >= std::pow(10'000.0, power)) {
                title = axisTitle(title.chopped(metres.size()), "km", power);
                divisor = std::pow(1000.0, power);
            }
        }
    };
    convert(plot.xTitle, plot.xDivisor, widest);
    convert(plot.yTitle, plot.yDivisor, tallest);
    return plot;
}

void addStep(Plot::Layer& layer, double x, std::optional<double> y, std::optional<double> floor,
             bool standsAlone) {
    if (standsAlone) {
        layer.x.insert(layer.x.end(), {x - 0.3, x + 0.3, x + 0.3});
        layer.y.insert(layer.y.end(), {y, y, std::nullopt});
        layer.floor.insert(layer.floor.end(), {floor, floor, std::nullopt});
    } else {
        layer.x.push_back(x);
        layer.y.push_back(y);
        layer.floor.push_back(floor);
    }
}

} // namespace sympatry
