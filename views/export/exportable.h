#pragma once

#include "model/io/layer_writer.h"
#include "model/run/result.h"
#include "views/style/figure.h"

namespace sympatry {

/// Something that can be saved. Exactly one of its three makers is set.
struct Exportable {
    /// As it stands in a menu.
    QString name;
    bool ready = false;
    /// These two run on the GUI thread.
    std::function<Figure()> figure = {};
    std::function<ResultTable()> table = {};
    /// For data too large for the clipboard: writes to a path, on any thread.
    std::function<void(const QString&)> write = {};
    /// For `write`: the kinds of file, if not tables.
    QStringList filters = {};
};

inline Exportable simulationsOf(const QString& name, const std::shared_ptr<const Result>& result) {
    return {.name = name,
            .ready = result && result->progress.replicates.width() > 0,
            .write = [result](const QString& path) { saveReplicates(*result, path); }};
}

inline Exportable longTableOf(const QString& name, const std::shared_ptr<const Result>& result) {
    return {.name = name, .ready = result != nullptr, .write = [result](const QString& path) {
                saveLongTable(*result, path);
            }};
}

/// The points or units of a table's rows, with its columns.
inline Exportable layerOf(const QString& name, const std::shared_ptr<const DataSet>& data, bool ready,
                          const std::function<ResultTable()>& make) {
    return {.name = name,
            .ready = ready,
            .write =
                [data, make](const QString& path) {
                    const ResultTable table = make();
                    saveLayer(*data, table.dataRows, table.forFiles(), path);
                },
            .filters = {"GeoPackage (*.gpkg)"}};
}

} // namespace sympatry
