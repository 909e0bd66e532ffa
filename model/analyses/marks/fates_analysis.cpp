#include "model/analyses/marks/fates_analysis.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/marks/fixed_pair_options.h"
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

/// Species that differ in risk and grow in different places would otherwise pass for an effect of neighbours.
void shuffleFatesWithinSpecies(const DataSet& data, Settings& settings) {
    if (asksOfFateColumn(data, settings.focus) && data.classNames.size() > 1 &&
        data.columns.hasPlainClasses())
        settings.set(labelStrata, data.columns.label.value_or(""));
}

std::optional<Need> fatesNeeded(const DataSet& data, const Settings& /*settings*/) {
    const bool areSpecies = data.columns.meaning == ClassMeaning::Species && !hasClassOfDead(data);
    if (data.columns.hasFates || (data.classNames.size() > 1 && !areSpecies))
        return std::nullopt;
    return Need{"fates", "Use Edit ▸ Join a Later Census, or choose a column of states, such as dead and "
                         "alive, as the class under Edit ▸ Columns."};
}

} // namespace

const ChoiceOption<CurveKind> fateFunction =
    functionOption("fate_function", {CurveKind::Crowding, CurveKind::Connection, CurveKind::Share});

void addFates(Registry& registry) {
    static const Analysis analysis{
        .id = "fates",
        .pages = {fatesPage},
        .settings = withFixedPairOptions({&fateFunction, &pairSetting}),
        .prepare =
            [](const auto& data, const Settings& all, const std::stop_token& stop) {
                Prepared prepared = prepareAsCurve(data, fateCurve(all), stop);
                if (!data->columns.meaning && !hasClassOfDead(*data) && !asksOfFateColumn(*data, all.focus))
                    prepared.cautions.add(
                        classesMayNotBeFates,
                        "No class is called died or dead. Unless these classes are fates, join a later "
                        "census, or choose the column of status as the class.",
                        {{.text = "They Are Fates",
                          .tip = "Take the classes as states that befell points already there",
                          .reread = [](ColumnChoice& columns) { columns.meaning = ClassMeaning::States; }}});
                return prepared;
            },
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
         .proposeChance = shuffleFatesWithinSpecies,
         .hasOwnFocus = true,
         .ownNeed = fatesNeeded});
}

} // namespace sympatry
