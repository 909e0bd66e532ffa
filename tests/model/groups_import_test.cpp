#include "model/analyses/groups/mrpp_analysis.h"
#include "model/io/stacked_source.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QJsonArray>

using namespace sympatry;
using namespace sympatry::testing;

class GroupsImportTest : public QObject {
    Q_OBJECT

private slots:
    void countsEqualRepeatedRows() {
        QByteArray counted = "x,y,sp,n\n9,9,a,0\n";
        QByteArray repeated = "x,y,sp\n";
        for (int row = 0; row < 12; ++row) {
            const QByteArray place =
                QString("%1,%2,%3").arg(row % 5).arg(row * row % 7).arg(row % 2 == 0 ? "a" : "b").toUtf8();
            counted += place + ',' + QByteArray::number(row + 1) + '\n';
            repeated += (place + '\n').repeated(row + 1);
        }
        QCOMPARE(resultOf(mrppAnalysis().job(dataFrom(counted, {.count = "n"}), {}))->json(),
                 resultOf(mrppAnalysis().job(dataFrom(repeated), {}))->json());
        VERIFY_CONTAINS(refusal([] { dataFrom("x,y,n\n1,2,1.5\n", {.count = "n"}); }), "line 2");
    }

    void datesGiveYearsAndMonths() {
        const auto classes = [](const QByteArray& first, const QByteArray& second, DatePart part) {
            return dataFrom("x,y,when\n1,1," + first + "\n2,2," + second + "\n",
                            {.label = "when", .datePart = part})
                ->classNames;
        };
        QCOMPARE(classes("2015-03-01 10:00", "20161102", DatePart::Month), (QStringList{"03 Mar", "11 Nov"}));
        QCOMPARE(classes("28/03/2015", "01/02/2016", DatePart::Month), (QStringList{"02 Feb", "03 Mar"}));
        QCOMPARE(classes("3/28/2015", "1/2/2016", DatePart::Month), (QStringList{"01 Jan", "03 Mar"}));
        QCOMPARE(classes("01/03/2015", "01/02/2016", DatePart::Year), (QStringList{"2015", "2016"}));
        VERIFY_CONTAINS(refusal([&] { classes("01/03/2015", "01/02/2016", DatePart::Month); }),
                        "comes first");
        VERIFY_CONTAINS(refusal([&] { classes("2015-02-30", "2015-01-01", DatePart::Year); }), "not a date");
    }

    void severalFilesBecomeClasses() {
        const auto with = [](const QByteArray& text) {
            return std::make_shared<const Source>(
                stacked({readDelimited("x,y,sp\n1,2,oak\n", "1990.csv"), readDelimited(text, "2020.csv")},
                        {"1990", "2020"}, "file"));
        };
        const auto data = makeDataSet(with("easting;northing\n3,5;4\n;\n5;\n"));
        QCOMPARE(data->classNames, (QStringList{"1990", "2020"}));
        QCOMPARE(data->pattern.points.back().x, 3.5);
        VERIFY_CONTAINS(data->warnings.texts().join(' '), "2020.csv, line 4");
        VERIFY_CONTAINS(refusal([&] { with("lon,lat\n3,4\n"); }), "different coordinate systems");
    }

    void whatCannotBeComparedIsNamed() {
        const auto data = dataFrom(
            "x,y,sp,flat,gappy,note\n0,0,a,1,1,p\n1,0,a,1,,p\n2,0,b,1,3,q\n9,0,b,1,4,q\n4,7,c,1,5,q\n");
        const auto attempt = [&](Settings settings, const QStringList& classes = {"a", "b"}) {
            settings.scope.classes = classes;
            return refusal([&] { resultOf(mrppAnalysis().job(data, settings)); });
        };
        const auto lines = [](const std::vector<std::vector<Point>>& all) {
            return std::make_shared<const Network>(all, Surface::Plane);
        };
        VERIFY_CONTAINS(attempt({}, {"a"}), "only one group");
        VERIFY_CONTAINS(attempt({}, {"a", "c"}), "“c” has only one point");
        VERIFY_CONTAINS(attempt(Settings().set(responseColumns, {"flat"})), "1 for every point");
        VERIFY_CONTAINS(attempt(Settings().set(responseColumns, {"gappy"})), "line 3 has no value");
        VERIFY_CONTAINS(attempt(Settings().set(responseColumns, {"note"})), "not a number");
        VERIFY_CONTAINS(attempt(Settings().set(strataColumn, "note")), "No label can move");
        VERIFY_CONTAINS(attempt(Settings().set(groupNetwork, lines({{{0, 0}, {3, 0}}}))), "off the network");
        VERIFY_CONTAINS(attempt(Settings().set(groupNetwork, lines({{{0, 0}, {3, 0}}, {{4, 0}, {9, 0}}}))),
                        "No path");
        QCOMPARE(attempt(Settings().set(groupNetwork, lines({{{0, 0}, {9, 0}}}))), "(accepted)");
    }
};

QTEST_GUILESS_MAIN(GroupsImportTest)
#include "groups_import_test.moc"
