#pragma once

#include "app/cli/command_line.h"
#include "app/cli/options.h"
#include "model/analysis/result.h"
#include "views/export/figure.h"

namespace sympatry {

/// What a command prints.
struct Output {
    QJsonObject json;
    QString text;
    QStringList warnings;
};

/// Runs a job to its end.
std::shared_ptr<const Result> resultOf(const Job& job, const Options& options, const Console& console);
/// Also writes the files that the options ask for.
Output outputOf(const std::shared_ptr<const Result>& result, const Options& options);
/// Throws for bad figure options, so that they are found before a long run.
FigureStyle readFigureStyle(const Options& options);
/// If --figure is given. Returns what had to be left out of it, if anything.
QStringList writeFigure(const std::function<std::vector<Figure>()>& figures, const Options& options);

Output runCommand(const Options& options, const Console& console);

Output generateCommand(const Options& options, const Console& console);
Output studyCommand(const Options& options, const Console& console);

} // namespace sympatry
