#include "model/run/verdict.h"

#include "model/format.h"
#include "model/run/claim_wording.h"

namespace sympatry {
namespace {

QString sentenceOf(Grade grade) {
    switch (grade) {
    case Grade::WithinClumping:
        return "Nothing was found beyond their own clumping.";
    case Grade::Unchecked:
        return "This is beyond their own clumping. Whether shared ground could explain it is not yet "
               "checked.";
    case Grade::BeyondClumping:
        return "This is beyond their own clumping, but shared ground could explain it.";
    case Grade::HoldsWeighted:
        return "This is beyond their own clumping, and remains with weights for uneven density. That check "
               "is less sure, as small patches of shared ground can pass it.";
    case Grade::HoldsInPlace:
        return "This is beyond their own clumping, and remains with either species held in place.";
    }
    return {};
}

QString tailWord(Tail tail) {
    if (tail == Tail::TwoSided)
        return "two-sided";
    return tail == Tail::Upper ? "upper-tail" : "lower-tail";
}

QString pWithItsKind(const Evidence& evidence) {
    QStringList words;
    if (evidence.tail)
        words << tailWord(*evidence.tail);
    words << pClause(*evidence.p);
    if (evidence.adjustment == Adjustment::FalseDiscovery)
        words << "after false-discovery adjustment";
    if (evidence.adjustment == Adjustment::FamilyWise)
        words << "after family-wise adjustment";
    return words.join(' ');
}

QString sentenceOf(const Evidence& evidence) {
    QString test = evidence.test;
    if (!evidence.null.isEmpty())
        test += " under " + evidence.null;
    QStringList figures;
    if (evidence.p)
        figures << pWithItsKind(evidence);
    if (!evidence.simulations.isEmpty())
        figures << evidence.simulations;
    if (figures.isEmpty())
        return test + ".";
    return QString("%1: %2.").arg(test, figures.join(", "));
}

} // namespace

QString Verdict::headline() const {
    // A name such as "Carya sp." brings its own full stop.
    if (!effect)
        return statement.isEmpty() || statement.endsWith('.') ? statement : statement + ".";
    return QString("%1 (%2).").arg(statement, timesText(effect->ratio));
}

QString Verdict::detail() const {
    QStringList sentences;
    if (grade)
        sentences << sentenceOf(*grade);
    sentences << qualifiers;
    if (evidence)
        sentences << sentenceOf(*evidence);
    return sentences.join(' ');
}

QString Verdict::text() const {
    QStringList parts{headline(), withheldBy, detail()};
    parts.removeAll(QString());
    return parts.join(' ');
}

} // namespace sympatry
