#include "model/document/document_state.h"

#include "model/analyses/areal/areal_options.h"
#include "model/analyses/registry.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

DocumentState redrawn(DocumentState state, const DocumentState& draw) {
    ScopeSettings scope = draw.settings.scope;
    if (draw.data->classNames == state.data->classNames)
        scope.classes = state.settings.scope.classes;
    state.settings.scope = std::move(scope);
    state.settings.set(positiveUnits, draw.settings[positiveUnits])
        .set(shownLayer, draw.settings[shownLayer]);
    state.dropSets();
    state.data = draw.data;
    return state;
}

DocumentState edited(DocumentState state, const std::shared_ptr<const DataSet>& data) {
    // A class that is new starts switched on.
    if (auto& classes = state.settings.scope.classes) {
        QStringList shown = data->classNames;
        shown.removeIf([&](const QString& name) {
            return state.data->classNames.contains(name) && !classes->contains(name);
        });
        classes = shown;
    }
    for (RestrictionSet& set : state.sets) {
        RowMask rows = *set.rows;
        rows.resize(data->table().rowCount());
        set.rows = std::make_shared<const RowMask>(std::move(rows));
    }
    state.data = data;
    return state;
}

void forgetPlaces(DocumentState& state) {
    state.settings.scope.window = nullptr;
    state.settings.null.bandwidth.reset();
    for (const Setting* setting : registry().settings())
        if (setting->names().dependsOnPlaces)
            setting->copy({}, state.settings);
    for (auto& [page, chance] : state.chances)
        chance.strata.reset();
}

CarriedOver reread(DocumentState state, const std::shared_ptr<const DataSet>& data) {
    const std::shared_ptr<const DataSet> old = state.data;
    const ColumnChoice& before = old->columns;
    const ColumnChoice& after = data->columns;
    // A joined table only adds columns.
    const bool sameRows =
        data->source == old->source || (data->units && data->source->outlines == old->source->outlines);
    const bool samePlaces = after.x == before.x && after.y == before.y && after.isPolar == before.isPolar &&
                            after.decimalMark == before.decimalMark &&
                            data->frame.projection == old->frame.projection;
    if (!sameRows)
        state = {.settings = {.scope = {.staysNearby = state.settings.scope.staysNearby}}};
    if (!samePlaces)
        forgetPlaces(state);
    ScopeSettings& scope = state.settings.scope;
    if (!samePlaces || after.plot != before.plot) {
        scope.plotWindows = nullptr;
        scope.onlyPlot.clear();
    }
    if (!data->plots.names.contains(scope.onlyPlot))
        scope.onlyPlot.clear();
    if (data->classNames != old->classNames)
        scope.classes.reset();
    // A null model that was chosen for species says nothing of what the user would choose for states.
    if (before.meaning && after.meaning != before.meaning)
        state.chances.clear();
    state.data = data;
    return {std::move(state), sameRows && samePlaces};
}

DocumentState earlier(DocumentState state, const DocumentState& past) {
    if (past.data->table().rowCount() != state.data->table().rowCount())
        state.dropSets();
    state.data = past.data;
    state.settings = past.settings;
    state.settings.set(falseAlarmTrials, 0);
    const std::shared_ptr<const RowMask>& rows = past.settings.null.restriction;
    if (!rows || past.settings.null.kind != NullKind::RestrictionSet)
        return state;
    const auto same =
        std::ranges::find_if(state.sets, [&](const RestrictionSet& set) { return *set.rows == *rows; });
    state.currentSet = static_cast<std::size_t>(same - state.sets.begin());
    if (same == state.sets.end())
        state.sets.push_back({state.unusedSetName(), rows});
    return state;
}

} // namespace

bool DocumentState::isSameWorkAs(const DocumentState& other) const {
    DocumentState own = *this;
    own.settings.focus = other.settings.focus;
    own.settings.null.kind = other.settings.null.kind;
    own.settings.set(labelStrata, other.settings[labelStrata])
        .set(curveWeighting, other.settings[curveWeighting]);
    return own == other;
}

QString DocumentState::unusedSetName() const {
    for (std::size_t number = sets.size() + 1;; ++number)
        if (QString name = QString("set %1").arg(number);
            std::ranges::find(sets, name, &RestrictionSet::name) == sets.end())
            return name;
}

void DocumentState::dropSets() {
    sets.clear();
    currentSet.reset();
    settings.null.restriction = nullptr;
    for (auto& [page, chance] : chances)
        if (chance.null == NullKind::RestrictionSet)
            chance.null.reset();
    std::erase_if(chances, [](const auto& entry) { return entry.second == ChosenChance(); });
}

CarriedOver carryOver(const DocumentState& open, const DocumentState& incoming, Kinship kinship) {
    switch (kinship) {
    case Kinship::Unrelated:
        break;
    case Kinship::Redrawn:
        return {redrawn(open, incoming), false};
    case Kinship::Reread:
        return reread(open, incoming.data);
    case Kinship::Edited:
        return {edited(open, incoming.data), true};
    case Kinship::Renumbered: {
        DocumentState withoutSets = open;
        withoutSets.dropSets();
        return {edited(std::move(withoutSets), incoming.data), true};
    }
    case Kinship::Earlier:
        return {earlier(open, incoming), true};
    }
    return {incoming, false};
}

} // namespace sympatry
