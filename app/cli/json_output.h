#pragma once

#include <QJsonObject>
#include <QTextStream>

namespace sympatry {

/// Compact JSON, written piece by piece: the whole text of a large table would take gigabytes.
void writeJson(QTextStream& out, const QJsonObject& object);

} // namespace sympatry
