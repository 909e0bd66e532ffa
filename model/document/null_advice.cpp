#include "model/document/null_advice.h"

#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/marks/fates_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/document/questions.h"
#include "model/run/fate_scope.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

std::vector<NullAdvice> adviceOnOneClass() {
    return {
        {"The ground is much the same throughout", NullKind::Csr,
         "On even ground, points that ignore each other could lie anywhere."},
        {"The ground is better in some parts", NullKind::Heterogeneous,
         "Chance keeps where the class is common and rare, and the curve is weighted by that density. Only "
         "pattern at distances below the bandwidth is tested.",
         true},
        {"The class is a state, such as diseased, that any of the points could have had",
         NullKind::RandomLabelling,
         "Chance keeps every place and deals the states out again. The class is then compared with all "
         "the points, however those are clumped."}};
}

std::vector<NullAdvice> adviceOnPairs(bool canShift, bool canWeight) {
    std::vector<NullAdvice> advice;
    const QString species = "The classes are species, or other populations that arose apart";
    if (canShift)
        advice.push_back(
            {species, NullKind::ToroidalShift,
             "Each species keeps its own clumps, and only their placing against each other is left "
             "to chance. The answer says whether shared ground could explain a finding."});
    else
        advice.push_back(
            {species, NullKind::Thomas,
             "Each species gets new clumps of the size that it has, placed without regard to the "
             "other. The answer says whether shared ground could explain a finding."});
    if (canShift && canWeight)
        advice.push_back(
            {"They are species, and I know that they share the better ground", NullKind::ToroidalShift,
             "Each species keeps its own clumps, and the curve is weighted so that shared ground "
             "counts for less. Some false alarms remain, so be wary of a p near the level.",
             true});
    advice.push_back(
        {"They are states, such as dead, infected or female", NullKind::RandomLabelling,
         "The points were there before their states were decided. So chance keeps every place and "
         "deals the states out again, which also allows for uneven ground."});
    advice.push_back(
        {"They are life stages, and the first class of the pair came first", NullKind::Antecedent,
         "The older stage stays, and the younger could have landed anywhere. This takes the ground "
         "to be even."});
    return advice;
}

/// For the questions whose points stay in place, while what they carry is shuffled.
std::vector<NullAdvice> adviceOnShuffling(NullKind shuffle, const QString& classColumn,
                                          const QString& sizeColumn = {}) {
    std::vector<NullAdvice> advice{
        {"Any individual could have had the size, fate or label of any other", shuffle,
         "Chance keeps every place, and deals these out again among all the individuals."}};
    if (!classColumn.isEmpty())
        advice.push_back({.situation = "Some species are larger, or more at risk, wherever they stand",
                          .null = shuffle,
                          .why =
                              "Values move only among points of the same species. A difference between the "
                              "species then cannot pass for an effect of neighbours.",
                          .strata = classColumn});
    if (!sizeColumn.isEmpty())
        advice.push_back(
            {.situation = classColumn.isEmpty()
                              ? "Risk depends on size, as it does in most forests"
                              : "Risk depends on species and on size, as it does in most forests",
             .null = shuffle,
             .why = "Fates move only among points that are alike in this. Small trees that stand together "
                    "and die more often then cannot pass for an effect of neighbours.",
             .strata = strataOf(classColumn, sizeColumn)});
    advice.push_back({"Some individuals, such as planted trees, should be left as they are",
                      NullKind::RestrictionSet,
                      "Those stay as they are, and the others are shuffled. Select them on the map, and "
                      "add them to a restriction set."});
    return advice;
}

std::vector<NullAdvice> allAdviceOn(const PageInfo& page, const DataSet& data, const Settings& settings) {
    if (page.whyNotNull)
        return adviceOnShuffling(NullKind::RandomLabelling, {});
    if (page.curveSettings) {
        Settings plain = settings;
        plain.null.kind = NullKind::RandomLabelling;
        const NullKind shuffle = page.curveSettings(plain).null.kind;
        const bool hasSpecies = data.columns.meaning == ClassMeaning::Species && data.classNames.size() > 1 &&
                                data.columns.hasPlainClasses() && page.id != eachClassPage;
        if (page.id == fatesPage)
            return adviceOnShuffling(shuffle, speciesOfFates(data, settings.focus),
                                     sizeColumnOfFates(data, settings.focus));
        if (shuffle == NullKind::Marks)
            return adviceOnShuffling(shuffle, hasSpecies ? data.columns.label.value_or("") : QString());
    }
    const bool hasOneClass = settings.scope.classes.value_or(data.classNames).size() < 2;
    if (hasOneClass || page.id == eachClassPage || (page.id == distancesPage && !settings.focus.isPair()))
        return adviceOnOneClass();
    return adviceOnPairs(!whyNotUnder(NullKind::ToroidalShift, page, data, settings),
                         page.id != neighboursPage);
}

} // namespace

std::vector<NullAdvice> adviceOn(const PageInfo& page, const DataSet& data, const Settings& settings) {
    std::vector<NullAdvice> advice = allAdviceOn(page, data, settings);
    std::erase_if(advice, [&](const NullAdvice& each) {
        return whyNotUnder(each.null, page, data, settings).has_value();
    });
    return advice;
}

void NullAdvice::applyTo(Settings& settings) const {
    settings.set(curveWeighting, Weighting::None).set(labelStrata, strata);
    if (isWeighted)
        weightByIntensity(settings);
    // The questions of sizes shuffle marks wherever the others would shuffle labels.
    settings.null.kind = null == NullKind::Marks ? NullKind::RandomLabelling : null;
}

bool NullAdvice::isFollowedBy(const Settings& settings) const {
    Settings advised = settings;
    applyTo(advised);
    return advised == settings;
}

} // namespace sympatry
