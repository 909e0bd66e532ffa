#include "model/project/rerun.h"

#include "model/messages.h"
#include "model/project/agreement.h"
#include "model/run/runner.h"
#include "model/work_monitor.h"

#include <QEventLoop>
#include <QJsonDocument>
#include <QTimer>

namespace sympatry {
namespace {

void noteJointVerdict(const PageInfo& page, std::span<Rerun> reruns) {
    if (!page.jointVerdict || reruns.empty())
        return;
    std::vector<std::shared_ptr<const Result>> results(reruns.size());
    std::ranges::transform(reruns, results.begin(), &Rerun::result);
    reruns.front().jointVerdict = page.jointVerdict(results);
}

} // namespace

std::shared_ptr<const Result> runToEnd(const Job& job, int threads,
                                       const std::function<void(std::size_t, std::size_t)>& progressed) {
    Runner runner({.threads = threads, .live = false});
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&runner, &Runner::changed, &loop, &QEventLoop::quit);
    QObject::connect(&poll, &QTimer::timeout, &loop, &QEventLoop::quit);
    poll.start(100);
    runner.start(job);
    while (runner.isBusy()) {
        loop.exec();
        if (progressed)
            progressed(runner.done(), runner.requested());
    }
    if (runner.exception())
        std::rethrow_exception(runner.exception());
    return runner.result();
}

std::vector<Verdict> Rerun::verdicts() const {
    std::vector<Verdict> all;
    for (const Focus& focus : foci) {
        Verdict verdict = result->verdictOn(focus);
        if (std::ranges::count(all, verdict.text(), &Verdict::text) == 0)
            all.push_back(std::move(verdict));
    }
    return all;
}

std::vector<Rerun> rerun(const Project& project, int threads) {
    std::vector<PastResult> pages = project.results;
    const PastResult inView{project.page, project.state.data, project.state.settings,
                            registry().page(project.page).title(project.state.settings)};
    if (std::ranges::none_of(pages, [&](const PastResult& past) { return past.isSameAs(inView); }))
        pages.push_back(inView);

    std::vector<Rerun> reruns;
    std::vector<std::tuple<const Analysis*, const DataSet*, Settings>> done;
    for (std::size_t page = 0; page < pages.size(); ++page) {
        const PastResult& past = pages[page];
        const std::size_t first = reruns.size();
        for (const Analysis* analysis : registry().analyses) {
            const std::tuple run(analysis, past.data.get(), analysis->settingsFrom(past.settings));
            const bool hasRun =
                analysis->runsOn(past.page, past.settings) || past.numbers.contains(analysis->id);
            if (!hasRun)
                continue;
            if (const auto earlier = std::ranges::find(done, run); earlier != done.end()) {
                reruns[earlier - done.begin()].foci.push_back(past.settings.focus);
                continue;
            }
            done.push_back(run);
            Rerun& made = reruns.emplace_back(Rerun{
                past.title, QString("%1-%2").arg(page + 1, 2, 10, QChar('0')).arg(toQString(analysis->id))});
            made.data = past.data;
            made.foci = {past.settings.focus};
            try {
                made.result = runToEnd(
                    analysis->job(past.data, past.settings), threads, [&](std::size_t some, std::size_t all) {
                        reportProgress((static_cast<double>(page) +
                                        static_cast<double>(some) / static_cast<double>(all + 1)) /
                                       static_cast<double>(pages.size()));
                    });
            } catch (const InputError& error) {
                made.problem = error.what();
            }
            if (past.numbers.contains(analysis->id))
                made.matches =
                    made.result &&
                    givesSavedNumbers(QJsonDocument::fromJson(past.numbers.at(analysis->id)).object(),
                                      made.result->json());
        }
        noteJointVerdict(registry().page(past.page), std::span(reruns).subspan(first));
    }
    return reruns;
}

} // namespace sympatry
