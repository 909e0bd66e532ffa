#pragma once

#include "engine/inference/p_values.h"
#include "engine/simulation.h"
#include "model/analysis/settings.h"
#include "model/report/text_table.h"

#include <QJsonObject>

#include <functional>

namespace sympatry {

/// The replicates behind a result.
struct Progress {
    enum class State { Running, Stopped, Complete };

    Replicates replicates;
    std::size_t requested = 0;
    State state = State::Complete;

    /// "999 simulations", "128 of 999 simulations so far" or "stopped after 128 of 999 simulations".
    QString text() const;
};

struct NamedTable {
    /// As in the name of a file.
    QString name;
    TextTable cells;
    /// So many hold names or places, which are never rounded.
    int verbatimColumns = 0;
    /// The headings that a report keeps, where there are too many for a page.
    QStringList brief = {};
};

/// The state of an analysis at one moment. It never changes once made.
class Result {
public:
    virtual ~Result() = default;

    /// One sentence that claims no more than the test supports.
    virtual QString verdict() const = 0;
    /// The numbers, laid out for a terminal.
    virtual QString text() const = 0;
    virtual QJsonObject json() const = 0;
    /// Whether json() and tables() run to gigabytes, too much to keep for every earlier result.
    virtual bool isHuge() const { return false; }
    virtual std::vector<NamedTable> tables() const = 0;
    /// A paragraph for a paper, with its references.
    virtual QString methods() const = 0;
    /// A heading for each value of a replicate.
    virtual QStringList replicateNames() const { return {}; }

    /// Set while the simulations are too few for a Monte Carlo test with this tail to reject.
    std::optional<QString> whyNoTest(Tail tail) const;

    Settings settings;
    Progress progress;
    QStringList warnings;

protected:
    /// The keys that every simulated result has.
    QJsonObject commonJson() const;
    /// Sets "from" and "to", to null for all points or one class.
    static void addFocus(QJsonObject& json, const Focus& focus);
};

/// A simulation that is ready to run, and the way to read its replicates.
struct Prepared {
    /// Null if there are no replicates to run.
    std::shared_ptr<const Simulation> simulation;
    std::size_t replicates = 0;
    Settings settings;
    QStringList warnings;
    /// The runner fills in the members of the base class.
    std::function<std::shared_ptr<Result>(const Progress&)> summarise;
};

/// Throws InputError if so many replicates of so many values cannot be held. The runner checks every job once
/// it is prepared; one that is slow to prepare checks first.
void requireRoom(std::size_t replicates, std::size_t width);

/// For an analysis that is complete once prepared.
Prepared withoutSimulation(std::shared_ptr<Result> result, const Settings& settings,
                           const QStringList& warnings);

/// Runs on a pool thread, so it must own what it uses.
using Job = std::function<Prepared(const std::stop_token&)>;

/// Every simulated statistic, one replicate to a row.
void saveReplicates(const Result& result, const QString& path);

} // namespace sympatry
