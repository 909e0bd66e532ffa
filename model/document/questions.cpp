#include "model/document/questions.h"

#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_chance.h"
#include "model/analyses/registry.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

/// A page that offers no null model borrows that of the first page that does. A restriction set that is made
/// from the table is then in use when the user turns to the neighbours.
const PageInfo& ownerOfChance(PageId id, const DataSet& data) {
    const PageInfo& page = registry().page(id);
    if (!page.ownNull)
        return page;
    return *std::ranges::find_if(registry().pages,
                                 [&](const PageInfo& other) { return !other.ownNull && other.suits(data); });
}

Settings withProposal(const PageInfo& page, const DataSet& data, Settings settings) {
    settings.null.kind = NullKind::RandomLabelling;
    settings.set(labelStrata, {});
    if (page.proposeChance)
        page.proposeChance(data, settings);
    return settings;
}

std::optional<QString> asQString(const std::optional<std::string>& text) {
    return text ? std::optional(toQString(*text)) : std::nullopt;
}

template <class T>
std::optional<T> unlessProposed(const T& value, const T& proposed) {
    return value == proposed ? std::nullopt : std::optional(value);
}

} // namespace

ChosenChances sameChanceEverywhere(const Settings& settings) {
    ChosenChances chances;
    for (const PageInfo& page : registry().pages)
        if (!page.ownNull)
            chances[page.id] = {settings.null.kind, settings[labelStrata], settings[curveWeighting]};
    return chances;
}

void applyChance(const ChosenChances& chances, PageId page, const DataSet& data, Settings& settings) {
    const PageInfo& owner = ownerOfChance(page, data);
    const ChosenChance chosen = chances.contains(owner.id) ? chances.at(owner.id) : ChosenChance();
    // The function is shared, so another question may have changed it to one that takes no weights.
    const bool canWeight = infoOf(settings[curveFunction]).canBeWeighted &&
                           (chosen.weighting != Weighting::Covariates || !data.habitat.empty());
    settings.set(curveWeighting, canWeight ? chosen.weighting : Weighting::None);
    settings = withProposal(owner, data, std::move(settings));
    if (chosen.strata)
        settings.set(labelStrata, *chosen.strata);
    if (chosen.null && !whyNotUnder(*chosen.null, owner, data, settings))
        settings.null.kind = *chosen.null;
}

void noteChance(ChosenChances& chances, PageId page, const DataSet& data, const Settings& before,
                const Settings& after) {
    const PageInfo& owner = ownerOfChance(page, data);
    const Settings proposed = withProposal(owner, data, after);
    ChosenChance& chosen = chances[owner.id];
    if (after[curveWeighting] != before[curveWeighting])
        chosen.weighting = after[curveWeighting];
    if (after.null.kind != before.null.kind || after[curveWeighting] != before[curveWeighting])
        chosen.null = unlessProposed(after.null.kind, proposed.null.kind);
    if (after[labelStrata] != before[labelStrata])
        chosen.strata = unlessProposed(after[labelStrata], proposed[labelStrata]);
    if (chosen == ChosenChance())
        chances.erase(owner.id);
}

std::optional<QString> whyNotUnder(NullKind null, const PageInfo& page, const DataSet& data,
                                   const Settings& settings) {
    if (page.whyNotNull)
        return asQString(page.whyNotNull(null));
    if (page.curveSettings) {
        Settings tried = settings;
        chooseNull(tried, null);
        const NullSettings used = page.curveSettings(tried).null;
        if (listedKindOf(used) != null && page.id == eachClassPage && used.kind != NullKind::Marks)
            return "This null model does not move a class by itself.";
        if (listedKindOf(used) != null)
            return "This function is tested by shuffling what the points carry, in another way.";
        if (used.kind == NullKind::Marks)
            return std::nullopt;
    }
    if (infoOf(null).followsHabitat() && data.habitat.empty())
        return "This needs a habitat layer. Add one with the map's Layers button.";
    const auto classes = static_cast<std::size_t>(settings.scope.classes.value_or(data.classNames).size());
    if (const auto reason = whyUnavailable(null, classes, *windowOf(data, settings.scope)))
        return toQString(*reason);
    if (page.id == distancesPage)
        return asQString(whyNotForCurve(null, settings));
    return std::nullopt;
}

NullKind listedKindOf(const NullSettings& null) {
    return null.isRestricted() ? NullKind::RestrictionSet : null.kind;
}

} // namespace sympatry
