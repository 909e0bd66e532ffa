#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/analyses/registry.h"
#include "model/data/layer_edits.h"
#include "model/data/point_edits.h"
#include "model/habitat/derived_layer.h"
#include "model/habitat/layer_request.h"
#include "model/io/crs.h"
#include "model/project/project.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/made_files.h"

#include <QJsonArray>
#include <QTest>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Box plot{{0, 0}, {4, 2}};

std::shared_ptr<const DataSet> trees() {
    return dataFrom("x,y,species\n0.5,0.5,oak\n3.5,1.5,ash\n2.5,0.5,oak\n");
}

QStringList valuesOf(const DataSet& data, const LayerRequest& request, const Box& area = plot) {
    const auto with = withLayer(data, readLayer(request, data, area));
    QStringList values;
    for (std::size_t row = 0; row < with->table().rowCount(); ++row)
        values << toQString(with->table().column(request.name).at(row));
    return values;
}

/// Four columns and two rows that count from 1, and from 11 in a second band.
template <class Adjust>
QString geoTiff(const MadeFiles& files, std::array<double, 6> transform, Adjust adjust, int bands = 1) {
    setUpGdal();
    QString path = files.path("a.tif");
    const GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        qPrintable(path), 4, 2, bands, GDT_Int16, nullptr));
    file->SetGeoTransform(transform.data());
    for (int band = 1; band <= bands; ++band) {
        std::array<double, 8> values{};
        std::iota(values.begin(), values.end(), 10 * band - 9);
        if (file->GetRasterBand(band)->RasterIO(GF_Write, 0, 0, 4, 2, values.data(), 4, 2, GDT_Float64, 0,
                                                0) != CE_None)
            qFatal("Not written");
    }
    adjust(*file);
    return path;
}

constexpr std::array<double, 6> northUp{0, 1, 0, 2, 0, -1};

void asItIs(GDALDataset& /*file*/) {}

std::shared_ptr<const DataSet> rainforest() {
    auto data = exampleData("bei.csv");
    for (const QString name : {"elevation", "slope"})
        data = withLayer(
            *data, readLayer({name, examplePath("bei-" + name + ".tif")}, *data, {{0, 0}, {1000, 500}}));
    return data;
}

Settings inTheRainforest() {
    return {.scope = {.window = std::make_shared<const Window>(Window::rectangle({{0, 0}, {1000, 500}}))}};
}

} // namespace

class HabitatLayersTest : public QObject {
    Q_OBJECT

private slots:
    void rastersAreReadAsTheyDescribeThemselves() {
        const MadeFiles files;
        QCOMPARE(valuesOf(*trees(), {"z", geoTiff(files, northUp, asItIs)}), QStringList({"5", "4", "7"}));
        QCOMPARE(valuesOf(*trees(), {"z", geoTiff(files, {0, 1, 0, 0, 0, 1}, asItIs)}),
                 QStringList({"1", "8", "3"}));
        QCOMPARE(valuesOf(*trees(), {"z", geoTiff(files, northUp, asItIs, 2), "2"}),
                 QStringList({"15", "14", "17"}));
        VERIFY_CONTAINS(refusal([&] { valuesOf(*trees(), {"z", files.path("a.tif")}); }),
                        "Its bands are 1 and 2");
        const auto scaled = [](GDALDataset& file) {
            GDALRasterBand& band = *file.GetRasterBand(1);
            band.SetNoDataValue(4);
            band.SetScale(0.5);
            band.SetOffset(100);
        };
        QCOMPARE(valuesOf(*trees(), {"z", geoTiff(files, northUp, scaled)}),
                 QStringList({"102.5", "", "103.5"}));
        QCOMPARE(
            valuesOf(*trees(), {"z", files.file("a.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner "
                                                         "0\ncellsize 2\nNODATA_value -9999\n0.1 -9999\n")}),
            QStringList({"0.1", "", ""}));
    }

