#include "engine/errors.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/data/census_columns.h"
#include "model/data/measure_columns.h"
#include "model/data/reading_concerns.h"
#include "model/data/size_classes.h"
#include "model/format.h"
#include "model/run/marks.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QTest>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const QByteArray firstCensus = "tag,x,y,sp,dbh,status\n"
                               "1,10,10,oak,20.1,A\n"
                               "2,20,80,oak,30,A\n"
                               "3,30,30,ash,5,A\n"
                               "4,40,40,ash,0,P\n"
                               "5,50,50,ash,0,D\n"
                               "6,60,60,oak,8,A\n"
                               "6,61,61,oak,9,A\n"
                               "7,70,70,oak,12,A\n"
                               "NA,80,80,oak,3,A\n";
const QByteArray laterCensus = "tag,x,y,sp,dbh,status\n"
                               "8,90,15,elm,1.5,A\n"
                               "7,75,70,ash,NULL,A\n"
                               "5,50,50,ash,0,D\n"
                               "4,40,40,ash,2,A\n"
                               "2,20,80,oak,0,D\n"
                               "1,10,10,oak,22.4,A\n"
                               "6,60,60,oak,8,A\n";
const CensusRule byTag{{"tag"}, Condition::of({"status", Comparison::Operator::Equal, {"A"}})};

QString cellsOf(const Source& source, const QString& name) {
    QStringList cells;
    const Column& column = source.table.column(name);
    for (std::size_t row = 0; row < column.size(); ++row)
        cells << toQString(column.at(row));
    return cells.join('|');
}

