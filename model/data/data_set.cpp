#include "model/data/data_set.h"

#include "model/data/class_guess.h"
#include "model/data/largest_stems.h"
#include "model/data/measure_columns.h"
#include "model/data/numbers.h"
#include "model/data/plot_column.h"
#include "model/data/pooling.h"
#include "model/data/records.h"
#include "model/data/summary_rows.h"
#include "model/data/suspect_rows.h"
#include "model/data/unit_set.h"
#include "model/data/utm_zones.h"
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

void settleFrame(DataSet& data) {
    data.frame.unit = *data.columns.unit;
    const auto& geometry = data.source->geometry;
    if (!geometry)
        return;
    const bool usesOriginal = geometry->original && geometry->original->xColumn == data.columns.x;
    if (usesOriginal)
        data.frame.crs = geometry->original->crs;
    else if (geometry->xColumn != data.columns.x || geometry->lonLat != data.columns.lonLat)
        return;
    else
        data.frame = {.crs = geometry->crs,
                      .unit = data.frame.unit,
                      .originalCrs = geometry->original ? geometry->original->crs : QString()};
    data.warnings << geometry->distortionWarning(*data.columns.lonLat);
}

/// Whoever names the columns may know better, and is only warned.
void checkZones(DataSet& data, const RowMask& used, bool wereGuessed) {
    if (*data.columns.lonLat || data.columns.isPolar || data.source->geometry)
        return;
    const auto zones = mixedZonesIn(data.table(), *data.columns.x, *data.columns.y);
    if (!zones || !zones->areMixedAmong(used))
        return;
    const QString message = zones->description() +
                            " Read the rows of one zone, or use longitude and latitude. "
                            "Sympatry works those out if each zone says its hemisphere, as in “31 north”.";
    if (wereGuessed)
        refuse(message, "--where");
    data.warnings << message;
}

QStringList summaryClassWarning(const DataSet& data) {
    for (const QString& name : data.classNames)
        if (isSummaryWord(name))
            return {
                QString(
                    "The class %1 may be rows of totals or means, and not individuals. If so, leave it out.")
                    .arg(inQuotes(name))};
    return {};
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

    data->measures = measureColumns(data->table(), data->columns);
    // A layer of canopy heights, say, is no size of the points.
    QStringList ownMeasures = data->measures;
    for (const HabitatLayer& layer : data->source->habitat)
        ownMeasures.removeAll(layer.name());
    data->sizeColumn = guessSizeColumn(data->table(), ownMeasures);
    std::vector<Record> records = readRecords(*data);
    data->raiseDoubt(choice, records.size());
    settlePlots(*data, records);
    keepLargestStems(*data, records);
    settleClasses(*data, records);
    settleFrame(*data);
    if (*data->columns.lonLat)
        project(*data, records);

    settleStacks(*data, records);
    for (const Record& record : records) {
        data->pattern.points.push_back(record.place);
        data->pattern.labels.push_back(record.label);
        data->rows.push_back(record.row);
        if (!data->plots.isEmpty())
            data->plots.bounds[data->plots.of(record.row)].include(record.place);
    }
    data->pattern.classCount = static_cast<std::size_t>(data->classNames.size());
    data->classSizes = data->pattern.classSizes();
    data->bounds = Box::around(data->pattern.points);

    const RowMask used = data->rowsWhere([](std::size_t) { return true; });
    checkZones(*data, used, !choice.x && !choice.y && !choice.asWritten);
    for (const HabitatLayer& layer : data->source->habitat) {
        if (layer.suits(data->columns))
            data->habitat.push_back(layer);
        else
            data->warnings
                << QString("The layer %1 was read for other coordinates, and is not used. Add it again.")
                       .arg(inQuotes(layer.name()));
    }
    data->pooling = poolingIn(*data);
    data->warnings << mergedSpeciesWarning(data->table(), data->columns) << summaryClassWarning(*data)
                   << absenceWarning(data->table(), data->columns, used) << data->pooling.fates
                   << data->pooling.censuses << data->pooling.plots << data->pooling.stacks;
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

RowMask DataSet::takeWantedRows() {
    RowMask wanted = rowsMeeting(columns.where, table());
    SkippedRows deleted{"deleted by hand"};
    SkippedRows unmet{columns.where ? "not meeting " + inQuotes(columns.where->text()) : QString()};
    for (std::uint32_t row = 0; row < wanted.size(); ++row) {
        if (source->isDeleted(row))
            deleted.rows.push_back(row);
        else if (!wanted[row])
            unmet.rows.push_back(row);
        wanted[row] = wanted[row] && !source->isDeleted(row);
    }
    for (SkippedRows* each : {&unmet, &deleted})
        if (!each->rows.empty())
            omissions.push_back(std::move(*each));
    if (columns.where)
        warnings << columns.where->warnings(table());
    return wanted;
}

void DataSet::raiseDoubt(const ColumnChoice& given, std::size_t places) {
    doubt = doubtAbout(*this, given, places);
    if (doubt)
        warnings << doubt->warning();
}

QStringList DataSet::classesOfAtLeast(std::size_t points) const {
    QStringList names;
    for (qsizetype label = 0; label < classNames.size(); ++label)
        if (classSizes[label] >= points)
            names << classNames[label];
    return names;
}

QStringList DataSet::layerNames() const {
    QStringList names;
    for (const HabitatLayer& layer : habitat)
        names << layer.name();
    return names;
}

const HabitatLayer& DataSet::layerCalled(const QString& name) const {
    const auto found = std::ranges::find(habitat, name, &HabitatLayer::name);
    if (found == habitat.end())
        refuse(QString("There is no layer %1. %2")
                   .arg(inQuotes(name),
                        habitat.empty() ? "Add one first." : "The layers are " + listed(layerNames()) + "."),
               "--covariate");
    return *found;
}

} // namespace sympatry
