#include "model/analyses/density/density_analysis.h"

#include "engine/processes/kernel_intensity.h"
#include "model/format.h"
#include "model/io/raster_writer.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/cautions.h"
#include "model/run/plot_parts.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

const BandwidthSetting densityBandwidth([](const Settings&) { return true; }, BandwidthSetting::Place::Page);

class DensityResult : public Result {
public:
    QString text() const override { return title() + ".\n\n" + tables().front().forTerminal(); }
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    Methods methods() const override;
    std::shared_ptr<const void> mapSource() const override { return intensity; }
    MapLayers mapLayers(const Focus& /*selected*/) const override { return {.intensity = intensity}; }
    void saveRaster(const QString& path) const override {
        saveGeoTiff(intensity->raster, *scope->window, scope->data->frame, path);
    }

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const MapLayers::Intensity> intensity;
    /// Of the cells in the window, in increasing order.
    std::vector<double> values;
    double bandwidth = 0;
    /// Points over area.
    double mean = 0;

private:
    Verdict ownVerdict() const override;
    QString title() const { return "Density, " + settings.focus.text(); }
    const QString& unit() const { return scope->data->frame.unit; }
    QString perArea() const { return "per " + (unit().isEmpty() ? "unit" : unit()) + "²"; }
};

Verdict DensityResult::ownVerdict() const {
    return {.outcome = Verdict::Outcome::Described,
            .statement = QString("The density of %1 runs from %2 to %3 %4")
                             .arg(settings.focus.text(), significant(values.front(), 2),
                                  significant(values.back(), 2), perArea()),
            .qualifiers = {QString("It is smoothed over %1, and its mean is %2.")
                               .arg(withUnit(significant(bandwidth, 4), unit()), significant(mean, 2)),
                           "This is no test: a random scatter varies too."}};
}

QJsonObject DensityResult::json() const {
    QJsonObject json{{"bandwidth", bandwidth},
                     {"minimum", values.front()},
                     {"mean", mean},
                     {"maximum", values.back()},
                     {"verdict", verdict().text()}};
    addFocus(json, settings.focus);
    json.remove("to");
    return json;
}

std::vector<ResultTable> DensityResult::tables() const {
    return {{"density",
             {{"quantity", "Quantity"}, {"value", "Value"}, {"unit", "Unit"}},
             {{"bandwidth", bandwidth, unit()},
              {"lowest density", values.front(), perArea()},
              {"mean density", mean, perArea()},
              {"highest density", values.back(), perArea()}}}};
}

std::vector<Picture> DensityResult::pictures() const {
    Plot plot = histogramPlot(values, mean, {Values::Measures, "map", "cell", "mean", "Cells of the map"});
    plot.title = title();
    plot.xTitle = "Points " + perArea();
    plot.names = scope->classNames;
    return {ResultMap{scope->data, settings.focus.from}, plot};
}

Methods DensityResult::methods() const {
    Methods methods;
    methods.add(QString("We estimated the intensity of %1 with a Gaussian kernel of standard deviation %2, "
                        "divided by the kernel’s mass within the study area (%3).")
                    .arg(settings.focus.text(), withUnit(significant(bandwidth, 4), unit()),
                         methods.cite(baddeley2015)));
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    return methods;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    auto result = std::make_shared<DensityResult>();
    const Scope& scope = *(result->scope = makeScope(data, settings.scope));
    const std::vector<Point> points = scope.pointsOf(scope.classPair(settings.focus).from);
    result->bandwidth = bandwidthIn(settings, *scope.window);
    Raster raster = kernelIntensity(points, *scope.window, result->bandwidth, stop);
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell)
        if (scope.window->contains(raster.placeIn(cell)))
            result->values.push_back(raster.values[cell]);
    if (result->values.empty())
        refuse("The window is too thin for a map of density. Choose a wider one.", "--window");
    std::ranges::sort(result->values);
    result->mean = static_cast<double>(points.size()) / scope.window->area();
    result->intensity = std::make_shared<const MapLayers::Intensity>(
        MapLayers::Intensity{std::move(raster), settings.focus.text()});
    Cautions cautions = scopeCautions(scope);
    cautions += windowCautions(scope);
    return withoutSimulation(result, settings, cautions);
}

} // namespace

void addDensity(Registry& registry) {
    static const Analysis analysis{"density",
                                   {densityPage},
                                   {&classSetting, &densityBandwidth},
                                   prepare,
                                   {.plot = "Histogram", .raster = "Density as a GeoTIFF"}};
    registry.analyses.push_back(&analysis);
    registry.pages.push_back(
        {.id = densityPage,
         .name = "Density",
         .question = "Where is it dense?",
         .shortcut = 0,
         .needs = Needs::Points,
         .subject = [](const Settings& settings) { return Focus{settings.focus.from}.text(); },
         .help = [](const Settings&) { return HelpTopic{"methods", "Density"}; },
         .ownNull = "This page maps a density, and tests nothing.",
         .introduction = [](const Settings&) -> QString {
             return "The map shows where the class is common and rare. The heterogeneous null and weighted "
                    "curves use the same bandwidth.";
         },
         .tableName = "Density Summary"});
    registry.commands.push_back(
        {"density", "a map of a class's smoothed density", Needs::Points, {&analysis}});
}

} // namespace sympatry
