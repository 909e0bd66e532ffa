#include "model/io/file_kinds.h"

#include "model/io/files.h"
#include "model/messages.h"

#include <QFileInfo>

#include <array>

namespace sympatry {
namespace {

using namespace std::string_view_literals;

struct ForeignKind {
    std::string_view signature;
    const char* what;
    const char* wayOut;
};

constexpr const char* unpackIt = "Unpack it, and open the file inside. Sympatry unpacks only zip and gzip.";
constexpr const char* exportIt = "Export its table as CSV, and open that.";
constexpr const char* listThem = "Open a table or a GIS layer of the points' coordinates.";

constexpr const char* layItUnder =
    "Open a table or a GIS layer of the points' coordinates. A raster can then be added as a habitat layer.";

constexpr std::array foreignKinds{
    ForeignKind{"%PDF-", "a PDF", "Copy its table into a spreadsheet, and open or paste that."},
    ForeignKind{"\x89PNG", "a picture", listThem},
    ForeignKind{"\xff\xd8\xff", "a picture", listThem},
    ForeignKind{"II*\0"sv, "a picture or a raster", layItUnder},
    ForeignKind{"MM\0*"sv, "a picture or a raster", layItUnder},
    ForeignKind{"7z\xbc\xaf", "a 7-Zip archive", unpackIt},
    ForeignKind{"Rar!\x1a", "a RAR archive", unpackIt},
    ForeignKind{"BZh91AY", "packed with bzip2", unpackIt},
    ForeignKind{"\xfd"
                "7zXZ",
                "packed with xz", unpackIt},
    ForeignKind{"PAR1\x15", "a Parquet file", exportIt},
    ForeignKind{"$FL2@", "an SPSS file", exportIt},
    ForeignKind{"<stata_dta>", "a Stata file", exportIt},
    ForeignKind{"MATLAB 5.0", "a MATLAB file", exportIt},
    ForeignKind{"\0\1\0\0Standard "sv, "an Access database", exportIt},
    ForeignKind{"<!DOCTYPE html", "a web page",
                "If it is a download, the download failed. If it shows a table, open it in a spreadsheet and "
                "save it as xlsx or CSV."},
    ForeignKind{"<html", "a web page", "Open it in a spreadsheet, and save it as xlsx or CSV."},
    ForeignKind{"version https://git-lfs", "only a pointer to a file in Git LFS",
                "Download the file itself."},
};

[[noreturn]] void refuseRFile(const QString& fileName, bool isWorkspace) {
    const QString object = QString(isWorkspace ? R"(get(load("%1")[1]))" : R"(readRDS("%1"))").arg(fileName);
    refuse(QString(R"(%1 is an R data file, which only R reads. Have R write CSV, and open that: )"
                   R"(write.csv(as.data.frame(%2), "%3.csv", row.names = FALSE))")
               .arg(fileName, object, QFileInfo(fileName).completeBaseName()));
}

} // namespace

const QStringList& gisEndings() {
    static const QStringList endings =
        QString("shp gpkg geojson json geojsonl topojson fgb gpx mif gdb dbf").split(' ');
    return endings;
}

const QStringList& dataEndings() {
    static const QStringList endings =
        QString("csv tsv tab txt dat mcf gz zip xlsx xlsm xls ods kml kmz").split(' ') + gisEndings();
    return endings;
}

const QStringList& rasterEndings() {
    static const QStringList endings{"tif", "tiff", "asc"};
    return endings;
}

bool isCompoundDocument(QByteArrayView bytes) {
    return bytes.startsWith("\xd0\xcf\x11\xe0");
}

void refuseForeignFile(QByteArrayView bytes, const QString& fileName) {
    const QString ending = endingOf(fileName);
    const bool isWorkspace =
        ending == "rda" || ending == "rdata" || bytes.startsWith("RDX2\n") || bytes.startsWith("RDX3\n");
    if (isWorkspace || ending == "rds" || bytes.startsWith(QByteArrayView("X\n\0\0\0", 5)))
        refuseRFile(fileName, isWorkspace);
    if (QStringList{"shx", "prj", "cpg", "mid"}.contains(ending))
        refuse(QString("%1 is only a part of a GIS layer. Open %2.%3 instead.")
                   .arg(fileName, QFileInfo(fileName).completeBaseName(), ending == "mid" ? "mif" : "shp"));
    constexpr qsizetype tarMark = 257;
    if (bytes.size() > tarMark && bytes.sliced(tarMark).startsWith("ustar") &&
        bytes.first(tarMark).contains('\0'))
        refuse(QString("%1 is a tar archive. %2").arg(fileName, unpackIt));
    for (const ForeignKind& kind : foreignKinds)
        if (bytes.startsWith(QByteArrayView(kind.signature)))
            refuse(QString("%1 is %2. %3").arg(fileName, kind.what, kind.wayOut));
}

} // namespace sympatry
