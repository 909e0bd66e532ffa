#pragma once

#include "engine/neighbours/sharing.h"
#include "engine/statistics/matrix/cell_strength.h"
#include "engine/statistics/matrix/matrix_summary.h"
#include "model/run/analysis.h"
#include "model/run/own_clumping.h"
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
    bool awaitsChecks() const override;
    std::shared_ptr<Result> checkedFurther(const std::stop_token& stop) const override;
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
    Focus focusOf(Cell cell) const { return {scope->classNames[cell.row], scope->classNames[cell.column]}; }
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
    /// Whether the count is above the simulations' mean. The cell must have a Monte Carlo p.
    bool isAbove(std::size_t row, std::size_t column) const;
    /// False on the diagonal under a null model that keeps a class's own pattern, whatever the cell's p.
    bool isTested(std::size_t row, std::size_t column) const;

    /// Absent unless the null model keeps the clumps of the cell's two classes.
    std::optional<Grade> gradeOf(Cell cell) const;
    /// The grade of a finding that passes its check.
    Grade bestGrade() const { return summary.classCount > 2 ? Grade::HoldsInPlace : Grade::HoldsWeighted; }

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const MatrixSimulation> simulation;
    MatrixSummary summary;
    /// One for each cell. They rank the pairs that the verdict names.
    std::vector<CellStrength> strengths;
    /// One for each of the simulation's plots.
    std::vector<PlotScope> plots;
    NeighbourSharing sharing;
    OwnClumping clumping;
    bool isGraded = false;
    /// For each cell, whether its finding passed the check. Empty until that has run.
    std::vector<bool> passedCheck;

protected:
    Verdict ownVerdict() const override;
    Verdict ownVerdictOn(const Focus& focus) const override;
};

inline constexpr PageId neighboursPage{"neighbours"};
extern const NeighbourhoodOption matrixNeighbourhood;

const Analysis& matrixAnalysis();
void addNeighbours(Registry& registry);

} // namespace sympatry
