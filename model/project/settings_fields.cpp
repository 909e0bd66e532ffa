#include "model/project/fields.h"

#include <set>

namespace sympatry {
namespace {

struct StoredWindow {
    Window::Shape shape = Window::Shape::Rectangle;
    Point low;
    Point high;
    Point centre;
    double radius = 0;
    StoredRegion outline;
    Window::Origin origin = Window::Origin::Given;

    static StoredWindow of(const Window& window) {
        return {window.shape(),
                window.bounds().low,
                window.bounds().high,
                window.givenCentre(),
                window.radius(),
                window.shape() == Window::Shape::Polygon ? StoredRegion::of(window.outline())
                                                         : StoredRegion(),
                window.origin()};
    }
    Window window() const {
        Archive::require(std::max({length(low), length(high), length(centre), radius}) < 1e16);
        if (shape == Window::Shape::Polygon)
            return Window::polygon(outline.region()).withOrigin(origin);
        return shape == Window::Shape::Circle ? Window::circle(centre, radius)
                                              : Window::rectangle({low, high}).withOrigin(origin);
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
    archive("origin", window.origin,
            std::array{Choice{Window::Origin::Given, "given", ""}, Choice{Window::Origin::Hull, "hull", ""},
                       Choice{Window::Origin::Estimated, "estimated", ""},
                       Choice{Window::Origin::Traced, "traced", ""},
                       Choice{Window::Origin::Found, "found", ""}});
}

struct StoredPlotWindow {
    QString name;
    StoredWindow window;
};

void fields(Archive& archive, StoredPlotWindow& plot) {
    archive("name", plot.name);
    archive("window", plot.window);
}

std::vector<StoredPlotWindow> storedForm(const PlotWindows& windows) {
    std::vector<StoredPlotWindow> stored;
    for (const auto& [name, window] : windows)
        stored.push_back({name, StoredWindow::of(*window)});
    return stored;
}

PlotWindows fromStoredForm(const std::vector<StoredPlotWindow>& stored) {
    PlotWindows windows;
    for (const auto& [name, window] : stored)
        windows[name] = std::make_shared<const Window>(window.window());
    return windows;
}

/// The settings that share a map in the file.
struct SettingGroup {
    std::string_view name;
    Settings& settings;
};

void fields(Archive& archive, SettingGroup& group) {
    for (const Setting* setting : registry().settings())
        if (setting->names().group == group.name)
            setting->store(archive, group.settings);
}

} // namespace

void fields(Archive& archive, ScopeSettings& scope) {
    archive("classes", scope.classes);
    archive.shared<StoredWindow>("window", scope.window, StoredWindow::of,
                                 std::mem_fn(&StoredWindow::window));
    archive("clip", scope.clip);
    archive.shared<std::vector<StoredPlotWindow>>("plot_windows", scope.plotWindows, storedForm,
                                                  fromStoredForm);
    archive("only_plot", scope.onlyPlot);
    archive("stays_nearby", scope.staysNearby);
}

void fields(Archive& archive, Settings& settings) {
    archive("study", settings.scope);
    std::set<std::string> names;
    for (const Setting* setting : registry().settings())
        names.insert(setting->names().group);
    for (const std::string& name : names) {
        SettingGroup group{name, settings};
        if (name.empty())
            fields(archive, group);
        else
            archive(name.c_str(), group);
    }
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
    archive("titles", style.hasTitles);
    archive("pointwise_band", style.hasPointwiseBand);
    archive("legend", style.legend, legendPlaces);
    mapField(archive, "colours", style.colours);
    mapField(archive, "edits", style.edits);
    const auto isWithin = [](double value, double low, double high) { return value >= low && value <= high; };
    Archive::require(isWithin(style.widthMm, 10, 2000) && isWithin(style.heightMm.value_or(10), 10, 2000) &&
                     isWithin(style.textPoints, 1, 100) && isWithin(style.dpi, 10, 2400));
}

} // namespace sympatry
