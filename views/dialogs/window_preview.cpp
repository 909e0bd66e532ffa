#include "views/dialogs/window_preview.h"

#include "model/run/scope.h"
#include "views/style/colours.h"

#include <QPainter>
#include <QPainterPath>

namespace sympatry {
namespace {

constexpr QSize previewSize(440, 260);

QImage pictureOf(const DataSet& data, const Window& window, const Theme& theme, double density) {
    QImage image(previewSize * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    image.fill(theme.shade(0.1));
    Box box = data.bounds;
    box.include(window.bounds().low);
    box.include(window.bounds().high);
    const double line = QFontMetricsF(theme.font).height();
    const QRectF area = QRectF({}, previewSize).adjusted(6, 6, -6, -6 - line);
    const double scale = 1 / std::max({box.width() / area.width(), box.height() / area.height(), 1e-300});
    const auto onImage = [&](Point point) {
        return area.center() + QPointF(point.x - box.centre().x, box.centre().y - point.y) * scale;
    };

    QPainterPath outline;
    for (const Polygon& part : window.outline().parts()) {
        std::vector<Ring> rings = part.holes;
        rings.push_back(part.outer);
        for (const Ring& ring : rings) {
            QPolygonF corners;
            for (const Point vertex : ring)
                corners << onImage(vertex);
            outline.addPolygon(corners);
            outline.closeSubpath();
        }
    }
    QPainter painter(&image);
    painter.fillPath(outline, theme.paper);
    std::size_t outside = 0;
    const double dot = data.pattern.size() > 5000 ? 1 : 2;
    for (const Point point : data.pattern.points) {
        const bool isInside = window.contains(point);
        outside += isInside ? 0 : 1;
        painter.fillRect(QRectF(onImage(point) - QPointF(dot, dot) / 2, QSizeF(dot, dot)),
                         isInside ? theme.shade(0.6) : theme.tone(0xd55e00));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(outline, QPen(theme.tone(0x0072b2), 1.6));
    painter.setFont(theme.font);
    painter.setPen(theme.ink);
    painter.drawText(QRectF({}, previewSize).adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom,
                     windowText(window, data.frame.unit) + "; " +
                         (outside == 0 ? "no point" : counted(outside, "point")) + " outside");
    return image;
}

} // namespace

WindowPreview::WindowPreview() {
    setObjectName("window preview");
    setAccessibleName("The outline on the points");
    setMinimumSize(previewSize);
    setAlignment(Qt::AlignCenter);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    connect(&m_drawing, &BackgroundTask::failed, this, &QLabel::setText);
}

void WindowPreview::preview(const std::shared_ptr<const DataSet>& data,
                            const std::function<std::shared_ptr<const Window>()>& make) {
    m_drawing.start(
        [data, make, theme = Theme::of(palette(), font()), density = devicePixelRatio()] {
            return pictureOf(*data, *windowOf(*data, {.window = make()}), theme, density);
        },
        [this](const QImage& image) { setPixmap(QPixmap::fromImage(image)); });
}

} // namespace sympatry
