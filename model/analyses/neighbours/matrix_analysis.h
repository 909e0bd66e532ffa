#pragma once

#include "engine/neighbours/sharing.h"
#include "engine/statistics/matrix/matrix_summary.h"
#include "model/run/analysis.h"
#include "model/run/cautions.h"
#include "model/run/plots.h"
#include "model/run/scope.h"
#include "model/settings/options.h"

namespace sympatry {

struct Cell {
    Label row;
    Label column;
};

/// The neighbour table.
class MatrixResult : public Result {
public:
    QString legacyVerdict() const override;
    QString legacyVerdictOn(const Focus& focus) const override;
    QString text() const override;
    QJsonObject json() const override;
    bool isHuge() const override { return summary.classCount > 600; }
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::shared_ptr<const void> mapSource() const override;
    MapLayers mapLayers(const Focus& selected) const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    ResultTable plotTable(const Focus& focus) const override;

    /// Nothing if either class is not in the table.
    std::optional<Cell> cellOf(const Focus& focus) const;
    QString cellVerdict(std::size_t row, std::size_t column) const;
    /// The simulated counts of one cell, with the observed count.
    Plot histogram(Cell cell) const;
    QString neighbourhoodText() const;
    /// Every measure of every cell, one cell to a row.
    ResultTable cellTable() const;
    ResultTable testTable() const;
    /// Each class's points, and the totals of its row and column.
    ResultTable totalsTable() const;
    /// "Q = 938 shared and R = 828 mutual neighbours"
    QString sharingText() const;
    /// Those whose p of this kind is at most `most`.
    std::size_t cellsWith(Value CellSummary::* p, double most) const;

    /// By the cell's own Monte Carlo p.
    bool isSignificant(std::size_t row, std::size_t column) const;

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const MatrixSimulation> simulation;
    MatrixSummary summary;
    /// One for each of the simulation's plots.
    std::vector<PlotScope> plots;
    NeighbourSharing sharing;
    OwnClumping clumping;
};

inline constexpr PageId neighboursPage{"neighbours"};
extern const NeighbourhoodOption matrixNeighbourhood;

const Analysis& matrixAnalysis();
void addNeighbours(Registry& registry);

} // namespace sympatry
