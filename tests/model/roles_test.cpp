#include "model/data/census_join.h"
#include "model/data/point_edits.h"
#include "model/data/reading_concerns.h"
#include "model/data/role_proposal.h"
#include "model/io/delimited_text.h"
#include "model/project/project.h"
#include "model/run/scope.h"
#include "tests/support/checks.h"
#include "tests/support/made_files.h"

#include <QCborArray>
#include <QCborMap>
#include <QTest>

#include <numeric>
#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

using Data = std::shared_ptr<const DataSet>;

Data proposedFor(const QByteArray& text) {
    const auto source = std::make_shared<const Source>(readDelimited(text, "trees.csv"));
    return makeDataSet(source, proposeRoles(source));
}

/// Forty trees of two stems, in each of two quadrats that lie side by side and use the same tags.
QByteArray twoQuadrats(const QByteArray& quadratHeading) {
    QByteArray text = quadratHeading + ",tag,x,y,sp,dbh\n";
    for (const char* dbh : {"5", "9"})
        text += tableOf("", QByteArray("west,$i,-$x,$y,$s,") + dbh, 1) +
                tableOf("", QByteArray("east,$i,$x,$y,$s,") + dbh, 2);
    return text;
}

QStringList pressingIds(const Data& data) {
    QStringList ids;
    const Cautions pressing = data->warnings.pressing();
    for (const Caution& each : pressing.all())
        ids << toQString(each.concern.id);
    return ids;
}

Data afterRemedy(const Data& data, const FollowUp& remedy) {
    ColumnChoice columns = data->columns;
    remedy.reread(columns);
    return makeDataSet(data->source, columns);
}

/// Counts the sets that steps of at most `within` join, by trying every pair until nothing changes.
std::size_t chainsByBruteForce(const std::vector<Point>& places, const std::vector<int>& tags,
                               double within) {
    std::vector<std::size_t> sets(places.size());
    std::iota(sets.begin(), sets.end(), 0);
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        for (std::size_t i = 0; i < sets.size(); ++i) {
            for (std::size_t j = 0; j < sets.size(); ++j) {
                if (tags[i] == tags[j] && length(places[i] - places[j]) <= within && sets[j] < sets[i]) {
                    sets[i] = sets[j];
                    hasChanged = true;
                }
            }
        }
    }
    return std::set(sets.begin(), sets.end()).size();
}

} // namespace

class RolesTest : public QObject {
    Q_OBJECT

private slots:
    void aCensusOpensOnItsLivingTrees() {
        QByteArray text = "treeID,census,gx,gy,sp,dbh,status\n";
        for (const char* rest : {"9,$x,$y,$s,4,A", "10,$x,$y,$s,5,A", "10,$x,$y,$s,7,A", "10,$x,$y,$s,30,D"})
            text += tableOf("", QByteArray("$i,") + rest);
        const Data data = proposedFor(text + tableOf("", "9$i,10,$x,$y,$s,3,G", 2));
        QCOMPARE(data->columns.wantedRows()->text(), Condition::parse("census = 10 and status = A").text());
        QVERIFY(data->columns.onePer == PlantKey{{"treeID"}});
        QCOMPARE(data->pattern.size(), 40U);
        for (const std::uint32_t row : data->rows)
            QVERIFY(data->table().column("dbh").at(row) == "7");
        QCOMPARE(data->frame.unit, "m");
        QVERIFY(data->columns.size == "dbh" && data->columns.meaning == ClassMeaning::Species);
        QCOMPARE(pressingIds(data), QStringList());
        QCOMPARE(withPointAdded(*data, {50, 50}, "oak")->pattern.size(), 41U);
    }

    void theLivingAreKnownByTheirValues_data() {
        QTest::addColumn<QByteArray>("column");
        QTest::addColumn<QByteArray>("values");
        QTest::addColumn<QString>("living");
        const auto row = [](const char* column, const char* values, const char* living) {
            QTest::addRow("%s %s", column, values)
                << QByteArray(column) << QByteArray(values) << QString(living);
        };
        row("DFstatus", "alive,dead,prior,broken below", "alive");
        row("condition", "healthy,leaning,standing dead", "healthy,leaning");
        row("status", "L,D", "L");
        row("alive", "TRUE,FALSE", "TRUE");
        row("dead", "0,1", "0");
        row("STATUSCD", "1,2,3", "1");
        row("condition", "A,B,C,D", "");
        row("status", "native,introduced", "");
        row("state", "AL,GA,DE", "");
        row("status", "A", "");
    }

