#include "views/charts/plot_look.h"

#include "views/style/markers.h"

namespace sympatry {
namespace {

constexpr QRgb markColour = 0xc2449a;

QColor faded(const Theme& theme, int alpha) {
    QColor colour = theme.colourOf("null", nullColour);
    colour.setAlpha(alpha);
    return colour;
}

QPen usualPen(const Plot::Layer& layer, const Theme& theme) {
    // Dashes back up colour, for colour blindness and greyscale print.
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine,
                                Qt::DashDotDotLine};
    switch (layer.role) {
    case Plot::Role::Series:
        return {theme.colourOf(layer.name, distinctColour(layer.colour)), 2,
                dashes.at(layer.colour % dashes.size())};
    case Plot::Role::Observed:
        return {theme.colourOf("observed", theme.ink), 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    case Plot::Role::Departure:
        return {theme.colourOf("highlight", highlightColour), 5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    case Plot::Role::Rule:
        return {theme.colourOf("observed", theme.ink), 3, Qt::SolidLine, Qt::FlatCap};
    case Plot::Role::Mean:
        return {theme.shade(0.7), 1.2, Qt::DashLine};
    case Plot::Role::Theory:
        return {theme.tone(0x009e73), 1.8, Qt::DotLine};
    case Plot::Role::Fitted:
        return {theme.tone(markColour), 2.4};
    case Plot::Role::Cloud:
        return {faded(theme, 150), 4, Qt::SolidLine, Qt::RoundCap};
    case Plot::Role::Mark:
        return {theme.tone(markColour), 11, Qt::SolidLine, Qt::RoundCap};
    case Plot::Role::Simulated:
        return {faded(theme, 110), 0.9};
    case Plot::Role::Thin:
        return {theme.shade(0.38), 0.6};
    case Plot::Role::Estimate:
        return {theme.ink, 7, Qt::SolidLine, Qt::RoundCap};
    case Plot::Role::Selected:
        return {theme.ink, 0.8};
    case Plot::Role::Bars:
        return {theme.colourOf("null", nullColour).darker(120), 0.8};
    default:
        return Qt::NoPen;
    }
}

} // namespace

QPen penFor(const Plot::Layer& layer, const Theme& theme) {
    QPen pen = usualPen(layer, theme);
    pen.setWidthF(theme.weight * pen.widthF());
    return pen;
}

QColor fillFor(const Plot::Layer& layer, const Theme& theme) {
    if (layer.role == Plot::Role::Tile)
        return theme.heat(layer.heat);
    if (layer.role == Plot::Role::Selected)
        return selectionColour(theme);
    const double pale = theme.isDark() ? 0.45 : 0.3;
    return mix(theme.paper, theme.colourOf("null", nullColour),
               layer.role == Plot::Role::Global ? pale : pale + 0.3);
}

std::vector<std::pair<std::size_t, std::size_t>> runsOf(const Plot::Layer& layer) {
    std::vector<std::pair<std::size_t, std::size_t>> runs;
    for (std::size_t i = 0; i < layer.y.size(); ++i) {
        if (!layer.y[i])
            continue;
        if (runs.empty() || runs.back().second != i)
            runs.emplace_back(i, i);
        ++runs.back().second;
    }
    return runs;
}

std::vector<std::pair<QString, QColor>> coloursOf(const Plot& plot) {
    std::vector<std::pair<QString, QColor>> colours{
        {"observed", Qt::black}, {"null", nullColour}, {"highlight", highlightColour}};
    for (const Plot::Layer& layer : plot.layers)
        if (layer.role == Plot::Role::Series)
            colours.emplace_back(layer.name, distinctColour(layer.colour));
    return colours;
}

} // namespace sympatry
