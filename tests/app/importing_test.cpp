#include "model/io/files.h"
#include "tests/support/window_driver.h"
#include "views/dialogs/condition_dialog.h"

#include <QListWidget>

using namespace sympatry;
using namespace sympatry::testing;

class ImportingTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowAsksAboutTheEncodingAndThenAboutDegrees() {
        WindowDriver user;
        QByteArray text = "x,y,species\n";
        for (int i = 0; i < 30; ++i)
            text += QString("%1,%2,").arg(-9.5 + 1.3 * i).arg(37.2 + i * 7 % 30).toUtf8() +
                    (i % 2 == 0 ? "\xe4\xf3\xe1\n" : "\xf1\xee\xf1\xed\xe0\n");
        writeFile(user.folder.filePath("a.csv"), text);
        user.window.opener().open(user.folder.filePath("a.csv"));
        auto* words = user.find<QListWidget>("Preview of the words", user.dialog());
        user.choose("encoding", "Western European (windows-1252)");
        QCOMPARE(words->item(0)->text(), "äóá");
        user.choose("encoding", "Cyrillic (windows-1251)");
        QCOMPARE(words->item(0)->text(), "дуб");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        user.find<QPushButton>("Longitude and Latitude", user.dialog<QMessageBox>())->click();
        user.press(user.openingScreen(), QDialogButtonBox::Ok);
        QVERIFY(user.settle());
        const DataSet& data = *user.window.document().data();
        QCOMPARE(data.classNames, (QStringList{"дуб", "сосна"}));
        QVERIFY(*data.columns.lonLat && data.warnings.isEmpty());
    }

    void aConditionIsBuiltWithoutTypingAndTheCountsFollow() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("lansing.csv")));
        user.trigger("Columns…");
        auto* columns = user.openingScreen();
        user.find<QPushButton>("build", columns)->click();
        auto* builder = user.dialog<ConditionDialog>();
        const auto lastRow = [&] { return builder->findChildren<ComparisonRow*>().back(); };
        const auto pick = [&](const QString& name, const QString& text) {
            auto* box = user.find<QComboBox>(name, lastRow());
            QVERIFY(eventually([&] { return box->findText(text) >= 0; }));
            user.choose(box, text);
        };
        pick("Value", "hickory");
        pick("Comparison", "is one of");
        user.find<QListWidget>("Values", lastRow())
            ->findItems("maple", Qt::MatchExactly)
            .front()
            ->setCheckState(Qt::Checked);
        user.find<QListWidget>("Values", lastRow())
            ->findItems("blackoak", Qt::MatchExactly)
            .front()
            ->setCheckState(Qt::Unchecked);
        user.find<QListWidget>("Values", lastRow())
            ->findItems("hickory", Qt::MatchExactly)
            .front()
            ->setCheckState(Qt::Checked);
        for (const char* column : {"x", "y"}) {
            user.find<QPushButton>("add line", builder)->click();
            pick("Column", column);
            pick("Value", "500");
        }
        pick("Joined by", "or, in brackets");
        QCOMPARE(user.find<QLabel>("condition", builder)->text(),
                 "species in (hickory, maple) and (x >= 500 or y >= 500)");
        user.press(builder, QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return QApplication::activeModalWidget() == columns; }));
        user.press(columns, QDialogButtonBox::Ok);
        QVERIFY(eventually([&] { return user.window.document().classes().size() == 2; }));

        const auto all = exampleData("lansing.csv");
        std::size_t met = 0;
        std::size_t inside = 0;
        for (std::size_t i = 0; i < all->pattern.size(); ++i) {
            const Point at = all->pattern.points[i];
            const bool meets =
                QStringList{"hickory", "maple"}.contains(all->classNames[all->pattern.labels[i]]) &&
                std::max(at.x, at.y) >= 500;
            met += meets ? 1 : 0;
            inside += meets && at.x <= 400 ? 1 : 0;
        }
        user.window.document().edit("Clip", [](Settings& settings) {
            settings.scope = {.window =
                                  std::make_shared<const Window>(Window::rectangle({{0, 0}, {400, 924}})),
                              .clip = true};
        });
        QVERIFY(eventually([&] {
            return user.find<QLabel>("points")->text() == QString("%1 of %2 points").arg(inside).arg(met);
        }));
    }

    void aStatedWindowIsUsedAndItsFileIsNeverOverwritten() {
        WindowDriver user;
        const QByteArray text = "0 50 0 20 4\n1.5 2 1 0\n30 4 0 1\n7 8 1 0\n40 9 0 1\n";
        writeFile(user.folder.filePath("plot.dat"), text);
        QVERIFY(user.open(user.folder.filePath("plot.dat")));
        QCOMPARE(user.settings().scope.window->area(), 1000.0);
        user.useExportMenu("Save Data…");
        user.dialog<QFileDialog>()->setOption(QFileDialog::DontConfirmOverwrite);
        user.answerFileDialog(user.folder.filePath("plot.dat"));
        VERIFY_CONTAINS(user.dialog<QMessageBox>()->text(), "would be overwritten");
        QCOMPARE(readFile(user.folder.filePath("plot.dat")), text);
    }
};

QTEST_MAIN(ImportingTest)
#include "importing_test.moc"
