#pragma once

#include "model/run/plot.h"
#include "views/style/colours.h"

#include <QPen>

namespace sympatry {

constexpr QRgb nullColour = 0x3d8fc4;
constexpr QRgb highlightColour = 0xf08a3c;

QPen penFor(const Plot::Layer& layer, const Theme& theme);
QColor fillFor(const Plot::Layer& layer, const Theme& theme);

/// The stretches of a layer over which it has values.
std::vector<std::pair<std::size_t, std::size_t>> runsOf(const Plot::Layer& layer);

/// The parts of a plot that can be given another colour, with their usual one.
std::vector<std::pair<QString, QColor>> coloursOf(const Plot& plot);

} // namespace sympatry
