#include "model/io/true_scale.h"

#include "engine/geometry/sphere.h"
#include "model/data/numbers.h"
#include "model/io/crs.h"
#include "model/io/derived_coordinates.h"
#include "model/io/gdal_support.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr double tolerated = 0.01;
constexpr double radiansPerDegree = std::numbers::pi / 180;

std::optional<Point> placeAt(const Source& source, std::size_t row) {
    const auto x = parseNumber(source.table.column(source.geometry->xColumn).at(row));
    const auto y = parseNumber(source.table.column(source.geometry->yColumn).at(row));
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

/// Lengths on the map over lengths on the ground, in the directions in which that is least and greatest.
struct Scale {
    Point degrees;
    double least;
    double greatest;

    double error() const { return std::max(greatest - 1, 1 - least); }
};

class ScaleMeter {
public:
    explicit ScaleMeter(const OGRSpatialReference& crs)
        : m_globe(crs.CloneGeogCS()), m_toGlobe(wktOf(&crs), wktOf(m_globe.get())),
          m_step(1 / crs.GetLinearUnits()) {}

    /// The axes of Tissot's indicatrix, from two steps of a metre.
    std::optional<Scale> at(Point place) const {
        const auto here = m_toGlobe(place);
        const auto east = m_toGlobe(place + Point{m_step, 0});
        const auto north = m_toGlobe(place + Point{0, m_step});
        if (!m_globe || !here || !east || !north)
            return std::nullopt;
        const double unit = m_globe->GetAngularUnits();
        const double latitude = here->y * unit;
        const double squeeze = 1 - m_globe->GetSquaredEccentricity() * std::pow(std::sin(latitude), 2);
        const double across = m_globe->GetSemiMajor() / std::sqrt(squeeze);
        const double along = across * (1 - m_globe->GetSquaredEccentricity()) / squeeze;
        const auto onGround = [&](Point to) {
            return Point{std::remainder((to.x - here->x) * unit, 2 * std::numbers::pi) * across *
                             std::cos(latitude),
                         (to.y - here->y) * unit * along};
        };
        const Point a = onGround(*east);
        const Point b = onGround(*north);
        const double sum = std::sqrt(dot(a, a) + dot(b, b) + 2 * std::abs(cross(a, b)));
        const double difference = std::sqrt(std::max(dot(a, a) + dot(b, b) - 2 * std::abs(cross(a, b)), 0.0));
        // Within metres of a pole the steps say nothing.
        if (!(sum > difference) || std::cos(latitude) < 1e-4)
            return std::nullopt;
        return Scale{*here * (unit / radiansPerDegree), 2 / (sum + difference), 2 / (sum - difference)};
    }

private:
    std::unique_ptr<OGRSpatialReference> m_globe;
    CrsChange m_toGlobe;
    /// A metre, in the system's unit.
    double m_step;
};

/// At up to about 500 rows, the least distorted first.
std::vector<Scale> scalesOf(const Source& source, const OGRSpatialReference& crs) {
    const ScaleMeter meter(crs);
    std::vector<Scale> scales;
    for (std::size_t row = 0; row < source.table.rowCount(); row += source.table.rowCount() / 500 + 1)
        if (const auto place = placeAt(source, row); place && *place != Point{})
            if (const auto scale = meter.at(*place))
                scales.push_back(*scale);
    std::ranges::sort(scales, {}, &Scale::error);
    return scales;
}

/// No flat map of a continent is within 1% everywhere, and one that is made for it is as good as any.
bool isWorthConverting(std::span<const Scale> scales) {
    std::vector<Point> degrees;
    for (const Scale& scale : scales)
        degrees.push_back(scale.degrees);
    const EqualAreaProjection local(degrees);
    double worst = 0;
    for (const Point place : degrees)
        worst = std::max(worst, EqualAreaProjection::distortionAt(local.project(place)));
    return scales[scales.size() / 2].error() > tolerated || 2 * worst < scales.back().error();
}

void convertToDegrees(Source& source) {
    const LayerGeometry own = *source.geometry;
    const CrsChange toDegrees(own.crs, degreesCrs());
    const auto fail = [&](std::size_t row) {
        refuse(QString("%1 lies outside what the file's coordinate system covers. Correct it, or take the "
                       "coordinates as they stand.")
                   .arg(source.table.locate(row)),
               "--planar");
    };
    std::vector<std::optional<Point>> places;
    Shapes outlines;
    for (std::size_t row = 0; row < source.table.rowCount(); ++row) {
        reportProgress(row, source.table.rowCount());
        const std::optional<Point> place = placeAt(source, row);
        if (!places.emplace_back(place ? toDegrees(*place) : std::nullopt) && place)
            fail(row);
        if (!source.outlines)
            continue;
        const auto& outline = (*source.outlines)[row];
        // Edges of up to 10 km stay straight to a small share of their length.
        const double longestStep = own.lonLat ? 0.1 : 1e4 / (own.unit == "km" ? 1000 : 1);
        const auto parts = outline ? toDegrees(outline->parts(), longestStep) : std::nullopt;
        if (outline && !parts)
            fail(row);
        outlines.push_back(parts ? std::make_shared<const Region>(*parts) : nullptr);
    }
    if (source.outlines)
        source.outlines = std::make_shared<const Shapes>(std::move(outlines));
    const auto [x, y] = addPlaceColumns(source.table, "longitude", "latitude", places);
    source.geometry =
        LayerGeometry{.xColumn = x,
                      .yColumn = y,
                      .lonLat = true,
                      .crs = degreesCrs(),
                      .original = OriginalCoordinates{own.xColumn, own.yColumn, own.crs, own.unit},
                      .distortion = own.distortion};
}

/// Returns whether to convert.
bool measure(Source& source) {
    if (!source.geometry || source.geometry->crs.isEmpty())
        return false;
    const OGRSpatialReference crs = crsFrom(source.geometry->crs);
    if (crs.IsGeographic()) {
        const char* unit = "";
        if (std::abs(crs.GetAngularUnits(&unit) / radiansPerDegree - 1) < 1e-6)
            return false;
        source.geometry->distortion =
            QString("The angles of %1 are in the unit %2, not in degrees.").arg(crs.GetName(), unit);
        return true;
    }
    const std::vector<Scale> scales = crs.IsProjected() ? scalesOf(source, crs) : std::vector<Scale>();
    if (scales.empty() || scales.back().error() <= tolerated)
        return false;
    const Scale& worst = scales.back();
    const bool isTooLong = worst.greatest - 1 > 1 - worst.least;
    source.geometry->distortion =
        QString("The file's projection, %1, makes distances here up to %2% too %3.")
            .arg(QString(crs.GetName()),
                 QString::number(100 * worst.error(), 'f', worst.error() < 0.1 ? 1 : 0),
                 isTooLong ? "long" : "short");
    if (isWorthConverting(scales))
        return true;
    source.geometry->distortion += " No flat map of so wide an area does much better.";
    return false;
}

} // namespace

void noteDistortion(Source& source) {
    measure(source);
}

void correctScale(Source& source) {
    if (measure(source))
        convertToDegrees(source);
}

} // namespace sympatry