    void theLivingAreKnownByTheirValues() {
        QFETCH(QByteArray, column);
        QFETCH(QByteArray, values);
        QFETCH(QString, living);
        QByteArray text = "x,y,sp," + column + '\n';
        std::uint64_t seed = 0;
        for (const QByteArray& value : values.split(','))
            text += tableOf("", "$x,$y,$s," + value, ++seed);
        const std::optional<Comparison> found = proposedFor(text)->columns.living;
        QCOMPARE(found ? found->values.join(',') : QString(), living);
    }

    void classesOfDeadAndAliveAreStatesAndAllStay() {
        const Data data = proposedFor(tableOf("x,y,kind", "$x,$y,dead") + tableOf("", "$x,$y,alive", 2));
        QVERIFY(data->columns.meaning == ClassMeaning::States);
        const Data byStatus = proposedFor(tableOf("x,y,status", "$x,$y,D") + tableOf("", "$x,$y,A", 2));
        QVERIFY(byStatus->columns.meaning == ClassMeaning::States && !byStatus->columns.living);
        QCOMPARE(byStatus->frame.unit, "");
    }

    void aKeyThatJoinsDistantStemsIsNotProposed() {
        const Data byQuadrat = proposedFor(twoQuadrats("quadrat"));
        QVERIFY(byQuadrat->columns.onePer == (PlantKey{{"quadrat", "tag"}}));
        const Data byDistance = proposedFor(twoQuadrats("side"));
        QVERIFY(byDistance->columns.onePer == (PlantKey{{"tag"}, 2}));
        for (const Data& data : {byQuadrat, byDistance})
            QCOMPARE(data->pattern.size(), 80U);
        const Data animals = proposedFor(tableOf("id,x,y,sp", "7,$x,$y,$s") + tableOf("", "7,$x,$y,$s"));
        QVERIFY(animals->columns.onePer.isEmpty());
    }

    void stemsAreJoinedByChainsOfSteps() {
        Random random(3, 0);
        std::vector<Point> places;
        std::vector<int> tags;
        QByteArray text = "tag,x,y\n";
        for (int i = 0; i < 300; ++i) {
            places.push_back({std::floor(25 * random.uniform()), std::floor(25 * random.uniform())});
            tags.push_back(i % 3);
            text += QString("%1,%2,%3\n").arg(tags.back()).arg(places.back().x).arg(places.back().y).toUtf8();
        }
        for (const double within : {0.5, 1.0, 2.0, 3.5})
            QCOMPARE(dataFrom(text, {.onePer = {{"tag"}, within}})->pattern.size(),
                     chainsByBruteForce(places, tags, within));
    }

    void stemsInDegreesAreMetresApart() {
        // A hundred-thousandth of a degree of latitude is 1.1 m.
        const QByteArray text = "tag,lon,lat\n1,12,50\n1,12,50.00001\n1,12,50.0001\n2,12.001,50.001\n";
        QCOMPARE(dataFrom(text, {.onePer = {{"tag"}, 2}})->pattern.size(), 3U);
    }

    void stemsWithoutATagAreNotOnePlant() {
        const QByteArray text = "quadrat,tag,x,y\na,,1,1\na,,1,2\na,1,3,3\na,1,3,3\nb,1,90,90\n";
        QCOMPARE(dataFrom(text, {.onePer = {{"quadrat", "tag"}}})->pattern.size(), 4U);
    }

    void plotsThatAreNumberedAgainInEachSiteTakeTwoColumns() {
        QByteArray text = "site,plot,x,y\n";
        std::uint64_t seed = 0;
        for (const char* plot : {"hill,1", "hill,2", "vale,1", "vale,2"})
            text += tableOf("", plot + QByteArray(",$x,$y"), ++seed);
        const Data data = proposedFor(text);
        QCOMPARE(data->plots.names, QStringList({"hill 1", "hill 2", "vale 1", "vale 2"}));
        QCOMPARE(data->classNames.size(), 1);
    }

