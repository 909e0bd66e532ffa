#include "views/export/result_figures.h"

#include "views/charts/grid_painter.h"
#include "views/charts/plot_figure.h"
#include "views/charts/result_plots.h"
#include "views/charts/study_plot.h"
#include "views/map/map_figure.h"
#include "views/matrix/matrix_figure.h"

namespace sympatry {
namespace {

template <class T>
std::shared_ptr<const T> as(const std::shared_ptr<const Result>& result) {
    return std::dynamic_pointer_cast<const T>(result);
}

} // namespace

Figure mapOf(const std::shared_ptr<const DataSet>& data, const Settings& settings,
             const std::shared_ptr<const Result>& result) {
    MapScene scene = MapScene::of(data, settings, false);
    scene.setOverlay(overlayOf(result));
    return mapFigure(scene, scene.extent());
}

std::vector<Figure> figuresOf(const std::shared_ptr<const Result>& result) {
    if (const auto table = as<TableResult>(result)) {
        MatrixModel model;
        model.setResult(table);
        return {matrixFigure(std::array<const MatrixModel*, 1>{&model}, CellStyle::Footnotes)};
    }
    if (const auto curve = as<CurveResult>(result))
        return {plotFigure(envelopePlot(curve))};
    if (const auto mean = as<MeanDistanceResult>(result))
        return {plotFigure(meanDistanceHistogram(*mean))};
    if (const auto grid = as<GridResult>(result))
        return {gridFigure(grid)};
    if (const auto fit = as<FitResult>(result); fit && (fit->cluster || fit->quadrats))
        return {plotFigure(fitPlot(fit))};
    if (const auto local = as<LocalResult>(result))
        return {mapOf(local->study->data, local->settings, result), plotFigure(localHistogram(*local))};
    if (const auto areal = as<ArealResult>(result))
        return {plotFigure(papfPlot(areal)), mapOf(areal->study->data, areal->settings, result)};
    if (const auto groups = as<MrppResult>(result); groups && groups->study->classNames.size() == 2)
        return {plotFigure(deltaHistogram(*groups)), plotFigure(spreadCloud(groups))};
    if (const auto groups = as<MrppResult>(result))
        return {plotFigure(deltaHistogram(*groups))};
    if (const auto study = as<StudyResult>(result))
        return {plotFigure(studyPlot(study, study->firstColumn()))};
    return {};
}

} // namespace sympatry
