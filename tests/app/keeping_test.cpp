#include "model/io/files.h"
#include "model/items/rows_model.h"
#include "tests/support/checks.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QListView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

using namespace sympatry;
using namespace sympatry::testing;

class KeepingTest : public QObject {
    Q_OBJECT

private slots:
    void workIsSavedAskedAboutAndReopenedWithoutItsFile() {
        WindowDriver user;
        const QString data = user.folder.filePath("trees.csv");
        const QString project = user.folder.filePath("work.sympatry");
        QVERIFY(QFile::copy(examplePath("hyytiala.csv"), data) && user.open(data));
        const History& history = user.window.history();
        new QAbstractItemModelTester(user.find<QListView>("Earlier results")->model(), this);
        QVERIFY(eventually([&] { return history.rowCount() == 1; }) && !user.window.isWindowModified());
        user.chooseNull(NullKind::ToroidalShift);
        QVERIFY(eventually([&] { return history.rowCount() == 2; }) && user.window.isWindowModified());

        QVERIFY(!user.window.close());
        user.press(user.dialog<QMessageBox>(), QDialogButtonBox::Cancel);
        QVERIFY(user.window.isVisible());
        user.trigger("Bramble canes");
        user.press(user.dialog<QMessageBox>(), QDialogButtonBox::Save);
        user.answerFileDialog(project);
        QVERIFY(eventually([&] { return user.window.document().data()->fileName() == "bramble.csv"; }));

        QVERIFY(QFile::remove(data) && user.open(project));
        QCOMPARE(user.settings().null.kind, NullKind::ToroidalShift);
        QVERIFY(history.rowCount() == 2 && !user.window.keeper().isModified());
        auto* list = user.find<QListView>("Earlier results");
        emit list->activated(history.index(1));
        QCOMPARE(user.settings().null.kind, NullKind::RandomLabelling);
    }

    void workIsRecoveredAfterACrash() {
        WindowDriver crashed;
        QVERIFY(crashed.open(examplePath("hyytiala.csv")));
        crashed.chooseNull(NullKind::Csr);
        crashed.window.keeper().autosave();
        QVERIFY(eventually([&] { return !crashed.window.keeper().isBusy(); }));
        QVERIFY(ProjectKeeper::abandonedCopy().isEmpty());
        // As after a crash, nothing holds the copy's lock any more.
        crashed.window.keeper().takeOver(crashed.folder.filePath("elsewhere"));

        WindowDriver user;
        user.window.opener().offerRecovery();
        user.press(user.dialog<QMessageBox>(), QDialogButtonBox::Open);
        QVERIFY(user.settle());
        QCOMPARE(user.settings().null.kind, NullKind::Csr);
        QVERIFY(user.window.keeper().isModified());
    }

    void aFailedAutosaveShowsUntilOneWorks() {
        WindowDriver user;
        QVERIFY(user.open(examplePath("hyytiala.csv")));
        user.chooseNull(NullKind::Csr);
        ProjectKeeper& keeper = user.window.keeper();
        keeper.takeOver(user.folder.filePath("gone/copy.sympatry"));
        keeper.autosave();
        VERIFY_CONTAINS(user.dialog<QMessageBox>()->text(), "could not be copied aside");
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(user.find("autosave failed")->isVisible());
        QVERIFY(QDir(user.folder.path()).mkdir("gone"));
        keeper.autosave();
        QVERIFY(eventually([&] { return !user.find("autosave failed")->isVisible(); }));
    }

    void pastedCellsArePreviewedAndTheTableFollowsTheMap() {
        WindowDriver user;
        QApplication::clipboard()->setText(
            "x\ty\tsp\tdbh\n0\t0\tOak\t9\n10\t0\toak\t30\n10\t10\tash\t100\n0\t10\toak\t\n");
        user.trigger("Paste Data…");
        auto* preview = user.find<QPlainTextEdit>("Preview of the import report", user.openingScreen());
        QVERIFY(eventually([&] { return preview->toPlainText().contains("differ only in case"); }));
        user.press(user.dialog(), QDialogButtonBox::Ok);
        QVERIFY(user.settle() && user.window.keeper().isModified());

        user.trigger("Table");
        user.find<QPushButton>("Merge Look-alike Classes")->click();
        QVERIFY(eventually([&] { return user.window.document().classes().size() == 2; }));
        auto* view = user.find<QTableView>("Rows");
        auto* rows = static_cast<RowsModel*>(view->model());
        new QAbstractItemModelTester(rows, this);
        const auto shows = [&](const std::vector<std::uint32_t>& order) {
            return eventually([&] { return !rows->isBusy() && rows->rows() == order; });
        };
        view->sortByColumn(3, Qt::DescendingOrder);
        QVERIFY(shows({2, 1, 0, 3}));
        user.find<QLineEdit>("Filter")->setText("dbh < 50");
        QVERIFY(shows({1, 0}));
        view->selectRow(0);
        QCOMPARE(*user.window.document().selection(), (RowMask{false, true, false, false}));
        user.drag({{0, 0}});
        QVERIFY(rows->index(1, 0).data(RowsModel::SelectedRole).toBool());
    }
};

QTEST_MAIN(KeepingTest)
#include "keeping_test.moc"
