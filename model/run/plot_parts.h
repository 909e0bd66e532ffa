#pragma once

#include "engine/inference/histogram.h"
#include "model/run/plot.h"

#include <span>

namespace sympatry {

struct HistogramOptions {
    Values kind = Values::Measures;
    QString bars = "null";
    QString thing = "simulation";
    QString mark = "observed";
    /// What the bars count.
    QString axis = "Simulations";
};

/// Bars, and perhaps a line at a marked value. The caller names the plot and its x axis.
Plot histogramPlot(std::span<const double> values, std::optional<double> marked,
                   const HistogramOptions& options = {});

/// "Distance r (m)", for a quantity whose unit is the unit of length to this power.
QString axisTitle(const QString& quantity, const QString& unit, int power);

/// Adds a point to a line or a band, or with `standsAlone` a short level piece of it, as for a category.
void addStep(Plot::Layer& layer, double x, std::optional<double> y, std::optional<double> floor,
             bool standsAlone);
/// The index of the entry nearest to x.
std::size_t nearestIndex(std::span<const double> xs, double x);

/// Turns an axis of many metres, or square metres, into one of kilometres.
Plot withReadableUnits(Plot plot);

} // namespace sympatry
