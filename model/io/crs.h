#pragma once

#include "engine/geometry/region.h"
#include "model/data/map_frame.h"
#include "model/data/source.h"

class OGRCoordinateTransformation;

namespace sympatry {

// Coordinate systems are passed as WKT, with x east and y north. An empty one is unknown.

/// WGS 84.
const QString& degreesCrs();
/// Empty for an unknown EPSG code.
QString crsOfCode(int code);

/// That of the frame's file coordinates.
QString crsOf(const MapFrame& frame);

/// By what they mean, whatever they are called.
bool isSameCrs(const QString& one, const QString& other);

/// The system of another file, if its places must be converted to the frame's. One that states none is taken
/// to be in that of the points' own file.
std::optional<QString> foreignCrs(const QString& stated, const MapFrame& frame);

/// Converts places from one system to another.
class CrsChange {
public:
    CrsChange(const QString& from, const QString& to);

    /// Nothing where the place, or any place, cannot be converted.
    std::optional<Point> operator()(Point place) const;
    /// Edges are first cut into steps of at most this length. Nothing if a corner cannot be converted.
    std::optional<std::vector<Polygon>> operator()(std::vector<Polygon> polygons, double longestStep) const;

private:
    std::shared_ptr<OGRCoordinateTransformation> m_transformation;
};

/// For coordinates of that system in these two columns.
LayerGeometry geometryIn(const QString& crs, const QString& xColumn, const QString& yColumn);

} // namespace sympatry
