#pragma once

#include "model/analysis/study.h"

#include <QJsonObject>

namespace sympatry {

/// How a file was read.
QJsonObject infoJson(const Study& study);
QString infoText(const Study& study);

/// "924 × 924 ft", or the shape and area of a window that is no rectangle.
QString windowText(const Window& window, const QString& unit);

/// The same for a layer of polygons.
QJsonObject unitInfoJson(const DataSet& data);
QString unitInfoText(const DataSet& data);

} // namespace sympatry
