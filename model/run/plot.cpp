#include "model/run/plot.h"

#include <algorithm>

namespace sympatry {

void Plot::addSeries(const QString& name, std::vector<double> x, Curve y) {
    const auto colour = static_cast<std::size_t>(std::ranges::count(layers, Role::Series, &Layer::role));
    layers.push_back(
        {.role = Role::Series, .name = name, .x = std::move(x), .y = std::move(y), .colour = colour});
}

Plot Plot::withExtra() const {
    Plot plot = *this;
    const auto front = std::ranges::find_if(plot.layers, [](const Layer& layer) {
        return layer.role == Role::Departure || layer.role == Role::Observed;
    });
    if (extra)
        plot.layers.insert(front, extra->layer);
    return plot;
}

} // namespace sympatry
