#pragma once

#include "engine/functions/curve_function.h"
#include "model/run/analysis.h"
#include "model/settings/options.h"

namespace sympatry {

// What the pages of sizes and of fates share. Each runs the curve analysis, with options of its own.

extern const DistancesOption fixedPairDistances;

/// One of some of the functions.
ChoiceOption<CurveKind> functionOption(const char* key, std::initializer_list<CurveKind> functions);

/// After a page's own: the distances, kernel and edges, and those that any curve has.
std::vector<const Setting*> withFixedPairOptions(std::vector<const Setting*> own);

Settings fixedPairCurve(const Settings& all, CurveKind function, NullKind null);
Prepared prepareAsCurve(const std::shared_ptr<const DataSet>& data, const Settings& curve,
                        const std::stop_token& stop);

QString fixedPairSubject(const Settings& curve);
HelpTopic fixedPairHelp(const Settings& curve);

} // namespace sympatry
