#pragma once

#include "engine/geometry/point.h"
#include "engine/geometry/sphere.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace sympatry {

using Label = std::uint16_t;

/// One flag for each point of a pattern.
using PointMask = std::vector<bool>;

/// Labelled points. Keep coincident points next to each other, so that a stack is handled as one spot.
struct Pattern {
    std::vector<Point> points;
    std::vector<Label> labels;
    std::size_t classCount = 0;
    Surface surface = Surface::Plane;
    /// Only for messages; may be empty.
    std::vector<std::string> classNames;
    /// A size or the like for each point. May be empty.
    std::vector<double> marks;

    std::size_t size() const { return points.size(); }
    std::vector<std::size_t> classSizes() const;
    std::vector<Point> pointsOf(Label label) const;
    /// As it stands in a sentence; no label means all points.
    std::string nameOf(std::optional<Label> label) const;

    /// Distances that differ by no more than this are equal.
    double tieTolerance() const;
};

/// Runs of coincident points.
class Spots {
public:
    explicit Spots(std::span<const Point> points);

    std::size_t size() const { return m_places.size(); }
    std::span<const Point> places() const { return m_places; }
    std::uint32_t begin(std::size_t spot) const { return m_starts[spot]; }
    std::uint32_t end(std::size_t spot) const { return m_starts[spot + 1]; }
    std::uint32_t count(std::size_t spot) const { return end(spot) - begin(spot); }

private:
    std::vector<Point> m_places;
    std::vector<std::uint32_t> m_starts;
};

} // namespace sympatry
