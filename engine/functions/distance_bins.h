#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace sympatry {

/// Finds the first of some increasing distances that a length does not exceed, ties allowed for.
class DistanceBins {
public:
    DistanceBins(std::span<const double> distances, double tolerance) {
        for (const double distance : distances)
            m_limits.push_back(distance + tolerance);
        m_slotsPerLength = slotCount / std::max(m_limits.back(), 1e-300);
        if (m_limits.back() > m_limits.front())
            m_stepsPerLength =
                static_cast<double>(m_limits.size() - 1) / (m_limits.back() - m_limits.front());
        for (std::size_t i = 0; i < m_limits.size(); ++i)
            if (std::abs((m_limits[i] - m_limits.front()) * m_stepsPerLength - static_cast<double>(i)) > 1e-8)
                m_stepsPerLength = 0;
        m_limits.push_back(std::numeric_limits<double>::infinity());
        std::uint32_t bin = 0;
        for (std::size_t slot = 0; slot <= slotCount; ++slot) {
            while (bin < size() && slotOf(m_limits[bin]) < slot)
                ++bin;
            m_firstBins.push_back(bin);
        }
    }

    bool operator==(const DistanceBins& other) const { return m_limits == other.m_limits; }

    std::uint32_t size() const { return static_cast<std::uint32_t>(m_limits.size() - 1); }
    double reach() const { return m_limits[size() - 1]; }

    /// size() for a length beyond the last distance.
    std::uint32_t binOf(double length) const {
        std::uint32_t bin = m_firstBins[slotOf(length)];

        while (length > m_limits[bin])
            ++bin;
        return bin;
    }

    /// binOf() of each length, in vector lanes.
    void binsOf(std::span<const double> lengths, std::span<std::uint32_t> bins) const;

private:
    static constexpr std::size_t slotCount = 4096;

    std::size_t slotOf(double length) const {
        return static_cast<std::size_t>(
            static_cast<int>(std::min<double>(length * m_slotsPerLength, slotCount)));
    }

    std::vector<double> m_limits;
    double m_slotsPerLength = 0;
    /// Zero unless the limits are evenly spaced.
    double m_stepsPerLength = 0;
    std::vector<std::uint32_t> m_firstBins;
};

} // namespace sympatry
