#include "model/analyses/curve/null_advice.h"

#include "model/analyses/curve/curve_options.h"

namespace sympatry {

NullAdvice adviseNull(Circumstances study, const Window& window) {
    using enum Circumstances::Classes;
    const bool isEven = study.habitat == Circumstances::Habitat::Even;
    if (study.classes == Fates)
        return {NullKind::RandomLabelling, false,
                "The plants stood there before their fates were decided. So chance keeps every place and "
                "deals the fates out again, which also allows for uneven habitat."};
    if (study.classes == OnlyOne && isEven)
        return {NullKind::Csr, false, "On even ground, points that ignore each other could lie anywhere."};
    if (study.classes == OnlyOne)
        return {NullKind::Heterogeneous, true,
                "Chance keeps where the class is common and rare, and the curve is weighted by that density. "
                "Only pattern at distances below the bandwidth is tested."};
    if (study.classes == Stages && isEven)
        return {NullKind::Antecedent, false,
                "The older stage stays, and the younger could have landed anywhere. Make the older one the "
                "first class of the pair."};
    if (window.shape() != Window::Shape::Rectangle)
        return {NullKind::Heterogeneous, true,
                "A toroidal shift would suit best, but needs a rectangular window. This keeps each class's "
                "density but not its clumps, so count the false alarms before you trust a small p."};
    if (isEven)
        return {NullKind::ToroidalShift, false,
                "Each species keeps its own clumps, and only their placing against each other is left to "
                "chance."};
    return {NullKind::ToroidalShift, true,
            "Each class keeps its own clumps, and the curve is weighted so that shared habitat counts for "
            "less. Some false alarms remain, so be wary of a p near the level. The neighbour table cannot be "
            "weighted, so go by the curve."};
}

void NullAdvice::applyTo(Settings& settings) const {
    settings.set(curveWeighting, Weighting::None);
    if (isWeighted)
        weightByIntensity(settings);
    settings.null.kind = null;
}

} // namespace sympatry
