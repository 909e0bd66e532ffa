#include "model/data/data_set.h"

#include "model/data/numbers.h"
#include "model/data/unit_set.h"
#include "model/messages.h"

#include <numeric>
#include <unordered_map>

#include <QHash>

namespace sympatry {
namespace {

struct Record {
    Point place;
    Label label;
    std::uint32_t row;

    auto operator<=>(const Record&) const = default;
};

/// Digits padded to one width, so that text order is numeric order.
QString sortKey(const QString& text) {
    QString key;
    const QString plain = text.normalized(QString::NormalizationForm_D).toCaseFolded();
    for (qsizetype i = 0; i < plain.size();) {
        qsizetype end = i;
        while (end < plain.size() && plain[end].isDigit())
            ++end;
        if (end > i)
            key += plain.sliced(i, end - i).rightJustified(20, '0');
        else if (!plain[i].isMark())
            key += plain[i];
        i = std::max(end, i + 1);
    }
    return key;
}

class Skips {
public:
    void add(std::size_t row) {
        if (m_count++ == 0)
            m_first = row;
    }

    void report(DataSet& data, const QString& reason) const {
        data.skipped += m_count;
        if (m_count > 0)
            data.warnings << QString("Skipped %1 %2 (first: %3).")
                                 .arg(counted(m_count, "row"), reason, data.table().locate(m_first));
    }

private:
    std::size_t m_count = 0;
    std::size_t m_first = 0;
};

void checkRange(const DataSet& data, Point place, std::size_t row) {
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

std::optional<Column> classColumn(const Table& table, const ColumnChoice& columns) {
    if (columns.label->isEmpty())
        return std::nullopt;
    const Column& column = table.column(*columns.label);
    return columns.datePart == DatePart::Whole ? column : partOfDates(table, column, columns.datePart);
}

std::vector<std::uint32_t> individualsIn(const Table& table, const QString& column) {
    constexpr double mostIndividuals = 10'000'000;
    std::vector<std::uint32_t> counts(table.rowCount(), 1);
    if (column.isEmpty())
        return counts;
    const auto numbers = readNumbers(table, table.column(column));
    double total = 0;
    for (std::size_t row = 0; row < counts.size(); ++row) {
        if (!numbers[row] || *numbers[row] < 0 || *numbers[row] != std::floor(*numbers[row]))
            refuse(QString("%1: the count in %2 is missing, or not a whole number from 0 up. Fill it in, or "
                           "choose another count column.")
                       .arg(table.locate(row), inQuotes(column)),
                   "--count");
        if ((total += *numbers[row]) > mostIndividuals)
            refuse(
                QString("The counts in %1 add up to more than 10 million. Check that it is the count column.")
                    .arg(inQuotes(column)),
                "--count");
        counts[row] = static_cast<std::uint32_t>(*numbers[row]);
    }
    return counts;
}

/// Labels are numbered, and `classNames` filled, in order of appearance.
std::vector<Record> readRecords(DataSet& data) {
    const Table& table = data.table();
    const ColumnChoice& columns = data.columns;
    const auto xs = readNumbers(table, table.column(*columns.x));
    const auto ys = readNumbers(table, table.column(*columns.y));
    const std::optional<Column> labels = classColumn(table, columns);
    const std::vector<std::uint32_t> counts = individualsIn(table, columns.count);
    const RowMask wanted = rowsMeeting(columns.where, table);

    std::vector<Record> records;
    std::unordered_map<std::string_view, Label> known;
    Skips unplaced;
    Skips unlabelled;
    Skips empty;
    for (std::uint32_t row = 0; row < table.rowCount(); ++row) {
        if (!wanted[row] || data.source->isDeleted(row))
            continue;
        const std::string_view name = labels ? labels->at(row) : "all points";
        if (!xs[row] || !ys[row]) {
            unplaced.add(row);
        } else if (counts[row] == 0) {
            empty.add(row);
        } else if (isMissing(name)) {
            unlabelled.add(row);
        } else {
            const auto [entry, isNew] = known.try_emplace(name, static_cast<Label>(known.size()));
            if (isNew)
                data.classNames << toQString(name);
            if (known.size() > DataSet::mostClasses)
                refuse(QString("Column %1 of %2 has more than %3 different values, too many for classes. "
                               "Choose another class column.")
                           .arg(inQuotes(*columns.label), table.fileName, countText(DataSet::mostClasses)),
                       "--class");
            records.insert(records.end(), counts[row], {{*xs[row], *ys[row]}, entry->second, row});
            data.boundsInFile.include(records.back().place);
            checkRange(data, records.back().place, row);
        }
    }
    unplaced.report(data, "without coordinates");
    empty.report(data, "whose count is 0");
    unlabelled.report(data, "whose class is blank or NA");
    if (records.empty())
        refuse(QString("No row of %1 has coordinates in %2 and %3 as well as a class. Choose other columns.")
                   .arg(table.fileName, inQuotes(*columns.x), inQuotes(*columns.y)),
               "--x, --y and --class");
    return records;
}

void sortClasses(DataSet& data, std::vector<Record>& records) {
    const QStringList unsorted = data.classNames;
    std::ranges::sort(data.classNames, naturallyBefore);
    std::vector<Label> renumbered;
    for (const QString& name : unsorted)
        renumbered.push_back(static_cast<Label>(data.classNames.indexOf(name)));
    for (Record& record : records)
        record.label = renumbered[record.label];
}

/// A slip of the keyboard must not split a class unnoticed.
void warnOfLookAlikes(DataSet& data) {
    QHash<QString, QString> seen;
    for (const QString& name : data.classNames) {
        QString key = name.normalized(QString::NormalizationForm_KC).toCaseFolded();
        key.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
        if (key.isEmpty() || looksLikeNumber(name.toStdString()))
            continue;
        if (seen.contains(key))
            data.warnings << QString("The classes %1 and %2 differ only in case, spacing or punctuation, and "
                                     "are counted apart.")
                                 .arg(inQuotes(seen[key]), inQuotes(name));
        seen[key] = name;
    }
}

void project(DataSet& data, std::vector<Record>& records) {
    std::vector<Point> degrees;
    degrees.reserve(records.size());
    for (const Record& record : records)
        degrees.push_back(record.place);
    data.frame.projection.emplace(data.columns.centre ? std::vector{*data.columns.centre} : degrees);
    data.frame.unit = "m";
    data.pattern.surface = Surface::Sphere;
    for (Record& record : records)
        record.place = data.frame.toMap(record.place);
}

} // namespace

bool naturallyBefore(const QString& a, const QString& b) {
    const auto key = [](const QString& text) {
        const std::optional<double> number = parseNumber(text.toStdString());
        return std::tuple(!number, number.value_or(0), sortKey(text), text);
    };
    return key(a) < key(b);
}

Label DataSet::labelOf(const QString& className) const {
    const qsizetype index = classNames.indexOf(className.normalized(QString::NormalizationForm_C));
    if (index < 0)
        refuse(QString("%1 has no class %2. Its classes are %3.")
                   .arg(fileName(), inQuotes(className), listed(classNames, 60)));
    return static_cast<Label>(index);
}

RowMask DataSet::rowsIn(const Region& region) const {
    return rowsWhere([&](std::size_t point) { return region.contains(pattern.points[point]); });
}

std::size_t DataSet::pointsIn(const RowMask& mask) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(rows, [&](std::uint32_t row) { return mask[row]; }));
}

