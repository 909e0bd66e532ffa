#include "model/io/kml_file.h"

#include "model/data/numbers.h"
#include "model/data/reading_concerns.h"
#include "model/io/crs.h"
#include "model/io/layer_file.h"
#include "model/io/xml_reader.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

struct Placemark {
    std::vector<std::pair<QString, QString>> fields;
    QString folder;
    /// Null if it has none.
    std::shared_ptr<OGRGeometry> geometry;

    int dimension() const { return geometry ? geometry->getDimension() : 0; }
};

struct Kml {
    std::vector<Placemark> placemarks;
    std::size_t links = 0;
};

class KmlParser {
public:
    KmlParser(const QByteArray& bytes, const QString& fileName)
        : m_xml(bytes, fileName), m_fileName(fileName) {}

    Kml read() {
        if (m_xml.nextElement())
            readContainer({});
        m_xml.nextElement();
        return std::move(m_kml);
    }

private:
    /// `folders` has the names of those around it, the innermost last.
    void readContainer(QStringList folders) {
        constexpr qsizetype deepest = 100;
        if (folders.size() > deepest)
            refuse(QString("%1 has folders more than %2 deep. Move its placemarks up.")
                       .arg(m_fileName)
                       .arg(deepest));
        folders << QString();
        while (m_xml.nextChild()) {
            m_kml.links += m_xml.is("NetworkLink") ? 1 : 0;
            if (m_xml.is("name"))
                folders.back() = m_xml.text().trimmed();
            else if (m_xml.is("Folder") || m_xml.is("Document"))
                readContainer(folders);
            else if (m_xml.is("Placemark"))
                readPlacemark(folders);
            else
                m_xml.skip();
        }
    }

    void readPlacemark(QStringList folders) {
        folders.removeAll(QString());
        Placemark made{{{"Name", ""}, {"Description", ""}}, folders.value(folders.size() - 1)};
        made.fields.emplace_back("folder", made.folder);
        if (folders.size() > 2)
            made.fields.emplace_back("outer folder", folders[folders.size() - 2]);
        const auto points = std::make_shared<OGRMultiPoint>();
        const auto lines = std::make_shared<OGRMultiLineString>();
        const auto polygons = std::make_shared<OGRMultiPolygon>();
        m_xml.walk([&] {
            if (m_xml.is("Point") || m_xml.is("Track")) {
                for (const OGRPoint& point : readVertices())
                    points->addGeometry(&point);
            } else if (m_xml.is("LineString") || m_xml.is("LinearRing")) {
                lines->addGeometryDirectly(new OGRLineString(readVertices()));
            } else if (m_xml.is("Polygon")) {
                polygons->addGeometryDirectly(readPolygon().release());
            } else {
                return readField(made);
            }
            return true;
        });
        // A point beside a polygon only carries its label.
        for (const auto& geometry : std::array<std::shared_ptr<OGRGeometry>, 3>{points, lines, polygons})
            if (!geometry->IsEmpty())
                made.geometry = geometry;
        m_kml.placemarks.push_back(std::move(made));
    }

    bool readField(Placemark& made) {
        const QString name = m_xml.attribute("name");
        if (m_xml.is("name")) {
            made.fields[0].second = m_xml.text();
        } else if (m_xml.is("description")) {
            made.fields[1].second = m_xml.text();
            addTableInDescription(made);
        } else if (m_xml.is("SimpleData")) {
            made.fields.emplace_back(name, m_xml.text());
        } else if (m_xml.is("when")) {
            made.fields.emplace_back("time", m_xml.text());
        } else if (m_xml.is("Data")) {
            while (m_xml.nextChild())
                if (m_xml.is("value"))
                    made.fields.emplace_back(name, m_xml.text());
                else
                    m_xml.skip();
        } else if (m_xml.is("Style") || m_xml.is("author")) {
            m_xml.skip();
        } else {
            return false;
        }
        return true;
    }

