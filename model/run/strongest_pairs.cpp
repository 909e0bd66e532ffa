#include "model/run/strongest_pairs.h"

#include "engine/inference/p_values.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/claim_wording.h"

#include <map>

namespace sympatry {
namespace {

constexpr std::size_t fewestPointsToRank = 20;
constexpr std::size_t mostPairsNamed = 3;

QString gradeSentenceFor(Grade grade, const QString& pairs) {
    switch (grade) {
    case Grade::HoldsInPlace:
        return QString("With either species held in place, the finding remains for %1.").arg(pairs);
    case Grade::HoldsWeighted:
        return QString("With weights for uneven density, a less sure check, the finding remains for %1.")
            .arg(pairs);
    case Grade::BeyondClumping:
        return QString("Shared ground could explain %1.").arg(pairs);
    default:
        return QString("Whether shared ground could explain %1 is not yet checked.").arg(pairs);
    }
}

QStringList gradeSentencesFor(const std::vector<const PairFinding*>& named) {
    std::map<Grade, QStringList, std::greater<>> byGrade;
    for (const PairFinding* pair : named)
        byGrade[pair->grade.value_or(Grade::Unchecked)] << pair->name;
    const QStringList all{"this pair", "both", "all three"};
    QStringList sentences;
    for (const auto& [grade, names] : byGrade)
        sentences << gradeSentenceFor(grade, byGrade.size() == 1 ? all[names.size() - 1] : listed(names));
    return sentences;
}

} // namespace

StrongestPairs::StrongestPairs(std::vector<PairFinding> tested, double alpha) : m_alpha(alpha) {
    // Where every class is small, the largest pair is still ranked.
    for (const PairFinding& pair : tested)
        m_leastPoints = std::max(m_leastPoints, std::min(pair.fewestPoints, fewestPointsToRank));
    m_leavesOutRare = std::erase_if(tested, [this](const PairFinding& pair) {
                          return pair.fewestPoints < m_leastPoints;
                      }) > 0;
    m_tested = tested.size();

    std::vector<Value> adjusted(tested.size());
    std::ranges::transform(tested, adjusted.begin(), [](const PairFinding& pair) { return Value(pair.p); });
    adjusted = benjaminiHochberg(adjusted);
    for (std::size_t i = 0; i < tested.size(); ++i) {
        if (tested[i].p > alpha)
            continue;
        ++m_significant;
        if (*adjusted[i] <= alpha || tested[i].passesFamilyWise)
            m_passed.push_back(tested[i]);
    }
    std::ranges::stable_sort(m_passed, std::greater(), &PairFinding::strength);
}

std::vector<const PairFinding*> StrongestPairs::leaders(bool onlyGraded) const {
    std::vector<const PairFinding*> chosen;
    for (const PairFinding& pair : m_passed) {
        const bool isReverseNamed = std::ranges::any_of(chosen, [&](const PairFinding* other) {
            return other->focus == Focus{pair.focus.to, pair.focus.from};
        });
        if (chosen.size() < mostPairsNamed && !isReverseNamed && isSolid(pair.observed, pair.expected) &&
            pair.expected > 0 && (pair.grade || !onlyGraded))
            chosen.push_back(&pair);
    }
    return chosen;
}

std::vector<Focus> StrongestPairs::named(bool onlyGraded) const {
    std::vector<Focus> pairs;
    for (const PairFinding* pair : leaders(onlyGraded))
        pairs.push_back(pair->focus);
    return pairs;
}

QString StrongestPairs::tally() const {
    QString pairs = counted(m_tested, "ordered pair");
    if (m_leavesOutRare)
        pairs += " of classes with at least " + counted(m_leastPoints, "point");
    return QString("Of %1, %2 p ≤ %3, and %4 an adjustment for the number of tests.")
        .arg(pairs, counted(m_significant, "has", "have"), significant(m_alpha),
             counted(m_passed.size(), "passes", "pass"));
}

Verdict StrongestPairs::verdict(bool onlyGraded) const {
    using enum Verdict::Outcome;
    const QString beyond = onlyGraded ? " beyond their own clumping" : "";
    const std::vector<const PairFinding*> chosen = leaders(onlyGraded);
    if (m_passed.empty())
        return {.outcome = NoEvidence,
                .statement = onlyGraded ? "No pair of classes stands out beyond their own clumping"
                                        : "No pair of classes stands out from chance",
                .qualifiers = {tally()}};
    if (chosen.empty())
        return {
            .outcome = Differs,
            .statement = "Some pairs differ from chance, but none is sure enough to name",
            .qualifiers = {"Each rests on a handful of neighbours, or on a class whose clumps could not be "
                           "fitted.",
                           tally()}};

    QStringList names;
    std::size_t more = 0;
    for (const PairFinding* pair : chosen) {
        names << QString("%1 (%2)").arg(pair->name, timesText(pair->observed / pair->expected));
        more += pair->observed > pair->expected ? 1 : 0;
    }
    Verdict verdict{
        Mixed, QString(chosen.size() == 1 ? "The strongest pair%1 is %2" : "The strongest pairs%1 are %2")
                   .arg(beyond, listed(names))};
    if (more == 0 || more == chosen.size())
        verdict.outcome = more == 0 ? Fewer : More;
    if (onlyGraded)
        verdict.qualifiers = gradeSentencesFor(chosen);
    verdict.qualifiers << tally();
    return verdict;
}

} // namespace sympatry
