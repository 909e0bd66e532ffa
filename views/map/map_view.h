#pragma once

#include "engine/geometry/region.h"
#include "model/background.h"
#include "model/document/document.h"
#include "views/map/map_legend.h"
#include "views/map/viewport.h"
#include "views/style/figure.h"

#include <QWidget>

namespace sympatry {

/// The map on screen. Its points are drawn off the GUI thread; until a new picture is ready the last one is
/// moved and stretched.
class MapView : public QWidget {
    Q_OBJECT

public:
    enum class Tool { Pan, Box, Lasso, Outline, Edit };

    explicit MapView(QWidget* parent = nullptr);

    const MapScene& scene() const { return m_scene; }
    void setScene(MapScene scene);
    void setTool(Tool tool);
    /// A circle to show how far a distance reaches.
    void setRuler(std::optional<double> radius);

    const Viewport& viewport() const { return m_view; }
    void fit();
    void zoom(double factor) { zoomAt(factor, m_view.area.center()); }
    /// Whether the picture on screen is up to date.
    bool isDrawn() const { return !m_drawing.isRunning(); }

    /// What is in view.
    Figure figure() const;

    QSize sizeHint() const override { return {480, 360}; }
    QSize minimumSizeHint() const override { return {240, 140}; }

signals:
    void selected(SetOperation operation, const RowMask& rows);
    /// The corners stay on the map, for correction, until the tool is set again.
    void outlined(const Ring& outline);
    void pointAdded(Point place);
    void pointMoved(std::size_t point, Point place);
    void deleteWanted();
    void pointerMoved(std::optional<Point> place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        Tool tool;
        QPolygonF path;
        bool moved = false;
        /// With the edit tool: the point that was taken up.
        std::optional<std::size_t> point = {};

        QPolygonF outline() const;
    };

    Theme theme() const { return Theme::of(palette(), font()); }
    void layOut();
    void redraw();
    void paintRadii(QPainter& painter) const;
    bool editOutline(int key);
    void panBy(QPointF pixels);
    void zoomAt(double factor, QPointF anchor);
    std::vector<std::size_t> pointsAt(QPointF position) const;
    RowMask rowsPicked(const Drag& drag) const;

    MapScene m_scene;
    std::optional<MapLegend> m_legend;
    Viewport m_view;
    bool m_fitted = true;
    Tool m_tool = Tool::Pan;
    std::optional<Drag> m_drag;
    /// The corners clicked so far with the outline tool.
    Ring m_outline;
    std::optional<double> m_ruler;
    /// The unit under the pointer.
    std::optional<std::size_t> m_hovered;

    BackgroundTask m_drawing;
    bool m_drawAgain = false;
    QImage m_picture;
    std::optional<Point> m_north;
    Viewport m_pictureView;
};

} // namespace sympatry
