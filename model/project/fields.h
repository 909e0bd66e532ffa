#pragma once

#include "model/archive/common_fields.h"
#include "model/project/project.h"

namespace sympatry {

// What a project file stores of each structure. A key, once released, must keep its meaning.

void fields(Archive& archive, ColumnKey& key);
void fields(Archive& archive, PlantKey& key);
void fields(Archive& archive, ColumnChoice& columns);
void fields(Archive& archive, OriginalCoordinates& original);
void fields(Archive& archive, LayerGeometry& geometry);
void fields(Archive& archive, HabitatLayer& layer);
void fields(Archive& archive, Source& source);
void fields(Archive& archive, Settings& settings);
void fields(Archive& archive, FigureStyle& style);
void fields(Archive& archive, RestrictionSet& set);
void fields(Archive& archive, PastResult& past);

/// Polygons in a form that can be stored.
struct StoredRegion {
    /// x and y in turn, ring after ring.
    std::vector<double> coordinates;
    std::vector<std::uint32_t> ringSizes;
    /// Rings in each part, the outer one first.
    std::vector<std::uint32_t> partSizes;
    double slack = 0;

    static StoredRegion of(const Region& region);
    Region region() const;
};

void fields(Archive& archive, StoredRegion& region);

/// Stores a map as a list of keys with their values.
template <class Key, class Value>
struct Entry {
    Key key;
    Value value;
};

template <class Key, class Value>
void fields(Archive& archive, Entry<Key, Value>& entry) {
    archive("key", entry.key);
    archive("value", entry.value);
}

template <class Key, class Value>
void mapField(Archive& archive, const char* name, std::map<Key, Value>& map) {
    std::vector<Entry<Key, Value>> entries;
    entries.reserve(map.size());
    for (const auto& [key, value] : map)
        entries.push_back({key, value});
    archive(name, entries);
    for (const auto& [key, value] : entries)
        map[key] = value;
}

} // namespace sympatry
