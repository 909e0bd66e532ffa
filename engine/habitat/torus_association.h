#pragma once

#include "engine/habitat/association.h"

namespace sympatry {

/// The torus translation of Harms et al. (2001). The statistic is a class's share of all the stems in a
/// category. The layer is moved by every whole number of cells, round the edges, in four orientations;
/// replicate i is the i-th of those after the real one.
class TorusAssociation final : public AssociationSimulation {
public:
    /// The layers must be categorical and have one cell size, and the window be a rectangle.
    TorusAssociation(const Layers& layers, const Window& window, const Pattern& pattern,
                     const std::vector<Label>& classes);

    std::size_t replicates() const { return 4 * m_grid.values.size() - 1; }
    /// Cells of about the layers' size that fill the window.
    const Raster& grid() const { return m_grid; }

    std::size_t batchSize() const override { return 64; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;
    std::vector<double> comparable(const Entry& /*entry*/, std::size_t place,
                                   const Replicates& replicates) const override {
        return replicates.column(place);
    }
    double available(const Entry& entry, std::size_t /*statistic*/) const override {
        return m_shares[entry.group];
    }

private:
    struct Stems {
        std::uint32_t column;
        std::uint32_t row;
        double count;
    };

    void tally(std::size_t move, std::span<double> values) const;
    std::vector<double> stemsByCategory(const std::vector<Stems>& stems, std::size_t layer,
                                        std::size_t move) const;

    Raster m_grid;
    /// For each layer, each cell's category; their number stands for no data.
    std::vector<std::vector<std::uint8_t>> m_maps;
    std::vector<Stems> m_all;
    std::vector<std::vector<Stems>> m_groups;
    std::vector<double> m_shares;
};

} // namespace sympatry
