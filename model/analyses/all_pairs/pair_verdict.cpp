#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"
#include "model/run/strongest_pairs.h"

#include <numbers>

namespace sympatry {
namespace {

/// About how many neighbours the curve counts at this distance, if the classes ignore each other.
double neighboursExpected(const CurveResult& curve, std::size_t distance, double centres) {
    const double r = curve.request.distances[distance];
    const double area = curve.scope->area();
    double searched = std::numbers::pi * r * r;
    if (infoOf(curve.request.function).basis == CurveBasis::Rings)
        searched =
            4 * std::numbers::pi * r * curve.request.halfWidth.value_or(kernelHalfWidth(area, curve.targets));
    return centres * static_cast<double>(curve.targets) * searched / area;
}

PairFinding findingOf(const GridResult::Pair& pair, std::span<const std::size_t> sizes) {
    const CurveResult& curve = *pair.curve;
    const Focus& focus = curve.settings.focus;
    const std::size_t centres = sizes[*curve.request.classes.from];
    PairFinding finding{
        focus, std::min(centres, sizes[*curve.request.classes.to]), 0, 0, 0, *curve.envelope.p};
    finding.passesAdjustment = *pair.adjustedP <= curve.settings.alpha;
    const std::optional<std::size_t> farthest = curve.isSignificant() ? curve.farthestOut() : std::nullopt;
    if (!farthest)
        return finding;
    if (const std::optional<double> ratio = curve.ratioAt(*farthest)) {
        finding.expected = neighboursExpected(curve, *farthest, static_cast<double>(centres));
        finding.observed = *ratio * finding.expected;
    }
    finding.strength = curve.gapAt(*farthest);
    finding.grade = curve.grade();
    const QString& unit = curve.scope->data->frame.unit;
    const bool isRing = infoOf(curve.request.function).basis == CurveBasis::Rings;
    finding.name =
        QString(isRing ? "%1 at %2 from %3" : "%1 within %2 of %3")
            .arg(focus.to,
                 rangeText(curve.request.distances, *farthest, *farthest, unit.isEmpty() ? "units" : unit),
                 focus.from);
    return finding;
}

} // namespace

Verdict GridResult::ownVerdict() const {
    if (!hasTests() || !countsNeighbours(settings[curveFunction]))
        return CurveFamily::ownVerdict();
    const std::vector<std::size_t> sizes = firstCurve()->scope->pattern.classSizes();
    std::vector<PairFinding> tested;
    for (const Pair& pair : pairs)
        if (pair.focus.isPair() && pair.adjustedP && !pair.curve->cautions.has(restsOnAPoint))
            tested.push_back(findingOf(pair, sizes));
    if (tested.empty())
        return CurveFamily::ownVerdict();

    const bool isGraded = keepsClumps(settings.null.kind);
    const StrongestPairs strongest(std::move(tested), settings.alpha);
    Verdict verdict = strongest.verdict(isGraded);
    verdict.evidence = evidence();
    if (const std::vector<Focus> named = strongest.named(isGraded);
        verdict.findsSomething() && !named.empty())
        verdict.qualifiers =
            pairs[*indexOf(named.front())].curve->clumping.doubtsAbout(named) + verdict.qualifiers;
    if (!verdict.findsSomething())
        verdict.qualifiers << limits();
    return verdict;
}

} // namespace sympatry
