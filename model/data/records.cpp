#include "model/data/records.h"

#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/data/fates.h"
#include "model/data/reading_concerns.h"
#include "model/data/size_classes.h"
#include "model/data/suspect_rows.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QHash>

#include <numeric>
#include <unordered_map>

namespace sympatry {
namespace {

void checkRange(const DataSet& data, Point place, std::size_t row) {
    if (data.columns.isPolar && (place.x < 0 || std::abs(place.y) > 360))
        refuse(
            QString(
                "%1: a distance of %2 at an azimuth of %3 is no place. Distances are from 0 up, and azimuths "
                "are degrees up to 360: multiply gons by 0.9.")
                .arg(data.table().locate(row), exactText(place.x), exactText(place.y)),
            "--distance and --azimuth");
    if (*data.columns.lonLat && (std::abs(place.y) > 90 || place.x < -180 || place.x > 360))
        refuse(QString("%1: longitude %2, latitude %3 is not on the globe. Check whether the columns are "
                       "swapped, or say that they are not degrees.")
                   .arg(data.table().locate(row), exactText(place.x), exactText(place.y)),
               "--x, --y and --planar");
    if (std::max(std::abs(place.x), std::abs(place.y)) > 1e15)
        refuse(QString("%1: the coordinates %2, %3 are too large to be a place. Correct them, or leave them "
                       "blank if they stand for a missing value.")
                   .arg(data.table().locate(row), exactText(place.x), exactText(place.y)));
}

std::optional<Column> classColumn(const Table& table, const ColumnChoice& columns, const RowMask& rows) {
    const bool isCut = !columns.breaks.empty();
    if (columns.label->isEmpty() && isCut)
        refuse("Breaks cut a numeric class column. Choose one.", "--class");
    if (columns.label->isEmpty())
        return std::nullopt;
    const Column& column = table.column(*columns.label);
    if (isCut && columns.secondLabel.isEmpty())
        return cutColumn(table, column.name(), columns.breaks, rows, column.name() + ' ');
    Column first =
        columns.datePart == DatePart::Whole ? column : partOfDates(table, column, columns.datePart);
    if (columns.secondLabel.isEmpty())
        return first;
    const Column second = isCut ? cutColumn(table, columns.secondLabel, columns.breaks, rows, {})
                                : table.column(columns.secondLabel);
    Column both(first.name());
    for (std::size_t row = 0; row < first.size(); ++row) {
        const bool hasBoth = !isMissing(first.at(row)) && !isMissing(second.at(row));
        both.append(hasBoth ? std::string(first.at(row)).append(" ").append(second.at(row)) : first.at(row));
    }
    return both;
}

std::vector<std::uint32_t> individualsIn(const Table& table, const QString& column, const RowMask& wanted) {
    constexpr double mostIndividuals = 10'000'000;
    std::vector<std::uint32_t> counts(table.rowCount(), 1);
    if (column.isEmpty())
        return counts;
    RowMask unwanted = wanted;
    unwanted.flip();
    const auto numbers = readNumbers(table, table.column(column), {}, unwanted);
    double total = 0;
    for (std::size_t row = 0; row < counts.size(); ++row) {
        if (unwanted[row])
            continue;
        if (!numbers[row] || *numbers[row] < 0 || *numbers[row] != std::floor(*numbers[row]))
            refuse(QString("%1: the count in %2 is missing, or not a whole number from 0 up. Fill it in, or "
                           "choose another count column.")
                       .arg(table.locate(row), inQuotes(column)),
                   "--count");
        total += *numbers[row];
        if (total > mostIndividuals)
            refuse(
                QString("The counts in %1 add up to more than 10 million. Check that it is the count column.")
                    .arg(inQuotes(column)),
                "--count");
        counts[row] = static_cast<std::uint32_t>(*numbers[row]);
    }
    return counts;
}

/// A slip of the keyboard must not split a class unnoticed. Merged ones take the commonest spelling.
void mergeLookAlikes(DataSet& data, QStringList& names, const std::vector<std::size_t>& sizes) {
    std::vector<qsizetype> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](qsizetype a, qsizetype b) {
        return std::tie(sizes[b], names[a]) < std::tie(sizes[a], names[b]);
    });
    QHash<QString, QString> seen;
    QStringList pairs;
    for (const qsizetype label : order) {
        QString key = names[label].normalized(QString::NormalizationForm_KC).toCaseFolded();
        key.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
        if (key.isEmpty() || looksLikeNumber(names[label].toStdString()))
            continue;
        if (!seen.contains(key)) {
            seen[key] = names[label];
            continue;
        }
        pairs << inQuotes(seen[key]) + " and " + inQuotes(names[label]);
        if (data.columns.mergesLookAlikes)
            names[label] = seen[key];
    }
    data.hasLookAlikes = !pairs.isEmpty();
    if (pairs.isEmpty())
        return;
    const QString finding =
        QString("The classes %1 differ only in case, spacing or punctuation").arg(pairs.join(", and "));
    if (data.columns.mergesLookAlikes)
        data.warnings.add(concerns::mergedClasses, finding + ", and were merged.");
    else
        data.warnings.add(concerns::lookAlikeClasses,
                          finding + ", and are counted apart unless you merge them.",
                          {{.text = "Merge Them",
                            .tip = "Take classes whose names look alike as one",
                            .reread = [](ColumnChoice& columns) { columns.mergesLookAlikes = true; }}});
}

