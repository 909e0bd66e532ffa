#pragma once

#include "engine/statistics/matrix/matrix_null.h"

namespace sympatry {

/// One plot's neighbour table under the null model, laid out by the labels of all the plots.
class PlotMatrix {
public:
    /// The pattern and the window must outlive it. Throws InputError if it has too few points, or cannot take
    /// the null model. A plot in which nothing can be shuffled only adds a constant.
    PlotMatrix(const Pattern& pattern, const Window& window, Neighbourhood neighbourhood, NullModel null,
               std::size_t plot, const std::stop_token& stop);

    const Pattern& pattern() const { return m_pattern; }
    const NeighbourGraph& graph() const { return m_graph; }
    const NullModel& null() const { return m_null; }
    double observed(std::size_t cell) const { return m_places[cell] ? m_observed[*m_places[cell]] : 0; }
    CellMoments moments(std::size_t cell) const;
    std::size_t batchSize() const { return m_tableNull ? m_tableNull->batchSize() : 1; }
    /// What the null model fitted or chose in this plot.
    std::vector<ClassParameters> parameters() const;
    void addTo(Batch& batch, const std::stop_token& stop) const;

private:
    bool canVary() const;

    const Pattern& m_pattern;
    NullModel m_null;
    std::size_t m_plot;
    /// With only the classes that it has.
    Pattern m_own;
    NeighbourGraph m_graph;
    std::vector<double> m_observed;
    /// For each cell of the whole table, its place in the plot's own.
    std::vector<std::optional<std::uint32_t>> m_places;
    std::unique_ptr<MatrixNull> m_tableNull;
    std::vector<CellMoments> m_moments;
};

using PlotMatrices = std::vector<std::unique_ptr<const PlotMatrix>>;

/// The sum of the plots' tables. They must outlive it.
std::unique_ptr<MatrixNull> makePooledMatrix(const PlotMatrices& plots, std::vector<std::size_t> classSizes);

} // namespace sympatry
