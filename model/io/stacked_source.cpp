#include "model/io/stacked_source.h"

#include "model/data/column_guess.h"
#include "model/data/column_names.h"
#include "model/data/reading_concerns.h"
#include "model/data/suspect_rows.h"
#include "model/io/crs.h"
#include "model/messages.h"

namespace sympatry {
namespace {

struct Part {
    Source source;
    ColumnChoice columns;
    QString crs;
};

Part partOf(Source source) {
    // The classes will be the parts' names, so none need be guessed.
    ColumnGuess guess = guessColumns(source, {.label = QString()});
    if (source.outlines || !guess.choice.x || !guess.choice.y)
        refuse(QString("No points were recognised in %1. To open several files together, name their "
                       "coordinate columns x and y.")
                   .arg(source.table.fileName));
    source.warnings += guess.warnings;
    QString crs = source.geometry ? source.geometry->crs : QString();
    return {std::move(source), guess.choice, crs};
}

/// Turns one part's places into those of the stack.
class PlaceConverter {
public:
    PlaceConverter(const Part& part, const Part& model) {
        const auto crsOf = [](const Part& each) {
            return each.crs.isEmpty() && *each.columns.lonLat ? degreesCrs() : each.crs;
        };
        const bool areBothDegrees =
            *part.columns.lonLat && *model.columns.lonLat && (part.crs.isEmpty() || model.crs.isEmpty());
        if (&part == &model || areBothDegrees)
            return;
        const auto own = metresIn(*part.columns.unit);
        const auto common = metresIn(*model.columns.unit);
        if (!crsOf(part).isEmpty() && !crsOf(model).isEmpty()) {
            if (!isSameCrs(crsOf(part), crsOf(model)))
                m_change.emplace(crsOf(part), crsOf(model));
        } else if (part.columns.lonLat != model.columns.lonLat ||
                   (!part.columns.unit->isEmpty() && !model.columns.unit->isEmpty() &&
                    part.columns.unit != model.columns.unit && !(own && common))) {
            refuse(
                QString("%1 and %2 are in different coordinate systems or units. Save both in the same one.")
                    .arg(model.source.table.fileName, part.source.table.fileName));
        } else if (own && common) {
            m_factor = *own / *common;
        }
    }

    bool changes() const { return m_change || m_factor != 1; }
    std::optional<Point> operator()(Point place) const {
        return m_change ? (*m_change)(place) : place * m_factor;
    }

private:
    std::optional<CrsChange> m_change;
    double m_factor = 1;
};

void appendPlaces(Source& all, Part& part, const Part& model) {
    const Table& table = part.source.table;
    const PlaceReader places(table, part.columns);
    const PlaceConverter convert(part, model);
    const std::vector<Suspicion> suspicions = suspicionsIn(table, part.columns, places);
    part.source.warnings += {concerns::mixedNotation, places.warnings()};
    if (convert.changes())
        part.source.warnings.add(concerns::convertedCoordinates,
                                 QString("Its coordinates were converted to the system and unit of %1.")
                                     .arg(model.source.table.fileName));
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        std::optional<Point> place = places.cellsAt(row);
        // Codes for a missing place stay as they are, to be known again.
        if (place && suspicions[row] != Suspicion::Sentinel && suspicions[row] != Suspicion::Origin) {
            place = convert(places.placeOf(*place));
            if (!place)
                refuse(
                    QString(
                        "%1 cannot be converted to the coordinate system of %2. Save both in the same one.")
                        .arg(table.locate(row), model.source.table.fileName));
        }
        all.table.columns[1].append(place ? exactText(place->x).toStdString() : "");
        all.table.columns[2].append(place ? exactText(place->y).toStdString() : "");
    }
}

/// Each file's decimal mark is settled within that file.
void appendCells(Column& to, const Table& table, const Column* from) {
    const MarkEvidence marks =
        from && table.commasAreDecimal && isNumeric(*from) ? markEvidenceIn(*from) : MarkEvidence();
    if (marks.shown ? marks.shown == DecimalMark::Comma : marks.unclearComma.has_value()) {
        for (const auto number : readNumbers(table, *from))
            to.append(number ? exactText(*number).toStdString() : "");
        return;
    }
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        to.append(from ? from->at(row) : "");
}

void addNotes(Source& all, const Source& part) {
    all.addWarningsOf(part);
    for (const QString& remark : part.remarks)
        all.remarks << part.table.fileName + ": " + remark;
    all.legacyText.samples << part.legacyText.samples;
    if (all.legacyText.guess.isEmpty())
        all.legacyText.guess = part.legacyText.guess;
    if (all.window != part.window)
        all.window.reset();
}

} // namespace

Source stacked(std::vector<Source> sources, const QStringList& names, const QString& kind) {
    std::vector<Part> parts;
    QStringList others;
    for (Source& source : sources) {
        const Part& part = parts.emplace_back(partOf(std::move(source)));
        for (const QString& name : part.source.table.columnNames())
            if (name != part.columns.x && name != part.columns.y &&
                !others.contains(name, Qt::CaseInsensitive))
                others << name;
    }
    const auto known = std::ranges::find_if(parts, [](const Part& part) { return !part.crs.isEmpty(); });
    const Part& model = known == parts.end() || *parts.front().columns.lonLat ? parts.front() : *known;
    Source all{.table = {.fileName = listed(names, 3), .placeName = model.source.table.placeName},
               .window = model.source.window};
    Table& table = all.table;
    table.addColumn(others.contains(kind, Qt::CaseInsensitive) ? "source " + kind : kind);
    // They are all in one unit now, which their old names might deny.
    const bool isPlain = !model.columns.isPolar && unitOf(model.source.table, *model.columns.x) ==
                                                       unitOf(model.source.table, *model.columns.y);
    table.addColumn(isPlain ? *model.columns.x : "x");
    table.addColumn(isPlain ? *model.columns.y : "y");
    all.geometry = LayerGeometry{table.columns[1].name(), table.columns[2].name(), *model.columns.lonLat,
                                 model.crs, *model.columns.unit};
    for (const QString& name : others)
        table.addColumn(name);

    for (qsizetype i = 0; i < names.size(); ++i) {
        const Table& own = parts[i].source.table;
        table.origins[table.rowCount()] = own.fileName;
        table.places.insert(table.places.end(), own.places.begin(), own.places.end());
        table.requireRoom();
        for (std::size_t row = 0; row < own.rowCount(); ++row)
            table.columns.front().append(names[i].toStdString());
        appendPlaces(all, parts[i], model);
        for (qsizetype column = 0; column < others.size(); ++column)
            appendCells(table.columns[column + 3], own, own.find(others[column]));
        addNotes(all, parts[i].source);
    }
    return all;
}

} // namespace sympatry