void poolRare(DataSet& data, QStringList& names, const std::vector<std::size_t>& sizes) {
    QHash<QString, std::size_t> totals;
    for (qsizetype label = 0; label < names.size(); ++label)
        totals[names[label]] += sizes[label];
    const std::size_t least = data.columns.poolBelow;
    const auto rare = static_cast<std::size_t>(
        std::count_if(totals.begin(), totals.end(), [least](std::size_t size) { return size < least; }));
    if (rare < 2)
        return;
    const QString pool = QString("rare (under %1)").arg(least);
    for (QString& name : names)
        if (totals[name] < least)
            name = pool;
    data.warnings.add(concerns::mergedClasses,
                      QString("Pooled %1 as %2.").arg(counted(rare, "class", "classes"), inQuotes(pool)));
}

/// Every point of a stack moves, within the points' bounds so that none leaves a rectangular plot.
void jitter(DataSet& data, std::vector<Record>& records) {
    const double radius = data.columns.jitter;
    Box bounds;
    for (const Record& record : records)
        bounds.include(record.place);
    if (!(radius > 0))
        refuse("Say how far coincident points may be moved, such as half the precision of the coordinates.",
               "--jitter");
    Random random(data.columns.jitterSeed, 0, 2);
    std::size_t moved = 0;
    Point before{std::numeric_limits<double>::infinity(), 0};
    for (std::size_t i = 0; i < records.size(); ++i) {
        const Point place = records[i].place;
        if (std::exchange(before, place) != place &&
            (i + 1 == records.size() || records[i + 1].place != place))
            continue;
        ++moved;
        for (int tries = 0; tries < 100 && (tries == 0 || !bounds.contains(records[i].place)); ++tries)
            records[i].place = place + offsetOf(random, Scatter::Disc, radius);
    }
    data.warnings.add(concerns::movedPoints, QString("Moved %1 by up to %2, with seed %3.")
                                                 .arg(counted(moved, "coincident point"), exactText(radius),
                                                      QString::number(data.columns.jitterSeed)));
}

