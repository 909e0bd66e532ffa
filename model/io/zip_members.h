#pragma once

#include "model/io/zip_archive.h"

#include <QTemporaryDir>

namespace sympatry {

/// The files of an archive that may hold data, the likeliest first. A Shapefile or a geodatabase is one of
/// them.
QStringList dataMembersOf(const ZipArchive& archive);

/// A file that is written out for as long as GDAL needs it, in a folder of its own.
class UnpackedFile {
public:
    /// With the other files of its data set. Nothing in the archive decides where they go, and no link is
    /// made.
    UnpackedFile(const ZipArchive& archive, const QString& member);
    UnpackedFile(const QByteArray& bytes, const QString& fileName);

    const QString& path() const { return m_path; }

private:
    QString add(const QString& name, const QByteArray& bytes, const QString& subfolder = {}) const;

    QTemporaryDir m_folder;
    QString m_path;
};

} // namespace sympatry
