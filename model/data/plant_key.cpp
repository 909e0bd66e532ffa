#include "model/data/plant_key.h"

#include "model/data/column_names.h"
#include "model/format.h"
#include "model/messages.h"

#include <boost/pending/disjoint_sets.hpp>

#include <unordered_map>

namespace sympatry {
namespace {

using StemSets = boost::disjoint_sets_with_storage<>;

/// Joins those stems of one value that are at most `within` apart.
void joinNearStems(std::vector<std::size_t>& stems, std::span<const Point> places, double within,
                   StemSets& sets) {
    // Stems that were written exactly this far apart stay so, whatever their binary form.
    const double reach = within * (1 + 1e-9);
    std::ranges::sort(stems, {}, [&](std::size_t stem) { return places[stem]; });
    for (std::size_t i = 1; i < stems.size(); ++i) {
        const Point place = places[stems[i]];
        for (std::size_t j = i; j-- > 0;) {
            if (place.x - places[stems[j]].x > reach)
                break;
            if (length(place - places[stems[j]]) <= reach)
                sets.union_set(stems[i], stems[j]);
            // An earlier stem on the same spot has met all the others already.
            if (place == places[stems[j]])
                break;
        }
    }
}

Plants plantsOf(const DataSet& stems, const PlantKey& key) {
    return plantsAmong(stems, stems.pattern.points, stems.rows, key, stems.frame.unit);
}

/// Whether the rows are measurements of stems. Without that, a recurring tag may be an animal on its track.
bool describesStems(const DataSet& data) {
    return !data.sizeColumn.isEmpty() || !stemColumnsOf(data.table()).empty();
}

/// Empty if the tag, or the tag within its quadrat, already names each point alone.
PlantKey keyAround(const DataSet& stems, const QString& tag) {
    std::vector<PlantKey> keys{{{tag}}};
    for (const Column* area : plotColumnsOf(stems.table()))
        if (!stems.columns.plot.names().contains(area->name()))
            keys.push_back({{area->name(), tag}});
    if (describesStems(stems))
        keys.push_back({{tag}, usualPlantReach(stems.pattern.points, stems.frame.unit)});
    for (const PlantKey& key : keys)
        if (const Plants plants = plantsOf(stems, key); plants.isCredible())
            return plants.count < stems.pattern.size() ? key : PlantKey();
    return {};
}

} // namespace

double widestPlant(std::span<const Point> places, const QString& unit) {
    const Box bounds = Box::around(places);
    return std::min(10 / metresIn(unit).value_or(1), length(bounds.high - bounds.low) / 10);
}

double usualPlantReach(std::span<const Point> places, const QString& unit) {
    return rounded(widestPlant(places, unit) / 5, 1);
}

Plants plantsAmong(const DataSet& data, std::span<const Point> places, std::span<const std::uint32_t> rows,
                   const PlantKey& key, const QString& unit) {
    const Column values = key.columns.cellsIn(data.table());
    std::vector<std::unordered_map<std::string_view, std::vector<std::size_t>>> byPlot(
        std::max<qsizetype>(data.plots.names.size(), 1));
    for (std::size_t stem = 0; stem < rows.size(); ++stem)
        if (const std::string_view value = values.at(rows[stem]); !isMissing(value))
            byPlot[data.plots.of(rows[stem])][value].push_back(stem);
    StemSets sets(rows.size());
    for (auto& byValue : byPlot) {
        for (auto& [value, stems] : byValue) {
            if (key.within > 0) {
                joinNearStems(stems, places, key.within, sets);
                continue;
            }
            for (const std::size_t stem : stems)
                sets.union_set(stems.front(), stem);
        }
    }

    Plants plants;
    std::vector<Box> extents(rows.size());
    for (std::size_t stem = 0; stem < rows.size(); ++stem) {
        plants.ofStem.push_back(sets.find_set(stem));
        extents[plants.ofStem.back()].include(places[stem]);
    }
    const double widest = widestPlant(places, unit);
    for (std::size_t stem = 0; stem < rows.size(); ++stem) {
        if (plants.ofStem[stem] != stem)
            continue;
        ++plants.count;
        if (length(extents[stem].high - extents[stem].low) > widest)
            plants.scattered.push_back(rows[stem]);
    }
    std::ranges::sort(plants.scattered);
    return plants;
}

std::vector<const Column*> tagColumnsOf(const Table& table) {
    return columnsNamed(table, "(tree|plant|ind|individual|genet)?(tag|id)(no|number|id)?|"
                               "tree(no|num|number|nr)?|individual|plant");
}

std::vector<const Column*> stemColumnsOf(const Table& table) {
    return columnsNamed(table, "stem(id|no|num|number|nr|tag)?|ramet");
}

std::vector<const Column*> plotColumnsOf(const Table& table) {
    return columnsNamed(
        table, "(sub)?(plot|quadrat|quad|site|stand|transect|block|field|patch|core|grid|replicate|"
               "rep|plt|parcel|parcela|parcelle|placette|rodal|fläche|image|slide|scene|fov|roi|sample|"
               "subject|(source)?(file|sheet|layer))(id|name|code|n|no|nr|num|number|cn)?|q20");
}

PlantKey proposePlantKey(const DataSet& stems) {
    // A row that stands for several individuals is no stem.
    if (stems.units || !stems.columns.count.isEmpty())
        return {};
    for (const Column* tag : tagColumnsOf(stems.table())) {
        if (tag->name() == stems.columns.label || tag->name() == stems.columns.secondLabel)
            continue;
        if (PlantKey key = keyAround(stems, tag->name()); !key.isEmpty())
            return key;
    }
    return {};
}

PlantKey safePlantKey(const DataSet& stems, const ColumnKey& columns) {
    PlantKey key{columns};
    if (!key.isEmpty() && !plantsOf(stems, key).isCredible())
        key.within = usualPlantReach(stems.pattern.points, stems.frame.unit);
    return key;
}

QString plantKeyText(const PlantKey& key, const QString& unit) {
    QString text = "the same " + key.columns.quoted();
    if (key.within > 0)
        text += " within " + withUnit(exactText(key.within), unit) + " of each other";
    return text;
}

} // namespace sympatry
