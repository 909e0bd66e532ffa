// Finding one's way: the list of questions, the headline, the choice of a null model, and many classes.
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/document/null_advice.h"
#include "model/io/files.h"
#include "tests/support/window_driver.h"
#include "views/matrix/matrix_view.h"

#include <QHeaderView>
#include <QListWidget>
#include <QRadioButton>
#include <QSpinBox>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// Ten common classes at random, of which "c0" has a "partner" beside every point; and one rare class.
QByteArray manyClasses() {
    Random random(1, 0);
    QString text = "east,north,species\n";
    const auto add = [&](Point point, const QString& name) {
        text += QString("%1,%2,%3\n").arg(100 * point.x).arg(100 * point.y).arg(name);
    };
    for (int label = 0; label < 10; ++label) {
        for (const Point point : binomialPoints(random, 30 + static_cast<std::size_t>(label))) {
            add(point, QString("c%1").arg(label));
            if (label == 0)
                add({point.x + 0.001, point.y}, "partner");
        }
    }
    for (const Point point : binomialPoints(random, 3))
        add(point, "rare");
    return text.toUtf8();
}

bool openManyClasses(WindowDriver& user) {
    writeFile(user.folder.filePath("a.csv"), manyClasses());
    if (!user.openAnswering(user.folder.filePath("a.csv"), [](OpeningScreen&) {}))
        return false;
    user.type(user.find("Simulations for curves"), "99");
    return user.settle();
}

QStringList shownClasses(const MatrixView& view) {
    QStringList names;
    for (int place = 0; place < view.model()->rowCount(); ++place)
        if (const int row = view.verticalHeader()->logicalIndex(place); !view.isRowHidden(row))
            names << view.model()->headerData(row, Qt::Vertical).toString();
    return names;
}

} // namespace

class QuestionsTest : public QObject {
    Q_OBJECT

private slots:
    void everyQuestionThatAppliesHasAnAnswer() {
        WindowDriver user;
        QVERIFY(openManyClasses(user));
        auto* questions = user.find<QListWidget>("Questions");
        QStringList answers;
        for (int row = 0; row < questions->count(); ++row) {
            if (!questions->item(row)->flags().testFlag(Qt::ItemIsEnabled)) {
                VERIFY_CONTAINS(questions->item(row)->text(), "Needs ");
                continue;
            }
            questions->setCurrentRow(row);
            QVERIFY(user.settle());
            answers << user.answer();
            QVERIFY2(answers.last().endsWith('.'), qPrintable(answers.last()));
            QCOMPARE(user.window.size(), QSize(1366, 740));
        }
        QCOMPARE(answers.size(), questions->count() - 5);
        QCOMPARE(answers.removeDuplicates(), 0);
    }

    void aPlotIsReadByKeyboard() {
        WindowDriver user;
        QVERIFY(openManyClasses(user));
        user.window.document().setFocus({"c0", "partner"});
        QVERIFY(user.settle());
        PlotView& plot = user.plot("envelope");
        QVERIFY(!plot.plot().layers.empty());
        const std::vector<double>& r = plot.plot().layers.front().x;
        QTest::keyClick(&plot, Qt::Key_End);
        QTest::keyClick(&plot, Qt::Key_Left);
        QCOMPARE(user.find<QLabel>("reading", &plot)->text(), plot.plot().readout(r[r.size() - 2]));
        QTest::keyClick(&plot, Qt::Key_Escape);
        QVERIFY(!user.find("reading", &plot)->isVisible());
    }

    void theGuideSetsANullModelThatRunsOnEveryPageWithAChoice() {
        WindowDriver user;
        QVERIFY(openManyClasses(user));
        Document& document = user.window.document();
        document.setFocus({"c0", "partner"});
        int situations = 0;
        for (const PageId page : {neighboursPage, distancesPage, eachClassPage, allPairsPage, groupsPage}) {
            document.turnTo(page);
            const std::vector<NullAdvice> advice =
                adviceOn(registry().page(page), *document.data(), user.settings());
            QVERIFY(advice.size() >= 2 && advice.front().isFollowedBy(user.settings()));
            for (qsizetype i = 0; i < std::ssize(advice); ++i, ++situations) {
                user.trigger("Help Me Choose…");
                QDialog* guide = user.dialog();
                guide->findChildren<QRadioButton*>().at(i)->click();
                user.press(guide, QDialogButtonBox::Ok);
                QCOMPARE(document.page(), page);
                QCOMPARE(user.settings().null.kind, advice[i].null);
                QCOMPARE(user.settings()[curveWeighting] == Weighting::Kernel, advice[i].isWeighted);
                if (advice[i].null == NullKind::RestrictionSet || page == allPairsPage)
                    continue;
                QVERIFY(user.settle());
                QCOMPARE(user.window.analyses().runners().front()->error(), "");
            }
        }
        QCOMPARE(situations, 16);
    }

    void manyClassesAreOrderedFoldedAndRanked() {
        WindowDriver user;
        QVERIFY(openManyClasses(user));
        const auto* view = user.find<MatrixView>("Neighbour matrix");
        QCOMPARE(shownClasses(*view).join(' '), "c9 c8 c7 c6 c5 c4 c3 c2 c1 c0 partner");
        QVERIFY(view->verticalHeader()->length() <= view->viewport()->height());
        QVERIFY(view->horizontalHeader()->length() <= view->viewport()->width());

        user.choose("Order of classes", "by similarity");
        const QStringList similar = shownClasses(*view);
        QCOMPARE(std::abs(similar.indexOf("c0") - similar.indexOf("partner")), 1);

        auto* findings = user.find<QListWidget>("Strongest findings");
        VERIFY_CONTAINS(findings->item(0)->text(), "together");
        user.choose("Findings to list", "Strongest apart");
        QVERIFY(findings->findItems("together", Qt::MatchContains).isEmpty());
        user.choose("Findings to list", "Strongest together");
        findings->setCurrentRow(0);
        QVERIFY(user.settle());
        QCOMPARE(QSet({user.settings().focus.from, user.settings().focus.to}),
                 QSet<QString>({"c0", "partner"}));

        const QString before = user.answer();
        user.find<QSpinBox>("At least")->setValue(1);
        QVERIFY(user.settle() && shownClasses(*view).contains("rare"));
        QCOMPARE(user.answer(), before);
    }

    void theNextDataInheritsNoOrderOrFolding() {
        WindowDriver user;
        QVERIFY(openManyClasses(user));
        user.find<QSpinBox>("At least")->setValue(35);
        writeFile(user.folder.filePath("b.csv"),
                  "east,north,species\n1,2,a\n3,1,b\n4,5,c\n2,7,a\n8,3,b\n6,6,c\n");
        QVERIFY(user.open(user.folder.filePath("b.csv")));
        QCOMPARE(shownClasses(*user.find<MatrixView>("Neighbour matrix")).join(' '), "a b c");
    }
};

QTEST_MAIN(QuestionsTest)
#include "questions_test.moc"
