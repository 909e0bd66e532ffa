#include "model/io/zip_members.h"

#include "model/io/file_kinds.h"
#include "model/io/files.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

/// Without a folder, and without what would make it one on any system.
QString safeName(const QString& member) {
    QString name = member.section('/', -1).right(200).replace(':', '_');
    return name.count('.') == name.size() ? "_" : name;
}

QString withoutEnding(const QString& member) {
    return member.left(member.lastIndexOf('.') + 1);
}

} // namespace

QStringList dataMembersOf(const ZipArchive& archive) {
    static const QRegularExpression hidden(R"((^|/)(\.[^./]|__MACOSX/|~\$))");
    static const QRegularExpression geodatabase(R"(^(.*\.gdb)/[^/]*$)",
                                                QRegularExpression::CaseInsensitiveOption);
    QStringList members;
    for (const QString& name : archive.names()) {
        const QString ending = endingOf(name);
        const bool isPart = ending == "dbf" && !archive.find(withoutEnding(name) + "shp").isEmpty();
        if (const auto folder = geodatabase.match(name); folder.hasMatch())
            members << folder.captured(1);
        else if (!name.contains(hidden) && !isPart && ending != "zip" && dataEndings().contains(ending))
            members << name;
    }
    members.removeDuplicates();
    // Notes come as .txt too, but so do the records of a Darwin Core archive.
    std::ranges::stable_sort(members, {}, [](const QString& name) {
        if (QStringList{"occurrence.txt", "doc.kml"}.contains(safeName(name)))
            return 0;
        return QStringList{"txt", "json", "dat"}.contains(endingOf(name)) ? 2 : 1;
    });
    return members;
}

UnpackedFile::UnpackedFile(const ZipArchive& archive, const QString& member) {
    const bool isFolder = endingOf(member) == "gdb";
    QStringList parts = archive.names();
    parts.removeIf([&](const QString& name) {
        if (isFolder)
            return !name.startsWith(member + '/');
        const bool isCompanion = QStringList{"shx", "dbf", "prj", "cpg", "mid"}.contains(endingOf(name));
        return name != member && !(isCompanion && withoutEnding(name) == withoutEnding(member));
    });
    if (archive.unpackedSize(parts) > largestFile)
        refuse(QString("%1 unpacks to more than 2 GB. Unpack it yourself, and open %2.")
                   .arg(archive.fileName(), safeName(member)));
    for (const QString& part : parts)
        add(part, archive.read(part), isFolder ? safeName(member) : QString());
    m_path = m_folder.filePath(safeName(member));
}

UnpackedFile::UnpackedFile(const QByteArray& bytes, const QString& fileName) : m_path(add(fileName, bytes)) {}

QString UnpackedFile::add(const QString& name, const QByteArray& bytes, const QString& subfolder) const {
    const QDir folder(m_folder.filePath(subfolder));
    if (!m_folder.isValid() || !folder.mkpath("."))
        refuse(QString("There is no temporary folder to unpack %1 in. Unpack it yourself, and open that.")
                   .arg(safeName(name)));
    QString path = folder.filePath(safeName(name));
    writeFile(path, bytes);
    return path;
}

} // namespace sympatry