    void aRasterInAnotherSystemIsMoved() {
        const MadeFiles files;
        // Cells of 1 km, from where the meridian of 3° E crosses the equator.
        const auto inUtm = [](GDALDataset& file) { file.SetProjection(qPrintable(crsOfCode(32631))); };
        const auto data = dataFrom("lon,lat\n3.0045,0.0045\n3.0315,0.0136\n", {.lonLat = true});
        QCOMPARE(valuesOf(*data, {"z", geoTiff(files, {500'000, 1000, 0, 2000, 0, -1000}, inUtm), {}, true},
                          data->bounds),
                 QStringList({"5", "4"}));
    }

    void aMissNamesBothExtents() {
        const MadeFiles files;
        const QString message =
            refusal([&] { valuesOf(*trees(), {"z", geoTiff(files, {700, 1, 0, 902, 0, -1}, asItIs)}); });
        VERIFY_CONTAINS(message, "x from 0.5 to 3.5");
        VERIFY_CONTAINS(message, "x from 700 to 704");
    }

    void aFileThatNamesOthersIsRefused() {
        const MadeFiles files;
        VERIFY_CONTAINS(
            refusal([&] {
                valuesOf(
                    *trees(),
                    {"z",
                     files.file(
                         "a.tif",
                         R"(<VRTDataset rasterXSize="4" rasterYSize="2"><VRTRasterBand/></VRTDataset>)")});
            }),
            "neither a GeoTIFF");
    }

    void tablesListMiddlesOrCorners() {
        const MadeFiles files;
        QCOMPARE(valuesOf(*trees(),
                          {"z", files.file("a.csv",
                                           "x,y,soil\n1,0.5,clay\n3,0.5,sand\n1,1.5,clay\n3,1.5,peat\n")}),
                 QStringList({"clay", "peat", "sand"}));
        QCOMPARE(valuesOf(*trees(),
                          {"z", files.file("b.csv", "x,y,soil\n0,0,clay\n2,0,sand\n0,1,clay\n2,1,peat\n")}),
                 QStringList({"clay", "peat", "sand"}));
        QCOMPARE(valuesOf(*trees(),
                          {"z", files.file("c.csv", "x,y,elev\n0,0,1\n2,0,2\n4,0,3\n0,2,5\n2,2,4\n4,2,7\n")}),
                 QStringList({"3", "4", "4"}));
        VERIFY_CONTAINS(
            refusal([&] { valuesOf(*trees(), {"z", files.file("d.csv", tableOf("x,y,ph", "$x,$y,5.5"))}); }),
            "not on a regular grid");
    }

    void polygonsGiveTheirField() {
        const MadeFiles files;
        const QString path =
            files.geoJson("a.geojson", {feature("Polygon", "[[[0,0],[2,0],[2,2],[0,2],[0,0]]]", "bog"),
                                        feature("Polygon", "[[[3,0],[4,0],[4,2],[3,2],[3,0]]]", "fen")});
        QCOMPARE(valuesOf(*trees(), {"z", path, "species"}), QStringList({"bog", "fen", ""}));
        const HabitatLayer distance =
            derivedLayer({"d", Derivation::Kind::DistanceToFile, path}, *trees(), Window::rectangle(plot));
        VERIFY_NEAR(distance.layer->valueAt({2.3, 1}), 0.3, 0.01);
        QCOMPARE(distance.layer->valueAt({1, 1}), 0.0);
    }

    void layersAreDerived() {
        const MadeFiles files;
        const Window window = Window::rectangle(plot);
        const auto data =
            withLayer(*trees(), readLayer({"z", geoTiff(files, northUp, asItIs)}, *trees(), plot));
        using enum Derivation::Kind;
        QCOMPARE(derivedLayer({"a", Cut, "z", {5}}, *data, window).layer->categories,
                 (std::vector<std::string>{"under 5", "5 and over"}));
        QCOMPARE(derivedLayer({"a", Quadrats, "z", {2}}, *data, window).layer->raster.values,
                 (std::vector{3.5, 5.5}));
        VERIFY_NEAR(derivedLayer({"a", DistanceToClass, "ash"}, *data, window).layer->valueAt({0.5, 1.5}), 3,
                    0.01);
    }

    void aMovedPointTakesItsNewValueAndAProjectKeepsTheLayer() {
        std::shared_ptr<const DataSet> data;
        {
            const MadeFiles files;
            data = withLayer(
                *trees(),
                readLayer({"z", geoTiff(files, northUp,
                                        [](GDALDataset& file) { file.GetRasterBand(1)->SetNoDataValue(4); })},
                          *trees(), plot));
        }
        data = decodeProject(encodeProject({{data}})).state.data;
        QVERIFY(std::isnan(data->layerCalled("z").layer->valueAt({3.5, 1.5})));
        QCOMPARE(withRowMoved(*data, 0, {0.5, 1.5})->table().column("z").at(0), "1");
        QVERIFY(!withoutLayer(*data, "z")->table().find("z"));
        QVERIFY(resultOf(analysisCalled("habitat").job(data, {}))->cautions.find("layer-has-gaps"));
    }

    // The errors are those of spatstat's kppm, which integrates more coarsely.
    void theRainforestTreeFavoursSlopes() {
        Settings settings = inTheRainforest();
        const auto data = rainforest();
        const auto association = resultOf(analysisCalled("habitat").job(data, settings));
        QCOMPARE(association->verdict().outcome, Verdict::Outcome::More);
        VERIFY_CONTAINS(association->verdict().headline(), "slope");
        QVERIFY(!association->verdict().headline().contains("elevation"));
        for (const char* mean : {"0.1018", "0.08162"})
            VERIFY_CONTAINS(association->verdict().detail(), mean);
        const QJsonObject fit =
            resultOf(fitAnalysis().job(data, settings.set(fitModel, NullKind::Covariates)))->json();
        VERIFY_NEAR(fit["coefficients"][2].toDouble(), 5.847, 0.01);
        VERIFY_NEAR(fit["poisson_se"][2].toDouble(), 0.2558, 0.001);
        VERIFY_NEAR(fit["se"][2].toDouble(), 2.858, 0.3);
    }

    void theNullModelsAreTheSameOnAnyThreads() {
        const auto data = rainforest();
        for (const NullKind null : {NullKind::Covariates, NullKind::CovariatesThomas}) {
            Settings settings = inTheRainforest();
            chooseNull(settings.set(curveSimulations, 19).set(curveDistances, {5, 10}), null);
            const auto result = resultOf(curveAnalysis().job(data, settings), 1);
            QCOMPARE(resultOf(curveAnalysis().job(data, settings), 2)->json(), result->json());
            VERIFY_CONTAINS(result->methods().paragraph(), "slope (from bei-slope.tif; cells of 5 × 5)");
            VERIFY_CONTAINS(refusal([&] { resultOf(curveAnalysis().job(exampleData("bei.csv"), settings)); }),
                            "needs a habitat layer");
        }
    }
};

QTEST_GUILESS_MAIN(HabitatLayersTest)
#include "habitat_layers_test.moc"
