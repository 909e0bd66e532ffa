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

void paintGraticule(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                    const Theme& theme) {
    constexpr double radian = std::numbers::pi / 180;
    const Box visible = view.visible();
    const double reach = std::min(180.0, 0.65 * length(visible.high - visible.low) / earthRadius / radian);
    const Point middle = projection.unproject(view.centre);
    const double south = std::max(middle.y - reach, -90.0);
    const double north = std::min(middle.y + reach, 90.0);
    const double across = std::min(180.0, reach / std::cos(std::max(-south, north) * radian));
    const auto stepFor = [](double half) { return half > 60 ? 30 : roundStep(half / 4); };

    painter.setFont(theme.font);
    painter.setBrush(Qt::NoBrush);
    QList<QRectF> labelled;
    const auto paintLine = [&](Point from, Point to, const QString& text, Qt::Alignment side) {
        constexpr int steps = 180;
        QPolygonF line;
        std::optional<QPointF> entry;
        painter.setPen(QPen(theme.shade(0.18), 0.7));
        for (int step = 0; step <= steps; ++step) {
            const Point place = projection.project(from + (to - from) * (static_cast<double>(step) / steps));
            // Near the antipode, neighbouring places are drawn far apart.
            if (length(place) > 1.95 * earthRadius) {
                painter.drawPolyline(std::exchange(line, {}));
                continue;
            }
            line << view.toScreen(place);
            if (!entry && view.area.adjusted(2, 2, -2, -2).contains(line.last()))
                entry = line.last();
        }
        painter.drawPolyline(line);
        const QSizeF size = QFontMetricsF(theme.font).size(Qt::TextSingleLine, text) + QSizeF(4, 0);
        const QRectF rect(entry.value_or(QPointF()) -
                              QPointF(side & Qt::AlignHCenter ? size.width() / 2 : 0, size.height()),
                          size);
        if (!entry || !view.area.contains(rect) ||
            std::ranges::any_of(labelled, [&](const QRectF& other) { return other.intersects(rect); }))
            return;
        labelled << rect;
        painter.setPen(theme.shade(0.55));
        painter.drawText(rect, Qt::AlignCenter, text);
    };
    const auto multiples = [](double low, double high, double step) {
        std::vector<double> values;
        for (auto i = static_cast<long long>(std::ceil(low / step)); static_cast<double>(i) * step < high;
             ++i)
            values.push_back(static_cast<double>(i) * step);
        return values;
    };
    for (const double latitude : multiples(std::max(south, -89.999), north, stepFor(reach)))
        paintLine({middle.x - across, latitude}, {middle.x + across, latitude},
                  degreesText(latitude, "N", "S"), Qt::AlignLeft);
    for (const double longitude : multiples(middle.x - across, middle.x + across, stepFor(across)))
        paintLine({longitude, south}, {longitude, north},
                  degreesText(std::remainder(longitude, 360), "E", "W"), Qt::AlignHCenter);
}

} // namespace sympatry