std::shared_ptr<const DataSet> makeDataSet(std::shared_ptr<const Source> source, const ColumnChoice& choice) {
    if (source->outlines)
        return makeUnitSet(std::move(source), choice);
    auto data = std::make_shared<DataSet>();
    const ColumnGuess guess = guessColumns(*source, choice);
    data->columns = guess.choice;
    data->warnings = source->warnings + guess.warnings;
    data->source = std::move(source);
    if (!data->columns.x || !data->columns.y)
        refuse(QString("No coordinates were recognised in %1, whose columns are %2. Choose the x and y "
                       "columns, or name them x and y in the file.")
                   .arg(data->fileName(), listed(data->table().columnNames())),
               "--x and --y");
    if (data->columns.x == data->columns.y)
        refuse(QString("Column %1 is chosen for both x and y. Choose two different columns.")
                   .arg(inQuotes(*data->columns.x)),
               "--x and --y");

    std::vector<Record> records = readRecords(*data);
    sortClasses(*data, records);
    warnOfLookAlikes(*data);
    data->frame.unit = *data->columns.unit;
    if (const auto& geometry = data->source->geometry;
        geometry && geometry->xColumn == data->columns.x && geometry->lonLat == data->columns.lonLat)
        data->frame.crs = geometry->crs;
    if (*data->columns.lonLat)
        project(*data, records);

    std::ranges::sort(records);
    for (const Record& record : records) {
        data->pattern.points.push_back(record.place);
        data->pattern.labels.push_back(record.label);
        data->rows.push_back(record.row);
    }
    data->pattern.classCount = static_cast<std::size_t>(data->classNames.size());
    data->classSizes = data->pattern.classSizes();
    data->bounds = Box::around(data->pattern.points);
    return data;
}

QString DataSet::countOf(std::size_t count) const {
    return counted(count, units ? "unit" : "point");
}

} // namespace sympatry
