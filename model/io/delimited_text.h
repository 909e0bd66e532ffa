#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads a table whose fields are separated by commas, semicolons, tabs, bars or spaces. It finds the
/// separator and the header, and passes over titles, comments and blank rows.
Source readDelimited(QByteArray bytes, const QString& fileName);

} // namespace sympatry
