#pragma once

#include "engine/inference/envelope.h"
#include "engine/statistics/curves/curve_request.h"
#include "model/run/pictures.h"
#include "model/run/scope.h"
#include "model/run/verdict.h"

#include <QJsonValue>

namespace sympatry {

// No one null model is safe on all ground. A finding between two classes is made under one that keeps their
// clumps, and is then graded by a check under one that keeps the ground.

inline bool keepsClumps(NullKind null) {
    return infoOf(null).family == Kept::Clumps;
}

/// Whether every window of the scope is a rectangle, as the toroidal shift needs.
bool canShift(const Scope& scope);

/// Null for a result that has no grade.
QJsonValue gradeJson(std::optional<Grade> grade);
Corner cornerFor(std::optional<Grade> grade);
/// What the corners stand for, where this is the best grade that can be reached.
QString gradeKey(Grade best);

/// Gives the replicates of simulateAll(), on as many threads as it can borrow.
Replicates simulateShared(const Simulation& simulation, std::uint64_t seed, std::size_t count,
                          const std::stop_token& stop);

/// Above this share of its class's weight, a weighted curve rests on one point.
constexpr double mostTrustedShare = 0.25;

/// Tests K, L or g again with weights for density, at those of its distances that are within the bandwidth.
/// A pair is tested at half the bandwidth too, and with weights from any layers, since small patches of
/// shared ground nearly always pass the first test. It runs fewer simulations than were `asked` for, if the
/// level allows.
///
/// Gives the departures that all those tests have in common. Absent where no distance is short enough, or the
/// weights cannot be estimated or trusted.
std::optional<std::vector<Departure>> departuresWithWeights(const Scope& scope, const Settings& settings,
                                                            const CurveRequest& request, std::size_t asked,
                                                            const std::stop_token& stop);
/// The sentence on that check for a methods paragraph.
QString weightedCheckMethod(const Scope& scope, const Settings& settings, bool isPair, std::size_t asked);

} // namespace sympatry
