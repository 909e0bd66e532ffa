#include "model/analyses/compare/null_comparison.h"

#include "model/analyses/compare/comparison_result.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

/// Only one of the four null models could take strata.
Prepared prepareWithoutStrata(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                              const std::stop_token& stop) {
    return matrixAnalysis().prepare(data, matrixAnalysis().settingsFrom(settings.withoutLimit()), stop);
}

bool isAbove(const MatrixResult& result, std::size_t row, std::size_t column) {
    const CellSummary& cell = result.summary.at(row, column);
    return cell.observed > *cell.simulatedMean;
}

} // namespace

std::vector<Cell> significantUnderBoth(const MatrixResult& rowFixed, const MatrixResult& columnFixed) {
    std::vector<Cell> cells;
    for (std::size_t row = 0; row < rowFixed.summary.classCount; ++row)
        for (std::size_t column = 0; column < rowFixed.summary.classCount; ++column)
            if (rowFixed.isSignificant(row, column) && columnFixed.isSignificant(row, column) &&
                isAbove(rowFixed, row, column) == isAbove(columnFixed, row, column))
                cells.push_back({static_cast<Label>(row), static_cast<Label>(column)});
    return cells;
}

QString comparisonVerdict(const MatrixResult& rowFixed, const MatrixResult& columnFixed) {
    const MatrixResult& behind =
        rowFixed.progress.replicates.size() < columnFixed.progress.replicates.size() ? rowFixed : columnFixed;
    if (const auto reason = behind.whyNoTest(Tail::TwoSided))
        return *reason;
    const std::size_t found = significantUnderBoth(rowFixed, columnFixed).size();
    const std::size_t classes = rowFixed.summary.classCount;
    return QString("%1 of the %2 ordered pairs %3 significant in the same direction under both forms of rRL "
                   "(unadjusted two-sided "
                   "p ≤ %4, %5).")
        .arg(found == 0 ? "None" : countText(found), countText(classes * (classes - 1)),
             found > 1 ? "are" : "is", significant(behind.settings.alpha), behind.progress.text());
}

ResultTable comparisonTable(std::span<const std::shared_ptr<const MatrixResult>> results,
                            std::span<const Cell> marked) {
    const QStringList& names = results.front()->scope->classNames;
    ResultTable table{"comparison", {{"from", "Class"}, {"to", "Neighbour"}, {"observed", "Observed"}}};
    for (const auto& result : results) {
        const QString id = toQString(infoOf(result->settings.null.kind).id);
        const QString name = toQString(infoOf(result->settings.null.kind).name);
        table.columns.push_back({"clq " + id, "Quotient: " + name});
        table.columns.push_back(ResultTable::pColumn("p_mc " + id, "p: " + name));
        table.columns.push_back({"simulations " + id, "Simulations: " + name});
    }
    table.columns.push_back({"significant under both rrl", "Under both forms of rRL"});
    for (qsizetype i = 0; i < names.size() * names.size(); ++i) {
        ResultTable::Row row{names[i / names.size()], names[i % names.size()],
                             results.front()->summary.cells[i].observed};
        for (const auto& result : results)
            row.insert(row.end(), {result->summary.cells[i].quotient, result->summary.cells[i].monteCarloP,
                                   result->progress.replicates.size()});
        row.emplace_back("no");
        table.add(std::move(row));
    }
    for (const Cell cell : marked)
        table.rows[cell.row * names.size() + cell.column].back() = "yes";
    return table;
}

std::span<const Analysis> comparedAnalyses() {
    static const std::vector<Analysis> analyses = [] {
        std::vector<Analysis> all;
        for (const NullKind kind :
             {NullKind::ToroidalShift, NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ColumnFixed})
            all.push_back({.id = "nnct-" + std::string(infoOf(kind).id),
                           .pages = {comparePage},
                           .settings = {&matrixNeighbourhood, &testSimulations, &seedOption},
                           .prepare = prepareWithoutStrata,
                           .ownNull = kind,
                           .canPool = true});
        return all;
    }();
    return analyses;
}

const Analysis& comparedUnder(NullKind kind) {
    return *std::ranges::find(comparedAnalyses(), kind, &Analysis::ownNull);
}

void addNullComparison(Registry& registry) {
    Command command{.name = "compare",
                    .purpose = "the neighbour table under four null models",
                    .needs = Needs::Points,
                    .combine = compareNulls};
    for (const Analysis& analysis : comparedAnalyses()) {
        registry.analyses.push_back(&analysis);
        command.analyses.push_back(&analysis);
    }
    registry.commands.push_back(command);
    registry.pages.push_back(
        {.id = comparePage,
         .name = "Compare nulls",
         .question = "Does it hold up?",
         .shortcut = 2,
         .needs = Needs::Classes,
         .subject =
             [](const Settings& settings) { return neighbourhoodText(settings[matrixNeighbourhood], {}); },
         .help = [](const Settings&) { return HelpTopic{"null-models", "Which one"}; },
         .ownNull = "This page runs four null models side by side."});
}

} // namespace sympatry
