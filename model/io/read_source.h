#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Reads a table, a workbook, a GIS layer, or an archive of them. The first bytes decide, and then the
/// ending.
std::shared_ptr<const Source> readSource(const QString& path, const ReadOptions& options = {});

/// Several files become one table, with a class for each.
std::shared_ptr<const Source> readSources(const QStringList& paths, const ReadOptions& options = {});

/// For a table to join to a layer, whose `encoding` applies here too unless the table is UTF-8.
Source readJoinedTable(const QString& path, const QString& encoding);

/// For what is already in memory, such as pasted text. `fileName` gives the ending.
std::shared_ptr<const Source> readSourceFrom(const QByteArray& bytes, const QString& fileName,
                                             const ReadOptions& options = {});

/// Patterns such as "*.csv", for file dialogs.
QStringList dataFilePatterns();

} // namespace sympatry
