#pragma once

#include "engine/nulls/label_shuffle.h"
#include "engine/nulls/null_model.h"

namespace sympatry {

/// The classes of a curve.
struct ClassPair {
    /// Absent for all points pooled.
    std::optional<Label> from;
    /// Absent, or equal to `from`, for a curve of one class.
    std::optional<Label> to;

    bool oneClass() const { return !to || to == from; }
    bool operator==(const ClassPair&) const = default;
};

/// The points of a class pair in one pattern. `to` is empty for one class.
struct PairPoints {
    std::vector<Point> from;
    std::vector<Point> to;
};

/// Why a null model would leave the points of these classes as they are, if it would.
std::optional<std::string> whyConstant(NullKind kind, ClassPair classes);

/// Draws the points of a class pair from a null model, in which `from` is the row class and `to` the column.
class CurveNull {
public:
    /// The pattern and the window must outlive this object.
    CurveNull(const Pattern& pattern, const Window& window, ClassPair classes, const NullModel& null);

    const PairPoints& observed() const { return m_observed; }
    /// Present for the labelling nulls.
    const std::optional<LabelShuffle>& shuffle() const { return m_shuffle; }
    PairPoints draw(Random& random) const;

private:
    PairPoints pointsWith(std::span<const Label> labels) const;

    const Pattern& m_pattern;
    ClassPair m_classes;
    PairPoints m_observed;
    std::optional<LabelShuffle> m_shuffle;
    std::unique_ptr<Placer> m_fromPlacer;
    std::unique_ptr<Placer> m_toPlacer;
};

} // namespace sympatry
