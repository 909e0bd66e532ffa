#pragma once

#include "model/analysis/result.h"
#include "views/export/figure.h"

namespace sympatry {

/// Something that can be saved. Exactly one of its three makers is set.
struct Exportable {
    /// As it stands in a menu.
    QString name;
    bool ready = false;
    /// These two run on the GUI thread.
    std::function<Figure()> figure = {};
    std::function<TextTable()> table = {};
    /// So many of the table's columns hold names, which are never rounded.
    int verbatimColumns = 0;
    /// For data too large for the clipboard: writes to a path, on any thread.
    std::function<void(const QString&)> write = {};
    /// For `write`: the kinds of file, if not tables.
    QStringList filters = {};
};

inline Exportable simulationsOf(const QString& name, const std::shared_ptr<const Result>& result) {
    return {.name = name,
            .ready = result && !result->progress.replicates.empty(),
            .write = [result](const QString& path) { saveReplicates(*result, path); }};
}

inline Exportable layerOf(const QString& name, bool ready, const std::function<void(const QString&)>& write) {
    return {.name = name, .ready = ready, .write = write, .filters = {"GeoPackage (*.gpkg)"}};
}

} // namespace sympatry
