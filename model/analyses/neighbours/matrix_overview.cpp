#include "model/analyses/neighbours/matrix_overview.h"

#include "model/run/strongest_pairs.h"

#include <cmath>

namespace sympatry {
namespace {

/// The log of observed over expected, both ways round. The 1s keep rare classes near 0.
double affinity(const MatrixSummary& summary, Label a, Label b) {
    double observed = 1;
    double expected = 1;
    for (const CellSummary* cell : {&summary.at(a, b), &summary.at(b, a)}) {
        observed += cell->observed;
        expected += cell->expected ? *cell->expected : cell->observed;
    }
    return std::log(observed / expected);
}

} // namespace

std::size_t leastPointsToShow(std::vector<std::size_t> classSizes) {
    constexpr std::size_t fewestToTest = 20;
    constexpr std::size_t mostNames = 18;
    std::ranges::sort(classSizes, std::greater());
    return std::max(fewestToTest, classSizes.size() > mostNames ? classSizes[mostNames - 1] : 0);
}

std::vector<Label> orderedClasses(const MatrixResult& result, ClassOrder order, std::size_t leastPoints) {
    const std::vector<std::size_t>& sizes = result.simulation->classSizes();
    std::vector<Label> classes;
    for (std::size_t label = 0; label < sizes.size(); ++label)
        if (sizes[label] >= leastPoints)
            classes.push_back(static_cast<Label>(label));
    if (order == ClassOrder::Name)
        return classes;
    std::ranges::stable_sort(classes, std::greater(), [&](Label label) { return sizes[label]; });
    for (std::size_t next = 1; order == ClassOrder::Similarity && next < classes.size(); ++next) {
        const auto left = std::span(classes).subspan(next);
        const auto closest = std::ranges::max_element(
            left, {}, [&](Label label) { return affinity(result.summary, classes[next - 1], label); });
        std::rotate(left.begin(), closest, closest + 1);
    }
    return classes;
}

std::vector<Cell> strongestFindings(const MatrixResult& result, std::span<const Label> classes,
                                    Association wanted, std::size_t most) {
    // As in the verdict, those that stand with the number of tests allowed for come first.
    using Rank = std::pair<bool, double>;
    const auto strength = [&](Cell cell) {
        const CellSummary& found = result.summary.at(cell.row, cell.column);
        const Value z = found.z;
        if (!z || !StrongestPairs::isSolid(found.observed, *found.expected))
            return Rank();
        const bool isWanted = wanted == Association::Either || (*z > 0) == (wanted == Association::Together);
        if (!isWanted || !result.isSignificant(cell.row, cell.column))
            return Rank();
        const CellStrength& own = result.strengths[cell.row * result.summary.classCount + cell.column];
        return Rank(own.familyWiseP <= result.settings.alpha, own.size);
    };
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < classes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Cell stronger =
                std::ranges::max({Cell{classes[i], classes[j]}, Cell{classes[j], classes[i]}}, {}, strength);
            if (strength(stronger) > Rank())
                cells.push_back(stronger);
        }
    }
    const auto end = cells.begin() + static_cast<std::ptrdiff_t>(std::min(most, cells.size()));
    std::ranges::partial_sort(cells, end, std::greater(), strength);
    cells.erase(end, cells.end());
    return cells;
}

} // namespace sympatry
