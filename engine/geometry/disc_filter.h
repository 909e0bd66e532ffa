#pragma once

#include "engine/geometry/point.h"

#include <cstdint>
#include <vector>

namespace sympatry {

/// Numbered points, one array to a coordinate, from which vector lanes pick those in a disc.
class DiscFilter {
public:
    struct Run {
        std::uint32_t begin;
        std::uint32_t end;
    };

    static constexpr std::uint32_t nobody = std::numeric_limits<std::uint32_t>::max();

    explicit DiscFilter(std::size_t size)
        : m_x(size + padding), m_y(size + padding), m_numbers(size + padding) {}

    void set(std::size_t place, Point point, std::uint32_t number) {
        m_x[place] = point.x;
        m_y[place] = point.y;
        m_numbers[place] = number;
    }

    std::span<const std::uint32_t> numbers() const {
        return std::span(m_numbers).first(m_numbers.size() - padding);
    }

    /// Writes, in order, the number and distance of each point of the runs that is within the radius, bar the
    /// one numbered `except`, and returns how many there are. Both spans need room for all the points of the
    /// runs.
    std::size_t pick(std::span<const Run> runs, Point centre, double radius, std::uint32_t except,
                     std::span<std::uint32_t> numbers, std::span<double> distances) const;

private:
    /// Lets a whole vector be read from any point.
    static constexpr std::size_t padding = 8;

    std::vector<double> m_x;
    std::vector<double> m_y;
    std::vector<std::uint32_t> m_numbers;
};

} // namespace sympatry
