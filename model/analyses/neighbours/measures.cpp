#include "model/analyses/neighbours/measures.h"

#include "model/format.h"

#include <array>

namespace sympatry {
namespace {

template <auto member>
Value field(const CellSummary& cell) {
    return cell.*member;
}

using enum Measure::Scale;

constexpr std::array all{
    Measure{"observed", "Observed", "How often the column class is a neighbour of the row class.", Count,
            field<&CellSummary::observed>},
    Measure{"expected", "Expected", "The mean count under the null model.", Count,
            field<&CellSummary::expected>},
    Measure{"variance", "Variance", "The variance of the count under the null model.", Count,
            field<&CellSummary::variance>},
    Measure{"simulated_mean", "Simulated mean", "The mean count in the simulations.", Count,
            field<&CellSummary::simulatedMean>},
    Measure{"clq", "Co-location quotient", "Observed ÷ expected: 2 is twice as often as chance, 0.5 half.",
            Ratio, field<&CellSummary::quotient>},
    Measure{"z", "Dixon’s z", "Observed − expected, in standard deviations.", Z, field<&CellSummary::z>,
            &CellSummary::tooSmallForDixon},
    Measure{"segregation", "Segregation index", "Dixon’s log₁₀ of the observed odds over the expected odds.",
            Index, field<&CellSummary::segregation>},
    Measure{"type3_z", "Type III z",
            "Ceyhan’s z, which allows for how often the column class is a neighbour at all.", Z,
            field<&CellSummary::typeThreeZ>, &CellSummary::tooSmallForTypeThree},
    Measure{"p", "Normal p", "Two-sided, from Dixon’s z.", P, field<&CellSummary::p>,
            &CellSummary::tooSmallForDixon},
    Measure{"p_bh", "Normal p, FDR-adjusted",
            "The normal p after Benjamini–Hochberg adjustment over all cells.", P,
            field<&CellSummary::pFalseDiscovery>, &CellSummary::tooSmallForDixon},
    Measure{"type3_p", "Type III normal p", "Two-sided, from the type III z.", P,
            field<&CellSummary::typeThreeP>, &CellSummary::tooSmallForTypeThree},
    Measure{"p_mc", "Monte Carlo p", "Two-sided: twice the share of simulations at least as extreme.", P,
            field<&CellSummary::monteCarloP>},
    Measure{"p_mc_bh", "Monte Carlo p, FDR-adjusted",
            "The Monte Carlo p after Benjamini–Hochberg adjustment over all cells.", P,
            field<&CellSummary::monteCarloFalseDiscovery>},
    Measure{"p_fwer", "Family-wise p", "The share of simulations in which any cell has so large a |z|.", P,
            field<&CellSummary::familyWiseP>},
    Measure{"type3_p_mc", "Type III Monte Carlo p",
            "Two-sided, from the type III statistic of each simulation.", P,
            field<&CellSummary::typeThreeMonteCarloP>},
    Measure{"row_percent", "Row percentage", "The observed count as a percentage of its row’s total.", Count,
            field<&CellSummary::rowPercent>},
};

} // namespace

QString Measure::text(const CellSummary& cell) const {
    const Value value = read(cell);
    if (!value)
        return undefinedText;
    if (scale == P)
        return pText(*value);
    if (scale == Count)
        return *value >= 0.1 ? significant(*value, *value < 1 ? 2 : (*value < 100 ? 3 : 4))
                             : significant(*value, 1);
    return fixed(*value, std::abs(*value) < 100 ? 2 : 0);
}

std::span<const Measure> measures() {
    return all;
}

const Measure& measure(std::string_view id) {
    return all.at(static_cast<std::size_t>(std::ranges::find(all, id, &Measure::id) - all.begin()));
}

} // namespace sympatry
