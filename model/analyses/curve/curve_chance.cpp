#include "model/analyses/curve/curve_chance.h"

#include "engine/nulls/sampler.h"
#include "model/analyses/curve/curve_options.h"

namespace sympatry {
namespace {

NullKind nullForFocus(const DataSet& data, const Settings& settings) {
    if (settings[curveWeighting] != Weighting::None) {
        const NullKind weighted = usualCurveNull(settings);
        return whyNotForCurve(weighted, settings) ? NullKind::Csr : weighted;
    }
    const bool hasOtherClasses = settings.scope.classes.value_or(data.classNames).size() > 1;
    // The cases of a disease are clustered wherever people are, so one state is held against all the points.
    const bool isOneState = data.columns.meaning == ClassMeaning::States && !settings.focus.from.isEmpty();
    if (!hasOtherClasses || !(settings.focus.isPair() || isOneState))
        return NullKind::Csr;
    return settings.focus.isPair() ? usualCurveNullFor(data, settings) : NullKind::RandomLabelling;
}

} // namespace

void proposeForFocus(const DataSet& data, Settings& settings) {
    settings.null.kind = nullForFocus(data, settings);
}

void proposeForEveryPair(const DataSet& data, Settings& settings) {
    Settings ofPair = settings;
    ofPair.focus = {"one", "another"};
    settings.null.kind = nullForFocus(data, ofPair);
}

void proposeForEachClass(const DataSet& data, Settings& settings) {
    Settings ofOne = settings;
    ofOne.focus = {};
    settings.null.kind = nullForFocus(data, ofOne);
}

std::optional<std::string> whyNotForCurve(NullKind null, const Settings& settings) {
    const bool isOneClass = !settings.focus.isPair();
    if (auto reason = whyConstant(null, settings.focus.from.isEmpty(), isOneClass))
        return reason;
    const CurveKind function = settings[curveFunction];
    // These two are refused under every null model, so none of them is to blame.
    if (infoOf(function).subject != CurveSubject::Places || (function == CurveKind::D && isOneClass))
        return std::nullopt;
    return whyMeaningless(function, isOneClass, null);
}

} // namespace sympatry
