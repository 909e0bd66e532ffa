#include "model/io/files.h"

#include "model/messages.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <unistd.h>
#endif

namespace sympatry {

void requireReadable(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists())
        refuse(
            QString("There is no file %1. Check its name and folder.").arg(QDir::toNativeSeparators(path)));
    if (!info.isReadable())
        refuse(
            QString("You do not have permission to read %1. Ask its owner for a copy.").arg(info.fileName()));
}

QByteArray readFile(const QString& path) {
    requireReadable(path);
    const QFileInfo info(path);
    if (info.isDir())
        refuse(QString("%1 is a folder. Choose a file in it.").arg(QDir::toNativeSeparators(path)));
    if (info.size() > largestFile)
        refuse(QString("%1 holds more than 2 GB. Save only the columns and rows that you need.")
                   .arg(info.fileName()));
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        refuse(QString("%1 could not be read: %2.").arg(info.fileName(), file.errorString()));
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    const auto fail = [&](const QString& cause) {
        refuse(
            QString("%1 could not be saved: %2. Any earlier file of that name is unchanged. Choose another "
                    "folder, or make room on the disk.")
                .arg(QDir::toNativeSeparators(path), cause));
    };
    // commit() flushes and syncs too, but Qt 6.4 ignores a failure of either and renames the broken file.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        fail(file.errorString());
#ifdef Q_OS_UNIX
    // A network drive may tell of a full quota only now. Some file systems cannot sync at all.
    if (fsync(file.handle()) != 0 && errno != EINVAL && errno != ENOTSUP)
        fail(qt_error_string());
#endif
    if (!file.commit())
        fail(file.errorString());
}

QString endingOf(const QString& path) {
    return QFileInfo(QDir::cleanPath(path)).suffix().toLower();
}

} // namespace sympatry
