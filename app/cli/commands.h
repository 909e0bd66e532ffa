#pragma once

#include "app/cli/command_line.h"
#include "app/cli/options.h"
#include "model/analysis/result.h"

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
Output outputOf(const Result& result, const Options& options);

Output generateCommand(const Options& options, const Console& console);
Output studyCommand(const Options& options, const Console& console);

} // namespace sympatry
