#include "model/caution.h"
#include "model/run/plot_parts.h"
#include "model/run/result_table.h"

#include <QTest>

using namespace sympatry;

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void aColumnSharesItsDecimalsAndEveryPIsSpeltAlike() {
        const ResultTable table{"t",
                                {{"r"}, {"n"}, ResultTable::pColumn("p"), {"unlike"}},
                                {{2.5, 3, 0.002, 0.000012346},
                                 {100.0, 12000, 1e-9, 17.5},
                                 {12.25, 7, 1.0, TableCell::named("sigma", "σ")}}};
        const TextTable text = table.forReading();
        QCOMPARE(text[1], QStringList({"2.5", "3", "0.002", "0.00001235"}));
        QCOMPARE(text[2], QStringList({"100.0", "12000", "<0.0001", "17.5"}));
        QCOMPARE(text[3].last(), "σ");
        QCOMPARE(table.forFiles()[3], QStringList({"12.25", "7", "1", "sigma"}));
        QCOMPARE(ColumnFormat(table, 2).padded(table.rows[0][2]), "0.002\u2007");
    }

    void longAxesAreInKilometres() {
        const Plot plot = withReadableUnits({.xTitle = axisTitle("r", "m", 1),
                                             .yTitle = axisTitle("K", "m", 2),
                                             .layers = {{Plot::Role::Observed, "", {0, 1e6}, {0.0, 5e4}}}});
        QCOMPARE(plot.xTitle, "r (km)");
        QCOMPARE(plot.xDivisor, 1000.0);
        QCOMPARE(plot.yTitle, "K (m²)");
        QCOMPARE(plot.yDivisor, 1.0);
        QCOMPARE(withReadableUnits(plot).xDivisor, 1000.0);
    }

    void warningsComeWorstFirstAndOnce() {
        constexpr Concern slight{"slight", Weight::ForTheRecord};
        constexpr Concern grave{"grave", Weight::Withholds};
        Cautions cautions(slight, {"slight"});
        cautions.add(grave, "grave");
        cautions.add({"serious", Weight::CouldChange}, "serious");
        cautions.add(grave, "grave", {{"Mend", "", {}}});
        cautions.addOtherConcerns({slight, {"slight, in other words"}});
        QCOMPARE(cautions.pressing().texts(), QStringList({"grave", "serious"}));
        QCOMPARE(cautions.texts(), QStringList({"grave", "serious", "slight"}));
        QCOMPARE(cautions.all().front().remedies.size(), 1U);
    }
};

QTEST_GUILESS_MAIN(ReadingTest)
#include "reading_test.moc"
