#include "model/data/column_guess.h"
#include "model/data/column_names.h"
#include "model/data/mismatch.h"
#include "model/data/place_reader.h"
#include "model/data/suspect_rows.h"
#include "model/format.h"
#include "model/habitat/file_grid.h"
#include "model/habitat/layer_request.h"
#include "model/io/crs.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <limits>

namespace sympatry {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

/// A number for each row. Words are numbered in natural order.
struct RowValues {
    RowValues(const Table& table, const Column& column) {
        if (!isNumeric(column))
            words = distinctValuesOf(column, 1000);
        std::ranges::sort(words, naturallyBefore);
        if (words.isEmpty())
            for (const auto number : readNumbers(table, column))
                values.push_back(number && !(isSentinel(*number) && *number < 0) ? *number : noValue);
        for (std::size_t row = values.size(); row < column.size(); ++row)
            values.push_back(isMissing(column.at(row))
                                 ? noValue
                                 : static_cast<double>(words.indexOf(toQString(column.at(row)))));
    }

    std::vector<double> values;
    QStringList words;
};

/// The evenly spaced lines on which some coordinates lie.
struct Lattice {
    Lattice(std::vector<double> places, const QString& fileName) {
        std::ranges::sort(places);
        const double extent = places.empty() ? 0 : places.back() - places.front();
        step = extent;
        for (std::size_t i = 1; i < places.size(); ++i)
            if (places[i] - places[i - 1] > 1e-7 * extent)
                step = std::min(step, places[i] - places[i - 1]);
        if (extent > 0) {
            first = places.front();
            count = static_cast<int>(std::round(extent / step)) + 1;
            step = extent / (count - 1);
        }
        if (extent == 0 || count > std::ssize(places) || std::ranges::any_of(places, [this](double place) {
                return std::abs(std::remainder(place - first, step)) > 0.05 * step;
            }))
            refuse(QString("The places in %1 are not on a regular grid. Interpolate them to one in a GIS, "
                           "and add that raster.")
                       .arg(fileName),
                   "--covariate");
    }

    int indexOf(double place) const { return static_cast<int>(std::round((place - first) / step)); }
    /// Whether it starts at `low`, and so many steps after its last line comes `high`.
    bool runs(double low, double high, int beyond) const {
        return std::abs(first - low) < 0.1 * step &&
               std::abs(first + (count - 1 + beyond) * step - high) < 0.1 * step;
    }

    double first = 0;
    double step = 0;
    int count = 0;
};

Raster gridOfTable(const Source& source, const RowValues& given, bool isCategorical, const DataSet& data,
                   const Box& area, QString& origin) {
    const Table& table = source.table;
    const ColumnChoice columns = guessColumns(source, {.label = QString()}).choice;
    if (!columns.x || !columns.y)
        refuse(QString("%1 has no coordinates. Give it the columns x and y, and a row for each cell.")
                   .arg(table.fileName));
    const PlaceReader reader(table, columns);
    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const auto cells = reader.cellsAt(row)) {
            xs.push_back(cells->x);
            ys.push_back(cells->y);
            rows.push_back(row);
        }
    }
    const Lattice across(xs, table.fileName);
    const Lattice up(ys, table.fileName);
    if (1.0 * across.count * up.count > 20.0 * static_cast<double>(rows.size()))
        refuse(
            QString(
                "The places in %1 fill too little of a grid. Interpolate them in a GIS, and add that raster.")
                .arg(table.fileName));
    const auto nodeAt = [&](int column, int row) {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(across.count) +
               static_cast<std::size_t>(column);
    };
    std::vector<double> nodes(nodeAt(0, up.count), noValue);
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (!std::isnan(std::exchange(nodes[nodeAt(across.indexOf(xs[i]), up.indexOf(ys[i]))],
                                      given.values[rows[i]])))
            refuse(QString("%1 repeats a place. Keep one row for each cell.").arg(table.locate(rows[i])));
    // Forest plots list the corners of their quadrats: all of them for elevation, and the lowest for
    // habitats.
    const auto fitsThePlot = [&](int beyond) {
        return !data.frame.projection && across.runs(area.low.x, area.high.x, beyond) &&
               up.runs(area.low.y, area.high.y, beyond);
    };
    const int corners = !isCategorical && fitsThePlot(0) ? 1 : 0;
    const double back = corners == 1 || fitsThePlot(1) ? 0 : 0.5;
    if (back == 0)
        origin += corners == 1 ? ", each quadrat the mean of its four corners"
                               : ", each row the lower left corner of its quadrat";
    const auto read = [&](const FileGrid::Block& block) {
        std::vector<double> values;
        for (int row = block.row; row < block.row + block.rows; ++row)
            for (int column = block.column; column < block.column + block.columns; ++column)
                values.push_back(corners == 0
                                     ? nodes[nodeAt(column, row)]
                                     : (nodes[nodeAt(column, row)] + nodes[nodeAt(column + 1, row)] +
                                        nodes[nodeAt(column, row + 1)] + nodes[nodeAt(column + 1, row + 1)]) /
                                           4);
        return values;
    };
    QString crs = *columns.lonLat ? degreesCrs() : QString();
    if (source.geometry && !source.geometry->crs.isEmpty())
        crs = source.geometry->crs;
    return placeOnMap(
        {table.fileName,
         crs,
         {across.first - back * across.step, across.step, 0, up.first - back * up.step, 0, up.step},
         across.count - corners,
         up.count - corners,
         isCategorical,
         read},
        data, area, origin);
}