/// Within the points' bounds, so that none leaves a rectangular plot.
void unround(DataSet& data, std::vector<Record>& records) {
    const double step = data.columns.roundedTo;
    Box bounds;
    for (const Record& record : records)
        bounds.include(record.place);
    Random random(data.columns.jitterSeed, 0, Random::unroundingPart);
    const auto around = [&](double value, double low, double high) {
        return std::lerp(std::max(low, value - step / 2), std::min(high, value + step / 2), random.uniform());
    };
    for (Record& record : records)
        record.place = {around(record.place.x, bounds.low.x, bounds.high.x),
                        around(record.place.y, bounds.low.y, bounds.high.y)};
    data.warnings.add(
        concerns::movedPoints,
        QString("Moved every point at random by up to %1 in x and in y, to undo rounding, with seed %2.")
            .arg(exactText(step / 2), QString::number(data.columns.jitterSeed)));
}

/// Takes them out of `wanted`, unless the rows are to be read as written.
void skipSuspects(DataSet& data, const PlaceReader& places, RowMask& wanted) {
    const std::vector<Suspicion> suspicions = suspicionsIn(data.table(), data.columns, places);
    std::map<Suspicion, std::vector<std::uint32_t>> suspects;
    for (std::uint32_t row = 0; row < wanted.size(); ++row) {
        if (wanted[row] && suspicions[row] != Suspicion::None && places.cellsAt(row)) {
            suspects[suspicions[row]].push_back(row);
            wanted[row] = data.columns.asWritten;
        }
    }
    for (auto& [suspicion, rows] : suspects) {
        if (data.columns.asWritten)
            data.warnings.add(concerns::keptAsWritten,
                              QString("Kept %1 %2 (first: %3), since the rows are taken as written.")
                                  .arg(counted(rows.size(), "row"), reasonFor(suspicion),
                                       data.table().locate(rows.front())));
        else
            data.skip(reasonFor(suspicion), std::move(rows));
    }
}

QStringList radiansWarning(const DataSet& data, const PlaceReader& places) {
    const Numbers& azimuths = places.yCells();
    if (!data.columns.isPolar || azimuths.size() < 10 ||
        std::ranges::any_of(azimuths, [](const auto& value) { return value && std::abs(*value) > 6.3; }))
        return {};
    return {
        QString(
            "No azimuth in %1 is above 6.3. They were read as degrees; if they are radians, multiply them by "
            "57.29578.")
            .arg(inQuotes(*data.columns.y))};
}

void notePlaceWarnings(DataSet& data, const PlaceReader& places) {
    for (const QString& text : places.warnings()) {
        if (data.columns.asWritten)
            data.warnings.add(concerns::uncorrectedNotation, text,
                              {{.text = "Correct the Coordinates",
                                .tip = "Stop taking every row as written",
                                .reread = [](ColumnChoice& columns) { columns.asWritten = false; }}});
        else
            data.warnings.add(concerns::mixedNotation, text);
    }
    data.warnings += {concerns::azimuthsInRadians, radiansWarning(data, places)};
}

} // namespace

