#include "model/io/plot_windows.h"

#include "model/io/crs.h"
#include "model/io/outline_table.h"
#include "model/io/read_source.h"
#include "model/messages.h"

#include <QSet>

namespace sympatry {
namespace {

const Column& namingColumn(const Table& table, const DataSet& data) {
    const auto scoreOf = [&](const Column& column) {
        const QStringList values = distinctValuesOf(column, 4 * PlotList::most);
        const QSet<QString> names(values.begin(), values.end());
        const auto matches = std::ranges::count_if(data.plots.names,
                                                   [&](const QString& name) { return names.contains(name); });
        return std::pair(matches > 0 && &column == table.find(data.columns.plot.text()), matches);
    };
    const Column& best = *std::ranges::max_element(table.columns, {}, scoreOf);
    if (scoreOf(best).second == 0)
        refuse(QString("No column of %1 names the plots, which are %2. Add one, spelt in the same way.")
                   .arg(table.fileName, listed(data.plots.names, 6)),
               "--plot-windows");
    return best;
}

OutlineTable outlineOfRows(const Source& all, const Column& names, const std::vector<std::size_t>& rows) {
    Source own{.table = {.fileName = all.table.fileName, .commasAreDecimal = all.table.commasAreDecimal},
               .geometry = all.geometry};
    for (const Column& column : all.table.columns) {
        if (&column == &names)
            continue;
        own.table.addColumn(column.name());
        for (const std::size_t row : rows)
            own.table.columns.back().append(column.at(row));
    }
    for (const std::size_t row : rows)
        own.table.places.push_back(all.table.places[row]);
    return outlineIn(own);
}

Window windowOfRows(const Source& source, const Column& names, const std::vector<std::size_t>& rows,
                    const MapFrame& frame) {
    std::vector<Polygon> parts;
    for (const std::size_t row : rows)
        if (source.outlines && (*source.outlines)[row])
            std::ranges::copy((*source.outlines)[row]->parts(), std::back_inserter(parts));
    if (!source.outlines)
        for (const Ring& ring : outlineOfRows(source, names, rows).rings)
            parts.push_back(Window::drawn(ring).outline().parts().front());
    if (parts.empty())
        refuse("It has no outline.");
    if (const auto crs = foreignCrs(source.geometry ? source.geometry->crs : QString(), frame)) {
        const Box box = Box::around(parts.front().outer);
        const auto converted = CrsChange(*crs, crsOf(frame))(parts, length(box.high - box.low) / 16);
        if (!converted)
            refuse("It cannot be converted to the points' coordinate system. Save both in the same one.");
        parts = *converted;
    }
    return Window::polygon(frame.toMap(parts));
}

} // namespace

std::shared_ptr<const PlotWindows> readPlotWindows(const QString& path, const DataSet& data) {
    if (data.plots.isEmpty())
        refuse("Windows for plots need the column that tells the plots apart.", "--plot");
    const auto source = readSource(path, {.keepsProjection = true});
    const Column& names = namingColumn(source->table, data);
    std::map<QString, std::vector<std::size_t>> rows;
    for (std::size_t row = 0; row < names.size(); ++row)
        if (!isMissing(names.at(row)))
            rows[toQString(names.at(row))].push_back(row);
    PlotWindows windows;
    for (const auto& [name, own] : rows) {
        try {
            windows[name] = std::make_shared<const Window>(windowOfRows(*source, names, own, data.frame));
        } catch (const InputError& error) {
            refuse(QString("%1, plot %2: %3").arg(source->table.fileName, inQuotes(name), error.what()));
        }
    }
    return std::make_shared<const PlotWindows>(std::move(windows));
}

} // namespace sympatry
