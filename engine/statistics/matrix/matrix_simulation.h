#pragma once

#include "engine/statistics/matrix/matrix_null.h"
#include "engine/statistics/matrix/pooled_matrix.h"

namespace sympatry {

/// The neighbour table of a pattern under a null model. A replicate holds the row-major table, then Dixon's
/// χ², the type III χ² and each class's χ² (NaN where the null has no such test).
class MatrixSimulation : public Simulation {
public:
    /// The pattern and the window must outlive the simulation.
    MatrixSimulation(const Pattern& pattern, const Window& window, Neighbourhood neighbourhood,
                     NullModel null, const std::stop_token& stop = {});

    /// The sum over some plots.
    explicit MatrixSimulation(PlotMatrices plots, const std::stop_token& stop = {});

    static std::size_t widthFor(std::size_t classes) { return classes * classes + 2 + classes; }
    std::size_t width() const override { return m_observed.size(); }
    std::size_t batchSize() const override { return m_tableNull->batchSize(); }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    bool repeatsValues() const override { return m_classSizes.size() >= 64; }

    const std::vector<std::size_t>& classSizes() const { return m_classSizes; }
    /// For one map.
    const NeighbourGraph& graph() const { return *m_graph; }
    /// For one map: what the null model fitted or chose.
    std::vector<ClassParameters> parameters() const { return m_tableNull->parameters(); }
    /// Empty for one map.
    const PlotMatrices& plots() const { return m_plots; }
    std::size_t isolatedPoints() const;
    const MatrixTheory& theory() const { return m_theory; }
    /// Laid out like a replicate.
    std::span<const double> observed() const { return m_observed; }

private:
    void addTests(std::span<const std::span<double>> rows, const std::stop_token& stop) const;

    NullModel m_null;
    std::vector<std::size_t> m_classSizes;
    std::optional<NeighbourGraph> m_graph;
    PlotMatrices m_plots;
    std::vector<double> m_observed;
    std::unique_ptr<MatrixNull> m_tableNull;
    MatrixTheory m_theory;
};

} // namespace sympatry