std::vector<Record> readRecords(DataSet& data) {
    const Table& table = data.table();
    const ColumnChoice& columns = data.columns;
    const PlaceReader places(table, columns);
    notePlaceWarnings(data, places);

    RowMask wanted = data.takeWantedRows();
    skipSuspects(data, places, wanted);
    RowMask placed(wanted.size());
    for (std::size_t row = 0; row < wanted.size(); ++row)
        placed[row] = wanted[row] && places.cellsAt(row);
    const std::optional<Column> labels = classColumn(table, columns, placed);
    const std::vector<std::uint32_t> counts = individualsIn(table, columns.count, placed);

    std::vector<Record> records;
    std::unordered_map<std::string_view, Label> known;
    std::vector<std::uint32_t> unplaced;
    std::vector<std::uint32_t> unlabelled;
    std::vector<std::uint32_t> empty;
    for (std::uint32_t row = 0; row < table.rowCount(); ++row) {
        reportProgress(row, table.rowCount());
        if (!wanted[row])
            continue;
        const std::string_view name = labels ? labels->at(row) : "all points";
        if (!placed[row]) {
            unplaced.push_back(row);
        } else if (counts[row] == 0) {
            empty.push_back(row);
        } else if (isMissing(name) && !(columns.asWritten && isErrorValue(name))) {
            unlabelled.push_back(row);
        } else {
            const auto [entry, isNew] = known.try_emplace(name, static_cast<Label>(known.size()));
            if (isNew)
                data.classNames << toQString(name);
            if (known.size() > DataSet::mostClasses)
                refuse(QString("Column %1 of %2 has more than %3 different values, too many for classes. "
                               "Choose another class column.")
                           .arg(inQuotes(*columns.label), table.fileName, countText(DataSet::mostClasses)),
                       "--class");
            checkRange(data, *places.cellsAt(row), row);
            records.insert(records.end(), counts[row],
                           {places.placeOf(*places.cellsAt(row)), entry->second, row});
            data.boundsInFile.include(records.back().place);
        }
    }
    data.skip("without coordinates", std::move(unplaced));
    data.skip("whose count is 0", std::move(empty));
    data.skip(table.find(fates::column) && !data.source->methods.isEmpty() &&
                      (columns.label == fates::column || columns.label == "class")
                  ? "without a fate, such as those alive in neither census"
                  : "whose class is blank, NA or an error",
              std::move(unlabelled));
    if (records.empty())
        refuse(QString("No row of %1 has coordinates in %2 and %3 as well as a class. Choose other columns.")
                   .arg(table.fileName, inQuotes(*columns.x), inQuotes(*columns.y)),
               "--x, --y and --class");
    return records;
}

void settleClasses(DataSet& data, std::vector<Record>& records) {
    QStringList names = data.classNames;
    std::vector<std::size_t> sizes(static_cast<std::size_t>(names.size()));
    for (const Record& record : records)
        ++sizes[record.label];
    mergeLookAlikes(data, names, sizes);
    poolRare(data, names, sizes);
    // A class can lose all its rows as smaller stems.
    data.classNames.clear();
    for (qsizetype label = 0; label < names.size(); ++label)
        if (sizes[label] > 0)
            data.classNames << names[label];
    data.classNames.removeDuplicates();
    std::ranges::sort(data.classNames, [sizeNames = sizeClassNames(data.columns.breaks)](const QString& a,
                                                                                         const QString& b) {
        const auto [ownKind, ownSize] = splitSizeClass(a, sizeNames);
        const auto [otherKind, otherSize] = splitSizeClass(b, sizeNames);
        return ownKind == otherKind ? ownSize < otherSize : naturallyBefore(ownKind, otherKind);
    });
    std::vector<Label> renumbered;
    for (const QString& name : names)
        renumbered.push_back(static_cast<Label>(data.classNames.indexOf(name)));
    for (Record& record : records)
        record.label = renumbered[record.label];
}

void settleStacks(DataSet& data, std::vector<Record>& records) {
    std::ranges::sort(records);
    const ColumnChoice& columns = data.columns;
    if (columns.coincident == Coincident::DropRepeats) {
        std::vector<std::uint32_t> repeats;
        const auto spotOf = [&](const Record& record) {
            return std::tuple(record.place, record.label, data.plots.of(record.row));
        };
        const auto isRepeat = [&](const Record& a, const Record& b) { return spotOf(a) == spotOf(b); };
        std::ranges::stable_sort(records, {}, spotOf);
        for (std::size_t i = 1; i < records.size(); ++i)
            if (isRepeat(records[i - 1], records[i]) && records[i - 1].row != records[i].row)
                repeats.push_back(records[i].row);
        records.erase(std::unique(records.begin(), records.end(), isRepeat), records.end());
        std::ranges::sort(repeats);
        data.skip("on the spot of an earlier one of the same class", std::move(repeats));
    } else if (columns.coincident == Coincident::Jitter) {
        jitter(data, records);
        std::ranges::sort(records);
    }
    if (columns.roundedTo > 0) {
        unround(data, records);
        std::ranges::sort(records);
    }
}

} // namespace sympatry