    void aSurveyThatTookTwoYearsIsOneCensus() {
        const Data data =
            proposedFor(tableOf("tag,year,x,y,sp", "$i,2013,-$x,$y,$s") + tableOf("", "$i,2014,$x,$y,$s", 2));
        QCOMPARE(data->pattern.size(), 80U);
    }

    void anUnfinishedCensusIsPassedOver() {
        const QByteArray text =
            tableOf("year,x,y,sp", "2010,$x,$y,$s") + tableOf("", "2015,$x,$y,$s") + "2020,1,2,oak\n";
        QCOMPARE(proposedFor(text)->columns.census.value().values, QStringList("2015"));
    }

    void remarksAreNoClasses() {
        const QByteArray text = tableOf("x,y,notes", "$x,$y,") + "1,2,leaning\n3,4,forked\n5,6,forked\n";
        QCOMPARE(proposedFor(text)->pattern.size(), 43U);
    }

    void fatesBesideTheSpeciesGiveTheSamePointsAsFatesAsClasses() {
        QByteArray text = "x,y,sp,fate\n";
        std::uint64_t seed = 0;
        for (const char* fate : {"died", "survived", "recruited", ""})
            text += tableOf("", QByteArray("$x,$y,$s,") + fate, ++seed);
        const Data data = proposedFor(text);
        QCOMPARE(data->classNames, QStringList({"ash", "elm", "oak"}));
        QCOMPARE(data->pattern.size(), 120U);
        const Focus fates{"died", "survived"};
        const auto beside = makePairScope(data, {.scope = {QStringList{"ash", "oak"}}, .focus = fates});
        const auto asClasses =
            makePairScope(dataFrom(text, {.label = "fate", .where = Condition::parse("sp != elm")}),
                          {.scope = {QStringList{"died", "survived"}}, .focus = fates});
        QCOMPARE(beside->rows, asClasses->rows);
        QCOMPARE(beside->pattern.labels, asClasses->pattern.labels);
        const auto nearOaks = makePairScope(data, {.focus = {"oak", "died"}});
        QCOMPARE(nearOaks->classNames, QStringList({"died", "survived", "oak"}));
        QCOMPARE(nearOaks->pattern.classSizes(), (std::vector<std::size_t>{27, 27, 39}));
    }

    void aStemIsMatchedByTwoColumns() {
        const Source first = readDelimited("tag,stem,x,y\n1,1,1,1\n1,2,1,1\n2,1,5,5\n", "a.csv");
        const Source later = readDelimited("tag,stem,x,y\n2,2,5,5\n1,2,1,1\n", "b.csv");
        const auto joined = withLaterCensus(first, later, {{"tag", "stem"}, {}});
        const Column& fates = joined->table.column("fate");
        QVERIFY(fates.at(0) == "died" && fates.at(1) == "survived" && fates.at(2) == "died" &&
                fates.at(3) == "recruited");
        QVERIFY(joined->table.column("stem").at(3) == "2");
    }

