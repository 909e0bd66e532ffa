#pragma once

#include "model/document/figure_style.h"
#include "model/run/plot.h"

namespace sympatry {

// What a plot shows on its axes and in its legend, the same on screen and on paper.

struct PlotRanges {
    Range across;
    Range up;
};

/// With `zoom`, only that range of x, and y is fitted to it. A figure's edits come before both.
PlotRanges rangesOf(const Plot& plot, std::optional<Range> zoom = {}, const FigureStyle::Edits& edits = {});

struct AxisTick {
    double value;
    QString label;

    bool operator==(const AxisTick&) const = default;
};

/// At round numbers, with about `most` steps between them or fewer. Labels are the values over `divisor`.
std::vector<AxisTick> roundTicks(Range range, double most, double divisor = 1);
/// The names of the plot's categories that lie in the range.
std::vector<AxisTick> categoryTicks(const Plot& plot, Range range);

bool isInLegend(const Plot::Layer& layer);

/// The values of x that the keyboard steps through, in increasing order.
std::vector<double> readingStops(const Plot& plot, std::optional<Range> zoom);

} // namespace sympatry
