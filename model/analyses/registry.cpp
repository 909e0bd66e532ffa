#include "model/analyses/registry.h"

#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/clark_evans/clark_evans.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/density/density_analysis.h"
#include "model/analyses/false_alarms/false_alarms.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/analyses/local/local_analysis.h"
#include "model/analyses/marks/fates_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/plot_groups/plot_groups.h"

namespace sympatry {
namespace {

void addDataPage(Registry& registry) {
    registry.pages.push_back({.id = dataPage,
                              .name = "Table",
                              .question = "What is in the file?",
                              .shortcut = 9,
                              .needs = Needs::Anything,
                              .subject = [](const Settings&) { return QString("the rows"); },
                              .help = [](const Settings&) { return HelpTopic{"files", "Import report"}; },
                              .ownNull = "This page shows the data as it was read.",
                              .highlightsFocus = false});
}

Registry everything() {
    Registry all;
    addNeighbours(all);
    addNullComparison(all);
    addCurves(all);
    addClarkEvans(all);
    addEachClass(all);
    addAllPairs(all);
    addFits(all);
    addDensity(all);
    addLocalQuotients(all);
    addHabitat(all);
    addSizes(all);
    addFates(all);
    addPlotGroups(all);
    addGroups(all);
    addAreas(all);
    addFalseAlarms(all);
    addDataPage(all);
    return all;
}

} // namespace

const Registry& registry() {
    static const Registry all = everything();
    return all;
}

} // namespace sympatry
