#pragma once

#include "model/data/data_set.h"

#include <functional>

namespace sympatry {

/// The cells of a file, in its own coordinates.
struct FileGrid {
    struct Block {
        int column;
        int row;
        int columns;
        int rows;
    };

    QString fileName;
    /// As WKT; empty if the file does not say.
    QString crs;
    /// GDAL's: x = [0] + column × [1] + row × [2], and y = [3] + column × [4] + row × [5].
    std::array<double, 6> transform;
    int columns;
    int rows;
    bool isCategorical;
    /// Row by row, with NaN for no data.
    std::function<std::vector<double>(const Block&)> read;
};

/// The part of it under `area`, on the data's map. A grid that is turned, or in another system, is resampled,
/// which `origin` then tells. Throws InputError if it misses the area or has too many cells there.
Raster placeOnMap(const FileGrid& grid, const DataSet& data, const Box& area, QString& origin);

/// Turns codes into the numbers of categories, in increasing order. Throws InputError if they are too many.
Layer categorised(Layer layer, const std::function<QString(double code)>& nameOf);

} // namespace sympatry
