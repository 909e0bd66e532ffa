#include "model/analyses/curve/mark_cautions.h"

#include "model/data/fates.h"
#include "model/run/cautions.h"
#include "model/run/fate_scope.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

constexpr Concern marksAcrossClasses{"marks-across-classes", Weight::CouldChange};
constexpr Concern patchesOfOneAge{"patches-of-one-age", Weight::ForTheRecord};
constexpr Concern unequalRisk{"unequal-risk", Weight::ForTheRecord};
constexpr Concern fatesAcrossStrata{"fates-across-strata", Weight::CouldChange};
constexpr Concern recruitsAtRisk{"recruits-at-risk", Weight::CouldChange};

} // namespace

Cautions markFindingCautions(const Scope& scope, const Settings& settings) {
    Cautions found;
    const ColumnChoice& columns = scope.data->columns;
    const bool poolsClasses = settings.focus.from.isEmpty() || settings.focus.to == Focus::rest;
    if (poolsClasses && scope.data->classNames.size() > 1 && settings[labelStrata].isEmpty()) {
        std::vector<FollowUp> steps;
        if (columns.hasPlainClasses())
            steps.push_back({"Shuffle Within Classes",
                             "Let each mark move only among points of its own class",
                             [column = *columns.label](Settings& all) { all.set(labelStrata, column); }});
        found.add(marksAcrossClasses,
                  "Marks are shuffled across classes. Classes that differ in size and grow in different "
                  "places give this result by themselves.",
                  steps);
    }
    found.add(patchesOfOneAge,
              "Patches of one age, or of better ground, give such a result as well as competition does. "
              "Shuffling within quadrats or soil types helps to tell them apart.");
    return found;
}

Cautions fateFindingCautions(const QString& strata) {
    if (!strata.isEmpty())
        return {unequalRisk,
                {QString("Within %1, the test takes every point as equally at risk. A risk that varies "
                         "with anything else can give this result too.")
                     .arg(strataInWords(strata))}};
    return {unequalRisk,
            {"The test takes every point as equally likely to be of either class. If some species, sizes or "
             "places are more at risk, that alone can give this result: shuffle within them."}};
}

Cautions fateCautions(const DataSet& data, const Scope& scope, const Settings& settings) {
    Cautions found = dataCautions(scope);
    found += windowCautions(scope);
    if (const QString usual = usualFateStrata(data, settings.focus);
        !usual.isEmpty() && settings[labelStrata].isEmpty())
        found.add(
            fatesAcrossStrata,
            QString("Fates are shuffled among all the points. Where risk depends on species or size, that "
                    "alone can pass for an effect of neighbours. Shuffle within %1 (the strata %2).")
                .arg(strataInWords(usual), usual),
            {{"Shuffle Within Them", "Let each fate move only within " + strataInWords(usual),
              [usual](Settings& all) { all.set(labelStrata, usual); }}});
    if (!scope.classNames.contains(fates::recruited) || !scope.classNames.contains(fates::died) ||
        settings.focus.includes(fates::recruited))
        return found;
    QStringList atRisk = scope.classNames;
    atRisk.removeAll(fates::recruited);
    found.add(recruitsAtRisk,
              "Recruits were not there to die, yet they count as neighbours and their labels are shuffled "
              "too. Leave them out.",
              {{"Leave Out the Recruits", "Switch their class off",
                [atRisk](Settings& all) { all.scope.classes = atRisk; }}});
    return found;
}

} // namespace sympatry
