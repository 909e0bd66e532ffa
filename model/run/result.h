#pragma once

#include "engine/inference/p_values.h"
#include "engine/simulation.h"
#include "model/caution.h"
#include "model/data/column_choice.h"
#include "model/run/map_layers.h"
#include "model/run/methods.h"
#include "model/run/pictures.h"
#include "model/run/verdict.h"
#include "model/settings/settings.h"

#include <QJsonObject>

#include <functional>

namespace sympatry {

struct WorkUnit {
    QString one = "simulation";
    QString many = "simulations";
};

/// The replicates behind a result.
struct Progress {
    enum class State { Running, Stopped, Complete };

    Replicates replicates;
    std::size_t requested = 0;
    State state = State::Complete;
    /// What is counted. Where it is classes or pairs, the replicates have no values.
    WorkUnit unit = {};
    /// Replicates that were summed up and then let go.
    std::size_t forgotten = 0;

    std::size_t done() const { return replicates.size() + forgotten; }
    bool isByItems() const { return unit.one != WorkUnit().one; }

    /// "999 simulations", "128 of 999 simulations so far" or "stopped after 128 of 999 simulations".
    QString text() const { return textIn(unit); }
    /// The same, for replicates that go by another name.
    QString textIn(const WorkUnit& name) const;
    /// A sentence to stand by the numbers of a run that is not complete; otherwise empty.
    QString unfinishedText() const;
};

/// The state of an analysis at one moment. It never changes once made.
class Result : public std::enable_shared_from_this<Result> {
public:
    virtual ~Result() = default;

    /// It claims no more than the test supports, and nothing if a warning withholds it.
    Verdict verdict() const { return unlessWithheld(ownVerdict()); }
    /// For a result that covers many pairs of classes: that of one.
    Verdict verdictOn(const Focus& focus) const { return unlessWithheld(ownVerdictOn(focus)); }
    /// Whether its findings are still to be tried by further tests. The runner does that once the
    /// simulations are complete.
    virtual bool awaitsChecks() const { return false; }
    /// A copy for which at least one more of those checks is done. It is slow.
    virtual std::shared_ptr<Result> checkedFurther(const std::stop_token& /*stop*/) const { return nullptr; }
    /// The numbers, laid out for a terminal.
    virtual QString text() const = 0;
    virtual QJsonObject json() const = 0;
    /// Whether json() and tables() run to gigabytes, too much to keep for every earlier result.
    virtual bool isHuge() const { return false; }
    virtual std::vector<ResultTable> tables() const = 0;
    /// What a page shows beside its form. Those of a page's results are joined, if their columns are the
    /// same.
    virtual ResultTable overview() const { return tables().front(); }
    /// A line under that table.
    virtual QString note() const { return {}; }
    virtual std::vector<FollowUp> followUps() const { return {}; }
    /// The main one first.
    virtual std::vector<Picture> pictures() const = 0;
    /// The first of them that is a plot.
    std::optional<Plot> mainPlot() const;
    /// For a page: what it shows in each of the analysis's plot panes and beside them, for the classes and
    /// the like that are chosen there. Both must be quick.
    virtual std::optional<Plot> plotFor(std::size_t /*pane*/, const Settings& /*view*/) const {
        return mainPlot();
    }
    virtual std::optional<HeatTable> heatTableFor(const Settings& /*view*/) const { return std::nullopt; }
    /// Under a plot, if that is not the verdict's.
    virtual QString remarkFor(std::size_t /*pane*/, const Settings& /*view*/) const { return {}; }
    /// For plots that are pooled: each one's own result.
    virtual ResultTable plotTable(const Focus& /*focus*/) const { return {}; }
    /// What a click on a row of the overview changes, if anything.
    virtual std::optional<FollowUp> onRow(std::size_t /*row*/) const { return std::nullopt; }
    /// For a result of many curves: calls `take` with the rows of one after another.
    virtual void visitLongTable(const std::function<void(const ResultTable&)>& /*take*/) const {}
    /// What its map layers are made from, which stays the same as simulations come in. Null if it has none.
    virtual std::shared_ptr<const void> mapSource() const { return nullptr; }
    /// May be slow.
    virtual MapLayers mapLayers(const Focus& /*selected*/) const { return {}; }
    /// For a result whose analysis names a raster among its exports.
    virtual void saveRaster(const QString& /*path*/) const {}
    virtual Methods methods() const = 0;
    /// A heading for each value of a replicate.
    virtual QStringList replicateNames() const { return {}; }

    /// Set while the simulations are too few for a Monte Carlo test with this tail to reject.
    std::optional<Verdict> tooFewSimulations(Tail tail) const;

    /// Only those that its analysis declares.
    Settings settings;
    Progress progress;
    Cautions cautions;

protected:
    /// What the result concludes if no warning withholds its verdict.
    virtual Verdict ownVerdict() const = 0;
    virtual Verdict ownVerdictOn(const Focus& /*focus*/) const { return ownVerdict(); }
    /// For a picture that makes its table only when asked, and so keeps the result alive.
    template <class Own>
    std::function<ResultTable()> lazily(ResultTable (Own::*table)() const) const {
        return [self = std::static_pointer_cast<const Own>(shared_from_this()), table] {
            return (*self.*table)();
        };
    }
    /// The keys that every simulated result has.
    QJsonObject commonJson() const;
    /// Sets "from" and "to", to null for all points or one class.
    static void addFocus(QJsonObject& json, const Focus& focus);

private:
    Verdict unlessWithheld(Verdict verdict) const;
};

/// A simulation that is ready to run, and the way to read its replicates.
struct Prepared {
    /// Null if there are no replicates to run.
    std::shared_ptr<const Simulation> simulation;
    std::size_t replicates = 0;
    Settings settings;
    Cautions cautions;
    /// The runner fills in the members of the base class.
    std::function<std::shared_ptr<Result>(const Progress&)> summarise;
    WorkUnit unit = {};
    /// Set for a run that will take long.
    QString notice = {};

    std::shared_ptr<Result> resultAt(Progress progress) const;
};

/// Throws InputError if so many replicates of so many values cannot be held. The runner checks every job once
/// it is prepared; one that is slow to prepare checks first.
void requireRoom(std::size_t replicates, std::size_t width);

/// For an analysis that is complete once prepared.
Prepared withoutSimulation(std::shared_ptr<Result> result, const Settings& settings,
                           const Cautions& cautions);

/// Runs on a pool thread, so it must own what it uses.
using Job = std::function<Prepared(const std::stop_token&)>;

/// Throws InputError for a result that has none.
void saveLongTable(const Result& result, const QString& path);
/// Every simulated statistic, one replicate to a row.
void saveReplicates(const Result& result, const QString& path);

} // namespace sympatry
