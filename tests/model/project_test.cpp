#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/local/local_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/data/point_edits.h"
#include "model/io/files.h"
#include "model/io/region_file.h"
#include "model/project/agreement.h"
#include "model/project/rerun.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QCborMap>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

using namespace sympatry;
using namespace sympatry::testing;

namespace {

Project withResults(Project project, const std::vector<PageId>& pages) {
    const Settings& settings = project.state.settings;
    for (const PageId page : pages) {
        PastResult& past = project.results.emplace_back(PastResult{
            page, project.state.data, settings, registry().page(page).title(settings), "A verdict."});
        for (const Analysis* analysis : registry().analyses)
            if (analysis->runsOn(page, settings))
                past.numbers[analysis->id] = numbersOf(*resultOf(analysis->job(past.data, settings)));
    }
    project.page = pages.back();
    return project;
}

/// Edited points in a circle, with a restriction set, and hardly a setting at its default.
Project pointProject() {
    auto data = makeDataSet(readSource(examplePath("hyytiala.csv")),
                            {.where = Condition::parse("x>0.5"), .unit = "m", .poolBelow = 20});
    data = withRowsDeleted(*data, data->rowsWhere([](std::size_t i) { return i == 7; }));
    const auto rows = std::make_shared<const RowMask>(data->rowsWhere([](std::size_t i) { return i < 40; }));
    Settings settings{.scope = {QStringList{"rowan", "pine"},
                                std::make_shared<const Window>(Window::circle({10.1, 9.7}, 9.3)), true},
                      .null = {NullKind::RestrictionSet, rows, 2.5},
                      .focus = {"pine", "rowan"},
                      .seed = 77,
                      .alpha = 0.1};
    settings.set(matrixNeighbourhood, Neighbourhood::within(2)).set(testSimulations, 39);
    settings.set(curveFunction, CurveKind::PairCorrelation).set(curveDistances, {0.5, 1, 2});
    settings.set(curveCorrection, Correction::Translation).set(curveSimulations, 59);
    settings.set(fitModel, NullKind::Trend).set(fitQuadrats, {2, 4});
    settings.set(localNeighbourhood, Neighbourhood::nearest(7));
    const std::vector<const Setting*> all = registry().settings();
    const Setting& tail = **std::ranges::find(all, std::string_view("distance_tail"),
                                              [](const Setting* each) { return each->names().key; });
    tail.read(Flags("", tail.flags(), {"--tail", "lower"}), *data, settings);
    const FigureStyle style{85,
                            60,
                            8,
                            600,
                            true,
                            true,
                            true,
                            true,
                            FigureStyle::Legend::Below,
                            {{"pine", 0xff112233}},
                            {{"Map", {.title = "Plot 7", .yHigh = 3}}}};
    return withResults({.state = {data, settings, {{"west", rows}}, 0}, .figureStyle = style},
                       {neighboursPage, fitPage, wherePage, distancesPage});
}

Project areaProject() {
    const auto data = exampleData("carolina.gpkg");
    const auto positives = toggled(positivesWhere(data->table(), Condition::parse("sids_rate>2.5")).get(),
                                   data->rowsWhere([](std::size_t i) { return i < 3; }));
    Settings settings;
    settings.set(testSimulations, 39)
        .set(positiveUnits, positives)
        .set(arealRadii, {2e4, 9e4})
        .set(arealTail, Tail::Upper);
    settings.set(discCentres, DiscCentres::RandomPoints).set(centroidTests, true).set(shadedRadius, 1);
    return withResults({{data, settings}}, {areasPage});
}

Project networkProject() {
    const auto data = exampleData("dendrite.csv");
    const ScopeSettings scope{
        .window = std::make_shared<const Window>(Window::drawn({{0, 0}, {0, 300}, {130, 190}, {120, 0}})),
        .clip = true};
    Settings settings{.scope = scope};
    settings.set(testSimulations, 19)
        .set(responseColumns, {"y"})
        .set(combiningPower, 1)
        .set(snapLimit, 1)
        .set(testsPairs, true);
    settings.set(groupNetwork, std::make_shared<const Network>(
                                   readNetwork(examplePath("dendrite-network.gpkg"), data->frame)));
    return withResults({{data, settings}}, {groupsPage});
}

/// With what version 2 added to the reading of a file.
Project readingProject() {
    QByteArray text = "Plot 7\ndistance,azimuth,species,plot\nm,degrees,,\n";
    for (int i = 1; i < 30; ++i)
        text += QString("%1,%2,s%3,1.10\n").arg(i).arg(i * 47 % 360).arg(i % 4).toUtf8();
    const auto data =
        dataFrom(text, {.where = Condition::parse("species not in (s1, s2) or (distance>9 and plot='1.10')"),
                        .decimalMark = DecimalMark::Point});
    return withResults({{data, Settings().set(testSimulations, 39)}}, {comparePage});
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void everySettingComesBackAndGivesTheSameNumbers() {
        const QTemporaryDir folder;
        for (const Project& project : {pointProject(), areaProject(), networkProject()}) {
            saveProject(project, folder.filePath("a.sympatry"));
            const Project read = readProject(folder.filePath("a.sympatry"));
            QCOMPARE(encodeProject(read), encodeProject(project));
            for (const Rerun& each : rerun(read))
                QVERIFY2(each.matches == true, qPrintable(each.name + each.problem));
        }
    }

    // These files must open, whole, in every later release. Never write them again.
    void versionOneProjectsOpen() {
        const auto fixture = [](const QString& name) {
            return readProject(examplePath("../../tests/data/" + name + "-v1.sympatry"));
        };
        for (const auto& [name, original] :
             {std::pair("points", pointProject()), {"areas", areaProject()}, {"network", networkProject()}}) {
            Project expected = original;
            ColumnChoice columns = expected.state.data->columns;
            columns.asWritten = true;
            expected.state.data = makeDataSet(expected.state.data->source, columns);
            expected.state.chances = sameChanceEverywhere(expected.state.settings);
            const Project read = fixture(name);
            QCOMPARE(read.results.size(), expected.results.size());
            // A later release may add to a result, or word it otherwise.
            for (std::size_t i = 0; i < read.results.size(); ++i) {
                QVERIFY(!read.results[i].numbers.empty());
                expected.results[i].numbers = read.results[i].numbers;
                expected.results[i].data = expected.state.data;
                expected.results[i].title = read.results[i].title;
            }
            QCOMPARE(encodeProject(read), encodeProject(expected));
            for (const Rerun& each : rerun(read)) {
                // Version 1 had no such check, and so saved no numbers for it.
                if (each.name == "02-fit-check")
                    continue;
                if (each.name != "01-nnct") {
                    QVERIFY2(each.matches == true, qPrintable(each.name + each.problem));
                    continue;
                }
                // Some of its points have no neighbour, for which version 1 had these three wrong.
                QJsonObject saved = QJsonDocument::fromJson(read.results[0].numbers.at("nnct")).object();
                QVERIFY(each.matches == false);
                for (const char* corrected : {"dixon", "type3", "segregation"})
                    saved.remove(QLatin1String(corrected));
                QVERIFY(givesSavedNumbers(saved, each.result->json()));
            }
        }
    }

    void aVersionTwoProjectOpens() {
        const Project read = readProject(examplePath("../../tests/data/reading-v2.sympatry"));
        const Project expected = readingProject();
        QVERIFY(read.state.data->columns == expected.state.data->columns);
        QCOMPARE(read.state.data->pattern.points, expected.state.data->pattern.points);
        QCOMPARE(read.state.data->source->remarks, expected.state.data->source->remarks);
        QCOMPARE(read.state.data->table().units, expected.state.data->table().units);
        QVERIFY(rerun(read).front().matches == true);
    }

    void versionThreeProjectsGiveTheirSavedNumbers() {
        for (const QString name : {"marks", "habitat"}) {
            const std::vector<Rerun> reruns =
                rerun(readProject(examplePath("../../tests/data/" + name + "-v3.sympatry")));
            QCOMPARE(reruns.size(), 1U);
            QVERIFY2(reruns.front().matches == true, qPrintable(name));
        }
    }

    void aVersionThreeComparisonOfPlotsKeepsItsCurvesUnderTheStudentisedTest() {
        const Project read = readProject(examplePath("../../tests/data/plots-v3.sympatry"));
        const Rerun again = rerun(read).front();
        QVERIFY(again.result && again.matches == false);
        const QJsonArray saved =
            QJsonDocument::fromJson(read.results.front().numbers.at("plot-groups"))["groups"].toArray();
        const QJsonArray now = again.result->json()["groups"].toArray();
        QCOMPARE(saved.size(), 3);
        for (qsizetype group = 0; group < saved.size(); ++group) {
            QVERIFY(!saved[group]["observed"].toArray().isEmpty());
            QVERIFY(givesSavedNumbers(saved[group]["observed"], now[group]["observed"]));
        }
    }

    void aVersionOneProjectKeepsTheRowsThatWouldNowBeSkipped() {
        const auto data =
            dataFrom("x_m,y_cm,sp\n1,200,a\n3,400,b\n-9999,5,a\n2,300,Mean\n", {.asWritten = true});
        QCborMap stored =
            QCborValue::fromCbor(encodeProject({{data, {.scope = {QStringList{"a", "Mean"}}}}})).toMap();
        QCborMap columns = stored.value("columns").toMap();
        for (const char* later : {"as_written", "plot", "one_per"})
            columns.remove(QLatin1String(later));
        stored[QLatin1String("columns")] = columns;
        const Project read = decodeProject(stored.toCborValue().toCbor(), 1);
        QCOMPARE(read.state.data->pattern.points, data->pattern.points);
        QCOMPARE(read.state.settings.scope.classes, (QStringList{"a", "Mean"}));
        VERIFY_CONTAINS(read.state.data->warnings.texts().join(' '), "Kept 1 row with a total");
    }

    void onlyTheSavedNumbersDecideAgreement() {
        const auto agree = [](const char* one, const char* other) {
            return givesSavedNumbers(QJsonDocument::fromJson(one).object(),
                                     QJsonDocument::fromJson(other).object());
        };
        QVERIFY(agree(R"({"a": [5, 1e-15, null], "p": 0.25})",
                      R"({"a": [5, -1e-15, null], "p": 0.25000000000001})"));
        QVERIFY(agree(R"({"a": 1e-7})", R"({"a": 1.0000001e-7})"));
        QVERIFY(!agree(R"({"a": [1e-13]})", R"({"a": [2e-13]})"));
        QVERIFY(!agree(R"({"a": [5, 0]})", R"({"a": [5, 1e-6]})"));
        QVERIFY(!agree(R"({"a": [5, 0]})", R"({"a": [5, null]})"));
        QVERIFY(!agree(R"({"a": [5]})", R"({"a": [5, 0]})"));
        QVERIFY(!agree(R"({"a": [1e9], "p": 1e-11})", R"({"a": [1e9], "p": 2e-11})"));
        QVERIFY(!agree(R"({"a": [5, null]})", R"({"a": [5, 0]})"));
        QVERIFY(!agree(R"({"a": 1, "b": {"c": [1]}})", R"({"a": 1})"));
        QVERIFY(agree(R"({"a": 1, "verdict": "more"})", R"({"a": 1, "verdict": "commoner"})"));
        QVERIFY(agree(R"({"a": 1})", R"({"a": 1, "b": 1})"));
    }

    void newerAndDamagedFilesAreRefused() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.sympatry");
        saveProject(areaProject(), path);
        const QByteArray bytes = readFile(path);
        const auto attempt = [&](const QByteArray& changed) {
            writeFile(path, changed);
            return refusal([&] { readProject(path); });
        };
        VERIFY_CONTAINS(attempt(QByteArray(bytes).replace("project 4\n", "project 5\n")), "newer Sympatry");
        VERIFY_CONTAINS(attempt(bytes.chopped(1)), "damaged");
        VERIFY_CONTAINS(attempt(QByteArray(bytes).replace("Ashe", "Ashf")), "damaged");
        VERIFY_CONTAINS(attempt("x,y\n1,2\n"), "not a Sympatry project");
    }

