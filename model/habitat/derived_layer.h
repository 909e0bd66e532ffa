#pragma once

#include "model/choice.h"
#include "model/data/data_set.h"

namespace sympatry {

/// How a layer is made from another, from a class, or from the lines or polygons of a file.
struct Derivation {
    enum class Kind {
        Slope,
        Aspect,
        Northness,
        Eastness,
        Convexity,
        Cut,
        Thirds,
        Quadrats,
        DistanceToClass,
        DistanceToFile
    };

    QString name;
    Kind kind;
    QString from;
    /// The breaks of a cut, or the side of a quadrat.
    std::vector<double> numbers = {};
};

inline constexpr std::array derivationKinds{
    Choice{Derivation::Kind::Slope, "slope", "Slope, in degrees"},
    Choice{Derivation::Kind::Aspect, "aspect", "Aspect: north, east, south or west"},
    Choice{Derivation::Kind::Northness, "northness", "Northness, from −1 to 1"},
    Choice{Derivation::Kind::Eastness, "eastness", "Eastness, from −1 to 1"},
    Choice{Derivation::Kind::Convexity, "convexity", "Convexity: height above the neighbouring cells"},
    Choice{Derivation::Kind::Cut, "cut", "Categories, cut at breaks"},
    Choice{Derivation::Kind::Thirds, "thirds", "Three categories of equal area"},
    Choice{Derivation::Kind::Quadrats, "quadrats", "Larger cells: the mean, or the commonest category"},
    Choice{Derivation::Kind::DistanceToClass, "distance", "Distance to the nearest point of a class"},
    Choice{Derivation::Kind::DistanceToFile, "distance-to", "Distance to the lines or polygons of a file"}};

HabitatLayer derivedLayer(const Derivation& how, const DataSet& data, const Window& window);

} // namespace sympatry
