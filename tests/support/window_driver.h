#pragma once

#include "app/main_window.h"
#include "model/run/scope.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "views/charts/plot_view.h"
#include "views/export/export_menu.h"
#include "views/export/figure_dialog.h"
#include "views/fields/null_chooser.h"
#include "views/map/map_view.h"
#include "views/opening/opening_screen.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

namespace sympatry::testing {

/// Works the real window with keys and clicks.
class WindowDriver {
public:
    WindowDriver() {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        window.resize(1366, 740);
        window.show();
    }

    /// By object name or accessible name.
    template <class T = QWidget>
    T* find(const QString& name, const QObject* within = nullptr) const {
        T* found = nullptr;
        for (T* child : (within ? within : &window)->findChildren<T*>())
            if ((child->objectName() == name || child->property("accessibleName") == name) &&
                (!found || child->property("visible").toBool()))
                found = child;
        if (!found)
            qFatal("Nothing is called %s", qPrintable(name));
        return found;
    }

    MapView& map() const { return *window.findChild<MapView*>(); }
    const Settings& settings() { return window.document().settings(); }
    QString label(const QString& pane, const QString& name) const {
        return find<QLabel>(name, find(pane))->text();
    }
    /// That of the first analysis of the page in view, which must have one.
    std::shared_ptr<const Result> result() { return window.analyses().runners().front()->result(); }
    Verdict::Outcome outcome() { return result()->verdictOn(settings().focus).outcome; }
    /// The headline, and the lighter text below it.
    QString answer() const {
        return (find<QLabel>("headline")->text() + " " + find<QLabel>("detail")->text()).trimmed();
    }
    /// As they stand beside the answer.
    QStringList warnings() const {
        QStringList texts;
        for (const QLabel* each : find("Notes")->findChildren<QLabel*>("warning"))
            if (!each->text().isEmpty())
                texts << each->text();
        return texts;
    }
    PlotView& plot(const QString& pane) const { return *find(pane)->findChild<PlotView*>(); }

    [[nodiscard]] bool settle() {
        return eventually([&] {
            return window.document().data() &&
                   std::ranges::all_of(window.analyses().runners(), &Runner::isSettled) && map().isDrawn();
        });
    }

    /// By its text in a menu, or its object name. It must be enabled.
    void trigger(const QString& name) const {
        for (QAction* action : window.findChildren<QAction*>()) {
            if ((action->objectName() == name || action->text().remove('&') == name) && action->isEnabled()) {
                action->trigger();
                return;
            }
        }
        qFatal("No enabled action is called %s", qPrintable(name));
    }

    static void choose(QComboBox* box, const QString& text) {
        box->showPopup();
        box->view()->setCurrentIndex(box->model()->index(box->findText(text), 0));
        QTest::keyClick(box->view(), Qt::Key_Return);
        QCOMPARE(box->currentText(), text);
    }

    void choose(const QString& name, const QString& text) const { choose(find<QComboBox>(name), text); }

    void chooseNull(NullKind null) const { choose("Null model", listedNameOf(null)); }

    static void type(QWidget* field, const QString& text, Qt::Key last = Qt::Key_Return) {
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, last);
    }

    template <class T = QDialog>
    static T* dialog() {
        if (!eventually([] { return qobject_cast<T*>(QApplication::activeModalWidget()) != nullptr; }))
            qFatal("No dialog opened.");
        return qobject_cast<T*>(QApplication::activeModalWidget());
    }

    static void press(QDialog* dialog, QDialogButtonBox::StandardButton button) {
        QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(button), Qt::LeftButton);
    }

    static void answerFileDialog(const QString& path) {
        auto* chooser = dialog<QFileDialog>();
        // A file of the same name in the folder that it opens on would be chosen too.
        chooser->setDirectory(QFileInfo(path).path());
        // Typing would open the completer, which takes the Return key.
        chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(chooser)->accept();
    }

    static void discardIfAsked() {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            box && box->button(QMessageBox::Discard))
            box->button(QMessageBox::Discard)->click();
    }

    /// The opening screen, once it has worked out its answers.
    static OpeningScreen* openingScreen() {
        auto* screen = dialog<OpeningScreen>();
        if (!eventually([screen] { return !screen->isBusy(); }))
            qFatal("The opening screen stays busy.");
        return screen;
    }

    /// Takes the opening screen's proposals, as a user does who only presses Enter.
    [[nodiscard]] bool openAsProposed(const QString& path) {
        return openAnswering(path, [](OpeningScreen&) {});
    }

    /// Answers the opening screen as the command line would by default: every row, and no window but one
    /// that the file states.
    [[nodiscard]] bool open(const QString& path) {
        return openAnswering(path, [](OpeningScreen& screen) {
            const auto data = makeDataSet(screen.answers().source);
            screen.ask(OpeningAnswers::of(*data, AreaAsSet{statedWindowOf(*data)}), data);
        });
    }

    [[nodiscard]] bool openAnswering(const QString& path, const std::function<void(OpeningScreen&)>& answer) {
        const auto before = window.document().data();
        trigger("open");
        answerFileDialog(path);
        bool isAnswered = false;
        return eventually([&] {
                   auto* screen = qobject_cast<OpeningScreen*>(QApplication::activeModalWidget());
                   if (screen && !std::exchange(isAnswered, true)) {
                       answer(*screen);
                       QTest::keyClick(screen, Qt::Key_Return);
                   }
                   discardIfAsked();
                   return window.document().data() != before;
               }) &&
               settle();
    }

    QPoint onMap(Point place) const { return map().viewport().toScreen(place).toPoint(); }

    void drag(const std::vector<Point>& path, Qt::KeyboardModifiers keys = {}) const {
        QTest::mousePress(&map(), Qt::LeftButton, keys, onMap(path.front()));
        for (const Point place : path)
            QTest::mouseMove(&map(), onMap(place));
        QTest::mouseRelease(&map(), Qt::LeftButton, keys, onMap(path.back()));
    }

    void useExportMenu(const QString& item) const {
        QMenu* menu = window.findChild<ExportMenu*>();
        menu->popup({});
        menu->hide();
        trigger(item);
    }

    /// The path of the saved file, or nothing if it never appears.
    QString save(const QString& item, const QString& fileName) const {
        QString path = folder.filePath(fileName);
        useExportMenu(item);
        answerFileDialog(path);
        return eventually([&] { return QFile::exists(path); }) ? path : QString();
    }

    /// Through the figure dialog, which is closed again.
    QString saveFigure(const QString& name, const QString& fileName) const {
        useExportMenu(name + " as a Figure…");
        auto* figures = dialog<FigureDialog>();
        find<QPushButton>("Save Figure…", figures)->click();
        QString path = folder.filePath(fileName);
        answerFileDialog(path);
        const bool saved = eventually([&] { return QFile::exists(path); });
        figures->close();
        return saved ? path : QString();
    }

    QTemporaryDir folder;
    MainWindow window;
};

/// The share of an image's pixels that are not white.
inline double inkShare(const QImage& image) {
    double inked = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            inked += qGray(image.pixel(x, y)) < 240 ? 1 : 0;
    return inked / (image.width() * image.height());
}

} // namespace sympatry::testing