    void aSaveThatIsKilledOrRunsOutOfRoomLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.sympatry");
        const Project old = pointProject();
        saveProject(old, path);
        for (const char* fate : {"killed", "full"}) {
            QProcess child;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("SAVE_TO", path);
            environment.insert("SAVE_FATE", fate);
            child.setProcessEnvironment(environment);
            child.start(QCoreApplication::applicationFilePath(), {"saveWithoutRoom"});
            QVERIFY(child.waitForFinished(patience));
            QCOMPARE(child.exitStatus(), fate[0] == 'k' ? QProcess::CrashExit : QProcess::NormalExit);
            QVERIFY(fate[0] == 'k' || child.exitCode() == 0);
            QCOMPARE(encodeProject(readProject(path)), encodeProject(old));
        }
#else
        QSKIP("It needs a limit on the size of files.");
#endif
    }

    // The other process of the test above. It is killed, or told that there is no room, partway through the
    // file.
    void saveWithoutRoom() {
#ifdef Q_OS_UNIX
        if (!qEnvironmentVariableIsSet("SAVE_TO"))
            QSKIP("It runs only as a child process.");
        const Project project{{ exampleData("fires.csv") }};
        const rlimit limit{20'000, 20'000};
        std::signal(SIGXFSZ, qgetenv("SAVE_FATE") == "killed" ? +[](int) { std::raise(SIGKILL); } : SIG_IGN);
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &limit), 0);
        VERIFY_CONTAINS(refusal([&] { saveProject(project, qEnvironmentVariable("SAVE_TO")); }),
                        "could not be saved");
        // So little stays in Qt's buffer, and meets the limit only when that is flushed.
        const rlimit tight{100, 100};
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &tight), 0);
        VERIFY_CONTAINS(refusal([&] { writeFile(qEnvironmentVariable("SAVE_TO"), QByteArray(500, 'x')); }),
                        "could not be saved");
#endif
    }
};

QTEST_GUILESS_MAIN(ProjectTest)
#include "project_test.moc"
