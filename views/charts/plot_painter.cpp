#include "views/charts/plot_painter.h"

#include "views/charts/plot_look.h"
#include "views/style/clip.h"

#include <QPainter>

namespace sympatry {

QPointF PlotPainter::at(double x, double y) const {
    // Far beyond the clip, so that no writer meets a huge number.
    const auto share = [](double value, Range range) {
        return std::clamp((value - range.low) / (range.high - range.low), -50.0, 50.0);
    };
    return {area.left() + area.width() * share(x, across), area.bottom() - area.height() * share(y, up)};
}

void PlotPainter::paint(QPainter& painter, const Plot& plot, const Theme& theme, double weight) const {
    const Clip clip(painter, area);
    for (const Plot::Layer& layer : plot.layers) {
        QPen pen = penFor(layer, theme);
        pen.setWidthF(weight * pen.widthF());
        painter.setPen(layer.isDots() ? Qt::NoPen : pen);
        painter.setBrush(layer.isDots() ? pen.color() : fillFor(layer, theme));
        for (const auto& [first, end] : runsOf(layer)) {
            QPolygonF line;
            for (std::size_t i = first; i < end; ++i)
                line << at(layer.x[i], *layer.y[i]);
            if (layer.isDots()) {
                for (const QPointF dot : line)
                    painter.drawEllipse(dot, pen.widthF() / 2, pen.widthF() / 2);
            } else if (layer.floor.empty()) {
                // A lone value would otherwise draw nothing.
                painter.drawPolyline(line << line.last() + QPointF(0.01, 0));
            } else {
                for (std::size_t i = end; i-- > first;)
                    line << at(layer.x[i], *layer.floor[i]);
                painter.drawPolygon(line);
            }
        }
    }
}

} // namespace sympatry
