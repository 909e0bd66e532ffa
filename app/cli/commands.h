#pragma once

#include "app/cli/command_line.h"
#include "model/run/analysis.h"
#include "model/run/result.h"
#include "model/settings/flags.h"
#include "views/style/figure.h"

namespace sympatry {

/// What a command prints.
struct Output {
    QJsonObject json;
    QString text;
    QStringList warnings;
};

/// Runs a job to its end.
std::shared_ptr<const Result> resultOf(const Job& job, const Flags& flags, const Console& console);
/// Also writes the files that the options ask for.
Output outputOf(const std::shared_ptr<const Result>& result, const Flags& flags);
/// Throws for bad figure options, so that they are found before a long run.
FigureStyle readFigureStyle(const Flags& flags);
/// If --figure is given. Returns what had to be left out of it, if anything.
QStringList writeFigure(const std::function<std::vector<Figure>()>& figures, const Flags& flags);

/// Of a command of the registry.
std::vector<Flag> flagsOf(const Command& command);
Output analyse(const Command& command, const Flags& flags, const Console& console);

Output infoCommand(const Flags& flags, const Console& console);
Output runCommand(const Flags& flags, const Console& console);

std::vector<Flag> generateFlags();
Output generateCommand(const Flags& flags, const Console& console);
std::vector<Flag> studyFlags();
Output studyCommand(const Flags& flags, const Console& console);

} // namespace sympatry
