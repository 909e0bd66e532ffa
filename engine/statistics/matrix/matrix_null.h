#pragma once

#include "engine/neighbours/neighbour_graph.h"
#include "engine/nulls/null_model.h"
#include "engine/simulation.h"
#include "engine/statistics/matrix/label_moments.h"
#include "engine/statistics/matrix/matrix_test.h"

namespace sympatry {

/// The mean and variance of one cell's statistic. NoSimulations stands for "take it from the simulations".
struct CellMoments {
    Value mean;
    Value variance;
};

/// What is known of a table under a null model without simulating.
struct MatrixTheory {
    std::vector<CellMoments> counts;
    std::vector<CellMoments> typeThree;
    MatrixTests tests;
    /// False where the tests take as given what the simulations vary.
    bool simulationsFitTests = true;
    /// Whether each row, or each column, has a null of its own.
    bool linesAreSeparate = false;
};

/// Everything here must outlive the MatrixNull.
struct MatrixInput {
    const Pattern& pattern;
    const Window& window;
    const NeighbourGraph& graph;
    Neighbourhood neighbourhood;
    const NullModel& null;
    /// The observed table, row-major.
    std::span<const double> observed;
};

/// One family of null models for the neighbour table.
class MatrixNull {
public:
    virtual ~MatrixNull() = default;

    virtual MatrixTheory theory(const std::stop_token& stop) const = 0;
    virtual std::size_t batchSize() const = 0;
    /// What was fitted or chosen for the classes that move.
    virtual std::vector<ClassParameters> parameters() const { return {}; }
    /// Writes a row-major table at the start of each row of the batch.
    virtual void simulate(Batch& batch, const std::stop_token& stop) const = 0;
};

/// Of the family that suits the input's null model.
std::unique_ptr<MatrixNull> makeMatrixNull(const MatrixInput& input, const std::stop_token& stop);
/// Random labelling, with or without a restriction set.
std::unique_ptr<MatrixNull> makeShuffledMatrix(const MatrixInput& input, const std::stop_token& stop);
/// Each row, or each column, under the null that fixes its own class.
std::unique_ptr<MatrixNull> makeFixedClassMatrix(const MatrixInput& input, const std::stop_token& stop);
/// Any null that moves points.
std::unique_ptr<MatrixNull> makeMovedMatrix(const MatrixInput& input, const std::stop_token& stop);

/// Exact moments and tests when the labels outside `restricted` are shuffled.
MatrixTheory labellingTheory(const MatrixInput& input, const PointMask& restricted,
                             const std::stop_token& stop);
/// The same for the sum of several plots' tables. `sizes` are those of the classes in all of them.
MatrixTheory labellingTheory(std::span<const LabelMoments> plots, std::span<const std::size_t> sizes,
                             bool hasIsolatedPoints, const std::stop_token& stop);

} // namespace sympatry
