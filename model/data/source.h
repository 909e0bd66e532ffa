#pragma once

#include "engine/units/unit_map.h"
#include "model/caution.h"
#include "model/data/habitat_layer.h"
#include "model/data/table.h"

#include <memory>

namespace sympatry {

/// How to read a file, before any meaning is given to its columns.
struct ReadOptions {
    /// A layer, a sheet, a KML folder or a file in an archive. Empty for the first that has points.
    QString layer;
    /// Reads them all, as a class each.
    bool allLayers = false;
    /// The code page of text that does not state one.
    QString encoding;
    /// Leaves projected coordinates as they are, even where their scale is wrong.
    bool keepsProjection = false;
};

/// A file's own coordinates, where they were converted to degrees.
struct OriginalCoordinates {
    QString xColumn;
    QString yColumn;
    QString crs;
    QString unit;
};

/// What a file says of its own geometry, whose coordinates are two columns of the table.
struct LayerGeometry {
    QString xColumn;
    QString yColumn;
    bool lonLat = false;
    /// As WKT.
    QString crs;
    QString unit;
    std::optional<OriginalCoordinates> original;
    /// How the file's own projection misstates distances at the data, if by over 1%.
    QString distortion;

    /// Says so, and whether it was put right.
    Cautions distortionWarning(bool usesDegrees) const;
};

/// Text that is not UTF-8, in a file that does not say what it is.
struct LegacyText {
    /// Some of its words, as bytes.
    QByteArrayList samples;
    /// The code page that they suggest.
    QString guess;
};

/// A file as it was read.
struct Source {
    QString path;
    /// Every file that went into it, which no output may replace.
    QStringList files;
    Table table;
    std::optional<LayerGeometry> geometry;
    /// For a layer of polygons, one for each row in the file's coordinates; null where it has no area.
    std::shared_ptr<const Shapes> outlines;
    /// Rows deleted by hand stay in the table, so that the others keep their numbers. May be shorter than it.
    RowMask deleted;
    QString layer;
    /// All the layers that could have been read.
    QStringList layers;
    Cautions warnings;
    /// What the import report tells beside the warnings, such as the lines that hold no data.
    QStringList remarks;
    /// Sentences for a methods paragraph, on how the table was made.
    QStringList methods;
    std::vector<HabitatLayer> habitat;
    /// The plot's limits, where the file states them.
    std::optional<Box> window;
    ReadOptions options;
    LegacyText legacyText;

    /// Tells apart the versions that come of moving, adding or deleting points by hand; 0 for none.
    std::uint64_t edition = 0;
    /// Made by a generator and not edited since, so nothing is lost with it.
    bool isGenerated = false;

    /// Takes over the warnings of a file that went into this one, each under that file's name.
    void addWarningsOf(const Source& part);
    bool isDeleted(std::size_t row) const { return row < deleted.size() && deleted[row]; }
};

} // namespace sympatry
