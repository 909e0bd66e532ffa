#include "model/io/region_file.h"

#include "model/io/crs.h"
#include "model/io/file_kinds.h"
#include "model/io/files.h"
#include "model/io/kml_file.h"
#include "model/io/outline_table.h"
#include "model/io/read_source.h"
#include "model/io/zip_members.h"
#include "model/messages.h"

#include <QFileInfo>

namespace sympatry {
namespace {

using GeometryPointer = std::unique_ptr<OGRGeometry>;

/// Calls take(layer) until it returns true. Returns false for a file that has only tables.
bool visitLayers(const QString& path, const std::function<bool(OGRLayer&)>& take) {
    const auto visit = [&](const GDALDatasetUniquePtr& dataset) {
        for (OGRLayer* layer : dataset->GetLayers())
            if (take(*layer))
                return true;
        return false;
    };
    const QString fileName = QFileInfo(path).fileName();
    const QString ending = endingOf(path);
    if (ending == "kml" || gisEndings().contains(ending) ||
        (ending == "tab" && readFile(path).startsWith("!table"))) {
        visit(ending == "kml" ? kmlShapes(readFile(path), fileName) : openVectorFile(path));
        return true;
    }
    if (ending != "zip" && ending != "kmz")
        return false;
    const ZipArchive archive(readFile(path), fileName);
    bool hasLayers = false;
    for (const QString& member : dataMembersOf(archive)) {
        const bool isKml = endingOf(member) == "kml";
        if (!isKml && !gisEndings().contains(endingOf(member)))
            continue;
        hasLayers = true;
        if (isKml ? visit(kmlShapes(archive.read(member), fileName))
                  : visit(openVectorFile(UnpackedFile(archive, member).path())))
            break;
    }
    return hasLayers;
}

OGRMultiPolygon polygonsOf(OGRLayer& layer, const QString& fileName) {
    const GdalFaults faults;
    OGRMultiPolygon all;
    int number = 0;
    for (const auto& feature : layer) {
        ++number;
        const OGRGeometry* geometry = feature->GetGeometryRef();
        if (!geometry || geometry->IsEmpty() || geometry->getDimension() != 2)
            continue;
        const QuietGdal quiet;
        const GeometryPointer parts(OGRGeometryFactory::forceToMultiPolygon(geometry->getLinearGeometry()));
        if (wkbFlatten(parts->getGeometryType()) != wkbMultiPolygon)
            continue;
        parts->closeRings();
        for (const OGRPolygon* part : *parts->toMultiPolygon()) {
            if (!part->IsValid())
                refuse(
                    QString("%1, feature %2: the outline crosses itself or encloses no area. Redraw it, or "
                            "repair it in a GIS (Fix Geometries in QGIS).")
                        .arg(fileName, QString::number(number)));
            all.addGeometry(part);
        }
    }
    faults.requireNone(fileName);
    return all;
}

OGRMultiPolygon polygonsOf(const OutlineTable& outline, const QString& fileName) {
    std::vector<OGRPolygon> polygons;
    for (const Ring& corners : outline.rings) {
        OGRLinearRing ring;
        for (const Point corner : corners)
            ring.addPoint(corner.x, corner.y);
        OGRPolygon& polygon = polygons.emplace_back();
        polygon.addRing(&ring);
        polygon.closeRings();
        if (corners.size() < 3 || !polygon.IsValid())
            refuse(QString("The outline in %1 crosses itself or encloses no area. List its corners in order "
                           "round the "
                           "edge, and number separate rings in a column called part.")
                       .arg(fileName));
    }
    std::ranges::stable_sort(polygons, std::greater(), &OGRPolygon::get_Area);
    OGRMultiPolygon all;
    for (OGRPolygon& polygon : polygons) {
        const auto around = std::ranges::find_if(all, [&](const OGRPolygon* outer) {
            return outer->Contains(&polygon) && !polygon.Contains(outer);
        });
        if (around == all.end())
            all.addGeometry(&polygon);
        else
            (*around)->addRing(polygon.getExteriorRing());
    }
    return all;
}

bool fitsTheGlobe(const OGRGeometry& geometry) {
    OGREnvelope box;
    geometry.getEnvelope(&box);
    return box.MinX >= -180.001 && box.MaxX <= 360.001 && box.MinY >= -90.001 && box.MaxY <= 90.001;
}

/// A file that names no system is taken to be in that of the points' file.
void moveToFrame(OGRGeometry& geometry, QString own, const MapFrame& frame, const QString& fileName) {
    if (own.isEmpty())
        own = frame.originalCrs;
    if (own.isEmpty() && frame.projection && !fitsTheGlobe(geometry))
        refuse(
            QString(
                "The points are in degrees, but the coordinates of %1 cannot be, and it names no coordinate "
                "system. Save it with one (a .prj, for a Shapefile), or in longitude and latitude.")
                .arg(fileName));
    if (own.isEmpty() || crsOf(frame).isEmpty())
        return;
    const OGRSpatialReference source = crsFrom(own);
    const OGRSpatialReference target = crsFrom(crsOf(frame));
    const std::unique_ptr<OGRCoordinateTransformation> transformation(
        OGRCreateCoordinateTransformation(&source, &target));
    if (!transformation || geometry.transform(transformation.get()) != OGRERR_NONE)
        refuse(
            QString("%1 could not be converted to the points' coordinate system. Save both in the same one.")
                .arg(fileName));
}

} // namespace

Region readRegion(const QString& path, const MapFrame& frame) {
    const QString fileName = QFileInfo(path).fileName();
    OGRMultiPolygon all;
    QString crs;
    const bool hasLayers = visitLayers(path, [&](OGRLayer& layer) {
        all = polygonsOf(layer, fileName);
        crs = believableCrs(layer);
        return !all.IsEmpty();
    });
    if (!hasLayers) {
        const OutlineTable outline = outlineIn(*readSource(path, {.keepsProjection = true}));
        setUpGdal();
        all = polygonsOf(outline, fileName);
        crs = outline.crs;
    }
    if (all.IsEmpty())
        refuse(QString("%1 has no polygons. Choose a file that outlines an area.").arg(fileName));
    moveToFrame(all, crs, frame, fileName);
    const GeometryPointer united(OGRGeometryFactory::forceToMultiPolygon(all.UnionCascaded()));
    if (!united || wkbFlatten(united->getGeometryType()) != wkbMultiPolygon)
        refuse(QString("The polygons of %1 could not be joined. Dissolve them in a GIS.").arg(fileName));
    return frame.toMap(polygonsIn(*united));
}

bool holdsLines(const QString& path) {
    bool found = false;
    visitLayers(path, [&](OGRLayer& layer) {
        for (const auto& feature : layer)
            found = found || (feature->GetGeometryRef() && feature->GetGeometryRef()->getDimension() == 1);
        return found;
    });
    return found;
}

Network readNetwork(const QString& path, const MapFrame& frame) {
    const QString fileName = QFileInfo(path).fileName();
    OGRMultiLineString all;
    requireReadable(path);
    visitLayers(path, [&](OGRLayer& layer) {
        const GdalFaults faults;
        for (const auto& feature : layer) {
            const OGRGeometry* geometry = feature->GetGeometryRef();
            if (!geometry || geometry->IsEmpty() || geometry->getDimension() != 1)
                continue;
            const GeometryPointer parts(
                OGRGeometryFactory::forceToMultiLineString(geometry->getLinearGeometry()));
            if (wkbFlatten(parts->getGeometryType()) == wkbMultiLineString)
                for (const OGRLineString* part : *parts->toMultiLineString())
                    all.addGeometry(part);
        }
        faults.requireNone(fileName);
        if (!all.IsEmpty())
            moveToFrame(all, believableCrs(layer), frame, fileName);
        return !all.IsEmpty();
    });
    if (all.IsEmpty())
        refuse(QString("%1 has no lines. Choose a layer of lines, such as streams or paths.").arg(fileName));
    std::vector<std::vector<Point>> lines;
    for (const OGRLineString* line : all)
        for (Point& vertex : lines.emplace_back(verticesOf(*line)))
            vertex = frame.toMap(vertex);
    return {lines, frame.projection ? Surface::Sphere : Surface::Plane};
}

Region regionInOriginal(const Ring& outline, const MapFrame& frame) {
    const Box box = Box::around(outline);
    const auto degrees =
        CrsChange(frame.originalCrs, crsOf(frame))({{outline}}, length(box.high - box.low) / 32);
    if (!degrees)
        refuse("The window reaches beyond what the file's coordinate system covers. Give it in the file's "
               "own coordinates.",
               "--window");
    return frame.toMap(*degrees);
}

} // namespace sympatry
