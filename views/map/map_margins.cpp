#include "views/map/map_margins.h"

#include "engine/round_step.h"
#include "model/format.h"
#include "views/map/graticule.h"
#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double edgeTickLength = 3;

struct EdgeTick {
    /// On the screen, along its edge.
    double position;
    QString label;
};

enum class Edge { Left, Bottom };

bool showsAxes(const MapScene& scene) {
    return !scene.facets && (scene.hasAxes || scene.data->frame.projection);
}

std::vector<EdgeTick> planarTicks(Edge edge, const Viewport& view, const Theme& theme) {
    const Box box = view.visible();
    const double low = edge == Edge::Left ? box.low.y : box.low.x;
    const double high = edge == Edge::Left ? box.high.y : box.high.x;
    const double step = roundStep(4 * theme.font.pixelSize() / view.pixelsPerUnit);
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    std::vector<EdgeTick> ticks;
    for (auto i = static_cast<long long>(std::ceil(low / step)); static_cast<double>(i) * step <= high; ++i) {
        const double value = static_cast<double>(i) * step;
        const QPointF place = view.toScreen(Point{value, value});
        ticks.push_back({edge == Edge::Left ? place.y() : place.x(), fixed(value, decimals)});
    }
    return ticks;
}

std::vector<EdgeTick> degreeTicks(Edge edge, const EqualAreaProjection& projection, const Viewport& view) {
    const QLineF border(view.area.bottomLeft(),
                        edge == Edge::Left ? view.area.topLeft() : view.area.bottomRight());
    std::vector<EdgeTick> ticks;
    for (const GraticuleLine& line : graticuleOf(projection, view)) {
        if (line.isMeridian != (edge == Edge::Bottom))
            continue;
        for (const QPolygonF& piece : line.pieces)
            for (qsizetype i = 1; i < piece.size(); ++i)
                if (QPointF crossing;
                    border.intersects({piece[i - 1], piece[i]}, &crossing) == QLineF::BoundedIntersection)
                    ticks.push_back({edge == Edge::Left ? crossing.y() : crossing.x(), line.label});
    }
    return ticks;
}

void paintEdge(QPainter& painter, Edge edge, std::vector<EdgeTick> ticks, const QRectF& area,
               const Theme& theme) {
    std::ranges::sort(ticks, {}, &EdgeTick::position);
    double taken = edge == Edge::Left ? area.top() : area.left() - theme.font.pixelSize();
    const double end = edge == Edge::Left ? area.bottom() + theme.font.pixelSize() / 2.0 : area.right();
    for (const auto& [position, text] : ticks) {
        const QPointF foot =
            edge == Edge::Left ? QPointF(area.left(), position) : QPointF(position, area.bottom());
        const QPointF tip =
            foot + (edge == Edge::Left ? QPointF(-edgeTickLength, 0) : QPointF(0, edgeTickLength));
        painter.setPen(QPen(theme.ink, 0.8));
        painter.drawLine(foot, tip);
        const Caption label(text, theme);
        if (position - label.width() / 2 < taken || position + label.width() / 2 > end)
            continue;
        taken = position + label.width() / 2 + 6;
        if (edge == Edge::Left)
            label.paintUpright(painter, tip + QPointF(-label.height(), label.width() / 2));
        else
            label.paint(painter, tip - QPointF(label.width() / 2, 0));
    }
}

} // namespace

QMarginsF roomForAxes(const MapScene& scene, const Theme& theme) {
    const double line =
        showsAxes(scene) ? std::ceil(QFontMetricsF(theme.font).height() + edgeTickLength + 1) : 0;
    return {line, 0, 0, line};
}

void paintAxes(QPainter& painter, const MapScene& scene, const Viewport& view, const Theme& theme) {
    if (!showsAxes(scene))
        return;
    painter.setPen(QPen(theme.shade(0.6), 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(view.area);
    const auto& projection = scene.data->frame.projection;
    for (const Edge edge : {Edge::Left, Edge::Bottom})
        paintEdge(painter, edge,
                  projection ? degreeTicks(edge, *projection, view) : planarTicks(edge, view, theme),
                  view.area, theme);
}

void paintNorthArrow(QPainter& painter, QPointF right, Point north, const Theme& theme) {
    const Caption letter("N", theme, 100, Caption::Weight::Bold);
    const double half = letter.height() / 2 + 1;
    const QPointF centre = right - QPointF(half, 0);
    const QPointF along = QPointF(north.x, -north.y) * half;
    const QPointF across(0.5 * along.y(), -0.5 * along.x());
    letter.paint(painter, centre - QPointF(half + letter.width(), letter.height() / 2));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.ink);
    painter.drawPolygon(
        QPolygonF({centre + along, centre - along + across, centre - along / 2, centre - along - across}));
}

void paintScaleBar(QPainter& painter, QPointF origin, double widest, const Viewport& view,
                   const QString& unit, const Theme& theme) {
    const double length = roundStep(widest / 2.5 / view.pixelsPerUnit);
    const QPointF end = origin + QPointF(length * view.pixelsPerUnit, 0);
    const QPointF tick(0, -5);
    painter.setPen(QPen(theme.ink, 1.4, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawPolyline(QPolygonF({origin + tick, origin, end, end + tick}));
    painter.setFont(theme.font);
    painter.drawText(end + QPointF(6, 1), unit == "m" && length >= 1000
                                              ? significant(length / 1000) + " km"
                                              : withUnit(significant(length), unit));
}

} // namespace sympatry
