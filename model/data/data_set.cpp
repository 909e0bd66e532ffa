#include "model/data/data_set.h"

#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/data/records.h"
#include "model/data/unit_set.h"
#include "model/messages.h"

#include <numeric>

namespace sympatry {
namespace {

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
    if (!guess.isSureOfUnits && looksLikeDegrees(data->boundsInFile))
        refuse(QString("The coordinates of %1 (%2 from %3 to %4) look like longitude and latitude, but "
                       "nothing says that they are. Say whether they are degrees.")
                   .arg(data->fileName(), *data->columns.y, exactText(data->boundsInFile.low.y),
                        exactText(data->boundsInFile.high.y)),
               "--lonlat and --planar");
    settleClasses(*data, records);
    data->frame.unit = *data->columns.unit;
    if (const auto& geometry = data->source->geometry;
        geometry && geometry->xColumn == data->columns.x && geometry->lonLat == data->columns.lonLat)
        data->frame.crs = geometry->crs;
    if (*data->columns.lonLat)
        project(*data, records);

    settleStacks(*data, records);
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

std::size_t DataSet::skipped() const {
    std::size_t count = 0;
    for (const SkippedRows& each : skips)
        count += each.rows.size();
    return count;
}

void DataSet::skip(const QString& reason, std::vector<std::uint32_t> skippedRows) {
    if (skippedRows.empty())
        return;
    warnings << QString("Skipped %1 %2 (first: %3).")
                    .arg(counted(skippedRows.size(), "row"), reason, table().locate(skippedRows.front()));
    skips.push_back({reason, std::move(skippedRows)});
}

QStringList DataSet::classesOfAtLeast(std::size_t points) const {
    QStringList names;
    for (qsizetype label = 0; label < classNames.size(); ++label)
        if (classSizes[label] >= points)
            names << classNames[label];
    return names;
}

} // namespace sympatry
