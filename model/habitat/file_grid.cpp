#include "model/habitat/file_grid.h"

#include "model/data/mismatch.h"
#include "model/io/crs.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <gdal.h>
#include <limits>
#include <map>

namespace sympatry {
namespace {

constexpr double noData = std::numeric_limits<double>::quiet_NaN();

Point transformed(const std::array<double, 6>& by, Point place) {
    return {by[0] + place.x * by[1] + place.y * by[2], by[3] + place.x * by[4] + place.y * by[5]};
}

[[noreturn]] void refuseMiss(const FileGrid& grid, const DataSet& data) {
    Box extent;
    for (const Point corner : ringOf({{0, 0}, {1.0 * grid.columns, 1.0 * grid.rows}}))
        extent.include(transformed(grid.transform, corner));
    refuse(QString("%1 misses the points. %2").arg(grid.fileName, mismatchText(data, extent, "the layer")),
           "--covariate");
}

/// With a rim, so that slopes at the window's edge have their neighbours.
FileGrid::Block blockUnder(const Box& cells, const FileGrid& grid, const DataSet& data) {
    const Box whole{{0, 0}, {1.0 * grid.columns, 1.0 * grid.rows}};
    if (!(cells.low.x < whole.high.x && cells.low.y < whole.high.y && cells.high.x > 0 && cells.high.y > 0))
        refuseMiss(grid, data);
    const auto within = [](double index, int count) {
        return static_cast<int>(std::clamp(index, 0.0, 1.0 * count));
    };
    const int column = within(std::floor(cells.low.x) - 2, grid.columns);
    const int row = within(std::floor(cells.low.y) - 2, grid.rows);
    const FileGrid::Block block{column, row, within(std::ceil(cells.high.x) + 2, grid.columns) - column,
                                within(std::ceil(cells.high.y) + 2, grid.rows) - row};
    if (const std::size_t count =
            static_cast<std::size_t>(block.columns) * static_cast<std::size_t>(block.rows);
        count > Layer::mostCells)
        refuse(QString("%1 has %2 under the window, and a layer can have %3. Make its cells larger in a GIS, "
                       "or set a smaller window.")
                   .arg(grid.fileName, counted(count, "cell"), countText(Layer::mostCells)));
    return block;
}

Raster cutOut(const FileGrid& grid, const FileGrid::Block& block) {
    const std::vector<double> values = grid.read(block);
    Raster raster{Box::around(std::array{transformed(grid.transform, {1.0 * block.column, 1.0 * block.row}),
                                         transformed(grid.transform, {1.0 * block.column + block.columns,
                                                                      1.0 * block.row + block.rows})}),
                  static_cast<std::size_t>(block.columns), static_cast<std::size_t>(block.rows)};
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        const std::size_t row = cell / raster.columns;
        const std::size_t column = cell % raster.columns;
        raster.values[(grid.transform[5] < 0 ? raster.rows - 1 - row : row) * raster.columns +
                      (grid.transform[1] < 0 ? raster.columns - 1 - column : column)] = values[cell];
    }
    return raster;
}

/// `place` is in cells from the block's first corner.
double sampled(const std::vector<double>& values, const FileGrid::Block& block, Point place,
               bool isCategorical) {
    const auto at = [&](double x, double y) {
        return x >= 0 && y >= 0 && x < block.columns && y < block.rows
                   ? values[static_cast<std::size_t>(y) * static_cast<std::size_t>(block.columns) +
                            static_cast<std::size_t>(x)]
                   : noData;
    };
    const Point low = place - Point{0.5, 0.5};
    const Point share{low.x - std::floor(low.x), low.y - std::floor(low.y)};
    const double smooth =
        std::lerp(std::lerp(at(low.x, low.y), at(low.x + 1, low.y), share.x),
                  std::lerp(at(low.x, low.y + 1), at(low.x + 1, low.y + 1), share.x), share.y);
    return isCategorical || std::isnan(smooth) ? at(place.x, place.y) : smooth;
}

} // namespace

Raster placeOnMap(const FileGrid& grid, const DataSet& data, const Box& area, QString& origin) {
    std::array<double, 6> forward = grid.transform;
    std::array<double, 6> inverse{};
    if (!GDALInvGeoTransform(forward.data(), inverse.data()))
        refuse(QString("The cells of %1 have no size. Export it again.").arg(grid.fileName));
    std::optional<CrsChange> change;
    if (const auto crs = foreignCrs(grid.crs, data.frame))
        change.emplace(crsOf(data.frame), *crs);
    const auto cellAt = [&](Point onMap) {
        const Point inFile = data.frame.toFile(onMap);
        return transformed(inverse, change ? (*change)(inFile).value_or(Point{noData, noData}) : inFile);
    };
    Box cells;
    const Raster probes{area, 16, 16};
    for (std::size_t probe = 0; probe < probes.values.size(); ++probe)
        for (const Point corner : ringOf({{0, 0}, {1, 1}}))
            if (const Point cell = cellAt(probes.placeIn(probe, corner)); std::isfinite(length(cell)))
                cells.include(cell);
    const FileGrid::Block block = blockUnder(cells, grid, data);
    if (!change && !data.frame.projection && forward[2] == 0 && forward[4] == 0)
        return cutOut(grid, block);

    const Point middle = cellAt(area.centre());
    const double step = length(area.high - area.low) / 1000;
    const double side = step / std::sqrt(std::abs(cross(cellAt(area.centre() + Point{step, 0}) - middle,
                                                        cellAt(area.centre() + Point{0, step}) - middle)));
    if (!std::isfinite(side))
        refuseMiss(grid, data);
    // A coarse grid is sampled more finely, so that the edges of its cells stay where they are.
    Raster raster =
        Raster::over(area, std::max(std::min(side, 4 * step),
                                    std::sqrt(area.width() * area.height() / Layer::mostCells) * 1.01));
    const std::vector<double> values = grid.read(block);
    for (std::size_t cell = 0; cell < raster.values.size(); ++cell) {
        reportProgress(cell, raster.values.size());
        raster.values[cell] =
            sampled(values, block, cellAt(raster.placeIn(cell)) - Point{1.0 * block.column, 1.0 * block.row},
                    grid.isCategorical);
    }
    origin += grid.isCategorical ? ", resampled to the map by the nearest cell"
                                 : ", resampled bilinearly to the map";
    return raster;
}

Layer categorised(Layer layer, const std::function<QString(double)>& nameOf) {
    std::map<double, double> numbers;
    for (const double code : layer.raster.values)
        if (!std::isnan(code) && numbers.try_emplace(code).second && numbers.size() > Layer::mostCategories)
            refuse(QString("The layer %1 has more than %2 different values, too many for categories. Take it "
                           "as numbers, or merge some in a GIS.")
                       .arg(inQuotes(toQString(layer.name)), countText(Layer::mostCategories)));
    for (auto& [code, number] : numbers) {
        const auto place = std::ranges::find(layer.categories, nameOf(code).toStdString());
        number = static_cast<double>(place - layer.categories.begin());
        if (place == layer.categories.end())
            layer.categories.push_back(nameOf(code).toStdString());
    }
    for (double& code : layer.raster.values)
        code = std::isnan(code) ? code : numbers[code];
    return layer;
}

} // namespace sympatry
