#pragma once

#include "engine/functions/curve_function.h"
#include "engine/simulation.h"
#include "engine/statistics/curves/curve_request.h"
#include "engine/statistics/curves/labelled_pairs.h"

#include <deque>

namespace sympatry {

/// Curves of one pattern under a null model that shuffles labels, many replicates to each pass over the
/// pairs.
class LaneCurves {
public:
    /// Both must outlive this object, as must the functions that are added.
    LaneCurves(const Pattern& pattern, const Sampler& null) : m_pattern(pattern), m_null(null) {}

    /// Takes on a curve whose values start at `offset` in a replicate, unless it is better evaluated one
    /// replicate at a time.
    bool add(const CurveFunction& function, const CurveRequest& request, std::size_t offset);
    bool empty() const { return m_curves.empty(); }
    /// The most replicates that share a pass.
    std::size_t widestBatch() const;

    void storeTerms(const std::stop_token& stop) const;
    void simulate(Batch& batch, const std::stop_token& stop) const;

private:
    struct Pass {
        Label centres;
        Label targets;
        const LabelledPairs* pairs;
    };

    struct LaneCurve {
        const PairFunction* function;
        const LabelShuffle* shuffle;
        std::vector<Pass> passes;
        std::size_t offset;
        std::size_t width;
    };

    /// Passes that would have the same terms share them.
    struct SharedPairs {
        SharedPairs(const PairCounter& ownCounter, std::span<const Point> points, PointMask centres,
                    PointMask targets)
            : counter(ownCounter), canBeCentre(std::move(centres)), canBeTarget(std::move(targets)),
              pairs(counter, points, canBeCentre, canBeTarget) {}

        const PairCounter& counter;
        PointMask canBeCentre;
        PointMask canBeTarget;
        LabelledPairs pairs;
    };

    const LabelledPairs& pairsFor(const PairCounter& counter, const PointMask& centres,
                                  const PointMask& targets);
    void simulateLanes(Batch& batch, std::size_t first, std::size_t labellings,
                       const std::stop_token& stop) const;

    const Pattern& m_pattern;
    const Sampler& m_null;
    std::vector<LaneCurve> m_curves;
    std::deque<SharedPairs> m_shared;
};

} // namespace sympatry
