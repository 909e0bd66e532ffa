#pragma once

#include "model/analysis/result.h"

#include <map>

namespace sympatry {

/// A set of results that are shown together.
enum class AnalysisPage { Neighbours, Compare, Distances, AllPairs, Fit, Where, Patterns, Areas, Table };

inline constexpr std::array analysisPages{Choice{AnalysisPage::Neighbours, "neighbours", "Neighbours"},
                                          Choice{AnalysisPage::Compare, "compare", "Compare nulls"},
                                          Choice{AnalysisPage::Distances, "distances", "Distances"},
                                          Choice{AnalysisPage::AllPairs, "all-pairs", "All pairs"},
                                          Choice{AnalysisPage::Fit, "fit", "Fit"},
                                          Choice{AnalysisPage::Where, "where", "Where?"},
                                          Choice{AnalysisPage::Patterns, "groups", "Groups"},
                                          Choice{AnalysisPage::Areas, "areas", "Areas"},
                                          Choice{AnalysisPage::Table, "table", "Table"}};

inline constexpr std::array comparedNulls{NullKind::ToroidalShift, NullKind::RandomLabelling,
                                          NullKind::RowFixed, NullKind::ColumnFixed};

/// One analysis that the window can run.
struct AnalysisKind {
    using JobMaker = Job (*)(std::shared_ptr<const DataSet>, const Settings&);

    /// In the names of files.
    std::string id;
    std::vector<AnalysisPage> pages;
    JobMaker makeJob;
    /// Copies the settings that it uses, beyond the study and the level.
    std::function<void(const Settings& all, Settings& own)> pick;

    bool runsOn(AnalysisPage page, const Settings& all) const;
    /// With the defaults in place of what it does not use.
    Settings settingsFrom(const Settings& all) const;
};

/// The tables of the compared nulls come last.
const std::vector<AnalysisKind>& analysisKinds();

/// The results of one page at one moment.
struct PastResult {
    AnalysisPage page = AnalysisPage::Neighbours;
    std::shared_ptr<const DataSet> data;
    Settings settings;
    QString title;
    QString verdict;
    /// Each analysis's numbers by its id, as JSON text.
    std::map<std::string, QByteArray> numbers;

    /// Held only until the numbers have been worked out from them.
    std::vector<std::pair<std::string, std::shared_ptr<const Result>>> results;

    /// Whether the same analyses run with the same settings.
    bool isSameAs(const PastResult& other) const;
};

QByteArray numbersOf(const Result& result);

/// "Distances: L, oak → ash, under toroidal shift"
QString pageTitle(AnalysisPage page, const Settings& settings);

} // namespace sympatry
