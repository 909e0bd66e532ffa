#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"
#include "model/run/strongest_pairs.h"

#include <cmath>
#include <numbers>

namespace sympatry {
namespace {

/// About how many neighbours are behind a value of the curve at this distance.
double neighboursBehind(const CurveResult& curve, std::size_t distance, double value, std::size_t centres) {
    const double r = curve.request.distances[distance];
    const double area = curve.scope->area();
    const double pairsPerArea = static_cast<double>(centres) * static_cast<double>(curve.targets) / area;
    if (curve.request.function == CurveKind::K)
        return pairsPerArea * value;
    if (curve.request.function == CurveKind::L)
        return pairsPerArea * std::numbers::pi * (value + r) * (value + r);
    const double halfWidth = curve.request.halfWidth.value_or(kernelHalfWidth(area, curve.targets));
    return pairsPerArea * 4 * std::numbers::pi * r * halfWidth * value / *curve.underCsr[distance];
}

/// In standard deviations, of which a global envelope spans about six. An envelope that is narrow only
/// because two rare classes seldom meet must not count, so the neighbours are taken to vary at least as a
/// Poisson count.
double strengthOf(double gapInWidths, double observed, double expected) {
    return std::min(6 * gapInWidths, 2 * std::abs(std::sqrt(observed) - std::sqrt(expected)));
}

QString nameAt(const CurveResult& curve, std::size_t distance) {
    const Focus& focus = curve.settings.focus;
    const QString& unit = curve.scope->data->frame.unit;
    const bool isRing = infoOf(curve.request.function).basis == CurveBasis::Rings;
    const QString place =
        rangeText(curve.request.distances, distance, distance, unit.isEmpty() ? "units" : unit);
    return QString(isRing ? "%1 at %2 from %3" : "%1 within %2 of %3").arg(focus.to, place, focus.from);
}

/// At its strongest distance on the side that the pair's own verdict names.
PairFinding findingOf(const GridResult::Pair& pair, std::span<const std::size_t> sizes) {
    const CurveResult& curve = *pair.curve;
    const std::size_t centres = sizes[*curve.request.classes.from];
    PairFinding finding{pair.focus,       std::min(centres, sizes[*curve.request.classes.to]), 0, 0, 0,
                        *curve.envelope.p};
    finding.passesAdjustment = *pair.adjustedP <= curve.settings.alpha;
    const std::optional<std::size_t> farthest = curve.isSignificant() ? curve.farthestOut() : std::nullopt;
    if (!farthest)
        return finding;
    std::size_t strongest = *farthest;
    for (std::size_t i = 0; i < curve.observed.size(); ++i) {
        if (!curve.envelope.mean[i] || curve.sideAt(i) != curve.sideAt(*farthest))
            continue;
        const double observed = neighboursBehind(curve, i, *curve.observed[i], centres);
        const double expected = neighboursBehind(curve, i, *curve.envelope.mean[i], centres);
        const double strength = strengthOf(curve.gapAt(i), observed, expected);
        if (strength > finding.strength && StrongestPairs::isSolid(observed, expected)) {
            finding.observed = observed;
            finding.expected = expected;
            finding.strength = strength;
            strongest = i;
        }
    }
    finding.grade = curve.grade();
    finding.name = nameAt(curve, strongest);
    return finding;
}

} // namespace

Verdict GridResult::ownVerdict() const {
    if (!hasTests() || !countsNeighbours(settings[curveFunction]))
        return CurveFamily::ownVerdict();
    const std::vector<std::size_t> sizes = firstCurve()->scope->pattern.classSizes();
    std::vector<PairFinding> tested;
    for (const Pair& pair : pairs)
        if (pair.focus.isPair() && pair.adjustedP && !pair.isWithheld())
            tested.push_back(findingOf(pair, sizes));
    if (tested.empty()) {
        Verdict ofClasses = CurveFamily::ownVerdict();
        if (ofClasses.outcome == Verdict::Outcome::NoEvidence && classNames.size() > 1 &&
            progress.state != Progress::State::Running)
            return {.outcome = Verdict::Outcome::Withheld,
                    .statement = "No pair of two classes could be tested"};
        return ofClasses;
    }

    const bool isGraded = keepsClumps(settings.null.kind);
    const StrongestPairs strongest(std::move(tested), settings.alpha);
    Verdict verdict = strongest.verdict(isGraded);
    verdict.evidence = evidence();
    if (const std::vector<Focus> named = strongest.named(isGraded);
        verdict.findsSomething() && !named.empty())
        verdict.qualifiers =
            pairs[*indexOf(named.front())].curve->clumping.doubtsAbout(named) + verdict.qualifiers;
    verdict.qualifiers << untestedText();
    return unlessTooFewSimulations(verdict);
}

} // namespace sympatry
