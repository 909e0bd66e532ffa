#pragma once

#include "model/run/scope.h"

#include <QJsonObject>

namespace sympatry {

/// How a file was read.
QJsonObject infoJson(const Scope& scope);
QString infoText(const Scope& scope);

/// The same for a layer of polygons.
QJsonObject unitInfoJson(const DataSet& data);
QString unitInfoText(const DataSet& data);

} // namespace sympatry
