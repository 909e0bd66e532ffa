#include "model/data/data_set.h"

#include "model/data/class_guess.h"
#include "model/data/fates.h"
#include "model/data/largest_stems.h"
#include "model/data/living_rows.h"
#include "model/data/measure_columns.h"
#include "model/data/numbers.h"
#include "model/data/plot_column.h"
#include "model/data/pooling.h"
#include "model/data/reading_concerns.h"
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
    data.warnings += geometry->distortionWarning(*data.columns.lonLat);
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
    data.warnings.add(concerns::mixedZones, message);
}

Cautions summaryClassWarning(const DataSet& data) {
    QStringList names = data.classNames;
    names.removeIf([](const QString& name) { return !isSummaryWord(name); });
    Cautions found;
    if (names.isEmpty())
        return found;
    const Comparison others{*data.columns.label, Comparison::Operator::NotIn, names};
    std::vector<FollowUp> remedies;
    if (data.columns.hasPlainClasses() && names.size() < data.classNames.size())
        remedies.push_back({.text = "Leave It Out",
                            .tip = "Read only the rows where " + Condition::of(others).text(),
                            .reread = [others](ColumnChoice& columns) { columns.alsoRequire(others); }});
    found.add(
        concerns::summaryClass,
        QString("The class %1 may be rows of totals or means, and not individuals. If so, leave it out.")
            .arg(inQuotes(names.front())),
        remedies);
    return found;
}

void settleSize(DataSet& data) {
    data.measures = measureColumns(data.table(), data.columns);
    // A layer of canopy heights, say, is no size of the points.
    QStringList ownMeasures = data.measures;
    for (const HabitatLayer& layer : data.source->habitat)
        ownMeasures.removeAll(layer.name());
    data.sizeColumn = data.columns.size ? *data.columns.size : guessSizeColumn(data.table(), ownMeasures);
    if (!data.sizeColumn.isEmpty() && !data.measures.contains(data.sizeColumn))
        refuse(QString("Column %1 cannot be the size, since it is a coordinate or does not hold numbers. "
                       "Choose another.")
                   .arg(inQuotes(data.sizeColumn)));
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

RowMask DataSet::usedRows() const {
    return rowsWhere([](std::size_t) { return true; });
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
    data->warnings = source->warnings;
    data->warnings += guess.warnings;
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

    settleSize(*data);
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

    const RowMask used = data->usedRows();
    checkZones(*data, used, !choice.x && !choice.y && !choice.asWritten);
    for (const HabitatLayer& layer : data->source->habitat) {
        if (layer.suits(data->columns))
            data->habitat.push_back(layer);
        else
            data->warnings.add(
                concerns::unusedLayer,
                QString("The layer %1 was read for other coordinates, and is not used. Add it again.")
                    .arg(inQuotes(layer.name())));
    }
    data->warnings += mergedSpeciesWarning(data->table(), data->columns);
    data->warnings += summaryClassWarning(*data);
    data->warnings += absenceWarning(data->table(), data->columns, used);
    data->warnings += poolingCautions(*data);
    data->warnings += deadRowCautions(*data);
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
    warnings.add(concerns::skippedRows,
                 QString("Skipped %1 %2 (first: %3).")
                     .arg(counted(skippedRows.size(), "row"), reason, table().locate(skippedRows.front())));
    skips.push_back({reason, std::move(skippedRows)});
}

RowMask DataSet::takeWantedRows() {
    const std::optional<Condition> condition = columns.wantedRows();
    RowMask wanted = rowsMeeting(condition, table());
    // Whoever takes the fate as the class has the recruits as a class of their own.
    const bool dropsRecruits =
        columns.hasFates && table().find(*columns.label) != &table().column(fates::column);
    const Column* fate = dropsRecruits ? table().find(fates::column) : nullptr;
    const std::string recruited = fates::recruited.toStdString();
    SkippedRows deleted{"deleted by hand"};
    SkippedRows recruits{"of recruits, which came after the first census"};
    SkippedRows unmet{condition ? "not meeting " + inQuotes(condition->text()) : QString()};
    for (std::uint32_t row = 0; row < wanted.size(); ++row) {
        const bool isRecruit = fate && fate->at(row) == recruited;
        if (source->isDeleted(row))
            deleted.rows.push_back(row);
        else if (isRecruit)
            recruits.rows.push_back(row);
        else if (!wanted[row])
            unmet.rows.push_back(row);
        wanted[row] = wanted[row] && !source->isDeleted(row) && !isRecruit;
    }
    for (SkippedRows* each : {&unmet, &recruits, &deleted})
        if (!each->rows.empty())
            omissions.push_back(std::move(*each));
    if (condition)
        warnings += {concerns::misspeltValue, condition->warnings(table())};
    return wanted;
}

void DataSet::raiseDoubt(const ColumnChoice& given, std::size_t places) {
    doubt = doubtAbout(*this, given, places);
    if (!doubt)
        return;
    std::vector<FollowUp> answers;
    for (const Doubt::Answer& answer : doubt->answers)
        answers.push_back({.text = answer.name,
                           .tip = doubt->question,
                           .reread = [settled = answer.choice](ColumnChoice& choice) {
                               if (settled.lonLat)
                                   choice.lonLat = settled.lonLat;
                               choice.decimalMark = settled.decimalMark;
                           }});
    warnings.add(concerns::doubtfulCoordinates, doubt->warning(), answers);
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
