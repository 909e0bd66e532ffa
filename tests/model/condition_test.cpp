#include "model/data/positives.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Table& trees() {
    static const Source source = readDelimited("x,y,species,stem,dbh (cm),ground,plot,day\n"
                                               "1,1,oak,1,5,rock and scree,1.1,2015/03/01\n"
                                               "2,2,ash,2,15,clay,1.10,2015/09/01\n"
                                               "3,3,Acer (red),1,25,clay,2,2016/01/01\n"
                                               "4,4,O'Brien's,1,NA,sand,2,NA\n",
                                               "trees.csv");
    return source.table;
}

/// "1" for each row that meets it.
QString rowsOf(const Condition& condition) {
    QString rows;
    for (const bool meets : condition.matches(trees()))
        rows += meets ? '1' : '0';
    return rows;
}

} // namespace

class ConditionTest : public QObject {
    Q_OBJECT

private slots:
    void conditionsPickTheirRowsAndSurviveBeingWritten_data() {
        QTest::addColumn<QString>("rows");
        const auto row = [](const char* text, const QString& rows) { QTest::newRow(text) << rows; };
        row("species!=oak and stem=1", "0011");
        row("species=oak OR species=ash AND stem=1", "1000");
        row("(species=oak or species=ash) and stem=2", "0100");
        row("((stem=1))and(x>1)", "0011");
        row("stem==1 & x<3 | y=2", "1100");
        row("species in (oak, 'ash')", "1100");
        row("species not in (oak, Acer (red)) and x in (1, 2.0)", "0100");
        row("dbh (cm) >= 15", "0110");
        row("(species = Acer (red))", "0010");
        row("species=O'Brien's", "0001");
        row("ground=rock and scree", "1000");
        row("ground = rock and scree or stem = 2", "1100");
        row("ground = \"rock and scree\" and \"dbh (cm)\" < quantile(0.5)", "1000");
        row("plot=1.10", "1100");
        row("plot='1.10'", "0100");
        row("day >= 2015-06-01", "0110");
    }

    void conditionsPickTheirRowsAndSurviveBeingWritten() {
        QFETCH(const QString, rows);
        const Condition condition = Condition::parse(QTest::currentDataTag(), trees());
        QCOMPARE(rowsOf(condition), rows);
        QVERIFY2(Condition::parse(condition.text()) == condition, qPrintable(condition.text()));
    }

    void halfAConditionIsNeverTakenForAValue() {
        const auto attempt = [](const QString& text) {
            return refusal([&] { rowsOf(Condition::parse(text, trees())); });
        };
        for (const char* text :
             {"species!=oak and ash", "species!=oak, stem=1", "species!=oak stem=1", "species!=oak and"})
            VERIFY_CONTAINS(attempt(text), "read as one value");
        for (const char* text : {"(stem=1", "species in (oak", "species in ()", "stem=", "species in oak"})
            VERIFY_CONTAINS(attempt(text), "not a condition");
        VERIFY_CONTAINS(attempt(QString(9999, '(') + "x=1"), "not a condition");
        VERIFY_CONTAINS(attempt("day > 01/02/2015"), "year last");
    }

    void aMisspeltValueIsWarnedOf() {
        VERIFY_CONTAINS(Condition::parse("species not in (oak, Ash)").warnings(trees()).join(' '), "“Ash”");
        QVERIFY(Condition::parse("species != oak and stem != 7").warnings(trees()).isEmpty());
    }

    void aUnitIsMissingOnlyWhereTheAnswerIsUnknown() {
        QCOMPARE(positivesWhere(trees(), Condition::parse("dbh (cm)>9 and stem=1"))->missing,
                 (RowMask{false, false, false, true}));
        QCOMPARE(positivesWhere(trees(), Condition::parse("dbh (cm)>9 or stem=1"))->missing, RowMask(4));
    }
};

QTEST_GUILESS_MAIN(ConditionTest)
#include "condition_test.moc"
