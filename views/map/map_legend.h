#pragma once

#include "views/map/map_scene.h"
#include "views/style/colours.h"

namespace sympatry {

/// The key to a map. When the classes do not all fit, it lists the emphasised and the commonest ones.
class MapLegend {
public:
    MapLegend(const MapScene& scene, Theme theme, double tallest, int mostColumns);

    QSizeF size() const;
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    enum class Symbol { Marker, Box, Line, None };

    struct Entry {
        QString text;
        Symbol symbol;
        Marker marker = {};
    };

    Theme m_theme;
    std::vector<Entry> m_entries;
    double m_rowHeight;
    double m_columnWidth = 0;
    std::size_t m_rows = 1;
};

} // namespace sympatry