    /// ArcGIS writes the attributes as a table of two columns in the description.
    static void addTableInDescription(Placemark& made) {
        static const QRegularExpression row(
            R"(<tr[^>]*>\s*<t[dh][^>]*>([^<]+)</t[dh]>\s*<td[^>]*>([^<]*)</td>\s*</tr>)",
            QRegularExpression::CaseInsensitiveOption);
        const auto plain = [](QString html) {
            return html.replace("&lt;Null&gt;", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .trimmed();
        };
        for (const auto& match : row.globalMatch(QString(made.fields[1].second))) {
            made.fields.emplace_back(plain(match.captured(1)), plain(match.captured(2)));
            made.fields[1].second.clear();
        }
    }

    /// Those within the present element.
    OGRLineString readVertices() {
        static const QRegularExpression comma(R"(\s*,\s*)");
        OGRLineString line;
        m_xml.walk([&] {
            const bool isTrack = m_xml.is("coord");
            if (!isTrack && !m_xml.is("coordinates"))
                return false;
            QString text = m_xml.text().simplified();
            for (const QString& tuple : (isTrack ? text.replace(' ', ',') : text.replace(comma, ","))
                                            .split(' ', Qt::SkipEmptyParts)) {
                const auto x = parseNumber(tuple.section(',', 0, 0).toStdString());
                const auto y = parseNumber(tuple.section(',', 1, 1).toStdString());
                if (!x || !y || tuple.count(',') > 2)
                    refuse(
                        QString(
                            "%1, placemark %2: %3 is not longitude,latitude with decimal points. Correct it.")
                            .arg(m_fileName, QString::number(m_kml.placemarks.size() + 1), inQuotes(tuple)));
                line.addPoint(*x, *y);
            }
            return true;
        });
        return line;
    }

    std::unique_ptr<OGRPolygon> readPolygon() {
        auto polygon = std::make_unique<OGRPolygon>();
        m_xml.walk([&] {
            if (!m_xml.is("LinearRing"))
                return false;
            const OGRLineString line = readVertices();
            OGRLinearRing ring;
            ring.addSubLineString(&line);
            polygon->addRing(&ring);
            return true;
        });
        return polygon;
    }

    XmlReader m_xml;
    QString m_fileName;
    Kml m_kml;
};

GDALDatasetUniquePtr inMemory(std::span<const Placemark> placemarks, const QString& fileName) {
    setUpGdal();
    GDALDatasetUniquePtr dataset(
        GetGDALDriverManager()->GetDriverByName("Memory")->Create("", 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs = crsFrom(degreesCrs());
    OGRLayer& layer = *dataset->CreateLayer("placemarks", &crs);
    QHash<QString, int> numberOf;
    bool isMade = true;
    for (const Placemark& placemark : placemarks) {
        for (const auto& [name, value] : placemark.fields) {
            if (numberOf.contains(name))
                continue;
            numberOf[name] = layer.GetLayerDefn()->GetFieldCount();
            OGRFieldDefn field(qUtf8Printable(name), OFTString);
            isMade = isMade && numberOf.size() <= 5000 && layer.CreateField(&field) == OGRERR_NONE;
        }
    }
    for (const Placemark& placemark : isMade ? placemarks : placemarks.first(0)) {
        OGRFeature feature(layer.GetLayerDefn());
        for (const auto& [name, value] : placemark.fields)
            feature.SetField(numberOf[name], qUtf8Printable(value));
        feature.SetGeometry(placemark.geometry.get());
        isMade = isMade && layer.CreateFeature(&feature) == OGRERR_NONE;
    }
    if (!isMade)
        refuse(QString("%1 has too many attributes to hold. Save it with fewer.").arg(fileName));
    return dataset;
}

} // namespace

Source readKml(const QByteArray& bytes, const QString& fileName, const ReadOptions& options) {
    Kml kml = KmlParser(bytes, fileName).read();
    std::vector<Placemark>& placemarks = kml.placemarks;
    const QString unfollowed = kml.links == 0 ? QString()
                                              : QString(" It links to %1, which Sympatry does not follow.")
                                                    .arg(counted(kml.links, "other file"));
    QStringList folders;
    for (const Placemark& placemark : placemarks)
        if (folders.isEmpty() || folders.back() != placemark.folder)
            folders << placemark.folder;
    folders.removeDuplicates();
    folders.removeAll(QString());
    if (!options.layer.isEmpty() && !folders.contains(options.layer) && folders.size() > 1)
        refuse(QString("%1 has no folder %2. Its folders are %3.")
                   .arg(fileName, inQuotes(options.layer), listed(folders)),
               "--layer");
    if (folders.contains(options.layer))
        std::erase_if(placemarks, [&](const Placemark& each) { return each.folder != options.layer; });

    // A plot's outline often comes with its points, and a few labels with a map of polygons.
    const int wanted = std::ranges::count(placemarks, 2, &Placemark::dimension) >
                               std::ranges::count(placemarks, 0, &Placemark::dimension)
                           ? 2
                           : 0;
    const std::size_t others = std::erase_if(
        placemarks, [&](const Placemark& each) { return each.geometry && each.dimension() != wanted; });
    if (placemarks.empty())
        refuse(QString("%1 has no points or polygons.%2 Open a file that has; lines can serve as a network.")
                   .arg(fileName, unfollowed));
    Source source = readFeatures(*inMemory(placemarks, fileName)->GetLayer(0), fileName, {});
    source.table.placeName = others == 0 ? "placemark" : (wanted == 2 ? "polygon" : "point");
    source.layer = folders.contains(options.layer) ? options.layer : QString();
    source.layers = folders;
    if (others > 0)
        source.warnings.add(concerns::partNotRead,
                            QString("Left out %1 of another shape than the %2.")
                                .arg(counted(others, "placemark"), wanted == 2 ? "polygons" : "points"));
    if (kml.links > 0)
        source.warnings.add(concerns::partNotRead, "Only the file's own placemarks were read." + unfollowed);
    return source;
}

GDALDatasetUniquePtr kmlShapes(const QByteArray& bytes, const QString& fileName) {
    return inMemory(KmlParser(bytes, fileName).read().placemarks, fileName);
}

} // namespace sympatry
