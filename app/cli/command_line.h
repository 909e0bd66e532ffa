#pragma once

#include <QStringList>
#include <QTextStream>

namespace sympatry {

struct Console {
    QTextStream& out;
    QTextStream& errors;
    bool showsProgress = false;
};

/// False when the arguments, which follow the program's name, are for the window.
bool isCommandLine(const QStringList& arguments);

/// Returns the exit status: 0 when done, 2 for bad input or options, 1 for anything else.
int runCommandLine(const QStringList& arguments, const Console& console);

/// Whether the command draws, and so needs fonts.
bool drawsFigures(const QStringList& arguments);

} // namespace sympatry
