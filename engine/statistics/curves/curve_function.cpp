#include "engine/statistics/curves/curve_function.h"

#include "engine/statistics/curves/estimators.h"

namespace sympatry {
namespace {

constexpr std::array functions{
    CurveInfo{CurveKind::K, "K", "Ripley’s K", "K(r)", 2, makeK},
    CurveInfo{CurveKind::L, "L", "Besag’s L", "L(r)", 1, makeL},
};

} // namespace

void PairFunction::evaluate(CurvePoints points, std::span<double> values, const std::stop_token& stop) const {
    const auto pointsOf = [&](Role role) { return role == Role::From ? points.from : points.to; };
    std::vector<PairTotals> totals;
    totals.reserve(m_passes.size());
    for (const auto& [centres, targets] : m_passes)
        totals.push_back(m_counter.count(pointsOf(centres), pointsOf(targets), centres == targets, stop));
    finish(totals, values);
}

std::span<const CurveInfo> curveFunctions() {
    return functions;
}

const CurveInfo& infoOf(CurveKind kind) {
    return *std::ranges::find(functions, kind, &CurveInfo::kind);
}

} // namespace sympatry
