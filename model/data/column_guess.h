#pragma once

#include "model/data/column_choice.h"
#include "model/data/source.h"

namespace sympatry {

struct ColumnGuess {
    /// Complete, but for coordinates that could not be found.
    ColumnChoice choice;
    Cautions warnings;
};

ColumnGuess guessColumns(const Source& source, ColumnChoice choice = {});

struct UnitGuess {
    bool lonLat = false;
    QString unit;
};

/// What the layer, or the names of these two columns, say that they measure.
UnitGuess guessUnits(const Source& source, const QString& x, const QString& y);

/// Whether the source has polygons, or coordinates that guessColumns will find.
bool hasPlaces(const Source& source);

} // namespace sympatry
