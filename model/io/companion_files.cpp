#include "model/io/companion_files.h"

#include "model/io/files.h"
#include "model/messages.h"

#include <QFileInfo>
#include <QtEndian>

namespace sympatry {
namespace {

/// Those that its header states and that are really there.
qint64 recordsInDbf(const QString& path) {
    QFile file(path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(12) : QByteArray();
    if (header.size() < 12)
        return 0;
    const qint64 stated = qFromLittleEndian<quint32>(header.constData() + 4);
    const qint64 start = qFromLittleEndian<quint16>(header.constData() + 8);
    const qint64 size = qFromLittleEndian<quint16>(header.constData() + 10);
    return size == 0 ? stated : std::clamp<qint64>((file.size() - start) / size, 0, stated);
}

[[noreturn]] void refuseMismatch(const QString& shapes, qint64 shapeCount, const QString& table,
                                 qint64 records) {
    refuse(QString("%1 has %2, but its table of attributes, %3, has %4. One of them is cut short, or is of "
                   "another version. Copy or export all the files again.")
               .arg(QFileInfo(shapes).fileName(), counted(static_cast<std::size_t>(shapeCount), "feature"),
                    QFileInfo(table).fileName(), counted(static_cast<std::size_t>(records), "record")));
}

QString requiredCompanion(const QString& path, const QString& ending) {
    QString companion = companionOf(path, ending);
    if (const QFileInfo file(path); companion.isEmpty())
        refuse(QString("%1 needs %2 beside it. The layer is several files: copy all of them to one folder.")
                   .arg(file.fileName(), file.completeBaseName() + "." + ending));
    return companion;
}

} // namespace

QString companionOf(const QString& path, const QString& ending) {
    for (const QString& spelling : {ending, ending.toUpper()})
        if (QString other = path.chopped(endingOf(path).size()) + spelling; QFileInfo::exists(other))
            return other;
    return {};
}

void requireCompanions(const QString& path) {
    const QString shapes = endingOf(path) == "dbf" ? companionOf(path, "shp") : path;
    if (endingOf(shapes) != "shp")
        return;
    // The index has a header of 100 bytes, and 8 for each shape.
    const qint64 count = std::max<qint64>(QFileInfo(requiredCompanion(shapes, "shx")).size() - 100, 0) / 8;
    const QString table = requiredCompanion(shapes, "dbf");
    if (const qint64 records = recordsInDbf(table); records != count)
        refuseMismatch(shapes, count, table, records);
}

void requireMatchingMid(const QString& path, std::size_t features, bool hasFields) {
    if (endingOf(path) != "mif" || !hasFields)
        return;
    const QString table = requiredCompanion(path, "mid");
    qint64 lines = 0;
    qint64 filled = 0;
    bool isQuoted = false;
    for (const QByteArray& line : readFile(table).split('\n')) {
        lines += isQuoted ? 0 : 1;
        filled += isQuoted || line.trimmed().isEmpty() ? 0 : 1;
        isQuoted = isQuoted != (line.count('"') % 2 == 1);
    }
    // A blank line may be a record with one empty field.
    if (const auto count = static_cast<qint64>(features); count < filled || count > lines)
        refuseMismatch(path, count, table, filled);
}

} // namespace sympatry
