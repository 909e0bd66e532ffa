#include "views/map/map_view.h"

#include "engine/geometry/window.h"
#include "model/io/north.h"
#include "views/map/map_figure.h"
#include "views/map/map_margins.h"
#include "views/map/map_painter.h"
#include "views/map/point_tip.h"
#include "views/style/projector.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace sympatry {
namespace {

constexpr double fitMargin = 8;
constexpr double pickReach = 8;
constexpr double clickSlack = 4;

SetOperation operationFor(Qt::KeyboardModifiers keys) {
    if (keys & Qt::ControlModifier)
        return SetOperation::Subtract;
    return keys & Qt::ShiftModifier ? SetOperation::Add : SetOperation::Replace;
}

} // namespace

QPolygonF MapView::Drag::outline() const {
    return tool == Tool::Box ? QPolygonF(QRectF(path.first(), path.last())) : path;
}

MapView::MapView(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Map");
    showToAudience(this);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setTool(Tool::Pan);
}

void MapView::setScene(MapScene scene) {
    if (scene.data != m_scene.data) {
        m_drag.reset();
        m_hovered.reset();
    }
    m_scene = std::move(scene);
    layOut();
}

void MapView::setTool(Tool tool) {
    m_tool = tool;
    m_outline.clear();
    update();
    setCursor(tool == Tool::Pan ? Qt::ArrowCursor : Qt::CrossCursor);
}

void MapView::setRuler(std::optional<double> radius) {
    m_ruler = radius;
    update();
}

void MapView::fit() {
    m_fitted = true;
    layOut();
}

void MapView::layOut() {
    if (!m_scene.data)
        return;
    const double scaleBarRoom = fontMetrics().height() + 6;
    m_legend.emplace(m_scene, theme(), height() - 2 * fitMargin, 1, MapLegend::Names::OnScreen);
    m_view.area = QRectF(0, 0, std::max(width() - m_legend->size().width(), 40.0), height() - scaleBarRoom) -
                  roomForAxes(m_scene, theme());
    if (m_fitted)
        m_view = Viewport::fitting(m_scene.extent(), m_view.area, fitMargin);
    redraw();
}

void MapView::redraw() {
    update();
    m_drawAgain = m_drawing.isRunning();
    if (m_drawAgain)
        return;
    m_drawing.start(
        [scene = m_scene, view = m_view, theme = theme(), density = devicePixelRatio()] {
            return std::pair(mapPicture(scene, view, theme, density),
                             northWithin(*scene.data, scene.extent()));
        },
        [this, view = m_view](const std::pair<QImage, std::optional<Point>>& drawn) {
            std::tie(m_picture, m_north) = drawn;
            m_pictureView = view;
            update();
            if (m_drawAgain)
                redraw();
        });
}

void MapView::panBy(QPointF pixels) {
    m_view.centre = m_view.toMap(m_view.area.center() - pixels);
    m_fitted = false;
    redraw();
}

void MapView::zoomAt(double factor, QPointF anchor) {
    if (!m_scene.data || m_scene.facets)
        return;
    const double whole = Viewport::fitting(m_scene.extent(), m_view.area, fitMargin).pixelsPerUnit;
    const Point place = m_view.toMap(anchor);
    m_view.pixelsPerUnit = std::clamp(m_view.pixelsPerUnit * factor, whole / 8, whole * 2e4);
    panBy(anchor - m_view.toScreen(place));
}

Figure MapView::figure() const {
    const Box whole = m_scene.extent();
    const Box visible = m_view.visible();
    const Box both{{std::max(whole.low.x, visible.low.x), std::max(whole.low.y, visible.low.y)},
                   {std::min(whole.high.x, visible.high.x), std::min(whole.high.y, visible.high.y)}};
    return mapFigure(m_scene, both.width() > 0 && both.height() > 0 ? both : whole);
}

std::vector<std::size_t> MapView::pointsAt(QPointF position) const {
    if (!m_scene.data || m_scene.facets || !m_view.area.contains(position))
        return {};
    return m_scene.pointsAt(m_view.toMap(position), pickReach / m_view.pixelsPerUnit);
}

RowMask MapView::rowsPicked(const Drag& drag) const {
    const DataSet& data = *m_scene.data;
    if (!drag.moved) {
        RowMask rows(data.table().rowCount());
        for (const std::size_t point : pointsAt(drag.path.first()))
            rows[data.rows[point]] = true;
        return rows;
    }
    Ring ring;
    for (const QPointF corner : drag.outline())
        ring.push_back(m_view.toMap(corner));
    const Region region({{ring}});
    return data.rowsWhere(
        [&](std::size_t i) { return m_scene.shows(i) && region.contains(data.pattern.points[i]); });
}

