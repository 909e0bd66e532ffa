#pragma once

#include <QStringList>

namespace sympatry {

/// Without the dot: of the files that GDAL reads, and of all that Sympatry opens as data.
const QStringList& gisEndings();
const QStringList& dataEndings();
/// Of habitat layers.
const QStringList& rasterEndings();

/// The container of .xls files, and of workbooks that are locked.
bool isCompoundDocument(QByteArrayView bytes);

/// Throws InputError, with the way out, for a sound file of a kind that Sympatry does not read.
void refuseForeignFile(QByteArrayView bytes, const QString& fileName);

} // namespace sympatry