    void eachRemedyMakesItsWarningGo() {
        const QByteArray trees = tableOf("x,y,sp", "$x,$y,$s");
        const auto twice = [](const char* header, const char* first, const char* second, std::uint64_t seed) {
            return dataFrom(tableOf(header, first) + tableOf("", second, seed));
        };
        const std::vector<std::pair<Concern, Data>> cases{
            {concerns::stackedStems, dataFrom(twoQuadrats("quadrat"))},
            {concerns::tagsUsedAgain, dataFrom(twoQuadrats("quadrat"), {.onePer = {{"tag"}}})},
            {concerns::repeatedRows, twice("x,y,sp", "$x,$y,$s", "$x,$y,$s", 1)},
            {concerns::deadCounted, twice("x,y,sp,status", "$x,$y,$s,A", "$x,$y,$s,D", 2)},
            {concerns::repeatedCensuses, twice("x,y,sp,year", "$x,$y,$s,2010", "$x,$y,$s,2015", 1)},
            {concerns::repeatedCensuses,
             twice("x,y,sp,date", "$x,$y,$s,2010-05-01", "$x,$y,$s,2015-05-01", 1)},
            {concerns::overlaidPlots, twice("x,y,sp,plot", "$x,$y,$s,a", "$x,$y,$s,b", 2)},
            {concerns::absencesCounted, twice("x,y,sp,presence", "$x,$y,$s,1", "$x,$y,$s,0", 2)},
            {concerns::lookAlikeClasses, dataFrom(trees + "1,2,Oak\n3,4,ASH\n")},
            {concerns::summaryClass, dataFrom(trees + "1,2,Total\n", {.asWritten = true})},
            {concerns::doubtfulCoordinates, dataFrom(tableOf("lon,lat,sp", "$x,$y,$s").replace(",9", ",8"))},
            {concerns::uncorrectedNotation,
             dataFrom(tableOf("x_m,y_cm,sp", "$x,$y,$s"), {.asWritten = true})},
            {concerns::mergedSpecies,
             dataFrom("x,y,genus,species\n1,2,Acer,rubra\n3,4,Alnus,rubra\n", {.label = "species"})}};
        for (const auto& [concern, data] : cases) {
            QCOMPARE(pressingIds(data), QStringList(toQString(concern.id)));
            const std::vector<FollowUp>& remedies = data->warnings.find(concern.id)->remedies;
            QVERIFY2(!remedies.empty(), qPrintable(toQString(concern.id)));
            for (const FollowUp& remedy : remedies)
                QCOMPARE(pressingIds(afterRemedy(data, remedy)), QStringList());
        }
    }

    void aRecordOfWhatWasDoneIsNotPressing() {
        const Data data = dataFrom(tableOf("x,y,sp", "$x,$y,$s") + ",,oak\n", {.roundedTo = 0.01});
        QVERIFY(data->warnings.has(concerns::skippedRows) && data->warnings.has(concerns::movedPoints));
        QCOMPARE(pressingIds(data), QStringList());
    }

    void aProjectKeepsEveryRoleAndConcern() {
        Source source = readDelimited(
            tableOf("site,plot,tag,x,y,sp,h,status,year,fate", "s,p,$i,$x,$y,$s,$i,A,1,died"), "trees.csv");
        source.warnings.add(concerns::wrongPointCount, "It is cut short.");
        const Data data = makeDataSet(std::make_shared<const Source>(source),
                                      {.onePer = {{"plot", "tag"}, 1.5},
                                       .plot = {"site", "plot"},
                                       .meaning = ClassMeaning::States,
                                       .living = Condition::parse("status = A").comparison,
                                       .census = Condition::parse("year = 1").comparison,
                                       .size = "h",
                                       .hasFates = true});
        const Data read = decodeProject(encodeProject({{data}}), 4).state.data;
        QVERIFY(read->columns == data->columns);
        QCOMPARE(read->sizeColumn, "h");
        QCOMPARE(pressingIds(read), QStringList(toQString(concerns::wrongPointCount.id)));
    }

    void aProjectOfFormatThreeKeepsItsPlotsPlantsAndWarnings() {
        Source source = readDelimited(twoQuadrats("quadrat"), "trees.csv");
        source.warnings.add(concerns::wrongPointCount, "It is cut short.");
        const Data data = makeDataSet(std::make_shared<const Source>(source),
                                      {.onePer = {{"tag"}}, .largestIn = "dbh", .plot = {"quadrat"}});
        QCborMap stored = QCborValue::fromCbor(encodeProject({{data}})).toMap();
        QCborMap columns = stored.value("columns").toMap();
        columns[QLatin1String("plot")] = "quadrat";
        columns[QLatin1String("one_per")] = "tag";
        QCborMap oldSource = stored.value("source").toMap();
        oldSource.remove(QLatin1String("concerns"));
        stored[QLatin1String("columns")] = columns;
        stored[QLatin1String("source")] = oldSource;
        stored[QLatin1String("readings")] = QCborArray{QCborMap{{QLatin1String("columns"), columns}}};

        const Data read = decodeProject(stored.toCborValue().toCbor(), 3).state.data;
        QVERIFY(read->columns == data->columns);
        QCOMPARE(read->rows, data->rows);
        QCOMPARE(read->warnings.texts(), QStringList("It is cut short."));
        QVERIFY(read->warnings.has(concerns::savedWarning));
    }
};

QTEST_GUILESS_MAIN(RolesTest)
#include "roles_test.moc"
