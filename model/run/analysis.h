#pragma once

#include "engine/studies/false_alarms.h"
#include "model/run/result.h"
#include "model/settings/setting.h"

namespace sympatry {

/// The kind of data that something is for. Classes, Marks and Plots are points that have them.
enum class Needs { Points, Classes, Marks, Plots, Areas, Anything };

/// What the data lack for a question to be asked.
struct Need {
    /// As it follows "Needs": "two classes".
    QString what;
    /// Whole sentences that say how to supply it.
    QString how;
};

struct Scope;

/// An analysis's main test, in a form that can be run on other points.
struct Retest {
    /// "the global envelope test of L, oak"
    QString name;
    /// Absent if all the classes take part.
    std::optional<ClassPair> classes;
    std::size_t simulations;
    PatternTest test;
};

/// One computation that the window, the command line and a project can all run.
struct Analysis {
    /// What the Export menu calls the parts of its result. It leaves out those without a name.
    struct ExportNames {
        const char* plot = nullptr;
        const char* plotValues = nullptr;
        const char* simulations = nullptr;
        const char* raster = nullptr;
        const char* secondPlot = nullptr;
        const char* longTable = nullptr;
    };

    /// In projects, and in the names of files.
    std::string id;
    std::vector<PageId> pages;
    /// All that it reads beyond the scope and the level, in the order of a form.
    std::vector<const Setting*> settings;
    /// Runs on a pool thread.
    std::function<Prepared(const std::shared_ptr<const DataSet>&, const Settings&, const std::stop_token&)>
        prepare;
    ExportNames exports = {};
    /// For the command line, if that is not random labelling.
    NullKind (*usualNull)(const DataSet&, const Settings&) = nullptr;
    /// For one that does not leave the null model to the user.
    std::optional<NullKind> ownNull = {};
    /// For one that runs only on request.
    bool (*isAskedFor)(const Settings&) = nullptr;
    /// For one whose false alarms can be counted, with at most so many simulations in each test.
    Retest (*retest)(const std::shared_ptr<const Scope>&, const Settings&, std::size_t simulations) = nullptr;

    /// Before the plots of the page's other analyses.
    bool plotComesFirst = false;
    /// Otherwise it takes one plot at a time.
    bool canPool = false;
    /// For one that accompanies a page's main analysis, where it can.
    bool (*isLeftOutOn)(PageId, const Settings&) = nullptr;

    bool uses(const Setting& setting) const { return std::ranges::count(settings, &setting) > 0; }
    bool isWanted(const Settings& all) const { return !isAskedFor || isAskedFor(all); }
    bool runsOn(PageId page, const Settings& all) const {
        return std::ranges::count(pages, page) > 0 && isWanted(all) &&
               !(isLeftOutOn && isLeftOutOn(page, all));
    }
    /// Its own settings, and no others.
    Settings settingsFrom(const Settings& all) const;
    Job job(std::shared_ptr<const DataSet> data, const Settings& all) const;
};

/// A heading in one file of the manual.
struct HelpTopic {
    QString file;
    QString heading = {};
};

struct PageInfo {
    PageId id;
    QString name;
    /// What a user would ask, in a few words.
    QString question;
    /// The digit that goes with Ctrl; 0 for none.
    int shortcut;
    Needs needs;
    /// What it is about, for the list of results.
    QString (*subject)(const Settings&);
    HelpTopic (*help)(const Settings&);
    /// If it ignores the chosen null model: what it does instead.
    const char* ownNull = nullptr;
    /// If only some null models suit it.
    std::optional<std::string> (*whyNotNull)(NullKind) = nullptr;
    /// Whether the map picks out the classes in focus.
    bool highlightsFocus = true;
    /// Those that change only how its results are shown.
    std::vector<const Setting*> viewSettings = {};

    /// For a page that is a form with plots and a table.
    QString (*introduction)(const Settings&) = nullptr;
    QString tableName = {};
    enum class TableRole { Folded, Brief, Main };
    TableRole tableRole = TableRole::Brief;

    /// For a page that runs a curve in a way of its own: the settings of that curve, with the null model that
    /// is really used.
    Settings (*curveSettings)(const Settings&) = nullptr;
    /// Sets the null model and the strata that the question has until the user chooses others.
    void (*proposeChance)(const DataSet&, Settings&) = nullptr;
    /// Whether it keeps a focus of its own, which starts as all points. The other questions share one.
    bool hasOwnFocus = false;
    /// For a question that needs more than its kind of data.
    std::optional<Need> (*ownNeed)(const DataSet&, const Settings&) = nullptr;
    /// For a page whose answer rests on several of its results together. Nothing if one of those is missing.
    std::optional<Verdict> (*jointVerdict)(std::span<const std::shared_ptr<const Result>>) = nullptr;

    /// Whether the data are points or polygons, as the page takes them. Registry::whyNot() asks for more.
    bool suits(const DataSet& data) const {
        return needs == Needs::Anything || (needs == Needs::Areas) == (data.units != nullptr);
    }
    /// "Distances: L, oak → ash, Toroidal shift"
    QString title(const Settings& settings) const { return name + ": " + subject(settings); }
};

/// A command that runs analyses. Its flags are those of their settings.
struct Command {
    /// Another analysis, which a flag runs in the place of the usual ones.
    struct Alternative {
        Flag flag;
        const Analysis* analysis;
    };
    using Run = std::function<std::shared_ptr<const Result>(const Analysis&)>;

    QString name;
    QString purpose;
    Needs needs;
    /// The first gives the result, and the others add to it.
    std::vector<const Analysis*> analyses;
    /// For flags that depend on each other, once all are read.
    void (*complete)(const Flags&, const DataSet&, Settings&) = nullptr;
    /// If it makes one result of them in a way of its own.
    std::shared_ptr<const Result> (*combine)(const Run&) = nullptr;
    std::vector<Alternative> alternatives = {};
};

/// What the folders of the analyses offer, each in the order in which it is shown.
struct Registry {
    std::vector<const Analysis*> analyses;
    std::vector<PageInfo> pages;
    std::vector<Command> commands;

    const PageInfo& page(PageId id) const { return *std::ranges::find(pages, id, &PageInfo::id); }
    /// Set for a question that would be refused, whatever is chosen on its page.
    std::optional<Need> whyNot(PageId id, const DataSet& data, const Settings& chosen) const;
    /// Every setting, once.
    std::vector<const Setting*> settings() const;
};

} // namespace sympatry