template <class Act>
QString refusalOf(Act act) {
    try {
        act();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class StemsTest : public QObject {
    Q_OBJECT

private slots:
    void aLaterCensusGivesFatesAndGrowth() {
        const auto joined =
            withLaterCensus(readDelimited(firstCensus, "a.csv"), readDelimited(laterCensus, "b.csv"), byTag);
        QCOMPARE(cellsOf(*joined, "fate"), "survived|died|died|recruited||||survived||recruited");
        QCOMPARE(cellsOf(*joined, "dbh.change"), "2.3|||||||||");
        QCOMPARE(cellsOf(*joined, "dbh.later"), "22.4|0||2|0|||NULL||1.5");
        // The recruit brings its place and species, but was neither measured nor alive in the first census.
        QVERIFY(cellsOf(*joined, "x").endsWith("|90") && cellsOf(*joined, "sp").endsWith("|elm") &&
                cellsOf(*joined, "tag").endsWith("|8"));
        QVERIFY(cellsOf(*joined, "dbh").endsWith("|3|") && cellsOf(*joined, "status").endsWith("|A|"));
        QCOMPARE(joined->table.locate(9), "b.csv, line 2");
        const QString warnings = joined->warnings.texts().join('\n');
        for (const char* part : {"more than once in a census, and gave no fate: 6.",
                                 "kept the first place: 7.", "changed in “sp”, and kept the first: 7.",
                                 "1 row has no “tag”", "does not list 1 of the 7 living stems"})
            VERIFY_CONTAINS(warnings, part);
        QCOMPARE(makeDataSet(joined)->columns.label, "sp");
    }

    void censusesInOneFileGiveTheSame() {
        QByteArray both = "year," + firstCensus.split('\n').front() + '\n';
        for (const auto& [year, text] : {std::pair("2018,", laterCensus), {"2013,", firstCensus}})
            for (const QByteArray& line : text.trimmed().split('\n').sliced(1))
                both += year + line + '\n';
        const Source all = readDelimited(both, "a.csv");
        QCOMPARE(censusesIn(all.table, "year"), QStringList({"2013", "2018"}));
        const CensusRule guess = guessCensusRule(all.table);
        QVERIFY(guess.tag == byTag.tag && guess.alive == byTag.alive);
        QCOMPARE(
            cellsOf(*withLaterCensus(censusOf(all, "year", "2013"), censusOf(all, "year", "2018"), guess),
                    "fate"),
            "survived|died|died|recruited||||survived||recruited");
    }

    void aJoinThatCannotWorkSaysWhy() {
        const Source first = readDelimited(firstCensus, "a.csv");
        VERIFY_CONTAINS(refusalOf([&] {
                            withLaterCensus(first,
                                            readDelimited("tag,x,y,status\n001,1,1,A\n002,2,3,A\n", "b.csv"),
                                            byTag);
                        }),
                        "007 is not 7");
        VERIFY_CONTAINS(refusalOf([&] {
                            withLaterCensus(
                                first, readDelimited("tag,x,y,status\n1,1,1,alive\n2,2,3,alive\n", "b.csv"),
                                byTag);
                        }),
                        "No row of b.csv");
    }

    void sizeClassesAreClosedOnTheLeftAndInOrder() {
        const QByteArray text =
            "x,y,sp,dbh\n1,1,oak,100\n2,5,ash,2.5\n3,2,oak,2.49\n4,4,oak,10\n5,3,ash,NA\n";
        const auto alone = dataFrom(text, {.label = "dbh", .breaks = {2.5, 10}});
        QCOMPARE(alone->classNames, QStringList({"dbh under 2.5", "dbh 2.5 to 10", "dbh 10 and over"}));
        QCOMPARE(alone->classSizes, (std::vector<std::size_t>{1, 1, 2}));
        QCOMPARE(alone->skipped(), 1U);
        QCOMPARE(dataFrom(text, {.label = "sp", .secondLabel = "dbh", .breaks = {2.5, 10}})->classNames,
                 QStringList({"ash", "ash 2.5 to 10", "oak under 2.5", "oak 10 and over"}));
        VERIFY_CONTAINS(refusalOf([&] { dataFrom(text, {.label = "sp", .breaks = {1}}); }),
                        "“sp” is not numeric");
        QCOMPARE(quantileBreaks({6, 5, 4, 3, 2, 1}, 3), (std::vector<double>{3, 5}));
        QCOMPARE(quantileBreaks({1, 1, 1, 1, 1, 9}, 3), std::vector<double>{9});
    }

    void eachTreeKeepsItsLargestStem() {
        const auto data = dataFrom("tree,x,y,sp,dbh\n1,1,1,oak,5\n1,1,1,oak,12\n1,1,1,elm,NA\n2,90,90,ash,"
                                   "3\nNA,5,5,ash,1\nNA,6,5,ash,2\n2,9,9,ash,2\n",
                                   {.onePer = {{"tree"}}});
        QCOMPARE(data->rows, (std::vector<std::uint32_t>{1, 4, 5, 3}));
        QCOMPARE(data->classNames, QStringList({"ash", "oak"}));
        QCOMPARE(data->omissions.front().rows.size(), 3U);
        QVERIFY(data->warnings.has(concerns::tagsUsedAgain));
    }

    void aBadMarkIsNamed() {
        const auto data = dataFrom("x,y,sp,same,sparse,gbh03,gbh08\n1,1,oak,4,1,0,5\n2,5,ash,4,,0,6\n3,2,oak,"
                                   "4,NULL,2,7\n4,4,ash,4,,3,8\n5,3,oak,4,2,3,9\n");
        QCOMPARE(data->sizeColumn, "gbh08");
        for (const auto& [column, fault] : {std::pair("sp", "“sp” is not numeric"),
                                            {"same", "“same” has only one value"},
                                            {"sparse", "“sparse” is mostly missing"}})
            VERIFY_CONTAINS(
                refusalOf([&, name = column] { makeMarkedScope(data, Settings().set(markColumn, name)); }),
                fault);
        VERIFY_CONTAINS(makeMarkedScope(data, Settings().set(markColumn, "gbh03")).cautions.texts().join(' '),
                        "2 points have a gbh03 of 0");
    }

    void theOrderOfStackedStemsChangesNoShuffle() {
        QByteArrayList rows;
        for (int i = 0; i < 60; ++i)
            rows << QString("%1,%2,%3")
                        .arg(i / 3 * 7 % 20)
                        .arg(i / 3 * 3 % 17)
                        .arg(i % 7 == 0 ? "NA" : QString::number(1 + i * 13 % 31))
                        .toUtf8();
        const auto curveOf = [&] {
            return resultOf(curveAnalysis().job(dataFrom("x,y,dbh\n" + rows.join('\n')),
                                                Settings{.null = {NullKind::Marks}}
                                                    .set(curveFunction, CurveKind::MarkCorrelation)
                                                    .set(curveSimulations, 39)));
        };
        const auto first = curveOf();
        VERIFY_CONTAINS(first->cautions.texts().join(' '), "Left out 9 points without a value in “dbh”");
        std::ranges::reverse(rows);
        QCOMPARE(curveOf()->json(), first->json());
    }

    void theRestIsTheOtherClassesAsOne() {
        const auto data = exampleData("hyytiala.csv");
        QByteArray text = "x,y,sp\n";
        for (std::size_t i = 0; i < data->pattern.size(); ++i)
            text += QString("%1,%2,%3\n")
                        .arg(exactText(data->pattern.points[i].x), exactText(data->pattern.points[i].y),
                             data->classNames[data->pattern.labels[i]] == "birch" ? "birch" : "other")
                        .toUtf8();
        const auto curveOf = [](const std::shared_ptr<const DataSet>& points, const QString& to) {
            return resultOf(curveAnalysis().job(points,
                                                Settings{.focus = {"birch", to}}.set(curveSimulations, 19)))
                ->json();
        };
        for (const char* key : {"observed", "mean"})
            QCOMPARE(curveOf(data, Focus::rest).value(key), curveOf(dataFrom(text), "other").value(key));
    }
};

QTEST_GUILESS_MAIN(StemsTest)
#include "stems_test.moc"
