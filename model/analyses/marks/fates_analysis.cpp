#include "model/analyses/marks/fates_analysis.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/fate_wording.h"
#include "model/analyses/curve/usual_distances.h"
#include "model/analyses/marks/fixed_pair_options.h"
#include "model/data/fate_classes.h"
#include "model/data/fates.h"
#include "model/run/fate_scope.h"
#include "model/settings/common_settings.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

constexpr Concern classesMayNotBeFates{"classes-may-not-be-fates", Weight::CouldChange};

/// The points stay in place whatever is chosen, and a share is measured from a class that keeps its labels.
Settings fateCurve(const Settings& all) {
    NullKind null = infoOf(all.null.kind).movesPoints() || all.null.kind == NullKind::Marks
                        ? NullKind::RandomLabelling
                        : all.null.kind;
    if (all[fateFunction] == CurveKind::Share && null == NullKind::RandomLabelling)
        null = NullKind::RowFixed;
    return fixedPairCurve(all, all[fateFunction], null);
}

bool hasClassOfDead(const DataSet& data) {
    static const QRegularExpression dead("died|dead", QRegularExpression::CaseInsensitiveOption);
    return !data.classNames.filter(dead).isEmpty();
}

void shuffleWithinSpeciesAndSizes(const DataSet& data, Settings& settings) {
    settings.set(labelStrata, usualFateStrata(data, settings.focus));
}

/// Crowding and connection answer different questions, so each offers the other.
FollowUp otherFateQuestion(CurveKind function, const Focus& focus) {
    const QString name = function == CurveKind::Share || namesTheDead(focus.to) ? focus.to : focus.from;
    const QString who = name == fates::died || name.toLower() == "dead" ? "the Dead" : "They";
    if (function == CurveKind::Connection)
        return {QString("Were %1 More Crowded?").arg(who),
                QString("Test whether %1 had more neighbours").arg(fateNoun(name)),
                [](Settings& all) { all.set(fateFunction, CurveKind::Crowding); }};
    return {QString("Are %1 Together?").arg(who),
            QString("Test whether %1 come in patches, by the mark connection").arg(fateNoun(name)),
            [name](Settings& all) { all.set(fateFunction, CurveKind::Connection).focus = {name, name}; }};
}

Prepared prepareFates(const std::shared_ptr<const DataSet>& data, const Settings& all,
                      const std::stop_token& stop) {
    Settings curve = fateCurve(all);
    // The form shows the usual distances of the living, which the dead of a status would shorten.
    if (all[fixedPairDistances].empty() && !data->columns.hasFates && asksOfFateColumn(*data, all.focus))
        curve.set(curveDistances, usualDistancesIn(*windowOf(*data, all.scope), *data, all.scope));
    Prepared prepared = prepareAsCurve(data, curve, stop);
    prepared.summarise = [summarise = prepared.summarise,
                          step = otherFateQuestion(all[fateFunction], all.focus)](const Progress& progress) {
        auto result = std::static_pointer_cast<CurveResult>(summarise(progress));
        result->nextSteps = {step};
        return result;
    };
    if (!data->columns.meaning && !hasClassOfDead(*data) && !asksOfFateColumn(*data, all.focus))
        prepared.cautions.add(
            classesMayNotBeFates,
            "No class is called died or dead. Unless these classes are fates, join a later "
            "census, or choose the column of status as the class.",
            {{.text = "They Are Fates",
              .tip = "Take the classes as states that befell points already there",
              .reread = [](ColumnChoice& columns) { columns.meaning = ClassMeaning::States; }}});
    return prepared;
}

std::optional<Need> fatesNeeded(const DataSet& data, const Settings& /*settings*/) {
    const bool areSpecies = data.columns.meaning == ClassMeaning::Species && !hasClassOfDead(data);
    if (data.columns.hasFates || !fatesBesideClasses(data).isEmpty() ||
        (data.classNames.size() > 1 && !areSpecies))
        return std::nullopt;
    return Need{"fates", "Use Edit ▸ Join a Later Census, or choose a column of states, such as dead and "
                         "alive, as the class under Edit ▸ Columns."};
}

} // namespace

const ChoiceOption<CurveKind> fateFunction =
    functionOption("fate_function", {CurveKind::Crowding, CurveKind::Connection, CurveKind::Share});

void addFates(Registry& registry) {
    static const Analysis analysis{.id = "fates",
                                   .pages = {fatesPage},
                                   .settings = withFixedPairOptions({&fateFunction, &pairSetting}),
                                   .prepare = prepareFates,
                                   .exports = curveAnalysis().exports,
                                   .canPool = true};
    registry.analyses.push_back(&analysis);
    registry.pages.push_back(
        {.id = fatesPage,
         .name = "Fates",
         .question = "Who died?",
         .shortcut = 0,
         .needs = Needs::Points,
         .subject = [](const Settings& all) { return fixedPairSubject(fateCurve(all)); },
         .help = [](const Settings& all) { return fixedPairHelp(fateCurve(all)); },
         .introduction = [](const Settings& all) { return toQString(infoOf(all[fateFunction]).description); },
         .tableName = "Tests",
         .tableRole = PageInfo::TableRole::Folded,
         .curveSettings = fateCurve,
         .proposeChance = shuffleWithinSpeciesAndSizes,
         .hasOwnFocus = true,
         .ownNeed = fatesNeeded});
}

} // namespace sympatry
