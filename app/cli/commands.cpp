#include "app/cli/commands.h"

#include "model/messages.h"
#include "model/project/rerun.h"

#include <QScopeGuard>

namespace sympatry {

std::shared_ptr<const Result> resultOf(const Job& job, const Options& options, const Console& console) {
    const auto clear = qScopeGuard([&] {
        if (console.showsProgress)
            console.errors << "\r" << QString(40, ' ') << "\r" << Qt::flush;
    });
    return runToEnd(job, options.threads(), [&](std::size_t done, std::size_t all) {
        if (console.showsProgress && all > 0)
            console.errors << "\r" << done << " of " << all << Qt::flush;
    });
}

Output outputOf(const Result& result, const Options& options) {
    if (const auto path = options.outputPath("save-sims"))
        saveReplicates(result, *path);
    return {result.json(), result.text() + "\n" + result.verdict() + "\n", result.warnings};
}

} // namespace sympatry
