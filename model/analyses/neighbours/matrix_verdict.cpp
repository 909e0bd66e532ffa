#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/neighbours/measures.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/claim_wording.h"
#include "model/run/strongest_pairs.h"

#include "model/run/powerless.h"

namespace sympatry {
namespace {

Evidence evidenceOf(const MatrixResult& result, const QString& test) {
    return {.test = QString("%1 (%2)").arg(test, result.neighbourhoodText()),
            .null = nullInWords(result.settings, result.plots.size()),
            .simulations = result.progress.text()};
}

std::vector<PairFinding> pairsOf(const MatrixResult& result) {
    const std::vector<std::size_t>& sizes = result.simulation->classSizes();
    std::vector<PairFinding> pairs;
    for (std::size_t i = 0; i < result.summary.cells.size(); ++i) {
        const Cell cell{static_cast<Label>(i / sizes.size()), static_cast<Label>(i % sizes.size())};
        const CellSummary& found = result.summary.cells[i];
        if (cell.row == cell.column || !found.monteCarloP || !found.expected)
            continue;
        PairFinding& pair = pairs.emplace_back(
            PairFinding{result.focusOf(cell), std::min(sizes[cell.row], sizes[cell.column]), found.observed,
                        *found.expected, result.strengths[i].size, *found.monteCarloP});
        if (!result.isSignificant(cell.row, cell.column))
            continue;
        pair.passesAdjustment = result.strengths[i].familyWiseP <= result.settings.alpha;
        pair.grade = result.gradeOf(cell);
        pair.name = pair.focus.to + " beside " + pair.focus.from;
    }
    return pairs;
}

/// The sides on which some count of a cell would have been significant.
struct TestableSides {
    bool fewer;
    bool more;
};

TestableSides testableSides(const MatrixResult& result, Cell cell) {
    const MatrixSummary& summary = result.summary;
    const double alpha = result.settings.alpha;
    const std::vector<double> counts =
        result.progress.replicates.column(cell.row * summary.classCount + cell.column);
    const auto isSignificant = [&](double count, Tail side) {
        return 2 * *monteCarloP(count, counts, side) <= alpha;
    };
    const std::vector<std::size_t>& sizes = result.simulation->classSizes();
    const Neighbourhood& neighbourhood = result.settings[matrixNeighbourhood];
    const std::size_t mostEach = neighbourhood.kind == Neighbourhood::Kind::Nearest
                                     ? std::min<std::size_t>(neighbourhood.count, sizes[cell.column])
                                     : sizes[cell.column];
    if (!isSignificant(static_cast<double>(sizes[cell.row] * mostEach), Tail::Upper))
        return {isSignificant(0, Tail::Lower), false};
    if (infoOf(result.settings.null.kind).movesPoints())
        return {isSignificant(0, Tail::Lower), true};
    // A count above all the simulated ones is possible, unless the simulations have tried nearly every
    // labelling.
    const std::size_t points = result.scope->pattern.size();
    double labellings = waysToChoose(points, sizes[cell.row]);
    if (cell.row != cell.column)
        labellings *= waysToChoose(points - sizes[cell.row], sizes[cell.column]);
    const bool hasTriedAll = 5 * labellings <= static_cast<double>(counts.size());
    return {isSignificant(0, Tail::Lower),
            !hasTriedAll || isSignificant(std::ranges::max(counts), Tail::Upper)};
}

Verdict untestedDiagonal(const QString& name) {
    return {.outcome = Verdict::Outcome::Withheld,
            .statement = QString("This null model keeps the pattern of %1, so it cannot test it").arg(name),
            .qualifiers = {"Choose two different classes, or ask “Which species are clumped?”"}};
}

} // namespace

Verdict MatrixResult::ownVerdict() const {
    if (auto none = tooFewSimulations(Tail::TwoSided))
        return *none;
    std::vector<PairFinding> pairs = pairsOf(*this);
    if (pairs.empty())
        return {
            Verdict::Outcome::Withheld,
            QString("No cell between two classes varies under %1").arg(nullInWords(settings, plots.size()))};
    const StrongestPairs strongest(std::move(pairs), settings.alpha);
    Verdict verdict = strongest.verdict(isGraded);
    verdict.evidence = evidenceOf(*this, "Two-sided tests of the neighbour table");
    if (verdict.findsSomething())
        verdict.qualifiers = clumping.doubtsAbout(strongest.named(isGraded)) + verdict.qualifiers;
    if (const qsizetype unfitted = clumping.unfitted().size(); unfitted > 0)
        verdict.qualifiers << (unfitted <= 4
                                   ? clumping.unfittedText()
                                   : QString("%1 classes that are rare or have no fitted clumps were "
                                             "placed at random; the methods name them.")
                                         .arg(unfitted));
    return verdict;
}

Verdict MatrixResult::ownVerdictOn(const Focus& focus) const {
    using enum Verdict::Outcome;
    const std::optional<Cell> place = cellOf(focus);
    if (!place)
        return ownVerdict();
    const auto [row, column] = *place;
    const Focus pair = focusOf(*place);
    const CellSummary& cell = summary.at(row, column);
    if (!isTested(row, column) ||
        (!cell.monteCarloP && cell.monteCarloP.reason() == Undefined::FixedDiagonal))
        return untestedDiagonal(pair.from);
    if (auto none = tooFewSimulations(Tail::TwoSided))
        return *none;
    if (!cell.monteCarloP)
        return {.outcome = Withheld,
                .statement = QString("There is no test of %1 beside %2").arg(pair.to, pair.from),
                .qualifiers = {toQString(explain(cell.monteCarloP.reason()))}};

    const QString beside = "beside " + (pair.isPair() ? pair.from : "its own kind") + " " +
                           thanChance(*scope->data, settings.null.kind, pair.isPair());
    Verdict verdict{.outcome = NoEvidence,
                    .statement = QString("No evidence that %1 is commoner or rarer %2").arg(pair.to, beside),
                    .evidence = evidenceOf(*this, "Neighbour table"),
                    .grade = gradeOf(*place)};
    verdict.evidence->p = *cell.monteCarloP;
    verdict.evidence->tail = Tail::TwoSided;
    if (isSignificant(row, column)) {
        const bool isMore = isAbove(row, column);
        verdict.outcome = isMore ? More : Fewer;
        verdict.statement =
            QString("%1 is %2 %3")
                .arg(atSentenceStart(pair.to, scope->classNames), isMore ? "commoner" : "rarer", beside);
        if (cell.quotient)
            verdict.effect = Effect{*cell.quotient};
        verdict.qualifiers = clumping.doubtsAbout({pair});
        const std::size_t classes = summary.classCount;
        if (pair.isPair() && classes > 2 && strengths[row * classes + column].familyWiseP > settings.alpha)
            verdict.qualifiers << QString("Unless you chose this pair beforehand, chance could have given it "
                                          "among the %1 that were tested.")
                                      .arg(countText(classes * (classes - 1)));
    }
    if (verdict.outcome == NoEvidence) {
        const TestableSides sides = testableSides(*this, *place);
        if (!sides.fewer && !sides.more)
            return powerlessVerdict(
                "The classes have so few points that every possible count is common by chance.");
        if (!sides.more) {
            verdict.statement = QString("No evidence that %1 is rarer %2").arg(pair.to, beside);
            verdict.qualifiers << "Whether it is commoner could not be tested, since chance often gives the "
                                  "largest possible count.";
        }
        if (!sides.fewer) {
            verdict.statement = QString("No evidence that %1 is commoner %2").arg(pair.to, beside);
            verdict.qualifiers
                << "Whether it is rarer could not be tested, since chance often gives a count of 0.";
        }
    }
    verdict.qualifiers << clumping.unfittedText(pair)
                       << QString("The count is %1, where %2 is expected.")
                              .arg(measure("observed").text(cell), measure("expected").text(cell));
    verdict.qualifiers.removeAll(QString());
    return verdict;
}

} // namespace sympatry
