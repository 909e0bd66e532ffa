#include "model/data/stacked_source.h"

#include "model/data/column_guess.h"
#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/messages.h"

#include <QFileInfo>

namespace sympatry {
namespace {

ColumnChoice coordinatesOf(const Source& source) {
    const ColumnChoice choice = guessColumns(source).choice;
    if (source.outlines || !choice.x || !choice.y)
        refuse(QString("No points were recognised in %1. To open several files together, name their "
                       "coordinate columns x and y.")
                   .arg(source.table.fileName));
    return choice;
}

/// Each file's decimal mark is settled within that file.
void appendCells(Column& to, const Table& table, const Column* from, std::optional<Axis> axis) {
    if (from && (axis || (table.commasAreDecimal && isNumeric(*from)))) {
        for (const auto number :
             axis ? readCoordinates(table, from->name(), *axis) : readNumbers(table, *from))
            to.append(number ? exactText(*number).toStdString() : "");
        return;
    }
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        to.append(from ? from->at(row) : "");
}

} // namespace

std::shared_ptr<const Source> stacked(std::span<const std::shared_ptr<const Source>> sources) {
    const Source& first = *sources.front();
    const ColumnChoice common = coordinatesOf(first);
    Source all{.path = first.path,
               .table = {.placeName = first.table.placeName},
               .geometry = LayerGeometry{*common.x, *common.y, *common.lonLat,
                                         first.geometry ? first.geometry->crs : "", *common.unit}};
    Table& table = all.table;
    QStringList names{*common.x, *common.y};
    QStringList files;
    for (const auto& source : sources) {
        const ColumnChoice own = coordinatesOf(*source);
        const bool hasOtherCrs =
            source->geometry && !*own.lonLat && !all.geometry->crs.isEmpty() &&
            !source->geometry->crs.isEmpty() &&
            source->geometry->crs.section('"', 1, 1) != all.geometry->crs.section('"', 1, 1);
        if (own.lonLat != common.lonLat || hasOtherCrs ||
            (!own.unit->isEmpty() && !common.unit->isEmpty() && own.unit != common.unit))
            refuse(
                QString("%1 and %2 are in different coordinate systems or units. Save both in the same one.")
                    .arg(first.table.fileName, source->table.fileName));
        for (const QString& name : source->table.columnNames())
            if (name != own.x && name != own.y && !names.contains(name, Qt::CaseInsensitive))
                names << name;
        all.files << source->files;
        QString name = QFileInfo(source->table.fileName).completeBaseName();
        files << (files.contains(name) ? name + QString(" (%1)").arg(files.size() + 1) : name);
        for (const QString& warning : source->warnings)
            all.warnings << source->table.fileName + ": " + warning;
    }
    table.fileName = listed(files, 3);
    table.addColumn(names.contains("file", Qt::CaseInsensitive) ? "source file" : "file");
    for (const QString& name : names)
        table.addColumn(name);

    for (qsizetype file = 0; file < files.size(); ++file) {
        const Table& own = sources[file]->table;
        const ColumnChoice coordinates = coordinatesOf(*sources[file]);
        table.origins[table.rowCount()] = own.fileName;
        table.places.insert(table.places.end(), own.places.begin(), own.places.end());
        for (std::size_t row = 0; row < own.rowCount(); ++row)
            table.columns.front().append(files[file].toStdString());
        for (qsizetype i = 0; i < names.size(); ++i)
            appendCells(table.columns[i + 1], own,
                        own.find(i == 0 ? *coordinates.x : (i == 1 ? *coordinates.y : names[i])),
                        i < 2 ? std::optional(i == 0 ? Axis::X : Axis::Y) : std::nullopt);
    }
    return std::make_shared<const Source>(std::move(all));
}

} // namespace sympatry
