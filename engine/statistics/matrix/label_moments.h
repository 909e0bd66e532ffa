#pragma once

#include "engine/double_double.h"
#include "engine/neighbours/neighbour_graph.h"

#include <boost/container/static_vector.hpp>

#include <array>
#include <initializer_list>

namespace sympatry {

/// Exact means and covariances of a neighbour table when the labels outside a restriction set are shuffled.
///
/// A cell is a constant (both points restricted), plus sums over single free points (one restricted), plus a
/// sum over free pairs. The moments of these terms follow from a few totals of the weights.
class LabelMoments {
public:
    /// E[XY] − E[X]E[Y] cancels about as many digits as the number of points has.
    using Wide = DoubleDouble;

    struct Term {
        /// Σ feature(i) [label(i) = from] over free points; without a feature, the free pairs from → to.
        std::optional<std::size_t> feature;
        Label from = 0;
        Label to = 0;
        double factor = 1;
    };

    struct Statistic {
        Wide constant = 0;
        boost::container::static_vector<Term, 4> terms;
    };

    /// An empty mask restricts nothing.
    LabelMoments(const NeighbourGraph& graph, const Pattern& pattern, const PointMask& restricted,
                 const std::stop_token& stop = {});

    bool hasRestrictedPoints(Label label) const { return m_restrictedFeature[label].has_value(); }

    Statistic cell(Label row, Label column) const;
    /// The cell, less `share` times the total of its column.
    Statistic cellLessColumn(Label row, Label column, double share) const;

    double mean(const Statistic& statistic) const;
    double covariance(const Statistic& a, const Statistic& b) const;
    /// Exactly 0 for a statistic that no shuffle changes.
    double variance(const Statistic& statistic) const;

private:
    // Features of a free point: its weight to and from the other free points, and from all points.
    static constexpr std::size_t outgoing = 0;
    static constexpr std::size_t incoming = 1;
    static constexpr std::size_t received = 2;

    void sumWeights(const NeighbourGraph& graph, std::span<const Label> labels, const std::stop_token& stop);
    Wide product(std::size_t f, std::size_t g) const { return m_products[f * m_sums.size() + g]; }
    Wide chance(std::initializer_list<Label> labels) const;
    Wide expectation(const Term& term) const;
    Wide expectation(const Term& a, const Term& b) const;

    std::size_t m_classCount;
    std::vector<double> m_freeCounts;
    /// The chance of one given sequence of so many distinct free points.
    std::array<Wide, 5> m_sequenceChances{1};
    /// For a class with restricted points: the feature "weight to them"; the next is "weight from them".
    std::vector<std::optional<std::size_t>> m_restrictedFeature;
    std::vector<Wide> m_fixedCells;
    std::vector<Wide> m_fixedColumns;
    std::vector<Wide> m_sums;
    std::vector<Wide> m_products;
    Wide m_squaredWeights = 0;
    Wide m_mutualWeights = 0;
    /// The weight of the pairs of pairs that share a centre, share a target, lead one to the other, or share
    /// no point.
    Wide m_sharedCentre;
    Wide m_sharedTarget;
    Wide m_chained;
    Wide m_apart;
};

} // namespace sympatry
