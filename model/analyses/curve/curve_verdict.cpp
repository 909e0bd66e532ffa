#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/fate_wording.h"
#include "model/analyses/curve/pair_wording.h"
#include "model/data/measure_columns.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/claim_wording.h"
#include "model/run/envelope_report.h"

namespace sympatry {
namespace {

const CurveWording& wordingOf(const CurveResult& result) {
    const CurveInfo& function = infoOf(result.request.function);
    // With the first class held, only the second can make D depart.
    static constexpr CurveWording ofSecondClass{"D, {from} − {to}", "With {from} held in place, {to} is",
                                                "less clustered", "more clustered"};
    const NullKind null = result.settings.null.kind;
    if (function.kind == CurveKind::D && (infoOf(null).keepsRowClass || null == NullKind::RowFixed))
        return ofSecondClass;
    return result.settings.focus.isPair() ? function.ofPair : function.ofOneClass;
}

QString filledIn(std::string_view pattern, const Focus& focus) {
    QString targets = focus.isPair() ? focus.to : focus.from;
    // The name of the only class, where the file has no class column.
    if (targets == Focus().text())
        targets.clear();
    QString points = targets.isEmpty() ? "points" : targets + " points";
    if (targets == Focus::rest)
        points = "other points";
    return toQString(pattern)
        .replace("{points}", "the " + points)
        .replace("{Points}", "The " + points)
        .replace("{from}", Focus{focus.from}.text())
        .replace("{to}", Focus{targets}.text());
}

QString distanceText(const CurveResult& result, std::size_t distance) {
    return lengthText(result, result.request.distances[distance]);
}

bool isOfFates(const CurveResult& result) {
    return infoOf(result.request.function).subject == CurveSubject::Labels;
}

QString wordFor(const CurveResult& result, Departure::Side side) {
    const CurveWording& wording = wordingOf(result);
    const bool isAbove = side == Departure::Side::Above;
    const CurveKind function = result.request.function;
    QString word = toQString(isAbove ? wording.above : wording.below);
    if (function == CurveKind::MarkVariogram)
        return word + " in " + result.mark;
    if (!result.mark.isEmpty() && !isSizeName(result.mark))
        return (isAbove ? "higher in " : "lower in ") + result.mark;
    // Below a null model that has clumps of its own, the points may still be far from evenly spread.
    const Kept kept = infoOf(result.settings.null.kind).family;
    const bool isOwnKOrL =
        !result.settings.focus.isPair() && (function == CurveKind::K || function == CurveKind::L);
    if (isOwnKOrL && !isAbove && (kept == Kept::Places || kept == Kept::Clumps))
        return "less clustered";
    return word;
}

QString thanItsNull(const CurveResult& result) {
    return thanChance(*result.scope->data, result.settings.null.kind, result.settings.focus.isPair());
}

/// Where the curve is outside its envelope.
QString rangesSentence(const CurveResult& result) {
    const QString above = result.rangesOn(Departure::Side::Above);
    const QString below = result.rangesOn(Departure::Side::Below);
    if (above.isEmpty())
        return QString("The curve is below its envelope at %1.").arg(below);
    if (below.isEmpty())
        return QString("The curve is above its envelope at %1.").arg(above);
    return QString("The curve is above its envelope (%1) at %2, and below it (%3) at %4.")
        .arg(wordFor(result, Departure::Side::Above), above, wordFor(result, Departure::Side::Below), below);
}

/// For a function whose ratio to chance is no count of neighbours: its value where it is farthest out.
QString valueSentence(const CurveResult& result, std::size_t farthest) {
    const double observed = *result.observed[farthest];
    const double expected = *result.envelope.mean[farthest];
    if (result.request.function == CurveKind::Crowding)
        return QString("The gap is clearest at %1, where it is %2 of the mean density.")
            .arg(distanceText(result, farthest), percent(rounded(std::abs(observed - expected), 2)));
    return QString("It is farthest out at %1, with %2 against %3.")
        .arg(distanceText(result, farthest), significant(observed, 3), significant(expected, 3));
}

/// The first distance that was tested. A function of marks or fates tests none below its closest pair.
std::size_t firstTested(const CurveResult& result) {
    const std::vector<double>& r = result.request.distances;
    const Curve& mean = result.envelope.mean;
    const bool needsPairs = infoOf(result.request.function).subject != CurveSubject::Places;
    const double least = needsPairs ? result.support.closest.value_or(0) : 0;
    auto first = static_cast<std::size_t>(std::ranges::find_if(mean, &std::optional<double>::has_value) -
                                          mean.begin());
    while (r[first] < least && first + 1 < r.size() && mean[first + 1])
        ++first;
    return first;
}

/// Whether the first departure starts at the shortest distance, and that is close to 0.
bool startsAtZero(const CurveResult& result) {
    const std::vector<double>& r = result.request.distances;
    const std::size_t first = result.support.stretches.front().departure.first;
    return first <= firstTested(result) && r[first] <= r.back() / 20;
}

/// Of a function of marks that leaves its envelope. It speaks of the shortest distances at which it does.
QString markStatement(const CurveResult& result) {
    const Focus& focus = result.settings.focus;
    const QString noun = isTreeSizeName(result.mark) ? "trees" : "points";
    QString own = focus.isPair() ? focus.to : focus.from;
    if (own == Focus::rest)
        own = "other";
    const bool isNamed = !own.isEmpty() && result.scope->data->classNames.size() > 1;
    const QString things = isNamed ? "the " + own + " " + noun : noun;
    const Departure& first = result.support.stretches.front().departure;
    const QString& unit = result.scope->data->frame.unit;
    QString nearness = "within " + distanceText(result, first.last) + " of";
    if (!startsAtZero(result))
        nearness = QString("at %1 from")
                       .arg(rangeText(result.request.distances, first.first, first.last,
                                      unit.isEmpty() ? "units" : unit));
    const QString subject = filledIn(wordingOf(result).subject, focus)
                                .replace("{near}", nearness)
                                .replace("{things}", things)
                                .replace("{Things}", things.first(1).toUpper() + things.sliced(1));
    return QString("%1 %2 than chance would have it").arg(subject, wordFor(result, first.side));
}

QString statementOfNothing(const CurveResult& result) {
    const Focus& focus = result.settings.focus;
    const CurveInfo& function = infoOf(result.request.function);
    if (!result.mark.isEmpty())
        return QString("No evidence that %1 depends on the neighbours").arg(result.mark);
    if (isOfFates(result))
        return fateStatementOfNothing(result);
    if (!focus.isPair())
        return filledIn("No evidence that {points} are more or less clustered ", focus) + thanItsNull(result);
    if (relatesPlaces(function.kind))
        return filledIn("No evidence that {to} is commoner or rarer near {from} ", focus) +
               thanItsNull(result);
    const CurveWording& wording = wordingOf(result);
    QString subject = filledIn(wording.subject, focus).replace("{r}", "any distance");
    subject[0] = subject[0].toLower();
    return QString("No evidence that %1 %2 or %3 %4")
        .arg(subject, toQString(wording.above), toQString(wording.below), thanItsNull(result));
}

QString testedRangeSentence(const CurveResult& result) {
    const Curve& mean = result.envelope.mean;
    const auto tested = [](const std::optional<double>& value) { return value.has_value(); };
    const auto end = mean.rend() - std::find_if(mean.rbegin(), mean.rend(), tested);
    const QString range =
        rangeText(result.request.distances, firstTested(result), end - 1, result.scope->data->frame.unit);
    if (const std::size_t pairs = result.support.total.value_or(PairSupport::few); pairs < PairSupport::few)
        return QString("The test covers r = %1, but rests on only %2 of points.")
            .arg(range, counted(pairs, "pair"));
    return QString("The test covers r = %1.").arg(range);
}

Evidence curveEvidence(const CurveResult& result) {
    const CurveInfo& function = infoOf(result.request.function);
    QString name = toQString(function.id);
    if (function.subject != CurveSubject::Places)
        name = "the " + toQString(function.name).toLower();
    if (!result.mark.isEmpty())
        name += QString(" of %1 (%2)").arg(result.mark, result.settings.focus.text());
    if (result.request.isWeighted())
        name += result.request.weightingHabitat ? " with weights for habitat" : " with weights for density";
    return {.test = "Global envelope test of " + name,
            .null = nullInWords(result.settings, result.plots.size()),
            .p = *result.envelope.p,
            .tail = Tail::TwoSided,
            .simulations = result.progress.text()};
}

/// What else could explain a finding, as far as its check has not ruled that out.
QStringList doubtsAbout(const CurveResult& result) {
    const Focus& focus = result.settings.focus;
    if (focus.isPair() && result.withWeights == CurveResult::WithWeights::Vanishes)
        return {"It does not remain once the curve is weighted by density."};
    if (focus.isPair() && result.withWeights == CurveResult::WithWeights::CannotBeTried)
        return {"It could not be checked with weights for density."};
    if (result.withWeights != CurveResult::WithWeights::Remains)
        return result.clumping.doubtsAbout({focus});
    if (focus.isPair())
        return {QString("With weights it remains at %1.").arg(result.whereItRemains)};
    return {QString("Once uneven density is allowed for, by a less sure check, clustering remains at %1.")
                .arg(result.whereItRemains)};
}

QString meaningOfEmptyCore(const CurveResult& result) {
    const CurveKind function = result.request.function;
    if (!result.settings.focus.isPair() && (function == CurveKind::K || function == CurveKind::L))
        return "they are " + wordFor(result, Departure::Side::Below);
    return "a close neighbour is rarer";
}

std::vector<Departure> supportedDepartures(const CurveResult& result) {
    std::vector<Departure> departures(result.support.stretches.size());
    std::ranges::transform(result.support.stretches, departures.begin(), &PairSupport::Stretch::departure);
    return departures;
}

/// Fills in the verdict of a curve that leaves its envelope.
void describeDeparture(const CurveResult& result, Verdict& verdict) {
    const std::vector<Departure> departures = supportedDepartures(result);
    const std::size_t farthest = result.farthestOut().value_or(departures.front().first);
    const Departure::Side side = result.sideAt(farthest).value_or(departures.front().side);
    verdict.outcome = side == Departure::Side::Above ? Verdict::Outcome::More : Verdict::Outcome::Fewer;
    if (std::ranges::count(departures, side, &Departure::side) < std::ssize(departures))
        verdict.outcome = Verdict::Outcome::Mixed;

    const CurveWording& wording = wordingOf(result);
    const QString emptyCore = emptyCoreClause(result);
    const std::optional<double>& closest = result.support.closest;
    const bool isAbsence =
        !emptyCore.isEmpty() && (!closest || result.request.distances[farthest] < *closest);
    if (isAbsence)
        verdict.statement =
            QString("%1, so %2 %3").arg(emptyCore, meaningOfEmptyCore(result), thanItsNull(result));
    else if (isOfFates(result))
        verdict.statement = fateStatement(result, farthest, side);
    else if (result.mark.isEmpty())
        verdict.statement = QString("%1 %2 %3")
                                .arg(filledIn(wording.subject, result.settings.focus)
                                         .replace("{r}", distanceText(result, farthest)),
                                     wordFor(result, side), thanItsNull(result));
    else
        verdict.statement = markStatement(result);
    verdict.qualifiers << rangesSentence(result);
    if (!isAbsence && !emptyCore.isEmpty())
        verdict.qualifiers << emptyCore + ".";
    verdict.qualifiers << fewPairSentences(result, farthest);
    if (infoOf(result.request.function).subject != CurveSubject::Places)
        verdict.qualifiers << valueSentence(result, farthest);
    if (const auto ratio = result.ratioAt(farthest);
        ratio && !isAbsence && countsNeighbours(result.request.function))
        verdict.effect = Effect{*ratio};
    if (!wording.caveat.empty())
        verdict.qualifiers << toQString(wording.caveat);
}

} // namespace

QString CurveResult::rangesOn(Departure::Side side) const {
    return rangesOutside({.departures = supportedDepartures(*this)}, side, request.distances,
                         scope->data->frame.unit);
}

QString CurveResult::title() const {
    return filledIn(wordingOf(*this).title, settings.focus) + (request.isWeighted() ? ", weighted" : "") +
           (mark.isEmpty() ? "" : ", by " + mark) + (plots.empty() ? "" : ", pooled") +
           (scope->plotName.isEmpty() ? "" : ", plot " + scope->plotName);
}

Verdict CurveResult::ownVerdict() const {
    using enum Verdict::Outcome;
    if (auto none = tooFewSimulations(Tail::Upper))
        return *none;
    if (!envelope.p)
        return {.outcome = Withheld,
                .statement = "The function has no value in this range, so there is no test",
                .qualifiers = {"Choose other distances: it needs pairs of points, and room in the window."}};
    if (auto untested = isSignificant() ? std::nullopt : untestedVerdict(*this))
        return *untested;

    Verdict verdict{.evidence = curveEvidence(*this), .grade = grade()};
    if (!isSignificant()) {
        verdict.outcome = NoEvidence;
        verdict.statement = statementOfNothing(*this);
        verdict.qualifiers << testedRangeSentence(*this);
    } else if (envelope.departures.empty()) {
        verdict.outcome = Differs;
        verdict.statement = "The curve differs from chance, though it only runs along the envelope's edge";
        verdict.qualifiers = doubtsAbout(*this);
    } else if (support.stretches.empty()) {
        verdict.outcome = Differs;
        verdict.statement =
            "The curve differs from chance, but only at distances where no pair of points lies";
        verdict.qualifiers = doubtsAbout(*this);
        verdict.qualifiers << "Its values there come from pairs at other distances, so no distance is named.";
    } else {
        verdict.qualifiers = doubtsAbout(*this);
        describeDeparture(*this, verdict);
    }
    if (isOfFates(*this))
        verdict.qualifiers << fateQualifiers(*this);
    if (const QString unfitted = clumping.unfittedText(settings.focus); !unfitted.isEmpty())
        verdict.qualifiers << unfitted;
    return verdict;
}

QString CurveResult::briefVerdict() const {
    Verdict brief = verdict();
    if (!brief.evidence)
        return brief.text();
    brief.qualifiers.clear();
    brief.evidence->test = "Global test";
    brief.evidence->null.clear();
    brief.evidence->tail.reset();
    return brief.text();
}

} // namespace sympatry
