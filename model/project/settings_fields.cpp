#include "model/project/fields.h"

#include "model/analysis/areal_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/mean_distance_analysis.h"

namespace sympatry {
namespace {

struct StoredWindow {
    Window::Shape shape = Window::Shape::Rectangle;
    Point low;
    Point high;
    Point centre;
    double radius = 0;
    StoredRegion outline;

    static StoredWindow of(const Window& window) {
        return {window.shape(),
                window.bounds().low,
                window.bounds().high,
                window.givenCentre(),
                window.radius(),
                window.shape() == Window::Shape::Polygon ? StoredRegion::of(window.outline())
                                                         : StoredRegion()};
    }
    Window window() const {
        Archive::require(std::max({length(low), length(high), length(centre), radius}) < 1e16);
        if (shape == Window::Shape::Polygon)
            return Window::polygon(outline.region());
        return shape == Window::Shape::Circle ? Window::circle(centre, radius)
                                              : Window::rectangle({low, high});
    }
};

void fields(Archive& archive, StoredWindow& window) {
    archive("shape", window.shape,
            std::array{Choice{Window::Shape::Rectangle, "rectangle", ""},
                       Choice{Window::Shape::Circle, "circle", ""},
                       Choice{Window::Shape::Polygon, "polygon", ""}});
    archive("low", window.low);
    archive("high", window.high);
    archive("centre", window.centre);
    archive("radius", window.radius);
    archive("outline", window.outline);
}

struct StoredNetwork {
    /// Four for each segment.
    std::vector<double> coordinates;
    bool isOnSphere = false;

    static StoredNetwork of(const Network& network) {
        StoredNetwork stored{.isOnSphere = network.surface() == Surface::Sphere};
        for (const auto& [from, to] : network.segments())
            stored.coordinates.insert(stored.coordinates.end(), {from.x, from.y, to.x, to.y});
        return stored;
    }
    Network network() const {
        std::vector<std::vector<Point>> lines;
        for (std::size_t i = 0; i + 3 < coordinates.size(); i += 4)
            lines.push_back({{coordinates[i], coordinates[i + 1]}, {coordinates[i + 2], coordinates[i + 3]}});
        return {lines, isOnSphere ? Surface::Sphere : Surface::Plane};
    }
};

void fields(Archive& archive, StoredNetwork& network) {
    archive("coordinates", network.coordinates);
    archive("on_sphere", network.isOnSphere);
}

} // namespace

void fields(Archive& archive, Positives& positives) {
    archive("rows", positives.rows);
    archive("missing", positives.missing);
    archive("rule", positives.rule);
    archive("edited", positives.editedOnMap);
}

void fields(Archive& archive, Neighbourhood& neighbourhood) {
    archive("kind", neighbourhood.kind,
            std::array{Choice{Neighbourhood::Kind::Nearest, "nearest", ""},
                       Choice{Neighbourhood::Kind::Radius, "radius", ""}});
    archive("count", neighbourhood.count);
    archive("radius", neighbourhood.radius);
    Archive::require(neighbourhood.count > 0);
}

void fields(Archive& archive, StudySettings& study) {
    archive("classes", study.classes);
    archive.shared<StoredWindow>("window", study.window, StoredWindow::of,
                                 std::mem_fn(&StoredWindow::window));
    archive("clip", study.clip);
}

void fields(Archive& archive, NullSettings& null) {
    archive("kind", null.kind, nullModels());
    archive.shared("restriction", null.restriction);
    archive("bandwidth", null.bandwidth);
}

void fields(Archive& archive, CurveSettings& curve) {
    archive("function", curve.function, curveFunctions());
    archive("from", curve.focus.from);
    archive("to", curve.focus.to);
    archive("r", curve.distances);
    bool isCorrected = curve.correction.has_value();
    archive("has_correction", isCorrected);
    if (isCorrected)
        archive("correction", *(curve.correction = curve.correction.value_or(Correction::None)), corrections);
    archive("simulations", curve.simulations);
}

void fields(Archive& archive, AreaSettings& areas) {
    archive.shared("positives", areas.positives);
    archive("r", areas.radii);
    archive("test", areas.tail, arealTails);
    archive("centres", areas.centres, arealCentres);
    archive("csr_tests", areas.csrTests);
    archive("shaded_radius", areas.shadedRadius);
}

void fields(Archive& archive, GroupSettings& groups) {
    archive("location", groups.usesLocation);
    archive("location_power", groups.locationPower);
    archive("z", groups.height);
    archive("strata", groups.strata);
    archive("responses", groups.responses);
    archive("power", groups.power);
    archive.shared<StoredNetwork>("network", groups.network, StoredNetwork::of,
                                  std::mem_fn(&StoredNetwork::network));
    archive("snap", groups.snapLimit);
    archive("pairs", groups.pairs);
}

void fields(Archive& archive, Settings& settings) {
    archive("study", settings.study);
    archive("null", settings.null);
    archive("neighbourhood", settings.table.neighbourhood);
    archive("simulations", settings.table.simulations);
    archive("curve", settings.curve);
    archive("distance_tail", settings.distanceTail, distanceTails);
    archive("fit", settings.fit.model, fitModels);
    archive("quadrat_columns", settings.fit.quadrats.columns);
    archive("quadrat_rows", settings.fit.quadrats.rows);
    archive("areas", settings.areas);
    archive("groups", settings.groups);
    archive("local_neighbourhood", settings.localNeighbourhood);
    archive("seed", settings.seed);
    archive("alpha", settings.alpha);
    const auto [fewest, most] = std::minmax(settings.fit.quadrats.columns, settings.fit.quadrats.rows);
    Archive::require(settings.alpha > 0 && settings.alpha <= 0.5 && fewest > 0 && most <= QuadratGrid::most);
}

void fields(Archive& archive, FigureStyle::Edits& edits) {
    archive("title", edits.title);
    archive("x_title", edits.xTitle);
    archive("y_title", edits.yTitle);
    archive("x_low", edits.xLow);
    archive("x_high", edits.xHigh);
    archive("y_low", edits.yLow);
    archive("y_high", edits.yHigh);
}

void fields(Archive& archive, FigureStyle& style) {
    archive("width_mm", style.widthMm);
    archive("height_mm", style.heightMm);
    archive("text_points", style.textPoints);
    archive("dpi", style.dpi);
    archive("greyscale", style.greyscale);
    archive("italics", style.italics);
    archive("legend", style.legend, legendPlaces);
    mapField(archive, "colours", style.colours);
    mapField(archive, "edits", style.edits);
    const auto isWithin = [](double value, double low, double high) { return value >= low && value <= high; };
    Archive::require(isWithin(style.widthMm, 10, 2000) && isWithin(style.heightMm.value_or(10), 10, 2000) &&
                     isWithin(style.textPoints, 1, 100) && isWithin(style.dpi, 10, 2400));
}

} // namespace sympatry
