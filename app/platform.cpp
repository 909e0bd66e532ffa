#include "app/platform.h"

#include <QCoreApplication>
#include <QDir>

#include <array>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
// Declared here, since windows.h would bring its macros to every file that is compiled with this one.
extern "C" __declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned int codePage);
#else
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sympatry {

void prepareProcess() {
#ifdef Q_OS_WIN
    constexpr unsigned int utf8 = 65001;
    SetConsoleOutputCP(utf8);
#else
    // A limit on the size of files then fails the save, and does not end the program with its unsaved work.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
#ifdef __GLIBC__
    // Otherwise each simulation's scratch space goes back to the system, to be cleared and fetched again.
    mallopt(M_TOP_PAD, 4 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}

void useBundledData(char* programName) {
    // Fontconfig starts before the application object is complete, so this cannot wait for the real one.
    std::array<char*, 2> words{programName, nullptr};
    int count = 1;
    const QCoreApplication probe(count, words.data());
    const QDir program(QCoreApplication::applicationDirPath());
    // In an archive, and in a macOS bundle.
    for (const char* place : {"../share/sympatry", "../Resources"}) {
        const QDir data(program.filePath(place));
        if (!data.exists("proj/proj.db"))
            continue;
        const auto pathOf = [&](const char* name) {
            return QFile::encodeName(QDir::cleanPath(data.absoluteFilePath(name)));
        };
        qputenv("PROJ_DATA", pathOf("proj"));
        qputenv("GDAL_DATA", pathOf("gdal"));
        // The system's plug-ins belong to another GDAL.
        qputenv("GDAL_DRIVER_PATH", "disable");
        if (data.exists("fonts.conf"))
            qputenv("FONTCONFIG_FILE", pathOf("fonts.conf"));
    }
}

bool hasDisplay() {
    return !usesDisplayServer || !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

bool errorsGoToTerminal() {
    return isatty(fileno(stderr)) != 0;
}

} // namespace sympatry
