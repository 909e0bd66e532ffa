#include "model/io/output_paths.h"

#include "model/io/files.h"
#include "model/messages.h"

#include <QDir>
#include <QFileInfo>

namespace sympatry {
namespace {

QString resolved(const QString& path) {
    const QFileInfo file(QFileInfo(path).isSymLink() ? QFileInfo(path).symLinkTarget() : path);
    if (file.exists())
        return file.canonicalFilePath();
    const QString folder = file.absoluteDir().canonicalPath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

/// The files that make one data set with `input`. Writing one that is absent would spoil it too.
QStringList partsOf(const QString& input) {
    static const QList<QStringList> families{{"shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", "qpj"},
                                             {"mif", "mid"},
                                             {"gpkg", "gpkg-wal", "gpkg-shm", "gpkg-journal"}};
    const QString ending = endingOf(input);
    QStringList parts{input};
    for (const QStringList& family : families)
        if (family.contains(ending))
            for (const QString& other : family)
                parts << input.chopped(ending.size()) + other
                      << input.chopped(ending.size()) + other.toUpper();
    return parts;
}

void requireOpenFolder(const QFileInfo& folder) {
    const QString name = QDir::toNativeSeparators(folder.filePath());
    if (!folder.isDir())
        refuse(QString("There is no folder %1. Make it first, or choose another.").arg(name));
    if (!folder.isWritable())
        refuse(QString("You do not have permission to write in %1. Choose another folder.").arg(name));
}

} // namespace

void requireWritable(const QString& path) {
    const QFileInfo file(path);
    if (file.isDir() || file.fileName().isEmpty())
        refuse(QString("%1 names no file. Add a file's name to the folder's.")
                   .arg(inQuotes(QDir::toNativeSeparators(path))));
    requireOpenFolder(QFileInfo(file.path()));
    if (file.exists() && !file.isWritable())
        refuse(QString("%1 is read-only. Choose another name.").arg(file.fileName()));
}

void requireWritableFolder(const QString& folder) {
    QFileInfo nearest(QDir(folder).absolutePath());
    while (!nearest.exists() && !nearest.isRoot() && nearest.path() != nearest.filePath())
        nearest = QFileInfo(nearest.path());
    if (nearest.isFile())
        refuse(QString("%1 is a file, so it cannot hold the results. Name a folder.")
                   .arg(QDir::toNativeSeparators(nearest.filePath())));
    requireOpenFolder(nearest);
}

bool isSameFile(const QString& one, const QString& other) {
    // QFileInfo knows whether the file system minds case, but only compares files that exist.
    return resolved(one) == resolved(other) ||
           (QFileInfo::exists(one) && QFileInfo::exists(other) && QFileInfo(one) == QFileInfo(other));
}

void requireApartFrom(const QString& path, const QStringList& inputs) {
    for (const QString& input : inputs) {
        if (!QFileInfo::exists(input))
            continue;
        const bool isInside = QFileInfo(input).isDir() && resolved(path).startsWith(resolved(input) + '/');
        if (isInside ||
            std::ranges::any_of(partsOf(input), [&](const QString& part) { return isSameFile(path, part); }))
            refuse(QString("%1 %2, which would be overwritten. Choose another name.")
                       .arg(QFileInfo(path).fileName(),
                            isSameFile(path, input) ? "is a data file in use"
                                                    : "belongs to the data file " +
                                                          QFileInfo(QDir::cleanPath(input)).fileName()));
    }
}

void requireTableEnding(const QString& path) {
    static const QStringList otherFormats =
        QString(
            "shp shx dbf prj cpg gpkg geojson geojsonl topojson json fgb kml kmz gpx gml mif mid gdb xlsx "
            "xlsm xlsb xls ods zip gz rds rda rdata parquet sqlite pdf svg png tif tiff jpg jpeg html docx "
            "sympatry")
            .split(' ');
    if (otherFormats.contains(endingOf(path)))
        refuse(
            QString("%1 would hold a text table, which is not what .%2 stands for. Give it the ending .csv "
                    "or .tsv.")
                .arg(QFileInfo(path).fileName(), endingOf(path)));
}

void requireEnding(const QString& path, const QStringList& endings) {
    if (!endings.contains(endingOf(path)))
        refuse(QString("This cannot be saved as %1. Give it the ending .%2.")
                   .arg(QFileInfo(path).fileName(), endings.join(" or .")));
}

} // namespace sympatry
