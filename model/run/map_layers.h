#pragma once

#include "engine/geometry/raster.h"
#include "engine/processes/trend_fit.h"
#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// What results add to the map. Any part may be null.
struct MapLayers {
    struct Intensity {
        Raster raster;
        /// Whose it is.
        QString name;
        /// For a difference of two intensities. It alone may hold NaN.
        bool isSigned = false;
        /// If it is not the density of `name`.
        QString meaning = {};

        QString captionText() const { return meaning.isEmpty() ? "the density of " + name : meaning; }
    };

    /// A ratio at each point of a class.
    struct Ratios {
        struct Dot {
            Point place;
            double ratio;
            bool isSignificant;
            std::uint32_t row;
        };

        std::shared_ptr<const DataSet> data;
        /// The others are hidden.
        Focus classes;
        QString name;
        /// From back to front.
        std::vector<Dot> dots;
    };

    /// Discs of several radii around the units.
    struct Discs {
        struct Marked {
            Point centre;
            double radius;
            QString name;
        };

        std::shared_ptr<const DataSet> data;
        std::vector<double> radii;
        /// By row of the data.
        std::map<std::uint32_t, Point> centres;
        /// For the rows that have them: one at each radius.
        std::map<std::uint32_t, std::vector<double>> values;
        QString valueName;
        std::optional<Marked> marked;
    };

    /// A number at each point, for circles of that area.
    struct Sizes {
        std::shared_ptr<const DataSet> data;
        QString name;
        /// One for each point of the data.
        Numbers values = {};
        /// Without its sign.
        double largest = 0;
    };

    /// Neighbours, joined by lines.
    std::shared_ptr<const std::vector<Segment>> pairs;
    std::shared_ptr<const Intensity> intensity;
    std::optional<QuadratGrid> quadrats;
    std::shared_ptr<const Ratios> ratios;
    std::shared_ptr<const Discs> discs;
    std::shared_ptr<const Sizes> sizes;

    bool operator==(const MapLayers&) const = default;
};

} // namespace sympatry
