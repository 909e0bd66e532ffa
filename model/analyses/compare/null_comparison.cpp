#include "model/analyses/compare/null_comparison.h"

#include "model/analyses/compare/comparison_result.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

/// The comparison is itself the remedy for a null model that ignores clumps, so that warning is only
/// recorded.
Cautions forComparison(const Cautions& cautions) {
    Cautions kept;
    for (const Caution& each : cautions.all()) {
        if (each.concern == clumpsIgnored)
            kept.add({clumpsIgnored.id, Weight::ForTheRecord}, each.text);
        else
            kept.add(each.concern, each.text, each.remedies);
    }
    return kept;
}

/// It takes no strata, which not all four null models could. Nor is it graded, since the other tables are its
/// checks.
Prepared prepareOneOfFour(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                          const std::stop_token& stop) {
    Prepared prepared =
        matrixAnalysis().prepare(data, matrixAnalysis().settingsFrom(settings.withoutLimit()), stop);
    prepared.summarise = [summarise = std::move(prepared.summarise)](const Progress& progress) {
        const auto result = std::static_pointer_cast<MatrixResult>(summarise(progress));
        result->isGraded = false;
        result->cautions = forComparison(result->cautions);
        return result;
    };
    return prepared;
}

std::optional<Need> threeClassesNeeded(const DataSet& data, const Settings& settings) {
    if (settings.scope.classes.value_or(data.classNames).size() > 2)
        return std::nullopt;
    return Need{
        "three classes",
        "One class is held in place, and at least two more must be switched on to swap their labels."};
}

std::optional<Verdict> verdictOfAllTables(std::span<const std::shared_ptr<const Result>> results) {
    std::map<NullKind, const MatrixResult*> tables;
    for (const auto& result : results)
        if (const auto* table = dynamic_cast<const MatrixResult*>(result.get()))
            tables[table->settings.null.kind] = table;
    if (!tables[NullKind::RowFixed] || !tables[NullKind::ColumnFixed])
        return std::nullopt;
    return comparisonVerdict(*tables[NullKind::RowFixed], *tables[NullKind::ColumnFixed],
                             tables[NullKind::ToroidalShift]);
}

} // namespace

std::vector<Cell> significantUnderBoth(const MatrixResult& rowFixed, const MatrixResult& columnFixed) {
    std::vector<Cell> cells;
    for (std::size_t row = 0; row < rowFixed.summary.classCount; ++row)
        for (std::size_t column = 0; column < rowFixed.summary.classCount; ++column)
            if (rowFixed.isSignificant(row, column) && columnFixed.isSignificant(row, column) &&
                rowFixed.isAbove(row, column) == columnFixed.isAbove(row, column))
                cells.push_back({static_cast<Label>(row), static_cast<Label>(column)});
    return cells;
}

Verdict comparisonVerdict(const MatrixResult& rowFixed, const MatrixResult& columnFixed,
                          const MatrixResult* shifted) {
    const MatrixResult* behind = &rowFixed;
    for (const MatrixResult* other : {&columnFixed, shifted})
        if (other && other->progress.done() < behind->progress.done())
            behind = other;
    if (auto none = behind->tooFewSimulations(Tail::TwoSided))
        return *none;
    const std::vector<Cell> held = significantUnderBoth(rowFixed, columnFixed);
    const std::size_t classes = rowFixed.summary.classCount;
    const QString pairs = countText(classes * (classes - 1));
    Verdict verdict{.outcome = Verdict::Outcome::NoEvidence,
                    .statement = "No pair differs from chance with either class held in place",
                    .evidence = Evidence{.test = QString("Two-sided tests at the %1 level, unadjusted,")
                                                     .arg(percent(behind->settings.alpha)),
                                         .null = "both forms of rRL",
                                         .simulations = behind->progress.text()}};
    if (std::ranges::none_of(rowFixed.summary.cells,
                             [](const CellSummary& cell) { return bool(cell.monteCarloP); }))
        return powerlessVerdict("With one class held in place, no count between two classes can vary.");
    if (held.empty())
        return verdict;
    verdict.outcome = Verdict::Outcome::Differs;
    verdict.statement = QString("Of the %1 ordered pairs, %2 from chance with either class held in place")
                            .arg(pairs, counted(held.size(), "differs", "differ"));
    if (!shifted) {
        verdict.qualifiers << "The two classes' own clumping could explain that.";
        return verdict;
    }
    const auto alsoShifted = static_cast<std::size_t>(std::ranges::count_if(held, [&](Cell cell) {
        return shifted->isSignificant(cell.row, cell.column) &&
               shifted->isAbove(cell.row, cell.column) == rowFixed.isAbove(cell.row, cell.column);
    }));
    verdict.evidence->null = "the toroidal shift and both forms of rRL";
    if (alsoShifted == 0) {
        verdict.outcome = Verdict::Outcome::NoEvidence;
        verdict.statement =
            "No pair holds up both beyond its own clumping and with either class held in place";
    } else {
        verdict.statement = QString("Of the %1 ordered pairs, %2 up both beyond their own clumping and with "
                                    "either class held in place")
                                .arg(pairs, counted(alsoShifted, "holds", "hold"));
        verdict.qualifiers << "Among so many pairs, chance could have given a few.";
    }
    if (held.size() > alsoShifted)
        verdict.qualifiers
            << QString("%1 only with either class held in place, which their own clumping could explain.")
                   .arg(counted(held.size() - alsoShifted, "pair differs", "pairs differ"));
    return verdict;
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
                           .prepare = prepareOneOfFour,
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
         .needs = Needs::Points,
         .subject =
             [](const Settings& settings) { return neighbourhoodText(settings[matrixNeighbourhood], {}); },
         .help = [](const Settings&) { return HelpTopic{"null-models", "Which one"}; },
         .ownNull = "This page runs four null models side by side.",
         .ownNeed = threeClassesNeeded,
         .jointVerdict = verdictOfAllTables});
}

} // namespace sympatry
