#pragma once

#include <QStringList>

namespace sympatry {

// Checks on where a result is to go. They throw InputError, and are cheap enough to come before a run.

/// The folder exists and takes files, and the path is no folder.
void requireWritable(const QString& path);
/// For a folder of results, which need not exist yet.
void requireWritableFolder(const QString& folder);

/// The path is none of the inputs and no part of one, as trees.dbf is of trees.shp.
void requireApartFrom(const QString& path, const QStringList& inputs);
/// Also when it is reached through a link, or does not exist yet.
bool isSameFile(const QString& one, const QString& other);

/// The ending does not promise another format than delimited text.
void requireTableEnding(const QString& path);
/// The ending is one of these, which have no dot.
void requireEnding(const QString& path, const QStringList& endings);

} // namespace sympatry
