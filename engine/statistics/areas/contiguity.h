#pragma once

#include "engine/geometry/unit_map.h"
#include "engine/inference/value.h"

namespace sympatry {

/// A statistic's exact mean and variance when so many positives are placed at random.
struct Moments {
    double mean;
    Value variance;
};

/// Moran's I with row-standardised weights, and Getis and Ord's General G with binary ones. Islands count
/// as units, without weights.
class Contiguity {
public:
    /// The neighbours must outlive this object.
    explicit Contiguity(const Adjacency& neighbours);

    std::size_t islands() const { return m_islands; }
    bool isEmpty() const { return m_islands == m_neighbours.size(); }
    double moranI(std::span<const Label> labels) const;
    double generalG(std::span<const Label> labels) const;
    Moments moranMoments(std::size_t positives) const;
    Moments generalGMoments(std::size_t positives) const;

private:
    /// Cliff and Ord's totals of the weights.
    struct Sums {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
    };

    const Adjacency& m_neighbours;
    std::size_t m_islands = 0;
    Sums m_standardised;
    Sums m_binary;
    /// The column totals of the standardised weights.
    std::vector<double> m_received;
};

} // namespace sympatry
