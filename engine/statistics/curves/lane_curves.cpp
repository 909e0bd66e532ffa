#include "engine/statistics/curves/lane_curves.h"

#include "engine/errors.h"
#include "engine/random.h"

namespace sympatry {
namespace {

/// The points that can carry a label, and the mean chance that one of them does.
struct Candidates {
    PointMask mask;
    double share = 0;
};

Candidates candidatesFor(const LabelShuffle& shuffle, Label label) {
    Candidates candidates;
    for (const double chance : shuffle.chancesOf(label)) {
        candidates.mask.push_back(chance > 0);
        candidates.share += chance;
    }
    candidates.share /= static_cast<double>(std::ranges::count(candidates.mask, true));
    return candidates;
}

void markLane(std::span<const Label> labels, Label label, std::size_t lane, LaneMask* masks) {
    for (std::size_t i = 0; i < labels.size(); ++i)
        masks[i] |= LaneMask{labels[i] == label} << lane;
}

} // namespace

bool LaneCurves::add(const CurveFunction& function, const CurveRequest& request, std::size_t offset) {
    LaneCurve curve{dynamic_cast<const PairFunction*>(&function),
                    m_null.shuffleFor(request.classes),
                    {},
                    offset,
                    request.distances.size()};
    if (!curve.function || !curve.shuffle)
        return false;
    const auto labelOf = [&](PairFunction::Role role) {
        return role == PairFunction::Role::From ? *request.classes.from : *request.classes.to;
    };
    std::map<Label, Candidates> candidates;
    double usedShare = 0;
    for (const auto& [centres, targets] : curve.function->passes()) {
        const Pass& pass = curve.passes.emplace_back(Pass{labelOf(centres), labelOf(targets)});
        for (const Label label : {pass.centres, pass.targets})
            candidates[label] = candidatesFor(*curve.shuffle, label);
        usedShare += candidates[pass.centres].share * candidates[pass.targets].share;
    }
    // For rare classes nearly every pair would be idle in every lane, and finding their own pairs is quicker.
    if (usedShare * LaneSums::lanes < 0.5)
        return false;
    for (Pass& pass : curve.passes)
        pass.pairs = &pairsFor(curve.function->counter(), candidates[pass.centres].mask,
                               candidates[pass.targets].mask);
    m_curves.push_back(std::move(curve));
    return true;
}

const LabelledPairs& LaneCurves::pairsFor(const PairCounter& counter, const PointMask& centres,
                                          const PointMask& targets) {
    for (const SharedPairs& shared : m_shared)
        if (shared.counter.countsLike(counter) && shared.canBeCentre == centres &&
            shared.canBeTarget == targets)
            return shared.pairs;
    return m_shared.emplace_back(counter, m_pattern.points, centres, targets).pairs;
}

void LaneCurves::storeTerms(const std::stop_token& stop) const {
    for (const SharedPairs& shared : m_shared)
        shared.pairs.storeTerms(stop, LabelledPairs::defaultTermBudget / m_shared.size());
}

std::size_t LaneCurves::widestBatch() const {
    std::size_t slots = 1;
    for (const SharedPairs& shared : m_shared)
        slots = std::max(slots, shared.counter.slotCount());
    // The sums must stay small.
    return LaneSums::lanes * std::clamp<std::size_t>(5000 / slots, 1, 8);
}

void LaneCurves::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t first = 0; first < batch.size(); first += widestBatch())
        simulateLanes(batch, first, std::min(widestBatch(), batch.size() - first), stop);
}

void LaneCurves::simulateLanes(Batch& batch, std::size_t first, std::size_t labellings,
                               const std::stop_token& stop) const {
    // For each shuffle, and each class that a curve needs of it, a mask for each point.
    std::map<const LabelShuffle*, std::map<Label, std::vector<WideMask>>> masks;
    for (const LaneCurve& curve : m_curves)
        for (const Pass& pass : curve.passes)
            for (const Label label : {pass.centres, pass.targets})
                masks[curve.shuffle][label].resize(m_pattern.size());
    for (auto& [shuffle, classes] : masks) {
        for (std::size_t done = 0; done < labellings; done += LaneSums::lanes) {
            // A word of each mask is gathered apart, since the whole masks would not stay in the cache.
            std::map<Label, std::vector<LaneMask>> words;
            for (std::size_t lane = 0; lane < std::min(LaneSums::lanes, labellings - done); ++lane) {
                throwIfStopped(stop);
                Random random(batch.seed(), batch.first() + first + done + lane);
                const std::vector<Label> labels = shuffle->draw(random);
                for (const auto& [label, ofClass] : classes)
                    markLane(labels, label, lane,
                             words.try_emplace(label, labels.size()).first->second.data());
            }
            for (const auto& [label, ofClass] : words)
                for (std::size_t i = 0; WideMask & mask : classes[label])
                    mask[done / LaneSums::lanes] = ofClass[i++];
        }
    }

    for (const LaneCurve& curve : m_curves) {
        std::vector<std::vector<PairTotals>> totals(labellings);
        for (const Pass& pass : curve.passes) {
            auto counted = pass.pairs->count(masks[curve.shuffle][pass.centres],
                                             masks[curve.shuffle][pass.targets], labellings, stop);
            for (std::size_t lane = 0; lane < labellings; ++lane)
                totals[lane].push_back(std::move(counted[lane]));
        }
        for (std::size_t lane = 0; lane < labellings; ++lane)
            curve.function->finish(totals[lane], batch.row(first + lane).subspan(curve.offset, curve.width));
    }
}

} // namespace sympatry
