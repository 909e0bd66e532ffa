#pragma once

#include <QByteArray>
#include <QString>

namespace sympatry {

/// Of any one file that is held in memory, packed or unpacked.
constexpr qsizetype largestFile = qsizetype{2} << 30;

/// Throws InputError unless the path names something that can be read.
void requireReadable(const QString& path);
QByteArray readFile(const QString& path);

/// Replaces the file only once all of it is on the disk.
void writeFile(const QString& path, const QByteArray& bytes);

/// In lower case, without the dot.
QString endingOf(const QString& path);

} // namespace sympatry
