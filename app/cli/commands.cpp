#include "app/cli/commands.h"

#include "model/analysis/runner.h"
#include "model/messages.h"

#include <QEventLoop>
#include <QFileInfo>

namespace sympatry {

std::shared_ptr<const Result> resultOf(const Job& job, const Options& options, const Console& console) {
    Runner runner(
        {.threads = static_cast<int>(options.count("threads", 1, 1024).value_or(0)), .live = false});
    QEventLoop loop;
    QObject::connect(&runner, &Runner::changed, &loop, &QEventLoop::quit);
    if (console.showsProgress)
        QObject::connect(&runner, &Runner::progressed, &loop, [&] {
            console.errors << "\r" << runner.done() << " of " << runner.requested() << Qt::flush;
        });
    runner.start(job);
    while (runner.isBusy())
        loop.exec();
    if (console.showsProgress)
        console.errors << "\r" << QString(40, ' ') << "\r" << Qt::flush;
    if (runner.exception())
        std::rethrow_exception(runner.exception());
    return runner.result();
}

Output outputOf(const Result& result, const Options& options) {
    if (const auto path = options.outputPath("save-sims"))
        saveReplicates(result, *path);
    return {result.json(), result.text() + "\n" + result.verdict() + "\n", result.warnings};
}

} // namespace sympatry
