#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/analyses/curve/pair_wording.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"

namespace sympatry {
namespace {

bool leavesOn(const Envelope& envelope, Departure::Side side) {
    return std::ranges::count(envelope.departures, side, &Departure::side) > 0;
}

/// Whether one class has more neighbours than under an even density, which patches alone would give it.
bool seemsClumped(const CurveResult& result) {
    return !result.settings.focus.isPair() && result.settings.null.kind == NullKind::Csr &&
           !result.request.isWeighted() && countsNeighbours(result.request.function) &&
           result.isSignificant() && leavesOn(result.envelope, Departure::Side::Above);
}

/// The nearest function that can be weighted, at the same distances.
CurveRequest weightable(CurveRequest request) {
    if (request.function == CurveKind::ORing) {
        request.function = CurveKind::PairCorrelation;
    } else if (!infoOf(request.function).canBeWeighted) {
        request.function = CurveKind::L;
        request.correction.reset();
    }
    return request;
}

/// The distances at which the weighted curve leaves its envelope as the result's own does.
Envelope departuresInCommon(const CurveResult& result, const std::vector<Departure>& weighted) {
    // J falls where the others rise.
    const bool isMirrored = result.request.function == CurveKind::J;
    Envelope common;
    for (const Departure& departure : weighted)
        for (std::size_t i = departure.first; i <= departure.last; ++i)
            if (const auto own = result.sideAt(i); own && (*own == departure.side) != isMirrored)
                common.addDeparture(*own, i);
    return common;
}

} // namespace

std::optional<Grade> CurveResult::grade() const {
    if (!relatesPlaces(request.function) || !clumping.isAllowedFor(settings.focus) || !envelope.p ||
        tooFewSimulations(Tail::Upper) || cautions.has(restsOnAPoint))
        return std::nullopt;
    if (!isSignificant())
        return untestedVerdict(*this) ? std::nullopt : std::optional(Grade::WithinClumping);
    if (withWeights == WithWeights::Remains)
        return Grade::HoldsWeighted;
    return withWeights == WithWeights::NotTried ? Grade::Unchecked : Grade::BeyondClumping;
}

bool CurveResult::awaitsChecks() const {
    return withWeights == WithWeights::NotTried && (grade() == Grade::Unchecked || seemsClumped(*this));
}

std::shared_ptr<Result> CurveResult::checkedFurther(const std::stop_token& stop) const {
    auto checked = std::make_shared<CurveResult>(*this);
    checked->withWeights = WithWeights::CannotBeTried;
    if (const auto weighted =
            departuresWithWeights(*scope, settings, weightable(request), progress.requested, stop)) {
        // What is checked is the side that the verdict names, and for one class its clumping.
        const std::optional<std::size_t> farthest = farthestOut();
        std::optional<Departure::Side> side = Departure::Side::Above;
        if (settings.focus.isPair())
            side = farthest ? sideAt(*farthest) : std::nullopt;
        if (side)
            checked->whereItRemains = rangesOutside(departuresInCommon(*this, *weighted), *side,
                                                    request.distances, scope->data->frame.unit);
        checked->withWeights =
            checked->whereItRemains.isEmpty() ? WithWeights::Vanishes : WithWeights::Remains;
    }
    if (!settings.focus.isPair() && checked->withWeights == WithWeights::Vanishes)
        checked->cautions += clumping.cautions(waysToWeight(*scope->data));
    return checked;
}

} // namespace sympatry
