#include "model/document/analysis_kinds.h"

#include "model/analysis/areal_analysis.h"
#include "model/analysis/curve_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/grid_analysis.h"
#include "model/analysis/local_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/mrpp_analysis.h"
#include "model/analysis/mrpp_pairs.h"
#include "model/analysis/table_analysis.h"
#include "model/messages.h"
#include "model/report/format.h"

#include <QJsonDocument>

namespace sympatry {
namespace {

using Page = AnalysisPage;

void pickNull(const Settings& all, Settings& own) {
    own.null = all.null.inUse();
    own.seed = all.seed;
}

std::vector<AnalysisKind> listKinds() {
    std::vector<AnalysisKind> kinds;
    const auto add = [&](const std::string& id, const std::vector<Page>& pages,
                         AnalysisKind::JobMaker makeJob,
                         const auto& pick) { kinds.push_back({id, pages, makeJob, pick}); };
    add("nnct", {Page::Neighbours}, tableJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.table = all.table;
    });
    add("curve", {Page::Neighbours, Page::Distances}, curveJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve = all.curve;
    });
    add("clark-evans", {Page::Distances}, meanDistanceJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve.focus = all.curve.focus;
        own.table.simulations = all.table.simulations;
        own.distanceTail = all.distanceTail;
    });
    add("all-pairs", {Page::AllPairs}, gridJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve = all.curve;
        own.curve.focus = {};
    });
    add("fit", {Page::Fit}, fitJob, [](const Settings& all, Settings& own) {
        own.curve.focus.from = all.curve.focus.from;
        own.fit = all.fit;
    });
    add("local", {Page::Where}, localJob, [](const Settings& all, Settings& own) {
        own.curve.focus = all.curve.focus;
        own.localNeighbourhood = all.localNeighbourhood;
    });
    for (const AnalysisKind::JobMaker makeJob : {mrppJob, mrppPairsJob}) {
        add(makeJob == mrppJob ? "mrpp" : "mrpp-pairs", {Page::Patterns}, makeJob,
            [](const Settings& all, Settings& own) {
                pickNull(all, own);
                own.table.simulations = all.table.simulations;
                own.groups = all.groups;
                own.groups.pairs = false;
            });
    }
    add("areal", {Page::Areas}, arealJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.table.simulations = all.table.simulations;
        own.areas = all.areas;
        own.areas.shadedRadius.reset();
    });
    for (const NullKind kind : comparedNulls) {
        add("nnct-" + std::string(infoOf(kind).id), {Page::Compare}, tableJob,
            [kind](const Settings& all, Settings& own) {
                own.null.kind = kind;
                own.seed = all.seed;
                own.table = all.table;
            });
    }
    return kinds;
}

} // namespace

bool AnalysisKind::runsOn(AnalysisPage page, const Settings& all) const {
    return std::ranges::count(pages, page) > 0 && (makeJob != mrppPairsJob || all.groups.pairs);
}

Settings AnalysisKind::settingsFrom(const Settings& all) const {
    Settings own{.study = all.study, .alpha = all.alpha};
    pick(all, own);
    return own;
}

const std::vector<AnalysisKind>& analysisKinds() {
    static const std::vector<AnalysisKind> all = listKinds();
    return all;
}

bool PastResult::isSameAs(const PastResult& other) const {
    return page == other.page && data == other.data &&
           std::ranges::all_of(analysisKinds(), [&](const AnalysisKind& kind) {
               const bool runs = kind.runsOn(page, settings);
               return runs == kind.runsOn(page, other.settings) &&
                      (!runs || kind.settingsFrom(settings) == kind.settingsFrom(other.settings));
           });
}

QByteArray numbersOf(const Result& result) {
    return QJsonDocument(result.json()).toJson(QJsonDocument::Compact);
}

QString pageTitle(AnalysisPage page, const Settings& settings) {
    const QString name = toQString(chosen(analysisPages, page).name) + ": ";
    const QString null = toQString(infoOf(settings.null.kind).name);
    const QString function = toQString(infoOf(settings.curve.function).id);
    const QString focus = settings.curve.focus.text();
    switch (page) {
    case Page::Compare:
        return name + neighbourhoodText(settings.table.neighbourhood, {});
    case Page::Distances:
        return name + QStringList{function, focus, null}.join(", ");
    case Page::AllPairs:
        return name + function + ", " + null;
    case Page::Fit:
        return name + toQString(chosen(fitModels, settings.fit.model).name) + ", " +
               Focus{settings.curve.focus.from}.text();
    case Page::Where:
        return name + focus;
    case Page::Patterns:
        return name +
               (QStringList(settings.groups.usesLocation ? 1 : 0, "location") + settings.groups.responses)
                   .join(", ");
    case Page::Areas:
        return name + (settings.areas.positives ? settings.areas.positives->text() : "");
    default:
        return name + focus + ", " + null;
    }
}

} // namespace sympatry
