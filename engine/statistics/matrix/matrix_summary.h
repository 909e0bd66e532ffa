#pragma once

#include "engine/statistics/matrix/matrix_simulation.h"

namespace sympatry {

/// All p of a cell are two-sided.
struct CellSummary {
    double observed = 0;
    Value rowPercent;
    Value expected;
    Value variance;
    Value quotient;
    Value z;
    Value segregation;
    Value p;
    Value pFalseDiscovery;
    Value typeThreeZ;
    Value typeThreeP;
    Value typeThreeMonteCarloP;
    Value simulatedMean;
    Value monteCarloP;
    Value monteCarloFalseDiscovery;
    Value familyWiseP;

    /// The normal approximation needs about this many expected neighbours.
    bool tooSmallForDixon() const { return z && *expected < 10; }
    bool tooSmallForTypeThree() const { return typeThreeZ && *expected < 5; }
};

/// Upper-tailed.
struct TestSummary {
    Value chiSquare;
    std::size_t degreesOfFreedom = 0;
    Value p;
    Value monteCarloP;
    /// Whether cells too small for the χ² approximation take part.
    bool hasSmallCells = false;
};

struct MatrixSummary {
    std::size_t classCount = 0;
    std::vector<CellSummary> cells;
    TestSummary dixon;
    TestSummary typeThree;
    std::vector<TestSummary> perClass;

    const CellSummary& at(std::size_t row, std::size_t column) const {
        return cells[row * classCount + column];
    }
};

MatrixSummary summariseMatrix(const MatrixSimulation& simulation, const Replicates& replicates);

} // namespace sympatry
