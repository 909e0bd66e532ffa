#include "model/data/map_frame.h"

#include "model/format.h"

namespace sympatry {

Region MapFrame::toMap(std::vector<Polygon> inFile) const {
    if (!projection)
        return Region(std::move(inFile));
    Box bounds;
    for (const Polygon& polygon : inFile)
        for (const Point vertex : polygon.outer)
            bounds.include(vertex);
    const double longestStep = std::max(bounds.width(), bounds.height()) / 64;

    // A point on the true boundary must still be inside the chords that stand for it.
    double largestSag = 0;
    const auto bend = [&](Ring& ring) {
        Ring bent;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point along = ring[(i + 1) % ring.size()] - ring[i];
            const int steps =
                length(along) > 0 ? static_cast<int>(std::ceil(length(along) / longestStep)) : 0;
            const auto at = [&](double step) { return toMap(ring[i] + along * (step / steps)); };
            for (int step = 0; step < steps; ++step) {
                bent.push_back(at(step));
                largestSag = std::max(largestSag, length(at(step + 0.5) - (at(step) + at(step + 1)) * 0.5));
            }
        }
        ring = std::move(bent);
    };
    for (Polygon& polygon : inFile) {
        bend(polygon.outer);
        std::ranges::for_each(polygon.holes, bend);
    }
    return Region(std::move(inFile), 1.1 * largestSag + relativeTolerance * earthRadius);
}

QString MapFrame::projectionName() const {
    const Point centre = projection->centre();
    return QString("Lambert azimuthal equal-area, centred on %1° %2, %3° %4")
        .arg(std::abs(centre.y), 0, 'f', 4)
        .arg(centre.y < 0 ? "S" : "N")
        .arg(std::abs(centre.x), 0, 'f', 4)
        .arg(centre.x < 0 ? "W" : "E");
}

QStringList MapFrame::distortionWarning(std::span<const Point> points) const {
    double distortion = 0;
    for (const Point point : projection ? points : std::span<const Point>())
        distortion = std::max(distortion, EqualAreaProjection::distortionAt(point));
    if (distortion <= 0.01)
        return {};
    return {QString("The map's projection (%1) distorts distances by up to %2%.")
                .arg(projectionName(), significant(100 * distortion, 2))};
}

} // namespace sympatry
