#include "model/analyses/marks/sizes_analysis.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/run/marks.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

Settings sizeCurve(const Settings& all) {
    return fixedPairCurve(all, all[sizeFunction], NullKind::Marks).set(markColumn, all[markColumn]);
}

/// Species that differ in size and grow in different places would otherwise pass for an effect of neighbours.
void shuffleWithinSpecies(const DataSet& data, Settings& settings) {
    const ColumnChoice& columns = data.columns;
    const bool poolsClasses = settings.focus.from.isEmpty() || settings.focus.to == Focus::rest;
    if (poolsClasses && columns.meaning == ClassMeaning::Species && data.classNames.size() > 1 &&
        columns.hasPlainClasses())
        settings.set(labelStrata, columns.label.value_or(""));
}

} // namespace

const ChoiceOption<CurveKind> sizeFunction = functionOption(
    "size_function", {CurveKind::MarkCorrelation, CurveKind::MeanMark, CurveKind::MarkVariogram});

void addSizes(Registry& registry) {
    static const Analysis analysis{
        .id = "sizes",
        .pages = {sizesPage},
        .settings = withFixedPairOptions({&markColumn, &sizeFunction, &markedFocusSetting}),
        .prepare = [](const auto& data, const Settings& all,
                      const std::stop_token& stop) { return prepareAsCurve(data, sizeCurve(all), stop); },
        .exports = curveAnalysis().exports,
        .canPool = true};
    registry.analyses.push_back(&analysis);
    registry.pages.push_back(
        {.id = sizesPage,
         .name = "Sizes",
         .question = "Does size matter?",
         .shortcut = 0,
         .needs = Needs::Marks,
         .subject = [](const Settings& all) -> QString {
             return fixedPairSubject(sizeCurve(all)) +
                    (all[markColumn].isEmpty() ? "" : ", " + all[markColumn]);
         },
         .help = [](const Settings& all) { return fixedPairHelp(sizeCurve(all)); },
         .introduction = [](const Settings& all) { return toQString(infoOf(all[sizeFunction]).description); },
         .tableName = "Tests",
         .tableRole = PageInfo::TableRole::Folded,
         .curveSettings = sizeCurve,
         .proposeChance = shuffleWithinSpecies,
         .hasOwnFocus = true});
}

} // namespace sympatry
