#include "views/charts/plot_caption.h"

#include "views/charts/plot_layout.h"

namespace sympatry {
namespace {

/// Empty for a part that the legend explains well enough.
QString meaningOf(const Plot::Layer& layer, const Plot& plot) {
    using enum Plot::Role;
    switch (layer.role) {
    case Observed:
        return "solid line, " + layer.name;
    case Rule:
        return "vertical line, " + layer.name;
    case Mean:
        return plot.isOverDistance ? "dashed line, mean of the simulations" : "dashed line, " + layer.name;
    case Theory:
        return "dotted line, " + layer.name;
    case Fitted:
        return "heavy line, " + layer.name;
    case Global:
        return "pale band, " + layer.name + (plot.categories.isEmpty() ? " envelope" : "");
    case Pointwise:
        return plot.isOverDistance ? "darker band, pointwise envelope, which is no test"
                                   : "band, " + layer.name;
    case Departure:
        return "thickened stretches, where the curve leaves the global envelope";
    case Bars:
        return layer.name == "null" ? "bars, " + plot.yTitle.toLower() + " under the null model"
                                    : "bars, " + plot.yTitle.toLower();
    case Selected:
        return "outlined bars, selected points";
    case Thin:
        return "thin lines, " + layer.name;
    case Cloud:
        return "small dots, simulations";
    case Mark:
        return "large dot, " + layer.name;
    default:
        return {};
    }
}

} // namespace

Plot withoutPointwiseBand(Plot plot) {
    std::erase_if(plot.layers, [&](const Plot::Layer& layer) {
        return plot.isOverDistance && layer.role == Plot::Role::Pointwise;
    });
    return plot;
}

QString describePlot(const Plot& plot) {
    QStringList parts;
    for (const Plot::Layer& layer : plot.layers)
        if (isInLegend(layer) && !meaningOf(layer, plot).isEmpty())
            parts.prepend(meaningOf(layer, plot));
    if (parts.isEmpty())
        return plot.title + ".";
    parts.first()[0] = parts.first()[0].toUpper();
    return plot.title + ". " + parts.join("; ") + ".";
}

} // namespace sympatry
