#pragma once

#include "engine/geometry/layer.h"
#include "model/data/column_choice.h"

#include <QString>

#include <memory>

namespace sympatry {

/// A layer on the map of some points. The table has a column of its name, with its value at each point.
struct HabitatLayer {
    std::shared_ptr<const Layer> layer;
    /// As it follows the layer's name: "band 2 of soil.tif".
    QString origin;
    /// For the distance to a class.
    QString ofClass = {};
    /// The coordinates for which it was read.
    QString x = {};
    QString y = {};
    std::optional<Point> centre = {};
    /// Of its values.
    double low = 0;
    double high = 0;

    QString name() const { return QString::fromStdString(layer->name); }
    bool suits(const ColumnChoice& columns) const {
        return columns.x == x && columns.y == y &&
               (columns.lonLat == true ? centre && columns.centre == centre : !centre);
    }
};

} // namespace sympatry
