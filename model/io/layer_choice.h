#pragma once

#include "model/data/source.h"

#include <functional>

namespace sympatry {

/// The layers, sheets or files that one file holds.
struct LayerList {
    QString fileName;
    /// "layer", "sheet" or "file".
    QString kind;
    /// The likeliest first.
    QStringList names;
    /// May give a table without rows.
    std::function<Source(const QString& name)> read;
    /// Those that are read only by name, such as lines.
    QStringList others = {};
};

/// The one that the options name, or all of them as a class each, or else the first that has places.
Source readChosen(const LayerList& layers, const ReadOptions& options);

} // namespace sympatry
