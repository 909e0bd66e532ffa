#pragma once

#include "engine/statistics/curves/curve_request.h"
#include "model/settings/options.h"

namespace sympatry {

extern const ChoiceOption<CurveKind>& curveFunction;
/// Absent for the function's usual one.
extern const Option<std::optional<Correction>>& curveCorrection;
extern const DistancesOption curveDistances;
extern const CountOption curveSimulations;

CurveRequest curveRequest(const Settings& settings, ClassPair classes);

} // namespace sympatry
