#pragma once

#include "views/map/map_scene.h"
#include "views/map/overlay_painter.h"
#include "views/style/colours.h"

namespace sympatry {

/// The key to a map. When the classes do not all fit, it lists the emphasised and the commonest ones.
class MapLegend {
public:
    /// On screen the list of classes is usually their key, so the legend has only the layers.
    enum class Names { Whole, OnScreen };

    MapLegend(const MapScene& scene, Theme theme, double tallest, int mostColumns, Names names);

    QSizeF size() const;
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    Theme m_theme;
    std::vector<KeyEntry> m_entries;
    double m_rowHeight;
    double m_columnWidth = 0;
    std::size_t m_rows = 1;
};

} // namespace sympatry
