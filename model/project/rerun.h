#pragma once

#include "model/project/project.h"

namespace sympatry {

/// One analysis of a project, run again.
struct Rerun {
    /// Of the page that it belongs to.
    QString title;
    /// "03-curve"
    QString name;
    /// Null if it cannot be run, and then `problem` says why.
    std::shared_ptr<const Result> result;
    QString problem;
    /// Whether its numbers are those that were saved; absent if none were.
    std::optional<bool> matches;
    std::shared_ptr<const DataSet> data = {};
    /// The classes in focus on each page that showed it.
    std::vector<Focus> foci = {};
    /// On the first analysis of a page whose answer rests on several.
    std::optional<Verdict> jointVerdict = {};

    /// What the window said of it on those pages, each once. It must have a result.
    std::vector<Verdict> verdicts() const;
};

/// Runs a job to its end, without an event loop in the caller. Throws what the job throws.
std::shared_ptr<const Result>
runToEnd(const Job& job, int threads = 0,
         const std::function<void(std::size_t done, std::size_t all)>& progressed = {});

/// The saved results, and the page in view if it is not among them. An analysis that several share runs once.
std::vector<Rerun> rerun(const Project& project, int threads = 0);

} // namespace sympatry
