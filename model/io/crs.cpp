#include "model/io/crs.h"

#include "model/io/gdal_support.h"

namespace sympatry {

const QString& degreesCrs() {
    static const QString wkt = crsOfCode(4326);
    return wkt;
}

QString crsOfCode(int code) {
    setUpGdal();
    const QuietGdal quiet;
    OGRSpatialReference crs;
    // Web Mercator had this number before it had an official one.
    return crs.importFromEPSG(code == 900913 ? 3857 : code) == OGRERR_NONE ? wktOf(&crs) : QString();
}

QString crsOf(const MapFrame& frame) {
    return frame.crs.isEmpty() && frame.projection ? degreesCrs() : frame.crs;
}

bool isSameCrs(const QString& one, const QString& other) {
    const OGRSpatialReference second = crsFrom(other);
    const std::array<const char*, 2> loosely{"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", nullptr};
    return one == other || crsFrom(one).IsSame(&second, loosely.data());
}

std::optional<QString> foreignCrs(const QString& stated, const MapFrame& frame) {
    const QString& crs = stated.isEmpty() ? frame.originalCrs : stated;
    if (crs.isEmpty() || crsOf(frame).isEmpty() || isSameCrs(crs, crsOf(frame)))
        return std::nullopt;
    return crs;
}

CrsChange::CrsChange(const QString& from, const QString& to) {
    const QuietGdal quiet;
    const OGRSpatialReference source = crsFrom(from);
    const OGRSpatialReference target = crsFrom(to);
    m_transformation.reset(OGRCreateCoordinateTransformation(&source, &target),
                           OGRCoordinateTransformation::DestroyCT);
}

std::optional<Point> CrsChange::operator()(Point place) const {
    const QuietGdal quiet;
    if (m_transformation && m_transformation->Transform(1, &place.x, &place.y) && std::isfinite(place.x) &&
        std::isfinite(place.y))
        return place;
    return std::nullopt;
}

std::optional<std::vector<Polygon>> CrsChange::operator()(std::vector<Polygon> polygons,
                                                          double longestStep) const {
    bool isWhole = true;
    const auto convert = [&](Ring& ring) {
        Ring converted;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point along = ring[(i + 1) % ring.size()] - ring[i];
            const int steps =
                static_cast<int>(std::clamp(std::ceil(length(along) / longestStep), 1.0, 256.0));
            for (int step = 0; step < steps; ++step) {
                const std::optional<Point> corner =
                    (*this)(ring[i] + along * (static_cast<double>(step) / steps));
                isWhole = isWhole && corner;
                converted.push_back(corner.value_or(Point()));
            }
        }
        ring = std::move(converted);
    };
    for (Polygon& polygon : polygons) {
        convert(polygon.outer);
        std::ranges::for_each(polygon.holes, convert);
    }
    return isWhole ? std::optional(std::move(polygons)) : std::nullopt;
}

LayerGeometry geometryIn(const QString& crs, const QString& xColumn, const QString& yColumn) {
    LayerGeometry geometry{.xColumn = xColumn, .yColumn = yColumn, .crs = crs};
    if (crs.isEmpty())
        return geometry;
    const OGRSpatialReference system = crsFrom(crs);
    geometry.lonLat = system.IsGeographic();
    for (const auto& [name, metres] : {std::pair("m", 1.0), {"km", 1000.0}, {"ft", 0.3048}, {"yd", 0.9144}})
        if (!geometry.lonLat && std::abs(system.GetLinearUnits() / metres - 1) < 1e-4)
            geometry.unit = name;
    return geometry;
}

} // namespace sympatry
