#pragma once

#include "engine/patterns/pattern.h"

namespace sympatry {

class Random;

/// Random labelling of the points outside a restriction set, within their strata if they have any.
class LabelShuffle {
public:
    /// An empty mask restricts nothing. Throws InputError when no shuffle could change a label.
    LabelShuffle(std::span<const Label> labels, const PointMask& restricted,
                 std::span<const std::uint32_t> strata = {});

    std::vector<Label> draw(Random& random) const;

    /// The chance of each point to carry `label` in a draw.
    std::vector<double> chancesOf(Label label) const;

private:
    std::vector<Label> m_labels;
    std::vector<std::uint32_t> m_freePoints;
    std::vector<Label> m_freeLabels;
    /// The free points are in order of stratum, and each stratum ends here.
    std::vector<std::size_t> m_ends;
};

PointMask maskOfClass(std::span<const Label> labels, Label label);

} // namespace sympatry
