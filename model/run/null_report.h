#pragma once

#include "model/run/scope.h"

#include <QJsonArray>

namespace sympatry {

/// What a null model fitted or chose: a line for each class, or nothing.
QString parametersText(const Scope& scope, std::span<const ClassParameters> parameters);
QJsonArray parametersJson(const Scope& scope, std::span<const ClassParameters> parameters);

} // namespace sympatry