/// Where polygons overlap, the later one counts.
Raster gridOfPolygons(const Source& source, const RowValues& given, const DataSet& data, const Box& area) {
    Raster raster = Raster::over(area, std::max(area.width(), area.height()) / 1000);
    std::ranges::fill(raster.values, noValue);
    std::optional<CrsChange> change;
    if (const auto crs = foreignCrs(source.geometry->crs, data.frame))
        change.emplace(*crs, crsOf(data.frame));
    Box extent;
    bool touches = false;
    for (std::size_t row = 0; row < source.outlines->size(); ++row) {
        reportProgress(row, source.outlines->size());
        const auto& outline = (*source.outlines)[row];
        if (!outline)
            continue;
        extent.include(outline->bounds().low);
        extent.include(outline->bounds().high);
        const auto parts =
            change ? (*change)(outline->parts(), length(outline->bounds().high - outline->bounds().low) / 16)
                   : outline->parts();
        if (!parts)
            continue;
        const Region region = data.frame.toMap(*parts);
        if (!region.bounds().touches(area))
            continue;
        touches = true;
        const std::size_t first = raster.cellOf(region.bounds().low);
        const std::size_t last = raster.cellOf(region.bounds().high);
        for (std::size_t start = first; start <= last; start += raster.columns)
            for (std::size_t cell = start; cell <= start + (last - first) % raster.columns; ++cell)
                if (region.contains(raster.placeIn(cell)))
                    raster.values[cell] = given.values[row];
    }
    if (!touches)
        refuse(QString("%1 misses the points. %2")
                   .arg(source.table.fileName, mismatchText(data, extent, "the layer")),
               "--covariate");
    return raster;
}

} // namespace

QStringList valueColumnsIn(const Source& source) {
    const ColumnChoice columns = guessColumns(source, {.label = QString()}).choice;
    QStringList names = source.table.columnNames();
    names.removeIf([&](const QString& name) {
        return name == columns.x || name == columns.y ||
               (source.geometry && (name == source.geometry->xColumn || name == source.geometry->yColumn));
    });
    QStringList measured = names;
    measured.removeIf([](const QString& name) {
        return stemIs(stemOf(name), "(rebar|quadrat|cell|object|f)?id|quadrat|index|column\\d+");
    });
    return measured.isEmpty() ? names : measured;
}

HabitatLayer layerOfSource(const Source& source, const LayerRequest& request, const DataSet& data,
                           const Box& area) {
    const Table& table = source.table;
    const QStringList offered = valueColumnsIn(source);
    QString field = request.field;
    if (field.isEmpty())
        field = offered.size() == 1 ? offered.front() : request.name;
    if (!table.find(field))
        refuse(offered.isEmpty() ? table.fileName + " has no column of values. Add one."
                                 : QString("Choose a column of %1, as in %1:%2. It has %3.")
                                       .arg(table.fileName, offered.front(), listed(offered)),
               "--covariate");
    const RowValues given(table, table.column(field));
    const bool isCategorical = request.isCategorical || !given.words.isEmpty();
    QString origin = QString("column %1 of %2").arg(field, table.fileName);
    if (source.outlines)
        origin += ", on a grid of 1,000 cells along the window";
    Layer layer{request.name.toStdString(),
                source.outlines ? gridOfPolygons(source, given, data, area)
                                : gridOfTable(source, given, isCategorical, data, area, origin)};
    if (isCategorical)
        layer = categorised(std::move(layer), [&](double code) {
            return given.words.isEmpty() ? exactText(code)
                                         : given.words.value(static_cast<qsizetype>(code), "other");
        });
    return {std::make_shared<const Layer>(std::move(layer)), origin};
}

} // namespace sympatry
