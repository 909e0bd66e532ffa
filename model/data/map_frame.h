#pragma once

#include "engine/geometry/region.h"
#include "engine/geometry/sphere.h"

#include <QString>
#include <QStringList>

#include <optional>

namespace sympatry {

/// How a file's coordinates relate to the plane on which they are drawn and analysed.
struct MapFrame {
    /// Present when the file holds longitude and latitude.
    std::optional<EqualAreaProjection> projection;
    /// The file's coordinate system as WKT, if it has one.
    QString crs;
    /// The unit of length on the map, if known.
    QString unit;
    /// As WKT, where the file's own coordinates were converted to degrees.
    QString originalCrs;

    Point toMap(Point inFile) const { return projection ? projection->project(inFile) : inFile; }
    Point toFile(Point onMap) const { return projection ? projection->unproject(onMap) : onMap; }
    /// Edges that are straight in degrees are bent to follow the projection.
    Region toMap(std::vector<Polygon> inFile) const;

    QString projectionName() const;
    /// Empty unless distances among these points are out by over 1%.
    QStringList distortionWarning(std::span<const Point> points) const;
};

} // namespace sympatry
