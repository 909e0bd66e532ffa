// Prints results from each part of the engine, a name and its numbers to a line, for portability.py to
// compare.
#include "engine/inference/envelope.h"
#include "engine/random.h"
#include "engine/statistics/areas/areal_simulation.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/curves/mark_curve.h"
#include "engine/statistics/groups/mrpp.h"
#include "engine/statistics/matrix/matrix_summary.h"

#include <cmath>
#include <iostream>

using namespace sympatry;

namespace {

/// A missing value is printed as −1.
void print(const std::string& name, std::span<const double> values) {
    std::cout << name;
    for (const double value : values)
        std::cout << ' ' << (std::isfinite(value) ? value : -1);
    std::cout << '\n';
}

Pattern clumped(std::size_t points, const Window& window) {
    Random random(1, 0);
    Pattern pattern{.classCount = 3};
    while (pattern.size() < points) {
        const Point centre = window.uniformPoint(random);
        const auto label = static_cast<Label>(random.below(3));
        for (int i = 0; i < 6; ++i) {
            if (const Point point = centre + Point{random.uniform(), random.uniform()} * 4;
                window.contains(point)) {
                pattern.points.push_back(point);
                pattern.labels.push_back(label);
                pattern.marks.push_back(1 + random.uniform());
            }
        }
    }
    return pattern;
}

void printCurve(const std::string& name, const SimulatedCurve& curve) {
    const Replicates replicates = simulateAll(curve, 1, 39);
    std::vector<double> values = replicates.row(38);
    values.insert(values.end(), curve.observed().begin(), curve.observed().end());
    values.push_back(*makeEnvelope(curve.request().distances, curve.observed(), replicates, 0.05).p);
    print(name, values);
}

void printTable(const std::string& name, const MatrixSimulation& table, std::size_t simulations) {
    const MatrixSummary summary = summariseMatrix(table, simulateAll(table, 1, simulations));
    std::vector<double> moments;
    std::vector<double> tests{*summary.dixon.chiSquare, *summary.typeThree.chiSquare};
    for (const CellSummary& cell : summary.cells) {
        moments.insert(moments.end(), {cell.observed, *cell.expected, *cell.variance});
        tests.insert(tests.end(), {*cell.z, *cell.p, *cell.monteCarloP, *cell.typeThreeZ});
    }
    print(name + "-moments", moments);
    print(name + "-tests", tests);
}

void printAreas() {
    Random random(2, 0);
    const auto grid = std::make_shared<const UnitMap>(UnitMap::grid(15, 15));
    std::vector<Label> labels(grid->size());
    for (Label& label : labels)
        label = random.below(4) == 0 ? 1 : 0;
    const auto geometry =
        std::make_shared<ArealGeometry>(grid, std::vector<double>(), std::nullopt, std::stop_token());
    print("areas",
          simulateAll(ArealSimulation(geometry, labels, {}, ArealSimulation::CsrTests::Yes), 1, 9).row(8));
}

void printAll() {
    const Window box = Window::rectangle({{0, 0}, {100, 80}});
    const Pattern pattern = clumped(600, box);
    for (const NullKind null : {NullKind::RandomLabelling, NullKind::ToroidalShift, NullKind::Csr,
                                NullKind::Heterogeneous, NullKind::Thomas})
        printCurve("L-" + std::string(infoOf(null).id),
                   CurveSimulation(pattern, box, {CurveKind::L, {0, 1}}, {null}));
    for (const CurveKind function : {CurveKind::PairCorrelation, CurveKind::G, CurveKind::F})
        printCurve(std::string(infoOf(function).id),
                   CurveSimulation(pattern, box, {function, {0}}, {NullKind::Csr}));
    printCurve("weighted",
               CurveSimulation(pattern, box, {.classes = {0}, .weightingBandwidth = 20}, {NullKind::Csr}));
    const Window hull = Window::hull(pattern.points);
    printCurve("polygon", CurveSimulation(pattern, hull, {CurveKind::K, {0}}, {NullKind::Csr}));
    printCurve("marks", MarkCurve(pattern, box, {CurveKind::MarkCorrelation}, {NullKind::Marks}));
    printTable("table", MatrixSimulation(pattern, box, Neighbourhood::nearest(3), {}), 99);
    printTable("row-fixed", MatrixSimulation(pattern, box, {}, {NullKind::RowFixed}), 99);
    const Window wide = Window::rectangle({{0, 0}, {4000, 3000}});
    printTable("million", MatrixSimulation(clumped(1'000'000, wide), wide, {}, {}), 0);
    print("groups", simulateAll(MrppSimulation({pattern}, 9), 1, 9).column(0));
    printAreas();
}

} // namespace

int main() {
    try {
        std::cout.precision(17);
        printAll();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
