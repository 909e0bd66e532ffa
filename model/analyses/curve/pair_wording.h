#pragma once

#include "model/analyses/curve/curve_analysis.h"

namespace sympatry {

// What a verdict says of the pairs of points behind a curve.

/// "12 m", or "12 units" for coordinates without a unit.
QString lengthText(const CurveResult& result, double length);

/// For a shortage of pairs that starts below the closest pair: "No two points are closer than 2 m".
/// Otherwise empty.
QString emptyCoreClause(const CurveResult& result);

/// Whole sentences on the departures that have few pairs or none. `named` is the distance of the headline.
QStringList fewPairSentences(const CurveResult& result, std::size_t named);

/// The verdict of a curve that is not significant, if it had nothing to test or could not have rejected.
std::optional<Verdict> untestedVerdict(const CurveResult& result);

} // namespace sympatry
