#pragma once

#include "engine/nulls/label_shuffle.h"
#include "engine/nulls/null_model.h"
#include "engine/patterns/sample.h"

#include <map>

namespace sympatry {

/// The classes of a sample. In a null model's terms, `from` is the row class and `to` the column class.
struct ClassPair {
    /// Absent for all points pooled.
    std::optional<Label> from;
    /// Absent, or equal to `from`, for one class.
    std::optional<Label> to;

    bool oneClass() const { return !to || to == from; }
    bool operator==(const ClassPair&) const = default;
};

/// Why a null model would always leave such points as they are, if it would.
std::optional<std::string> whyConstant(NullKind kind, bool pooled, bool oneClass);

/// Why these classes cannot be tested under this null model, if they cannot.
std::optional<std::string> whyUntestable(const Pattern& pattern, ClassPair classes, const NullModel& null);

/// Draws samples of class pairs from a null model. A pair gets the same points in a replicate whichever
/// other pairs are drawn with it.
class Sampler {
    /// The points of one class, or of all.
    struct Members {
        std::vector<Point> places;
        std::vector<std::uint32_t> ids;

        SamplePoints view() const { return {places, ids}; }
    };

public:
    /// The pattern and the window must outlive this object.
    Sampler(const Pattern& pattern, const Window& window, std::span<const ClassPair> pairs,
            const NullModel& null, const std::stop_token& stop);

    /// From now on each point takes this value with it, wherever it goes.
    void carryIntensities(std::vector<double> intensities) { m_intensities = std::move(intensities); }

    Sample observed(ClassPair classes) const;
    /// Null unless the null model shuffles labels.
    const LabelShuffle* shuffleFor(ClassPair classes) const;
    /// What was fitted or chosen for each class that moves.
    std::vector<ClassParameters> parameters() const;

    /// One replicate. It draws each labelling, or each class's places, once.
    class Draw {
    public:
        Draw(const Sampler& null, std::uint64_t seed, std::size_t replicate)
            : m_sampler(null), m_seed(seed), m_replicate(replicate) {}

        /// Valid while the Draw lives.
        Sample sampleOf(ClassPair classes);

    private:
        SamplePoints moved(std::optional<Label> label);

        const Sampler& m_sampler;
        std::uint64_t m_seed;
        std::size_t m_replicate;
        std::map<std::optional<Label>, std::vector<Point>> m_moved;
        std::map<const LabelShuffle*, std::vector<Members>> m_relabelled;
    };

private:
    std::optional<Label> fixedClass(ClassPair classes) const;
    SamplePoints observedOf(std::optional<Label> label) const;
    std::vector<Members> byClass(std::span<const Label> labels) const;
    Sample sampleOf(SamplePoints from, SamplePoints to) const;

    const Pattern& m_pattern;
    const NullInfo& m_info;
    std::vector<Members> m_observed;
    std::vector<std::uint32_t> m_allIds;
    std::vector<double> m_intensities;
    /// By the class that is fixed.
    std::map<std::optional<Label>, LabelShuffle> m_shuffles;
    std::map<std::optional<Label>, std::unique_ptr<Placer>> m_placers;
};

} // namespace sympatry
