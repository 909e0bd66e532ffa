#include "views/map/graticule.h"

#include "engine/round_step.h"
#include "model/format.h"

#include <QPainter>

#include <numbers>
#include <optional>
#include <utility>

namespace sympatry {
namespace {

QString degreesText(double degrees, const QString& positive, const QString& negative) {
    const bool hasSide = degrees != 0 && std::abs(degrees) != 180;
    return significant(std::abs(degrees), 8) + "°" + (hasSide ? (degrees > 0 ? positive : negative) : "");
}

} // namespace

QList<QPolygonF> piecesInView(std::span<const Point> line, const EqualAreaProjection& projection,
                              const Viewport& view) {
    QList<QPolygonF> pieces;
    std::optional<QPointF> before;
    for (const Point degrees : line) {
        const Point place = projection.project(degrees);
        // Near the antipode, neighbouring places are drawn far apart.
        if (length(place) > 1.95 * earthRadius) {
            before.reset();
            continue;
        }
        const QPointF here = view.toScreen(place);
        // Steps too small to see would only swell a vector file.
        if (before && (here - *before).manhattanLength() < 0.6)
            continue;
        if (before && view.area.intersects(QRectF(*before, here).normalized().adjusted(-1, -1, 1, 1))) {
            if (pieces.isEmpty() || pieces.last().last() != *before)
                pieces << QPolygonF({*before});
            pieces.last() << here;
        }
        before = here;
    }
    return pieces;
}

std::vector<GraticuleLine> graticuleOf(const EqualAreaProjection& projection, const Viewport& view) {
    constexpr double radian = std::numbers::pi / 180;
    const Box visible = view.visible();
    const double reach = std::min(180.0, 0.65 * length(visible.high - visible.low) / earthRadius / radian);
    const Point middle = projection.unproject(view.centre);
    const double south = std::max(middle.y - reach, -90.0);
    const double north = std::min(middle.y + reach, 90.0);
    const double across = std::min(180.0, reach / std::cos(std::max(-south, north) * radian));
    const auto stepFor = [](double half) { return half > 60 ? 30 : roundStep(half / 4); };

    const auto multiples = [](double low, double high, double step) {
        std::vector<double> values;
        for (auto i = static_cast<long long>(std::ceil(low / step)); static_cast<double>(i) * step < high;
             ++i)
            values.push_back(static_cast<double>(i) * step);
        return values;
    };

    std::vector<GraticuleLine> lines;
    const auto add = [&](Point from, Point to, const QString& label) {
        constexpr int steps = 180;
        Ring line;
        for (int step = 0; step <= steps; ++step)
            line.push_back(from + (to - from) * (static_cast<double>(step) / steps));
        lines.push_back({from.x == to.x, label, piecesInView(line, projection, view)});
    };
    for (const double latitude : multiples(std::max(south, -89.999), north, stepFor(reach)))
        add({middle.x - across, latitude}, {middle.x + across, latitude}, degreesText(latitude, "N", "S"));
    for (const double longitude : multiples(middle.x - across, middle.x + across, stepFor(across)))
        add({longitude, south}, {longitude, north}, degreesText(std::remainder(longitude, 360), "E", "W"));
    return lines;
}

void paintGraticule(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                    const Theme& theme) {
    painter.setPen(QPen(theme.shade(0.15), 0.7));
    for (const GraticuleLine& line : graticuleOf(projection, view))
        for (const QPolygonF& piece : line.pieces)
            painter.drawPolyline(piece);
}

} // namespace sympatry
