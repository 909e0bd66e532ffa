#include "model/run/strongest_pairs.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/claim_wording.h"

#include <map>

namespace sympatry {
namespace {

constexpr std::size_t fewestPointsToName = 20;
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

StrongestPairs::StrongestPairs(std::vector<PairFinding> tested, double alpha)
    : m_alpha(alpha), m_tested(tested.size()), m_significant(std::move(tested)) {
    // Where every class is small, the largest pair can still be named.
    for (const PairFinding& pair : m_significant)
        m_leastPoints = std::max(m_leastPoints, std::min(pair.fewestPoints, fewestPointsToName));
    std::erase_if(m_significant, [alpha](const PairFinding& pair) { return pair.p > alpha; });
    m_passed = static_cast<std::size_t>(std::ranges::count_if(m_significant, &PairFinding::passesAdjustment));
    std::ranges::stable_sort(m_significant, std::greater(), [](const PairFinding& pair) {
        return std::pair(pair.passesAdjustment, pair.strength);
    });
}

std::vector<const PairFinding*> StrongestPairs::leaders(bool onlyGraded) const {
    std::vector<const PairFinding*> chosen;
    for (const PairFinding& pair : m_significant) {
        const bool isReverseNamed = std::ranges::any_of(chosen, [&](const PairFinding* other) {
            return other->focus == Focus{pair.focus.to, pair.focus.from};
        });
        const bool restsOnEnough =
            pair.fewestPoints >= m_leastPoints && pair.expected > 0 && isSolid(pair.observed, pair.expected);
        if (isReverseNamed || !restsOnEnough || (onlyGraded && !pair.grade))
            continue;
        if (chosen.size() == mostPairsNamed)
            break;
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
    return QString("Of %1, %2 p ≤ %3; with the number of tests allowed for, %4.")
        .arg(counted(m_tested, "ordered pair"), counted(m_significant.size(), "has", "have"),
             significant(m_alpha), m_passed == 0 ? "none does" : counted(m_passed, "does", "do"));
}

Verdict StrongestPairs::withoutLeader(bool onlyGraded, const QStringList& leads) const {
    Verdict verdict{Verdict::Outcome::NoEvidence,
                    onlyGraded ? "No pair of classes stands out beyond their own clumping"
                               : "No pair of classes stands out from chance"};
    if (m_passed > 0) {
        verdict = {Verdict::Outcome::Differs,
                   "Some pairs differ from chance, but none is sure enough to name"};
        verdict.qualifiers
            << "Each rests on a handful of points, or on a class whose clumps could not be fitted.";
    }
    if (!leads.isEmpty())
        verdict.qualifiers << QString("Among so many tests, chance could have given %1.").arg(listed(leads));
    verdict.qualifiers << tally();
    return verdict;
}

Verdict StrongestPairs::verdict(bool onlyGraded) const {
    using enum Verdict::Outcome;
    const QString beyond = onlyGraded ? " beyond their own clumping" : "";
    const std::vector<const PairFinding*> chosen = leaders(onlyGraded);
    QStringList names;
    QStringList unsure;
    std::size_t more = 0;
    for (const PairFinding* pair : chosen) {
        names << QString("%1 (%2)").arg(pair->name, timesText(pair->observed / pair->expected));
        if (!pair->passesAdjustment)
            unsure << pair->name;
        more += pair->observed > pair->expected ? 1 : 0;
    }
    if (chosen.empty() || !chosen.front()->passesAdjustment)
        return withoutLeader(onlyGraded, names);

    Verdict verdict{
        Mixed, QString(chosen.size() == 1 ? "The strongest pair%1 is %2" : "The strongest pairs%1 are %2")
                   .arg(beyond, listed(names))};
    if (more == 0 || more == chosen.size())
        verdict.outcome = more == 0 ? Fewer : More;
    if (onlyGraded)
        verdict.qualifiers = gradeSentencesFor(chosen);
    if (!unsure.isEmpty())
        verdict.qualifiers << QString("Among so many tests, chance could have given %1.").arg(listed(unsure));
    verdict.qualifiers << tally();
    return verdict;
}

} // namespace sympatry
