#include "app/examples/examples.h"
#include "model/io/north.h"
#include "model/io/read_source.h"
#include "views/map/coastlines.h"
#include "views/map/map_scene.h"

#include <QPainter>
#include <QTest>

using namespace sympatry;

namespace {

std::shared_ptr<const DataSet> dataIn(const QByteArray& text) {
    return makeDataSet(readSourceFrom(text, "a.csv"));
}

bool hasCoastNear(Point degrees, double reach) {
    const EqualAreaProjection projection(std::vector{degrees});
    QImage image(100, 100, QImage::Format_RGB32);
    image.fill(Qt::white);
    const QImage blank = image.copy();
    QPainter painter(&image);
    paintCoastlines(painter, projection,
                    Viewport::fitting({{-reach, -reach}, {reach, reach}}, image.rect(), 0),
                    Theme::forPrint({}, {}));
    return image != blank;
}

} // namespace

class MapTest : public QObject {
    Q_OBJECT

private slots:
    void coastsAreWhereTheyShouldBe() {
        const Point lisbon{-9.14, 38.72};
        QVERIFY(hasCoastNear(lisbon, 50'000));
        QVERIFY(!hasCoastNear({-3.70, 40.42}, 150'000));
        // Too close for so rough a line.
        QVERIFY(!hasCoastNear(lisbon, 20'000));
        // The date line crosses Chukotka, and is no shore.
        QVERIFY(!hasCoastNear({180, 67.6}, 40'000));
    }

    void northIsShownOnlyWhereItIsKnown() {
        const auto north = [](const std::shared_ptr<const DataSet>& data) {
            return northWithin(*data, data->bounds);
        };
        QVERIFY(!north(dataIn("x,y\n1,2\n3,5\n")));
        QVERIFY(north(dataIn("lon,lat\n4.1,52.1\n4.2,52.3\n"))->y > 0.9999);
        QVERIFY(!north(dataIn("lon,lat\n0,85\n120,85\n-120,85\n")));
    }

    void theScanDiscIsWhole() {
        const Opened opened = readExample(examples()[6]);
        MapScene scene = MapScene::of(opened.data, opened.settings, false);
        const Point corner = opened.data->bounds.high;
        scene.setOverlay({.discs = std::make_shared<const MapLayers::Discs>(
                              MapLayers::Discs{.data = opened.data, .marked = {{corner, 1e5, ""}}})});
        QVERIFY(scene.extent().contains(corner + Point{99'000, 99'000}));
    }

    void theCommonestClassesGetTheFirstColours() {
        const std::vector<std::size_t> sizes{1, 2, 3, 900, 4, 500};
        const std::vector<Marker> markers = markersFor(sizes);
        QCOMPARE(markers[3].colour, distinctColour(0));
        QCOMPARE(markers[5].colour, distinctColour(1));
    }
};

QTEST_MAIN(MapTest)
#include "map_test.moc"
