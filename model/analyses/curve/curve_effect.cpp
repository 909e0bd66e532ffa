#include "model/analyses/curve/curve_analysis.h"

namespace sympatry {

std::optional<Departure::Side> CurveResult::sideAt(std::size_t distance) const {
    for (const PairSupport::Stretch& stretch : support.stretches)
        if (stretch.departure.first <= distance && distance <= stretch.departure.last)
            return stretch.departure.side;
    return std::nullopt;
}

double CurveResult::gapAt(std::size_t distance) const {
    if (!envelope.global.upper[distance])
        return 0;
    const double width = *envelope.global.upper[distance] - *envelope.global.lower[distance];
    return width > 0 ? std::abs(*observed[distance] - *envelope.mean[distance]) / width : 0;
}

std::optional<std::size_t> CurveResult::farthestOut() const {
    std::optional<std::size_t> strongest;
    double farthest = 0;
    for (std::size_t i = 0; i < observed.size(); ++i) {
        if (!envelope.global.upper[i] || (!envelope.departures.empty() && !sideAt(i)))
            continue;
        if (const double gap = gapAt(i); gap > farthest) {
            farthest = gap;
            strongest = i;
        }
    }
    return strongest;
}

std::optional<double> CurveResult::ratioAt(std::size_t distance) const {
    const CurveKind function = request.function;
    if (!envelope.mean[distance] || function == CurveKind::D || function == CurveKind::Crowding)
        return std::nullopt;
    const auto count = [&](double value) {
        return function == CurveKind::L ? std::pow(value + request.distances[distance], 2) : value;
    };
    const double expected = count(*envelope.mean[distance]);
    return expected > 0 ? std::optional(count(*observed[distance]) / expected) : std::nullopt;
}

std::optional<double> CurveResult::heatAt(std::size_t distance) const {
    if (const auto ratio = ratioAt(distance))
        return std::clamp(std::log2(*ratio) / 2, -1.0, 1.0);
    if (!envelope.mean[distance])
        return std::nullopt;
    return sideAt(distance) ? (sideAt(distance) == Departure::Side::Above ? 0.5 : -0.5) : 0;
}

} // namespace sympatry
