#include "model/project/fields.h"

#include "model/data/reading_concerns.h"

namespace sympatry {
namespace {

struct StoredColumn {
    QString name;
    QByteArray text;
    std::vector<std::uint32_t> ends;
};

void fields(Archive& archive, StoredColumn& column) {
    archive("name", column.name);
    archive("text", column.text);
    archive("ends", column.ends);
}

void columnFields(Archive& archive, Table& table) {
    std::vector<StoredColumn> columns;
    for (const Column& column : table.columns) {
        StoredColumn& stored = columns.emplace_back(StoredColumn{column.name()});
        for (std::size_t row = 0; row < column.size(); ++row)
            stored.ends.push_back(
                static_cast<std::uint32_t>(stored.text.append(QByteArrayView(column.at(row))).size()));
    }
    archive("columns", columns);
    if (!archive.reads())
        return;
    for (const StoredColumn& stored : columns) {
        Archive::require(stored.ends.size() == table.rowCount());
        Column& column = table.columns.emplace_back(stored.name);
        std::uint32_t begin = 0;
        for (const std::uint32_t end : stored.ends) {
            Archive::require(begin <= end && end <= stored.text.size());
            column.append({stored.text.constData() + begin, end - begin});
            begin = end;
        }
    }
}

void outlineFields(Archive& archive, Source& source) {
    std::optional<std::vector<std::optional<StoredRegion>>> outlines;
    if (source.outlines) {
        outlines.emplace();
        for (const auto& outline : *source.outlines)
            outlines->push_back(outline ? std::optional(StoredRegion::of(*outline)) : std::nullopt);
    }
    archive("outlines", outlines);
    if (!archive.reads() || !outlines)
        return;
    Archive::require(source.geometry && outlines->size() == source.table.rowCount());
    Shapes shapes;
    for (const auto& outline : *outlines) {
        const auto& shape =
            shapes.emplace_back(outline ? std::make_shared<const Region>(outline->region()) : nullptr);
        Archive::require(!shape || shape->area() > 1e-100);
    }
    source.outlines = std::make_shared<const Shapes>(std::move(shapes));
}

void comparisonField(Archive& archive, const char* name, std::optional<Comparison>& comparison) {
    std::optional<Condition> condition;
    if (comparison)
        condition = Condition::of(*comparison);
    archive(name, condition);
    if (!condition)
        return;
    Archive::require(condition->kind == Condition::Kind::Comparison);
    comparison = condition->comparison;
}

/// Projects before format 4 have the texts alone.
void warningFields(Archive& archive, Cautions& warnings) {
    QStringList texts = warnings.texts();
    QStringList ids;
    for (const Caution& each : warnings.all())
        ids << toQString(each.concern.id);
    archive("warnings", texts);
    archive("concerns", ids);
    if (!archive.reads())
        return;
    for (qsizetype i = 0; i < texts.size(); ++i)
        warnings.add(concerns::ofSource(ids.value(i).toStdString()), texts[i]);
}

struct StoredLayer {
    QString name;
    Point low;
    Point high;
    std::uint32_t columns = 0;
    std::vector<double> values;
    std::vector<bool> gaps;
    QStringList categories;

    static StoredLayer of(const Layer& layer) {
        const Raster& grid = layer.raster;
        StoredLayer stored{toQString(layer.name), grid.box.low, grid.box.high,
                           static_cast<std::uint32_t>(grid.columns), grid.values};
        for (double& value : stored.values) {
            stored.gaps.push_back(std::isnan(value));
            value = stored.gaps.back() ? 0 : value;
        }
        for (const std::string& category : layer.categories)
            stored.categories << toQString(category);
        return stored;
    }

