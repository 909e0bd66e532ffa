#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads a table whose fields are separated by commas, semicolons, tabs, bars or spaces. It finds the
/// separator and the header, and passes over titles, comments and blank rows.
Source readDelimited(QByteArray bytes, const QString& fileName, const ReadOptions& options = {});

/// The same for the cells of a sheet, in UTF-8 with tabs between them. The table may have no rows.
Source readCells(std::string_view text, const QString& fileName);

} // namespace sympatry
