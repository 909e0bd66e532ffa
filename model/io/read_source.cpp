#include "model/io/read_source.h"

#include "model/io/delimited_text.h"
#include "model/io/file_kinds.h"
#include "model/io/files.h"
#include "model/io/kml_file.h"
#include "model/io/layer_choice.h"
#include "model/io/layer_file.h"
#include "model/io/stacked_source.h"
#include "model/io/true_scale.h"
#include "model/io/unpacking.h"
#include "model/io/workbooks.h"
#include "model/io/zip_members.h"
#include "model/messages.h"

#include <QDir>
#include <QFileInfo>

namespace sympatry {
namespace {

/// An archive may hold a workbook, a KMZ or a gzipped table, but not more archives without end.
constexpr int deepestPacking = 3;

Source readBytes(const QByteArray& bytes, const QString& fileName, const ReadOptions& options, int depth);

/// Among several files, a code page is meant only for those that are not UTF-8.
template <class Read>
Source decodedWhereNeeded(ReadOptions options, Read read) {
    const QString encoding = std::exchange(options.encoding, {});
    Source source = read(options);
    if (encoding.isEmpty() || source.legacyText.samples.isEmpty())
        return source;
    options.encoding = encoding;
    return read(options);
}

Source readMember(const ZipArchive& archive, const QString& member, const ReadOptions& options, int depth) {
    if (gisEndings().contains(endingOf(member)))
        return readGisFile(UnpackedFile(archive, member).path(), options);
    return readBytes(archive.read(member), member.section('/', -1), options, depth + 1);
}

Source readArchive(const ZipArchive& archive, const ReadOptions& options, int depth) {
    const QString& fileName = archive.fileName();
    if (isXlsx(archive))
        return readXlsx(archive, options);
    if (isOds(archive))
        return readOds(archive, options);
    if (!archive.find("xl/workbook.bin").isEmpty() || endingOf(fileName) == "numbers")
        refuse(QString("%1 is a kind of workbook that Sympatry does not read. Save it as xlsx or CSV.")
                   .arg(fileName));
    QStringList members = dataMembersOf(archive);
    // GDAL and QGIS write a KMZ whose first file only links to the others.
    if (members.size() > 1 && members.front() == "doc.kml" && !archive.read("doc.kml").contains("Placemark"))
        members.removeFirst();
    if (members.isEmpty()) {
        for (const QString& name : archive.names())
            refuseForeignFile({}, name.section('/', -1));
        refuse(QString("%1 holds no table or GIS layer, only %2. Open a file that has points or polygons.")
                   .arg(fileName, archive.names().isEmpty() ? "empty folders" : listed(archive.names(), 5)));
    }
    if (members.size() == 1 && options.layer != members.front()) {
        Source source = readMember(archive, members.front(), options, depth);
        if (endingOf(fileName) == "kmz")
            source.table.fileName = fileName;
        return source;
    }
    const auto read = [&](const QString& member) {
        // A text that is no table is a note beside the data, unless it was asked for.
        const bool mayBeNote = member != options.layer && member != "occurrence.txt" &&
                               QStringList{"txt", "json"}.contains(endingOf(member));
        try {
            return decodedWhereNeeded({.encoding = options.encoding}, [&](const ReadOptions& own) {
                return readMember(archive, member, own, depth);
            });
        } catch (const InputError&) {
            if (!mayBeNote || (member == members.front() && !member.contains("read", Qt::CaseInsensitive)))
                throw;
            return Source{.table = {.fileName = member}};
        }
    };
    return readChosen({fileName, "file", members, read}, options);
}

Source readBytes(const QByteArray& bytes, const QString& fileName, const ReadOptions& options, int depth) {
    if (depth > deepestPacking)
        refuse(
            QString("%1 is packed several times over. Unpack it, and open the file inside.").arg(fileName));
    refuseForeignFile(bytes, fileName);
    const QString ending = endingOf(fileName);
    if (isGzip(bytes)) {
        Source source = readBytes(gunzip(bytes, ending == "gz" ? fileName.chopped(3) : fileName),
                                  ending == "gz" ? fileName.chopped(3) : fileName, options, depth + 1);
        source.table.fileName = fileName;
        return source;
    }
    if (isZip(bytes))
        return readArchive(ZipArchive(bytes, fileName), options, depth);
    if (isCompoundDocument(bytes)) {
        if (bytes.contains(QByteArrayView("E\0n\0c\0r\0y\0p\0t\0e\0d\0P", 19)))
            refuse(QString("%1 is locked with a password. Save a copy without one.").arg(fileName));
        Source source =
            readGisFile(UnpackedFile(bytes, ending == "xls" ? fileName : fileName + ".xls").path(), options);
        source.table.fileName = fileName;
        return source;
    }
    if (ending == "kml")
        return readKml(bytes, fileName, options);
    if (gisEndings().contains(ending))
        return readGisFile(UnpackedFile(bytes, fileName).path(), options);
    if (bytes.startsWith("<?xml"))
        refuse(QString("%1 is XML of a kind that Sympatry does not read. Save it as xlsx, CSV, KML or GPX.")
                   .arg(fileName));
    if (!options.layer.isEmpty())
        refuse(QString("%1 is a text table, which has no layers.").arg(fileName), "--layer");
    return readDelimited(bytes, fileName, options);
}

Source readPath(const QString& path, const ReadOptions& options) {
    requireReadable(path);
    const QString fileName = QFileInfo(QDir::cleanPath(path)).fileName();
    if (!gisEndings().contains(endingOf(path)))
        return readBytes(readFile(path), fileName, options, 0);
    if (QFile file(path); file.open(QIODevice::ReadOnly))
        refuseForeignFile(file.read(512), fileName);
    return readGisFile(path, options);
}

std::shared_ptr<const Source> finished(Source source, const QStringList& paths, const ReadOptions& options) {
    if (options.keepsProjection)
        noteDistortion(source);
    else
        correctScale(source);
    source.path = paths.value(0);
    source.files = paths;
    source.options = options;
    return std::make_shared<const Source>(std::move(source));
}

} // namespace

QStringList dataFilePatterns() {
    QStringList patterns;
    for (const QString& ending : dataEndings())
        patterns << "*." + ending;
    return patterns;
}

std::shared_ptr<const Source> readSource(const QString& path, const ReadOptions& options) {
    return finished(readPath(path, options), {path}, options);
}

Source readJoinedTable(const QString& path, const QString& encoding) {
    return decodedWhereNeeded({.encoding = encoding},
                              [&](const ReadOptions& own) { return readPath(path, own); });
}

std::shared_ptr<const Source> readSourceFrom(const QByteArray& bytes, const QString& fileName,
                                             const ReadOptions& options) {
    return finished(readBytes(bytes, fileName, options, 0), {}, options);
}

std::shared_ptr<const Source> readSources(const QStringList& paths, const ReadOptions& options) {
    if (paths.size() == 1)
        return readSource(paths.front(), options);
    std::vector<Source> sources;
    QStringList names;
    for (const QString& path : paths) {
        sources.push_back(
            decodedWhereNeeded(options, [&](const ReadOptions& own) { return readPath(path, own); }));
        const QString name = QFileInfo(path).completeBaseName();
        names << (names.contains(name) ? name + QString(" (%1)").arg(names.size() + 1) : name);
    }
    return finished(stacked(std::move(sources), names, "file"), paths, options);
}

} // namespace sympatry
