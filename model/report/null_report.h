#pragma once

#include "model/analysis/study.h"

#include <QJsonArray>

namespace sympatry {

/// What a null model fitted or chose: a line for each class, or nothing.
QString parametersText(const Study& study, std::span<const ClassParameters> parameters);
QJsonArray parametersJson(const Study& study, std::span<const ClassParameters> parameters);

} // namespace sympatry
