#include "model/analyses/curve/fate_wording.h"

#include "model/analyses/curve/pair_wording.h"
#include "model/data/fate_classes.h"
#include "model/data/fates.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

QString capitalised(const QString& sentence) {
    return sentence.first(1).toUpper() + sentence.sliced(1);
}

/// Within strata, the raw difference between two classes may even have the other sign.
QString allowance(const CurveResult& result) {
    const QString& strata = result.settings[labelStrata];
    return strata.isEmpty() ? QString() : ", allowing for " + strataInWords(strata);
}

/// The class whose fate is asked about. A share is measured from a third class.
const QString& befallenClass(const CurveResult& result) {
    const Focus& focus = result.settings.focus;
    return result.request.function == CurveKind::Share ? focus.to : focus.from;
}

QString shareSentence(const CurveResult& result) {
    const Scope& scope = *result.scope;
    const Focus& focus = result.settings.focus;
    const QString& name = namesTheDead(focus.to) ? focus.to : befallenClass(result);
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    const bool isShare = result.request.function == CurveKind::Share;
    std::size_t atRisk = scope.pattern.size();
    if (isShare)
        atRisk -= sizes[scope.labelOf(focus.from)];
    if (namesTheDead(name) && scope.classNames.contains(fates::recruited) &&
        !(isShare && focus.from == fates::recruited))
        atRisk -= sizes[scope.labelOf(fates::recruited)];
    const std::size_t count = sizes[scope.labelOf(name)];
    return QString("%1 make up %2 of the %3 (%4).")
        .arg(capitalised(fateNoun(name)), countText(count),
             counted(atRisk, isShare ? "other point" : "point"),
             percent(rounded(static_cast<double>(count) / static_cast<double>(atRisk), 2)));
}

} // namespace

QString fateNoun(const QString& className) {
    const QString word = className.toLower();
    if (word == fates::died || word == "dead")
        return "the dead";
    if (word == fates::survived)
        return "the survivors";
    if (word == "alive" || word == "live" || word == "living")
        return "the living";
    return className == Focus::rest ? className : QString("the %1 points").arg(inQuotes(className));
}

QString fateStatement(const CurveResult& result, std::size_t distance, Departure::Side side) {
    const Focus& focus = result.settings.focus;
    const std::vector<double>& r = result.request.distances;
    const bool isAbove = side == Departure::Side::Above;
    const QString length = lengthText(result, r[distance]);
    const QString first = fateNoun(focus.from);
    if (result.request.function == CurveKind::Crowding) {
        return QString("%1 had %2 neighbours %3 away than %4%5")
            .arg(capitalised(first), isAbove ? "more" : "fewer", length, fateNoun(focus.to),
                 allowance(result));
    }
    if (result.request.function == CurveKind::Share)
        return QString("At %1 from %2, the share of %3 is %4 than chance would have it")
            .arg(length, first, fateNoun(focus.to), isAbove ? "higher" : "lower");
    const Departure& nearest = result.support.stretches.front().departure;
    if (!focus.isPair() && isAbove && nearest.side == side && r[nearest.first] <= r.back() / 4)
        return QString("%1 come in patches: pairs of them are commoner than by chance, most of all at %2")
            .arg(capitalised(first), length);
    return QString("%1 stand %2 from %3 %4 often than chance would have it")
        .arg(capitalised(first), length, focus.isPair() ? fateNoun(focus.to) : QString("each other"),
             isAbove ? "more" : "less");
}

QString fateStatementOfNothing(const CurveResult& result) {
    const Focus& focus = result.settings.focus;
    const QString first = fateNoun(focus.from);
    if (result.request.function == CurveKind::Crowding)
        return QString("No evidence that %1 had more or fewer neighbours than %2%3")
            .arg(first, fateNoun(focus.to), allowance(result));
    if (result.request.function == CurveKind::Share)
        return QString("No evidence that the share of %1 is higher or lower near %2")
            .arg(fateNoun(focus.to), first);
    if (focus.isPair())
        return QString("No evidence that %1 and %2 are more or less mixed than chance would have it")
            .arg(first, fateNoun(focus.to));
    return QString("No evidence that %1 are together in patches, or kept apart").arg(first);
}

QStringList fateQualifiers(const CurveResult& result) {
    QString untested = "This does not test whether %1 are together, in patches.";
    if (result.request.function == CurveKind::Connection)
        untested = "This does not test whether %1 had more neighbours.";
    if (result.request.function == CurveKind::Share)
        untested = "This does not test whether %1 are together, or had more neighbours.";
    QStringList sentences{shareSentence(result), untested.arg(fateNoun(befallenClass(result)))};
    if (result.isSignificant() && !result.scope->data->sizeColumn.isEmpty() &&
        !hasSizeClasses(result.settings[labelStrata]))
        sentences
            << "Sizes were not cut into classes, so a risk that depends on size could give this result.";
    return sentences;
}

} // namespace sympatry
