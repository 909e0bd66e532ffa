#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// Which stems are one plant, under some key.
struct Plants {
    /// For each stem, the number of one stem of its plant, which all of that plant's stems share.
    std::vector<std::size_t> ofStem;
    std::size_t count = 0;
    /// One row for each plant whose stems lie too far apart to be one plant.
    std::vector<std::uint32_t> scattered;

    /// Whether at most 1% of the plants are scattered, as slips in a census are.
    bool isCredible() const { return 100 * scattered.size() <= count; }
};

/// Stems of one plant lie no further apart than this on the map: 10 m, or less in a small plot.
double widestPlant(std::span<const Point> places, const QString& unit);

/// Each stem is a place on the map and a row of the data's table. A stem without a value is a plant by
/// itself, and values may start again in each of the data's plots.
Plants plantsAmong(const DataSet& data, std::span<const Point> places, std::span<const std::uint32_t> rows,
                   const PlantKey& key, const QString& unit);

/// The columns that are named as the tags of individuals.
std::vector<const Column*> tagColumnsOf(const Table& table);
/// Those that are named as the numbers of an individual's stems.
std::vector<const Column*> stemColumnsOf(const Table& table);
/// Those that are named as plots, quadrats or the like.
std::vector<const Column*> plotColumnsOf(const Table& table);

/// A key that makes one plant of some of the data's points, and is credible. Empty if there is none.
PlantKey proposePlantKey(const DataSet& stems);

/// A key for these columns that is credible: they alone, or else only among stems that stand together.
PlantKey safePlantKey(const DataSet& stems, const ColumnKey& columns);

/// The distance within which stems with one tag are taken as one plant, if tags are used again elsewhere.
double usualPlantReach(std::span<const Point> places, const QString& unit);

/// "the same “tag” within 2 m of each other", to follow "stems with".
QString plantKeyText(const PlantKey& key, const QString& unit);

} // namespace sympatry
