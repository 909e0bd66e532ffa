#pragma once

#include "model/data/map_frame.h"
#include "views/map/viewport.h"
#include "views/style/colours.h"

class QPainter;

namespace sympatry {

/// The stretches of a line in degrees that touch the view.
QList<QPolygonF> piecesInView(std::span<const Point> line, const EqualAreaProjection& projection,
                              const Viewport& view);

struct GraticuleLine {
    bool isMeridian;
    QString label;
    QList<QPolygonF> pieces;
};

/// Meridians and parallels at a round spacing.
std::vector<GraticuleLine> graticuleOf(const EqualAreaProjection& projection, const Viewport& view);
void paintGraticule(QPainter& painter, const EqualAreaProjection& projection, const Viewport& view,
                    const Theme& theme);

} // namespace sympatry
