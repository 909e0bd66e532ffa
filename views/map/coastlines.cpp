#include "views/map/coastlines.h"

#include "model/io/files.h"
#include "views/map/graticule.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPainter>

namespace sympatry {
namespace {

/// The arcs of a TopoJSON file, in degrees. Each stores whole-numbered steps from the corner before.
std::vector<Ring> readCoasts() {
    const QJsonObject topology = QJsonDocument::fromJson(readFile(":/map/land-50m.json")).object();
    const auto pointOf = [](const QJsonValue& pair) { return Point{pair[0].toDouble(), pair[1].toDouble()}; };
    const Point scale = pointOf(topology["transform"]["scale"]);
    const Point origin = pointOf(topology["transform"]["translate"]);
    // Land is cut along the date line and closed round the south pole, where there is no coast.
    const auto isOnCut = [](Point place) { return std::abs(place.x) > 179.99 || place.y < -89; };
    std::vector<Ring> coasts;
    for (const auto& arc : topology["arcs"].toArray()) {
        coasts.emplace_back();
        Point steps;
        for (const auto& step : arc.toArray()) {
            steps = steps + pointOf(step);
            const Point place = origin + Point{steps.x * scale.x, steps.y * scale.y};
            if (!coasts.back().empty() && isOnCut(place) && isOnCut(coasts.back().back()))
                coasts.emplace_back();
            coasts.back().push_back(place);
        }
    }
    return coasts;
}

} // namespace

void paintCoastlines(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                     const Theme& theme) {
    constexpr double closestView = 100'000;
    if (length(view.visible().high - view.visible().low) < closestView)
        return;
    static const std::vector<Ring> coasts = readCoasts();
    painter.setPen(QPen(theme.shade(0.42), 0.7 * theme.weight));
    for (const Ring& coast : coasts)
        for (const QPolygonF& piece : piecesInView(coast, projection, view))
            painter.drawPolyline(piece);
}

} // namespace sympatry
