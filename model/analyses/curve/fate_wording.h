#pragma once

#include "model/analyses/curve/curve_analysis.h"

namespace sympatry {

// The sentences of crowding, connection and share. Statements have no full stop.

/// For a curve that is farthest outside its envelope at this distance.
QString fateStatement(const CurveResult& result, std::size_t distance, Departure::Side side);
QString fateStatementOfNothing(const CurveResult& result);

/// How many died, and what this function does not test.
QStringList fateQualifiers(const CurveResult& result);

/// "the dead", "the survivors", or "the “infected” points".
QString fateNoun(const QString& className);

} // namespace sympatry
