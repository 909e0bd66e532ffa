#include "model/data/largest_stems.h"

#include "model/data/fates.h"
#include "model/data/measure_columns.h"
#include "model/data/plant_key.h"
#include "model/data/reading_concerns.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

/// The records are not projected yet, but stems are a distance apart on the ground.
std::vector<Point> placesOnGround(const DataSet& data, const std::vector<Record>& records) {
    std::vector<Point> places;
    places.reserve(records.size());
    for (const Record& record : records)
        places.push_back(record.place);
    if (*data.columns.lonLat) {
        const EqualAreaProjection projection(places);
        for (Point& place : places)
            place = projection.project(place);
    }
    return places;
}

/// For each stem that stands for a plant in `plants.ofStem`, the plant's largest stem.
std::vector<std::size_t> largestOfEach(const DataSet& data, const std::vector<Record>& records,
                                       const Plants& plants) {
    const Table& table = data.table();
    RowMask rows(table.rowCount());
    for (const Record& record : records)
        rows[record.row] = true;
    Numbers sizes(rows.size());
    // Only a column that was named for this purpose is refused for having few values.
    if (!data.columns.largestIn.isEmpty())
        sizes = readMeasure(table, data.columns.largestIn, rows);
    else if (!data.sizeColumn.isEmpty())
        sizes = readNumbers(table, table.column(data.sizeColumn), {}, RowMask(rows.size(), true));
    // A stem without a size loses. Equal stems go by place and class, so that the order of the rows changes
    // nothing.
    const auto rankOf = [&](const Record& record) {
        return std::tie(sizes[record.row], record.place, data.classNames.at(record.label));
    };
    std::vector<std::size_t> largest(records.size(), records.size());
    for (std::size_t stem = 0; stem < records.size(); ++stem) {
        std::size_t& best = largest[plants.ofStem[stem]];
        if (best == records.size() || rankOf(records[stem]) > rankOf(records[best]))
            best = stem;
    }
    return largest;
}

/// A fate belongs to a stem, and a tree can outlive its largest one.
void noteSurvivingPlants(DataSet& data, const std::vector<Record>& records, const Plants& plants,
                         const std::vector<std::size_t>& largest) {
    const Column* fate = data.table().find(fates::column);
    if (!fate)
        return;
    const auto fateOf = [&](std::size_t stem) { return toQString(fate->at(records[stem].row)); };
    std::vector<bool> lives(records.size());
    for (std::size_t stem = 0; stem < records.size(); ++stem)
        if (fateOf(stem) == fates::survived || fateOf(stem) == fates::recruited)
            lives[plants.ofStem[stem]] = true;
    std::size_t dead = 0;
    std::size_t outlived = 0;
    for (std::size_t plant = 0; plant < records.size(); ++plant) {
        if (plants.ofStem[plant] != plant || fateOf(largest[plant]) != fates::died)
            continue;
        ++dead;
        outlived += lives[plant] ? 1 : 0;
    }
    if (outlived > 0)
        data.warnings.add(
            concerns::plantsOutliveStems,
            QString("“Died” is the fate of a plant's largest stem. Of the %1, %2 another living "
                    "stem with the same %3, so say that stems died, not plants.")
                .arg(countText(dead), counted(outlived, "has", "have"),
                     data.columns.onePer.columns.quoted()));
}

void noteScatteredPlants(DataSet& data, const Plants& plants, std::span<const Point> places,
                         const QString& unit) {
    const PlantKey& key = data.columns.onePer;
    if (plants.scattered.empty() || key.within > 0)
        return;
    const QString finding =
        QString("%1 stems over %2 apart (first: %3), and only the largest was kept.")
            .arg(counted(plants.scattered.size(), "value") + " of " + key.columns.quoted() +
                     (plants.scattered.size() == 1 ? " joins" : " join"),
                 withUnit(significant(widestPlant(places, unit), 2), unit),
                 data.table().locate(plants.scattered.front()));
    if (plants.isCredible()) {
        data.warnings.add(concerns::fewScatteredPlants, finding);
        return;
    }
    const double reach = usualPlantReach(places, unit);
    data.warnings.add(
        concerns::tagsUsedAgain,
        finding +
            " If tags are used again elsewhere, real plants are lost: join only stems that stand together.",
        {{.text = "Only Stems Within " + withUnit(exactText(reach), unit),
          .tip = "Take stems with the same tag as one plant only where they stand together",
          .reread = [reach](ColumnChoice& columns) { columns.onePer.within = reach; }}});
}

} // namespace

void keepLargestStems(DataSet& data, std::vector<Record>& records) {
    const PlantKey& key = data.columns.onePer;
    if (key.isEmpty())
        return;
    const QString unit = *data.columns.lonLat ? "m" : *data.columns.unit;
    const std::vector<Point> places = placesOnGround(data, records);
    std::vector<std::uint32_t> rows(records.size());
    std::ranges::transform(records, rows.begin(), &Record::row);
    const Plants plants = plantsAmong(data, places, rows, key, unit);
    const std::vector<std::size_t> largest = largestOfEach(data, records, plants);
    noteSurvivingPlants(data, records, plants, largest);
    noteScatteredPlants(data, plants, places, unit);

    SkippedRows smaller{"that are further stems with " + plantKeyText(key, unit)};
    if (const QString sizes = data.stemSizeColumn(); !sizes.isEmpty())
        smaller.reason = QString("that are not the largest in %1 of the stems with %2")
                             .arg(inQuotes(sizes), plantKeyText(key, unit));
    std::vector<Record> kept;
    for (std::size_t stem = 0; stem < records.size(); ++stem) {
        if (rows[largest[plants.ofStem[stem]]] == rows[stem])
            kept.push_back(records[stem]);
        else if (smaller.rows.empty() || smaller.rows.back() != rows[stem])
            smaller.rows.push_back(rows[stem]);
    }
    records = std::move(kept);
    if (!smaller.rows.empty())
        data.omissions.push_back(std::move(smaller));
}

} // namespace sympatry
