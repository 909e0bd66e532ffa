#include "engine/random.h"
#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/analyses/plot_groups/group_cautions.h"
#include "model/analyses/plot_groups/plot_groups.h"
#include "model/format.h"
#include "model/io/plot_windows.h"
#include "model/project/project.h"
#include "model/project/rerun.h"
#include "model/run/part_cautions.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/made_files.h"
#include "tests/support/patterns.h"

#include <QTest>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// Three plots on top of each other; the last has one oak.
std::shared_ptr<const DataSet> threePlots(const QByteArray& more = {}) {
    return dataFrom(tableOf("x,y,species,plot,fire", "$x,$y,$s,a,burnt") +
                        tableOf("", "$x,$y,$s,b,burnt", 2) + "5,5,oak,c,spared\n" + more,
                    {.plot = {"plot"}});
}

Settings quick() {
    return Settings{.focus = {"oak", "ash"}}.set(curveSimulations, 19).set(testSimulations, 19);
}

QString cautionsOf(const std::string& id, const std::shared_ptr<const DataSet>& data,
                   const Settings& settings) {
    return resultOf(analysisCalled(id).job(data, settings))->cautions.texts().join('\n');
}

std::shared_ptr<const Result> runOf(const std::string& id, const std::shared_ptr<const DataSet>& data,
                                    const Settings& settings) {
    return resultOf(analysisCalled(id).job(data, settings));
}

/// Random points of two species in a square.
QByteArray plotRows(int number, const QByteArray& group, int points, double side = 100) {
    Random random(static_cast<Seed>(number), 0, Random::generatorPart);
    QByteArray rows;
    int i = 0;
    for (const Point point : uniformPattern(random, {static_cast<std::size_t>(points)}).points)
        rows += QByteArray::number(side * point.x) + ',' + QByteArray::number(side * point.y) +
                (++i % 2 == 0 ? ",oak,p" : ",ash,p") + QByteArray::number(number) + ',' + group + '\n';
    return rows;
}

std::shared_ptr<const DataSet> dataOfPlots(const QByteArray& rows) {
    return dataFrom("x,y,species,plot,fire\n" + rows, {.plot = {"plot"}});
}

struct Design {
    int plots;
    int points;
    double side = 100;
};

std::shared_ptr<const DataSet> twoGroups(Design burnt, Design spared) {
    QByteArray rows;
    for (int i = 0; i < burnt.plots; ++i)
        rows += plotRows(i, "burnt", burnt.points, burnt.side);
    for (int i = 0; i < spared.plots; ++i)
        rows += plotRows(100 + i, "spared", spared.points, spared.side);
    return dataOfPlots(rows);
}

Settings inHundredSquare() {
    Settings settings = Settings().set(curveSimulations, 199).set(plotGroupColumn, "fire");
    settings.scope.window = std::make_shared<const Window>(Window::rectangle({{0, 0}, {100, 100}}));
    return settings;
}

} // namespace

class ManyTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsLeftOutIsNamed() {
        VERIFY_CONTAINS(cautionsOf("curve", threePlots(), quick()),
                        "Left out 1 plot (c). There is no point of “ash”.");
        VERIFY_CONTAINS(cautionsOf("nnct", threePlots(), quick()),
                        "Left out 1 plot (c). There are too few points");
        VERIFY_CONTAINS(cautionsOf("nnct", threePlots("6,6,ash,c,spared\n"), quick()), "elm (plot c)");
        VERIFY_CONTAINS(warningsOf(threePlots("6,6,ash,,spared\n")), "Skipped 1 row without a plot");
        VERIFY_CONTAINS(refusal([] {
                            cautionsOf("plot-groups", threePlots("6,6,ash,b,spared\n"),
                                       quick().set(plotGroupColumn, "fire"));
                        }),
                        "several values in plot b");
    }

    void anAnalysisThatCannotPoolTakesOnePlot() {
        Settings settings = quick();
        VERIFY_CONTAINS(refusal([&] { cautionsOf("mrpp", threePlots(), settings); }), "one at a time");
        settings.scope.onlyPlot = "a";
        const auto alone = dataFrom(tableOf("x,y,species", "$x,$y,$s"));
        QCOMPARE(resultOf(analysisCalled("mrpp").job(threePlots(), settings))->json(),
                 resultOf(analysisCalled("mrpp").job(alone, quick()))->json());
    }

    void pointsOfDifferentPlotsAreNoRepeats() {
        const auto data =
            dataFrom("x,y,plot,tag,dbh\n1,1,a,7,3\n1,1,b,7,4\n1,1,a,7,2\n2,3,a,8,5\n",
                     {.coincident = Coincident::DropRepeats, .onePer = {{"tag"}}, .plot = {"plot"}});
        QCOMPARE(data->pattern.size(), 3U);
    }

    void windowsComeFromLimitsCornersOrPolygons() {
        const MadeFiles files;
        const auto data = threePlots();
        const auto areaOf = [&](const QString& path) {
            return readPlotWindows(path, *data)->at("b")->area();
        };
        const QString limits =
            files.file("a.csv", "PLOT,xmin,ymin,xmax,ymax\na,0,0,100,100\nb,0,0,100,200\n");
        QCOMPARE(areaOf(limits), 20'000.0);
        QCOMPARE(areaOf(files.file("b.csv", "name,x,y\na,0,0\na,9,9\nb,0,0\nb,200,0\nb,0,200\n")), 20'000.0);
        QCOMPARE(
            areaOf(files.geoJson("c.geojson", {feature("Polygon", "[[[0,0],[200,0],[0,200],[0,0]]]", "b")})),
            20'000.0);
        Settings settings = quick();
        settings.scope.plotWindows = readPlotWindows(limits, *data);
        VERIFY_CONTAINS(refusal([&] { cautionsOf("curve", data, settings); }),
                        "No window is given for 1 plot: c");
        QCOMPARE(decodeProject(encodeProject({{data, settings}}))
                     .state.settings.scope.plotWindows->at("b")
                     ->area(),
                 20'000.0);
    }

    void filesBecomePlots() {
        const MadeFiles files;
        const auto data =
            makeDataSet(readSources({files.file("north.csv", tableOf("x,y,species", "$x,$y,$s")),
                                     files.file("south.csv", tableOf("x,y,species", "$x,$y,$s", 2))}),
                        {.plot = {"file"}});
        QCOMPARE(data->plots.names, QStringList({"north", "south"}));
        QCOMPARE(data->classNames, QStringList({"ash", "elm", "oak"}));
    }

    void eachClassAndEachPairGetTheCurveTheyWouldAlone() {
        QByteArray text = "x,y,species\n";
        for (int i = 0; i < 14; ++i)
            text += tableOf("", "$x,$y,s" + QByteArray::number(i), i);
        const auto data = dataFrom(text + "1,1,rare\n");
        Settings settings = quick().set(leastPoints, 2).set(curveDistances, {5, 10});
        const auto alone = [&](const Focus& focus) {
            settings.focus = focus;
            return resultOf<CurveResult>(curveAnalysis().job(data, settings));
        };
        const auto pairs = resultOf<GridResult>(allPairsAnalysis().job(data, settings));
        QCOMPARE(pairs->pairs.size(), 196U);
        VERIFY_CONTAINS(pairs->cautions.texts().join(' '), "Not tested, having under 2 points: rare");
        QCOMPARE(*pairs->pairs[*pairs->indexOf({"s3", "s11"})].curve->envelope.p,
                 *alone({"s3", "s11"})->envelope.p);
        const ResultTable shares = pairs->sharesPlot()->table();
        const auto above = std::ranges::count_if(pairs->pairs, [](const auto& pair) {
            return pair.focus.isPair() &&
                   pair.curve->observed[1] > *pair.curve->envelope.global.upper[1] + 1e-9;
        });
        VERIFY_NEAR(*shares.rows[1][1].number(), 100.0 * static_cast<double>(above) / 182, 1e-9);
        const auto each = resultOf<CurveFamily>(analysisCalled("each-class").job(data, settings));
        QCOMPARE(each->pairs[5].curve->json(), alone({"s5", "s5"})->json());
        const MadeFiles files;
        saveLongTable(*each, files.path("long.csv"));
        QCOMPARE(readFile(files.path("long.csv")).count('\n'), 1 + 14 * 2);
    }

    void aClassThatRestsOnOnePointIsNotCalledRegular() {
        Settings settings = quick();
        chooseNull(settings, NullKind::Heterogeneous);
        const auto data = dataFrom(tableOf("x,y,species", "$x,$y,lone") + "1000,1000,lone\n" +
                                   tableOf("", "$xe1,$ye1,even"));
        VERIFY_CONTAINS(cautionsOf("each-class", data, settings), "Not tested: lone. One isolated point");
    }

    void threePlotsAgainstThreeGetNoVerdict() {
        const auto outcome = [](int plots) {
            return runOf("plot-groups", twoGroups({plots, 40}, {plots, 40}), inHundredSquare())
                ->verdict()
                .outcome;
        };
        QCOMPARE(outcome(3), Verdict::Outcome::Withheld);
        QCOMPARE(outcome(4), Verdict::Outcome::NoEvidence);
        VERIFY_CONTAINS(refusal([] { runOf("plot-groups", twoGroups({1, 40}, {5, 40}), inHundredSquare()); }),
                        "burnt");
    }

    void aWeakDesignOfGroupsIsWarnedOf() {
        const auto warnings = [](Design burnt, Design spared, const Settings& settings = inHundredSquare()) {
            return runOf("plot-groups", twoGroups(burnt, spared), settings)->cautions;
        };
        QVERIFY(warnings({3, 20}, {6, 60}).has(fewSparsePlots));
        QVERIFY(warnings({4, 8}, {4, 40}).has(plotsOfFewPoints));
        const Cautions sound = warnings({4, 20}, {6, 60});
        QVERIFY(!sound.has(fewSparsePlots) && !sound.has(plotsOfFewPoints) && !sound.has(plotsOfUnequalArea));

        Settings boxes = inHundredSquare().set(curveDistances, {10, 20});
        boxes.scope.window = nullptr;
        const Cautions unequal = warnings({4, 40, 50}, {4, 40}, boxes);
        QVERIFY(unequal.has(plotsOfUnequalArea));
        unequal.find(plotsOfUnequalArea.id)->remedies.front().change(boxes);
        QVERIFY(!warnings({4, 40, 50}, {4, 40}, boxes).has(plotsOfUnequalArea));

        QVERIFY(warnings({6, 20}, {6, 80}, inHundredSquare().set(curveFunction, CurveKind::G))
                    .find("function-follows-density"));
    }

    void everyRunKeepsTheGuardAgainstOnePoint() {
        QByteArray rows = plotRows(0, "burnt", 100, 30) + "99,99,oak,p0,burnt\n";
        for (int i = 1; i < 8; ++i)
            rows += plotRows(i, i < 4 ? "burnt" : "spared", 160);
        const auto data = dataOfPlots(rows);
        for (const QString& plot : {QString(), QString("p0")}) {
            for (const std::string id : {"curve", "each-class", "all-pairs", "plot-groups"}) {
                if (id == "plot-groups" && !plot.isEmpty())
                    continue;
                Settings settings = inHundredSquare().set(curveSimulations, 19).set(curveDistances, {4, 8});
                chooseNull(settings, NullKind::Heterogeneous);
                settings.null.bandwidth = 15;
                settings.focus = {"oak", "oak"};
                settings.scope.onlyPlot = plot;
                const auto result = runOf(id, data, settings);
                const Caution* guard = result->cautions.find(restsOnAPoint.id);
                QVERIFY2(guard, id.c_str());
                VERIFY_CONTAINS(guard->text, "oak");
                QCOMPARE(guard->text.contains("p0"), plot.isEmpty());
                if (const auto* family = dynamic_cast<const CurveFamily*>(result.get())) {
                    QCOMPARE(guard->concern.weight, Weight::CouldChange);
                    QCOMPARE(family->tally().tested, 1U);
                } else {
                    QCOMPARE(guard->concern.weight, Weight::Withholds);
                }
                guard->remedies.front().change(settings);
                QVERIFY2(!runOf(id, data, settings)->cautions.has(restsOnAPoint), id.c_str());
            }
        }
    }

    void pooledPlotsKeepTheirWarningsOnTheWindow() {
        const auto data = dataOfPlots(plotRows(0, "burnt", 200, 50) + plotRows(1, "burnt", 200));
        Settings settings = inHundredSquare().set(curveSimulations, 19);
        settings.null.kind = NullKind::Csr;
        const Cautions pooled = runOf("curve", data, settings)->cautions;
        QVERIFY(pooled.has(emptyGround));
        VERIFY_CONTAINS(pooled.find(emptyGround.id)->text, "p0");
        pooled.find(emptyGround.id)->remedies.front().change(settings);
        QVERIFY(!runOf("curve", data, settings)->cautions.has(emptyGround));
    }

    void theWarningsOfPartsAreMergedByConcern() {
        const auto grave = [](const QString& text, Seed step) {
            Cautions one;
            one.add({"grave", Weight::Withholds}, text,
                    {{"Mend", {}, [step](Settings& all) { all.seed += step; }}});
            return one;
        };
        PartCautions parts;
        parts.add("oak", grave("Half is lost.", 1));
        parts.add("ash", grave("All is lost.", 10));
        QCOMPARE(parts.merged().ofWeight(Weight::Withholds).all().size(), 1U);
        parts.add("elm", {});
        const Cautions merged = parts.merged().pressing();
        QCOMPARE(merged.all().size(), 1U);
        const Caution& lead = merged.all().front();
        QCOMPARE(lead.concern.weight, Weight::CouldChange);
        QVERIFY(lead.text.contains("oak") && lead.text.contains("ash") && !lead.text.contains("elm"));
        Settings settings;
        settings.seed = 0;
        QCOMPARE(lead.remedies.size(), 1U);
        lead.remedies.front().change(settings);
        QCOMPARE(settings.seed, 11U);
    }

    void tooFewSimulationsForTheAdjustmentGiveNoVerdict() {
        const auto data = dataOfPlots(plotRows(1, "burnt", 80));
        for (const char* id : {"each-class", "all-pairs"}) {
            Settings settings = inHundredSquare().set(curveSimulations, 19);
            settings.null.kind = NullKind::Csr;
            const auto few = runOf(id, data, settings);
            QCOMPARE(few->verdict().outcome, Verdict::Outcome::Withheld);
            few->cautions.find("too-few-for-discovery")->remedies.front().change(settings);
            const auto enough = resultOf<CurveFamily>(analysisCalled(id).job(data, settings));
            QCOMPARE(enough->verdict().outcome, Verdict::Outcome::NoEvidence);
            for (const CurveFamily::Pair& pair : enough->pairs)
                VERIFY_CONTAINS(enough->briefRemarkOn(pair), pClause(*pair.adjustedP));
        }
    }

    void aResultKeepsTheReadingThatItCameFrom() {
        const auto before = dataFrom(tableOf("x,y,species,dbh", "$x,$y,$s,$i"));
        const auto after = makeDataSet(before->source, {.where = Condition::parse("dbh > 10")});
        const auto other = threePlots();
        Project project{{after, quick()}, dataPage};
        for (const auto& data : {before, after, other})
            project.results.push_back(
                {{"neighbours"},
                 data,
                 quick(),
                 {},
                 {},
                 {{"nnct", numbersOf(*resultOf(analysisCalled("nnct").job(data, quick())))}}});
        const std::vector<Rerun> reruns = rerun(decodeProject(encodeProject(project)));
        QCOMPARE(std::ranges::count(reruns, true, &Rerun::matches), 3);
    }
};

QTEST_GUILESS_MAIN(ManyTest)
#include "many_test.moc"
