#pragma once

#include "engine/inference/value.h"
#include "engine/units/unit_map.h"

namespace sympatry {

/// A statistic's exact mean and variance when so many positives are placed at random.
struct Moments {
    double mean;
    Value variance;
};

/// Moran's I with row-standardised weights, and Getis and Ord's General G with binary ones. Islands count
/// as units, without weights.
///
/// I = (n / Σ w_ij) Σ w_ij z_i z_j / Σ z_i², with z the centred values (Moran 1950).
/// G = Σ w_ij x_i x_j / Σ x_i x_j, over i ≠ j (Getis and Ord 1992).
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
