#include "model/data/layer_edits.h"

#include "model/data/place_reader.h"
#include "model/format.h"
#include "model/messages.h"

#include <limits>

namespace sympatry {

void fillLayerColumns(Source& source, const ColumnChoice& columns) {
    if (source.habitat.empty())
        return;
    const PlaceReader places(source.table, columns);
    MapFrame frame;
    if (columns.lonLat == true && columns.centre)
        frame.projection.emplace(std::vector{*columns.centre});
    for (const HabitatLayer& each : source.habitat) {
        if (!each.suits(columns))
            continue;
        Column column(each.name());
        for (std::size_t row = 0; row < source.table.rowCount(); ++row) {
            const auto cells = places.cellsAt(row);
            const double value = cells ? each.layer->valueAt(frame.toMap(places.placeOf(*cells)))
                                       : std::numeric_limits<double>::quiet_NaN();
            if (std::isnan(value))
                column.append("");
            else
                column.append(each.layer->isCategorical()
                                  ? each.layer->categories[static_cast<std::size_t>(value)]
                                  : exactText(value).toStdString());
        }
        std::vector<Column>& all = source.table.columns;
        if (const auto old = std::ranges::find(all, each.name(), &Column::name); old != all.end())
            *old = std::move(column);
        else
            all.push_back(std::move(column));
    }
}

std::shared_ptr<const DataSet> withLayer(const DataSet& data, HabitatLayer layer) {
    if (data.units)
        refuse("A habitat layer goes under points, and this file holds polygons.");
    if (layer.name().isEmpty() || data.table().find(layer.name()))
        refuse(
            QString(
                "A layer needs a name that no column has, since its values become a column. Call it %1, say.")
                .arg(inQuotes(
                    unusedColumnName(data.table(), layer.name().isEmpty() ? "layer" : layer.name()))));
    ColumnChoice columns = data.columns;
    if (data.frame.projection && !columns.centre)
        columns.centre = data.frame.projection->centre();
    layer.x = *columns.x;
    layer.y = *columns.y;
    layer.centre = data.frame.projection ? columns.centre : std::nullopt;
    layer.low = std::numeric_limits<double>::infinity();
    layer.high = -layer.low;
    for (const double value : layer.layer->raster.values) {
        layer.low = std::fmin(layer.low, value);
        layer.high = std::fmax(layer.high, value);
    }
    if (layer.low > layer.high)
        refuse(QString("The layer %1 has no data under the points. Check that it is of this plot.")
                   .arg(inQuotes(layer.name())));
    Source source = *data.source;
    source.habitat.push_back(std::move(layer));
    fillLayerColumns(source, columns);
    return makeDataSet(std::make_shared<const Source>(std::move(source)), columns);
}

std::shared_ptr<const DataSet> withoutLayer(const DataSet& data, const QString& name) {
    const ColumnChoice& columns = data.columns;
    if (columns.label == name || columns.secondLabel == name || columns.picksRowsBy(name))
        refuse(QString("The classes or the condition use the layer %1. Change them under Columns first.")
                   .arg(inQuotes(name)));
    Source source = *data.source;
    std::erase_if(source.habitat, [&](const HabitatLayer& layer) { return layer.name() == name; });
    std::erase_if(source.table.columns, [&](const Column& column) { return column.name() == name; });
    return makeDataSet(std::make_shared<const Source>(std::move(source)), columns);
}

QString unusedColumnName(const Table& table, const QString& name) {
    QString unused = name;
    for (int copy = 2; table.find(unused); ++copy)
        unused = name + QString::number(copy);
    return unused;
}

} // namespace sympatry
