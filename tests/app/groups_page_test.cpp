#include "model/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"
#include "views/panes/table_pane.h"

#include <QCheckBox>
#include <QJsonArray>

using namespace sympatry;
using namespace sympatry::testing;

class GroupsPageTest : public QObject {
    Q_OBJECT

private slots:
    void theBirdsExampleRuns() {
        WindowDriver user;
        user.trigger("Migrating birds");
        QVERIFY(user.settle());
        QCOMPARE(user.outcome(), Verdict::Outcome::Differs);
        QVERIFY(user.result()->json().value("differs_in_spread").toBool());

        user.window.document().edit("", [](Settings& settings) {
            settings.scope.classes = {"Bobolink", "Blackpoll Warbler", "Connecticut Warbler"};
        });
        user.trigger("day");
        user.find<QCheckBox>("Test each pair, and each part of the distance")->click();
        user.trigger("facets");
        QVERIFY(user.settle());
        const TextTable table = user.find<TablePane>("Tests of each pair")->table().forFiles();
        QCOMPARE(table.size(), 5);
        QCOMPARE(table.front().filter("p: "),
                 (QStringList{"p: both, power 2", "p: both, power 1", "p: location", "p: responses"}));
        QCOMPARE(table[2][2].toDouble(), 3 * table[2][1].toDouble());
    }

    void aGroupOfOneIsLeftOut() {
        WindowDriver user;
        writeFile(user.folder.filePath("few.csv"),
                  "x,y,sp\n0,0,a\n1,0,a\n0,1,a\n1,1,a\n5,5,b\n6,5,b\n6,6,b\n9,9,c\n");
        QVERIFY(user.open(user.folder.filePath("few.csv")));
        user.trigger("Groups");
        QVERIFY(user.settle());
        QCOMPARE(user.result()->json().value("classes").toArray(), QJsonArray({"a", "b"}));
        QCOMPARE(user.window.document().classes().size(), 3);
        VERIFY_NEAR(user.result()->verdict().evidence.value().p.value(), 1.0 / 35, 1e-12);
        QVERIFY(user.result()->json().value("exact").toBool());
        QCOMPARE(user.plot("cloud").plot().layers.front().x.size(), 35U);
    }
};

QTEST_MAIN(GroupsPageTest)
#include "groups_page_test.moc"
