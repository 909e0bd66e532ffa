#pragma once

#include "model/data/data_set.h"

namespace sympatry {

struct LayerRequest {
    QString name;
    QString path;
    /// A column, or a band's number or name. May be empty where there is only one.
    QString field = {};
    /// Numbers stand for categories, though the file does not say so.
    bool isCategorical = false;
};

/// What a request's field may be.
QStringList layerFieldsIn(const QString& path);
/// The part of a raster, of a table of x, y and values, or of polygons that lies under `area` on the data's
/// map.
HabitatLayer readLayer(const LayerRequest& request, const DataSet& data, const Box& area);

// Each kind of file.
QStringList bandsIn(const QString& path);
HabitatLayer readRasterLayer(const LayerRequest& request, const DataSet& data, const Box& area);
QStringList valueColumnsIn(const Source& source);
HabitatLayer layerOfSource(const Source& source, const LayerRequest& request, const DataSet& data,
                           const Box& area);

} // namespace sympatry
