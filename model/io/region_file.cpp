#include "model/io/region_file.h"

#include "model/io/gdal_support.h"
#include "model/messages.h"

#include <QFileInfo>

namespace sympatry {
namespace {

using GeometryPointer = std::unique_ptr<OGRGeometry>;

OGRMultiPolygon polygonsOf(OGRLayer& layer, const QString& fileName) {
    OGRMultiPolygon all;
    int number = 0;
    for (const auto& feature : layer) {
        ++number;
        const OGRGeometry* geometry = feature->GetGeometryRef();
        if (!geometry || geometry->IsEmpty() || geometry->getDimension() != 2)
            continue;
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
    return all;
}

void moveToFrame(OGRGeometry& geometry, const OGRSpatialReference* own, const MapFrame& frame,
                 const QString& fileName) {
    const OGRSpatialReference target = crsOf(frame);
    if (!own || target.IsEmpty())
        return;

    const std::unique_ptr<OGRCoordinateTransformation> transformation(
        OGRCreateCoordinateTransformation(own, &target));
    if (!transformation || geometry.transform(transformation.get()) != OGRERR_NONE)
        refuse(
            QString("%1 could not be converted to the points' coordinate system. Save both in the same one.")
                .arg(fileName));
}

} // namespace

Region readRegion(const QString& path, const MapFrame& frame) {
    const QString fileName = QFileInfo(path).fileName();
    const GDALDatasetUniquePtr dataset = openVectorFile(path);
    for (OGRLayer* layer : dataset->GetLayers()) {
        OGRMultiPolygon all = polygonsOf(*layer, fileName);
        requireIntact(path);
        if (all.IsEmpty())
            continue;
        moveToFrame(all, believableCrs(*layer), frame, fileName);
        const GeometryPointer united(OGRGeometryFactory::forceToMultiPolygon(all.UnionCascaded()));
        if (!united || wkbFlatten(united->getGeometryType()) != wkbMultiPolygon)
            refuse(QString("The polygons of %1 could not be joined. Dissolve them in a GIS.").arg(fileName));
        return frame.toMap(polygonsIn(*united));
    }
    refuse(QString("%1 has no polygons. Choose a file that outlines an area.").arg(fileName));
}

Network readNetwork(const QString& path, const MapFrame& frame) {
    const QString fileName = QFileInfo(path).fileName();
    const GDALDatasetUniquePtr dataset = openVectorFile(path);
    for (OGRLayer* layer : dataset->GetLayers()) {
        OGRMultiLineString all;
        for (const auto& feature : *layer) {
            const OGRGeometry* geometry = feature->GetGeometryRef();
            if (!geometry || geometry->IsEmpty() || geometry->getDimension() != 1)
                continue;
            const GeometryPointer parts(
                OGRGeometryFactory::forceToMultiLineString(geometry->getLinearGeometry()));
            if (wkbFlatten(parts->getGeometryType()) == wkbMultiLineString)
                for (const OGRLineString* part : *parts->toMultiLineString())
                    all.addGeometry(part);
        }
        requireIntact(path);
        if (all.IsEmpty())
            continue;
        moveToFrame(all, believableCrs(*layer), frame, fileName);
        std::vector<std::vector<Point>> lines;
        for (const OGRLineString* line : all)
            for (Point& vertex : lines.emplace_back(verticesOf(*line)))
                vertex = frame.toMap(vertex);
        return {lines, frame.projection ? Surface::Sphere : Surface::Plane};
    }
    refuse(QString("%1 has no lines. Choose a layer of lines, such as streams or paths.").arg(fileName));
}

} // namespace sympatry