bool MapView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        const auto points = pointsAt(help->pos());
        QToolTip::showText(help->globalPos(), points.empty() ? QString() : pointTip(*m_scene.data, points),
                           this, QRect(help->pos() - QPoint(2, 2), QSize(5, 5)));
        return true;
    }
    case QEvent::Leave:
        emit pointerMoved(std::nullopt);
        m_hovered.reset();
        update();
        break;
    case QEvent::Resize:
    case QEvent::PaletteChange:
    case QEvent::FontChange:
        layOut();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme look = theme();
    painter.fillRect(rect(), look.shade(0.03));
    if (!m_scene.data)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    m_legend->paint(painter, {m_view.area.right(), fitMargin});
    paintScaleBar(painter, {fitMargin, height() - 7.0}, m_view.area.width() / 3,
                  facetOf(m_scene, m_view, look, 0), m_scene.data->frame.unit, look);

    if (m_north)
        paintNorthArrow(painter,
                        {m_view.area.right() - fitMargin, height() - 3 - fontMetrics().height() / 2.0},
                        *m_north, look);
    paintAxes(painter, m_scene, m_view, look);
    painter.setClipRect(m_view.area);
    if (m_pictureView == m_view)
        painter.drawImage(m_view.area.topLeft(), m_picture);
    else
        painter.drawImage(m_view.toScreen(m_pictureView.visible()), m_picture);

    painter.setPen(QPen(look.ink, 0.8));
    paintRadii(painter);
    QColor wash = palette().color(QPalette::Highlight);
    wash.setAlpha(50);
    painter.setBrush(wash);
    painter.setPen(QPen(look.ink, 1.2, Qt::DashLine));
    if (m_ruler && !m_scene.facets)
        painter.drawEllipse(m_view.area.center(), *m_ruler * m_view.pixelsPerUnit,
                            *m_ruler * m_view.pixelsPerUnit);
    if (m_drag && m_drag->moved && m_drag->point) {
        painter.drawLine(m_drag->path.first(), m_drag->path.last());
        m_scene.markers[m_scene.data->pattern.labels[*m_drag->point]].paint(painter, m_drag->path.last(), 5);
    } else if (m_drag && m_drag->moved && m_drag->tool != Tool::Pan)
        painter.drawPolygon(m_drag->outline());
    const QPolygonF corners = m_view.toScreen(m_outline);
    painter.drawPolygon(corners);
    painter.setPen(QPen(look.ink, 6, Qt::SolidLine, Qt::SquareCap));
    painter.drawPoints(corners);
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (!m_scene.data || m_scene.facets)
        return;
    m_drag = Drag{event->button() == Qt::LeftButton && m_tool != Tool::Outline ? m_tool : Tool::Pan,
                  QPolygonF({event->position()})};
    if (m_drag->tool != Tool::Edit)
        return;
    // From a point, a drag moves it; from anywhere else it draws a box.
    if (const auto found = pointsAt(event->position()); !found.empty())
        m_drag->point = found.front();
    else
        m_drag->tool = Tool::Box;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (m_scene.data && !m_scene.facets)
        emit pointerMoved(m_view.toMap(event->position()));
    if (m_scene.data && m_scene.data->units) {
        const auto found = pointsAt(event->position());
        m_hovered = found.empty() ? std::nullopt : std::optional(found.front());
        update();
    }
    if (!m_drag)
        return;
    const QPointF step = event->position() - m_drag->path.last();
    m_drag->moved = m_drag->moved || step.manhattanLength() > clickSlack;
    if (!m_drag->moved)
        return;
    m_drag->path << event->position();
    if (m_drag->tool == Tool::Pan)
        panBy(step);
    update();
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    update();
    if (!drag || event->button() != Qt::LeftButton || (drag->moved && drag->tool == Tool::Pan))
        return;
    if (drag->point && drag->moved)
        emit pointMoved(*drag->point, m_view.toMap(event->position()));
    else if (m_tool == Tool::Edit && !drag->point && !drag->moved)
        emit pointAdded(m_view.toMap(drag->path.first()));
    else if (m_tool != Tool::Outline)
        emit selected(operationFor(event->modifiers()), rowsPicked(*drag));
    else if (const QPointF corner = drag->path.first();
             m_outline.size() > 2 &&
             (m_view.toScreen(m_outline.front()) - corner).manhattanLength() <= pickReach)
        editOutline(Qt::Key_Return);
    else if (m_outline.empty() || (m_view.toScreen(m_outline.back()) - corner).manhattanLength() > clickSlack)
        m_outline.push_back(m_view.toMap(corner));
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    // Quick clicks on different places are only corners.
    const bool onLastCorner =
        !m_outline.empty() &&
        (m_view.toScreen(m_outline.back()) - event->position()).manhattanLength() <= pickReach;
    if (!onLastCorner || !editOutline(Qt::Key_Return))
        mousePressEvent(event);
}

bool MapView::editOutline(int key) {
    if (m_outline.empty())
        return false;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        emit outlined(m_outline);
    else if (key == Qt::Key_Backspace)
        m_outline.pop_back();
    else if (key == Qt::Key_Escape)
        m_outline.clear();
    else
        return false;
    update();
    return true;
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoomAt(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 40;
    if (!m_scene.data || editOutline(event->key()))
        return;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        panBy({event->key() == Qt::Key_Left ? step : -step, 0});
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        panBy({0, event->key() == Qt::Key_Up ? step : -step});
        break;
    case Qt::Key_Delete:
        if (m_tool == Tool::Edit)
            emit deleteWanted();
        break;
    case Qt::Key_Escape:
        m_drag.reset();
        emit selected(SetOperation::Replace, RowMask(m_scene.data->table().rowCount()));
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void MapView::paintRadii(QPainter& painter) const {
    const auto& discs = m_scene.overlay.discs;
    if (!m_hovered || !discs)
        return;
    const auto centre = discs->centres.find(m_scene.data->rows[*m_hovered]);
    if (centre == discs->centres.end())
        return;
    painter.setBrush(Qt::NoBrush);
    for (const double r : discs->radii)
        painter.drawEllipse(m_view.toScreen(centre->second), r * m_view.pixelsPerUnit,
                            r * m_view.pixelsPerUnit);
}

} // namespace sympatry
