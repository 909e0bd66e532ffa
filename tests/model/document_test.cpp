#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/neighbours/matrix_model.h"
#include "model/analyses/neighbours/tests_model.h"
#include "model/data/condition.h"
#include "model/document/analyses.h"
#include "model/items/class_list_model.h"
#include "model/items/restriction_list_model.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QAbstractItemModelTester>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const QByteArray fiveTrees = "x,y,sp,age\n1,1,ash,old\n2,2,oak,old\n3,1,oak,new\n4,4,elm,new\n5,1,ash,new\n";

bool settle(const Analyses& analyses) {
    return eventually([&] { return std::ranges::none_of(analyses.runners(), &Runner::isBusy); });
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void restrictionSetsAddSubtractInvertAndUndo() {
        Document document;
        document.take({{dataFrom(fiveTrees)}});
        const auto current = [&] { return *document.settings().null.restriction; };
        document.changeSet(SetOperation::Add, {true, true, false, false, false}, "west");
        QCOMPARE(document.settings().null.kind, NullKind::RestrictionSet);
        document.changeSet(SetOperation::Add, {false, true, true, false, false}, "more");
        document.changeSet(SetOperation::Subtract, {true, false, false, false, true}, "less");
        QCOMPARE(current(), (RowMask{false, true, true, false, false}));
        document.invertSet();
        QCOMPARE(current(), (RowMask{true, false, false, true, true}));
        document.addSet();
        QCOMPARE(current(), RowMask(5));
        document.removeSet();
        QCOMPARE(document.restrictionSets().at(0).name, "west");

        document.undoStack().setIndex(2);
        QCOMPARE(current(), (RowMask{true, true, true, false, false}));
        document.undoStack().setIndex(0);
        QVERIFY(document.restrictionSets().empty());
        QCOMPARE(document.settings().null.kind, NullKind::RandomLabelling);
        document.undoStack().setIndex(4);
        QCOMPARE(current(), (RowMask{true, false, false, true, true}));
    }

    void anotherClassColumnKeepsSetsAndWindow() {
        Document document;
        document.take({{dataFrom(fiveTrees)}});
        document.changeSet(SetOperation::Add, {true, false, false, false, false}, "first");
        const auto window = std::make_shared<const Window>(Window::rectangle({{0, 0}, {9, 9}}));
        document.edit("Window", [&](Settings& settings) { settings.scope.window = window; });
        document.take({{makeDataSet(document.data()->source, {.label = "age"})}, Kinship::Reread});
        QCOMPARE(document.restrictionSets().size(), 1U);
        QCOMPARE(document.settings().scope.window, window);
        QCOMPARE(document.settings().focus, (Focus{"new", "old"}));
        document.undoStack().undo();
        QVERIFY(!document.classes().contains("new") &&
                document.classes().contains(document.settings().focus.from));
    }

    void aConditionTakesADecimalComma() {
        const auto data = dataFrom("x;y;sp;dbh\n1;1;a;50,25\n2;3;b;50,75\n");
        QCOMPARE(Condition::parse("dbh>50,5").matches(data->table()), (RowMask{false, true}));
    }

    void onlyTheAnalysesThatUseASettingRerun() {
        Document document;
        const Analyses analyses(document);
        document.take({{exampleData("hyytiala.csv")}});
        QVERIFY(settle(analyses));
        const auto table = analyses.runnerOf(matrixAnalysis()).result();
        document.setFocus({"rowan", "birch"});
        QCOMPARE(analyses.runnerOf(matrixAnalysis()).result(), table);
        QVERIFY(!analyses.runnerOf(curveAnalysis()).result());
        QVERIFY(settle(analyses));
        const auto curve = analyses.runnerOf(curveAnalysis()).result();
        document.edit("Neighbours", [](Settings& settings) {
            settings.set(matrixNeighbourhood, Neighbourhood::nearest(168));
        });
        QCOMPARE(analyses.runnerOf(curveAnalysis()).result(), curve);
        QVERIFY(settle(analyses));
        VERIFY_CONTAINS(analyses.runnerOf(matrixAnalysis()).error(), "only 168 points");
        QVERIFY(!analyses.runnerOf(matrixAnalysis()).result());
    }

    void comparisonMarksWhatBothFormsOfRrlFind() {
        Document document;
        const Analyses analyses(document);
        document.take({.incoming = {exampleData("lansing.csv")}, .page = comparePage});
        QVERIFY(settle(analyses));
        const auto byRow = analyses.runnerOf(comparedUnder(NullKind::RowFixed)).result<MatrixResult>();
        const auto byColumn = analyses.runnerOf(comparedUnder(NullKind::ColumnFixed)).result<MatrixResult>();
        const std::vector<Cell> marked = significantUnderBoth(*byRow, *byColumn);
        const auto isMarked = [&](const Focus& pair) {
            const Cell wanted = *byRow->cellOf(pair);
            return std::ranges::any_of(
                marked, [&](Cell cell) { return cell.row == wanted.row && cell.column == wanted.column; });
        };
        QVERIFY(isMarked({"hickory", "maple"}));
        QVERIFY(!isMarked({"redoak", "whiteoak"}));
        QVERIFY(!isMarked({"maple", "maple"}));
    }

    void everyItemModelPassesTheTester() {
        Document document;
        const Analyses analyses(document);
        ClassListModel classes(document);
        RestrictionListModel sets(document);
        MatrixModel matrix;
        TestsModel tests;
        for (QAbstractItemModel* model :
             std::initializer_list<QAbstractItemModel*>{&classes, &sets, &matrix, &tests})
            new QAbstractItemModelTester(model, model);
        connect(&analyses, &Analyses::changed, &matrix, [&] {
            matrix.setResult(analyses.runnerOf(matrixAnalysis()).result<MatrixResult>());
            tests.setResult(analyses.runnerOf(matrixAnalysis()).result<MatrixResult>());
        });

        document.take({{exampleData("hyytiala.csv")}});
        QVERIFY(settle(analyses));
        QCOMPARE(matrix.index(3, 3).data().toString(), "2.89");
        QVERIFY(matrix.cellAt(3, 3).heat > 0.9);
        QCOMPARE(matrix.index(0, 0).data().toString(), "n/a");
        VERIFY_CONTAINS(matrix.index(0, 0).data(Qt::ToolTipRole).toString(), "expects no such neighbours");
        for (const Measure& each : measures()) {
            matrix.setMeasure(each);
            QVERIFY(matrix.cellAt(3, 3).heat > 0);
        }

        QVERIFY(classes.setData(classes.index(0, ClassListModel::Name), Qt::Unchecked, Qt::CheckStateRole));
        QVERIFY(settle(analyses));
        QCOMPARE(matrix.classes(), (QStringList{"birch", "pine", "rowan"}));
        QCOMPARE(tests.index(TestsModel::Statistic, 0).data().toString(), "13.6 (6)");

        document.changeSet(SetOperation::Add,
                           Condition::parse("species=rowan").matches(document.data()->table()), "rowan");
        QVERIFY(sets.setData(sets.index(0, RestrictionListModel::Name), "shrubs", Qt::EditRole));
        QCOMPARE(document.restrictionSets().front().name, "shrubs");
        QCOMPARE(sets.index(0, RestrictionListModel::Count).data().toString(), "22");
        document.take({{dataFrom(fiveTrees)}});
        QVERIFY(settle(analyses));
        QCOMPARE(sets.rowCount(), 0);
        QCOMPARE(classes.rowCount(), 3);
    }
};

QTEST_GUILESS_MAIN(DocumentTest)
#include "document_test.moc"