    Layer layer() const {
        Archive::require(columns > 0 && !values.empty() && values.size() % columns == 0 &&
                         gaps.size() == values.size() && high.x - low.x > 1e-100 && high.y - low.y > 1e-100 &&
                         std::max(length(low), length(high)) < 1e16 &&
                         std::cmp_less_equal(categories.size(), Layer::mostCategories));
        Layer layer{name.toStdString(), {{low, high}, columns, values.size() / columns, values}};
        for (const QString& category : categories)
            layer.categories.push_back(category.toStdString());
        for (std::size_t cell = 0; cell < values.size(); ++cell) {
            Archive::require(categories.isEmpty() ||
                             (values[cell] >= 0 && values[cell] < static_cast<double>(categories.size())));
            if (gaps[cell])
                layer.raster.values[cell] = std::numeric_limits<double>::quiet_NaN();
        }
        return layer;
    }
};

void fields(Archive& archive, StoredLayer& layer) {
    archive("name", layer.name);
    archive("low", layer.low);
    archive("high", layer.high);
    archive("columns", layer.columns);
    archive("values", layer.values);
    archive("gaps", layer.gaps);
    archive("categories", layer.categories);
}

} // namespace

StoredRegion StoredRegion::of(const Region& region) {
    StoredRegion stored{.slack = region.givenSlack()};
    const auto add = [&](const Ring& ring) {
        stored.ringSizes.push_back(static_cast<std::uint32_t>(ring.size()));
        for (const Point vertex : ring)
            stored.coordinates.insert(stored.coordinates.end(), {vertex.x, vertex.y});
    };
    for (const Polygon& part : region.parts()) {
        stored.partSizes.push_back(static_cast<std::uint32_t>(part.holes.size() + 1));
        add(part.outer);
        std::ranges::for_each(part.holes, add);
    }
    return stored;
}

Region StoredRegion::region() const {
    std::vector<Polygon> parts;
    std::size_t ring = 0;
    std::size_t at = 0;
    for (const std::uint32_t rings : partSizes) {
        Polygon& part = parts.emplace_back();
        for (std::uint32_t i = 0; i < rings; ++i, ++ring) {
            Archive::require(ring < ringSizes.size() &&
                             at + 2 * std::size_t{ringSizes[ring]} <= coordinates.size());
            Ring& vertices = i == 0 ? part.outer : part.holes.emplace_back();
            for (; vertices.size() < ringSizes[ring]; at += 2)
                vertices.push_back({coordinates[at], coordinates[at + 1]});
        }
    }
    Archive::require(slack >= 0 && slack < 1e15 &&
                     std::ranges::all_of(coordinates, [](double value) { return std::abs(value) <= 1e15; }));
    return Region(std::move(parts), slack);
}

void fields(Archive& archive, StoredRegion& region) {
    archive("coordinates", region.coordinates);
    archive("rings", region.ringSizes);
    archive("parts", region.partSizes);
    archive("slack", region.slack);
}

void fields(Archive& archive, ColumnKey& key) {
    archive("first", key.first);
    archive("second", key.second);
}

void fields(Archive& archive, PlantKey& key) {
    archive("columns", key.columns);
    archive("within", key.within);
    Archive::require(key.within >= 0);
}

void fields(Archive& archive, ColumnChoice& columns) {
    archive("x", columns.x);
    archive("y", columns.y);
    archive("class", columns.label);
    archive("lonlat", columns.lonLat);
    archive("where", columns.where);
    archive("unit", columns.unit);
    archive("date_part", columns.datePart, dateParts);
    archive("count", columns.count);
    archive("centre", columns.centre);
    archive("second_class", columns.secondLabel);
    archive("merge_labels", columns.mergesLookAlikes);
    archive("pool_below", columns.poolBelow);
    archive("coincident", columns.coincident, coincidentChoices);
    archive("jitter", columns.jitter);
    archive("rounded_to", columns.roundedTo);
    archive("jitter_seed", columns.jitterSeed);
    archive("polar", columns.isPolar);
    archive("decimal_mark", columns.decimalMark, decimalMarks);
    archive("as_written", columns.asWritten);
    archive("breaks", columns.breaks);
    archive("plot", columns.plot);
    archive("one_per", columns.onePer);
    archive("meaning", columns.meaning, classMeanings);
    comparisonField(archive, "living", columns.living);
    comparisonField(archive, "census", columns.census);
    archive("size", columns.size);
    archive("has_fates", columns.hasFates);
    archive("largest_in", columns.largestIn);
    Archive::require(columns.jitter < 1e15 && columns.roundedTo < 1e15 &&
                     (!columns.centre || length(*columns.centre) < 1000));
}

void fields(Archive& archive, HabitatLayer& layer) {
    archive.shared<StoredLayer>("layer", layer.layer, StoredLayer::of, std::mem_fn(&StoredLayer::layer));
    archive("origin", layer.origin);
    archive("of_class", layer.ofClass);
    archive("x", layer.x);
    archive("y", layer.y);
    archive("centre", layer.centre);
    archive("low", layer.low);
    archive("high", layer.high);
    Archive::require(layer.layer != nullptr);
}

void fields(Archive& archive, OriginalCoordinates& original) {
    archive("x", original.xColumn);
    archive("y", original.yColumn);
    archive("crs", original.crs);
    archive("unit", original.unit);
}

void fields(Archive& archive, LayerGeometry& geometry) {
    archive("original", geometry.original);
    archive("distortion", geometry.distortion);
    archive("x", geometry.xColumn);
    archive("y", geometry.yColumn);
    archive("lonlat", geometry.lonLat);
    archive("crs", geometry.crs);
    archive("unit", geometry.unit);
}

// The source's path is left out: a project neither needs its file nor tells where that was.
void fields(Archive& archive, Source& source) {
    Table& table = source.table;
    archive("name", table.fileName);
    archive("places", table.places);
    archive("place_name", table.placeName);
    mapField(archive, "origins", table.origins);
    archive("has_header", table.hasHeader);
    archive("joined", table.isJoined);
    archive("methods", source.methods);
    archive("decimal_commas", table.commasAreDecimal);
    columnFields(archive, table);
    archive("geometry", source.geometry);
    outlineFields(archive, source);
    archive("habitat", source.habitat);
    archive("deleted", source.deleted);
    archive("layer", source.layer);
    warningFields(archive, source.warnings);
    archive("remarks", source.remarks);
    mapField(archive, "units", table.units);
    Archive::require(!table.columns.empty() && (table.origins.empty() || table.origins.contains(0)));
}

} // namespace sympatry
