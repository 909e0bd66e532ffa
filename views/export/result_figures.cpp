#include "views/export/result_figures.h"

#include "model/settings/habitat_settings.h"
#include "views/charts/grid_painter.h"
#include "views/charts/heat_painter.h"
#include "views/charts/plot_figure.h"
#include "views/map/map_figure.h"
#include "views/matrix/matrix_figure.h"

namespace sympatry {
namespace {

struct FigureMaker {
    const Result& result;

    Figure operator()(const Plot& plot) const { return plotFigure(plot); }
    Figure operator()(const PlotGrid& grid) const { return gridFigure(grid); }
    Figure operator()(const HeatMatrices& matrices) const { return matrixFigure(matrices); }
    Figure operator()(const HeatTable& table) const { return heatFigure(table); }

    Figure operator()(const ResultMap& map) const {
        Settings settings = result.settings;
        if (!map.onlyClass.isEmpty())
            settings.scope.classes = {map.onlyClass};
        settings.set(shownLayer, map.layer);
        return mapOf(map.data, settings,
                     map.overlay ? map.overlay() : result.mapLayers(result.settings.focus));
    }
};

} // namespace

Figure mapOf(const std::shared_ptr<const DataSet>& data, const Settings& settings, MapLayers layers) {
    // The map looks at the options of several analyses.

    MapScene scene = MapScene::of(data, settings.withoutLimit(), false);
    scene.setOverlay(std::move(layers));
    return mapFigure(scene, scene.extent());
}

std::vector<Figure> figuresOf(const Result& result) {
    std::vector<Figure> figures;
    for (const Picture& picture : result.pictures())
        figures.push_back(std::visit(FigureMaker{result}, picture));
    return figures;
}

} // namespace sympatry
