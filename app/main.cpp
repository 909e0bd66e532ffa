#include "app/cli/command_line.h"
#include "app/main_window.h"
#include "app/platform.h"
#include "engine/errors.h"
#include "engine/vectors.h"
#include "model/threads.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QScreen>
#include <QThreadPool>

#include <cstdio>
#include <memory>

using namespace sympatry;

namespace {

int runWindow(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Sympatry");
    QApplication::setOrganizationName("Sympatry");
    QApplication::setDesktopFileName("org.sympatry.Sympatry");
    int status = 0;
    {
        MainWindow window;
        if (const QStringList files = QApplication::arguments().sliced(1); files.isEmpty())
            window.opener().open(examples().front());
        else
            window.opener().open(files);
        if (window.restoreLayout() || window.width() < window.screen()->availableSize().width())
            window.show();
        else
            window.showMaximized();
        window.opener().offerRecovery();
        status = QApplication::exec();
    }
    // A figure may still be on its way to disk.
    backgroundPool().waitForDone();
    return status;
}

} // namespace

int main(int argc, char** argv) {
    prepareProcess();
    useBundledData(argv[0]);
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments << QString::fromLocal8Bit(argv[i]);
    QTextStream out(stdout);
    QTextStream errors(stderr);
    try {
        if (!qEnvironmentVariableIsEmpty("SYMPATRY_VECTORS"))
            capVectors(qgetenv("SYMPATRY_VECTORS").toLower().toStdString());
    } catch (const InputError& error) {
        errors << "Error: " << QString::fromUtf8(error.what()) << '\n';
        return 2;
    }
    if (isCommandLine(arguments)) {
        std::unique_ptr<QCoreApplication> application;
        if (drawsFigures(arguments)) {
            // Also with a display, so that a figure does not depend on the desktop.
            // Elsewhere the off-screen platform has no fonts.
            if (usesDisplayServer)
                qputenv("QT_QPA_PLATFORM", "offscreen");
            qunsetenv("QT_QPA_PLATFORMTHEME");
            QLoggingCategory::setFilterRules("default.warning=false");
            application = std::make_unique<QGuiApplication>(argc, argv);
        } else {
            application = std::make_unique<QCoreApplication>(argc, argv);
        }
        return runCommandLine(QCoreApplication::arguments().sliced(1), {out, errors, errorsGoToTerminal()});
    }
    if (!hasDisplay()) {
        errors
            << "Error: there is no display to open the window on. See sympatry --help for the commands that "
               "need none.\n";
        return 1;
    }
    return runWindow(argc, argv);
}
