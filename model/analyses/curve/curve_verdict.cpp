#include "model/analyses/curve/curve_analysis.h"
#include "model/data/measure_columns.h"
#include "model/format.h"
#include "model/run/envelope_report.h"
#include "model/settings/common_settings.h"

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

/// The curve against chance, where it is farthest out.
QString effectText(const CurveResult& result) {
    const CurveKind function = result.request.function;
    const CurveInfo& info = infoOf(function);
    if (info.basis == CurveBasis::Nearest || function == CurveKind::D)
        return {};
    const Envelope& envelope = result.envelope;
    const std::optional<std::size_t> strongest = result.farthestOut();
    if (!strongest)
        return {};

    const QString place =
        rangeText(result.request.distances, *strongest, *strongest, result.scope->data->frame.unit);
    if (function == CurveKind::Crowding)
        return QString(", most clearly at r = %1, where the gap is %2 of the mean density")
            .arg(place,
                 percent(rounded(std::abs(*result.observed[*strongest] - *envelope.mean[*strongest]), 2)));
    if (info.subject != CurveSubject::Places)
        return QString(", most clearly at %1 with %2 against %3")
            .arg(place, significant(*result.observed[*strongest], 3),
                 significant(*envelope.mean[*strongest], 3));
    const std::optional<double> ratio = result.ratioAt(*strongest);
    if (!ratio)
        return {};
    return QString(", most clearly at %1 with %2 times as many neighbours")
        .arg(place, fixed(*ratio, *ratio < 10 ? 2 : 0));
}

struct Departures {
    /// "The oak points are more clustered"
    QString claim;
    /// "r = 2–5 m, and more evenly spaced at r = 9 m"
    QString where;
};

Departures departuresOf(const CurveResult& result) {
    const CurveWording& wording = wordingOf(result);
    const QString above = result.rangesOn(Departure::Side::Above);
    const QString below = result.rangesOn(Departure::Side::Below);
    Departures found{filledIn(wording.subject, result.settings.focus) + " " +
                         toQString(above.isEmpty() ? wording.below : wording.above),
                     above.isEmpty() ? below : above};
    if (!above.isEmpty() && !below.isEmpty())
        found.where += QString(", and %1 at %2").arg(toQString(wording.below), below);
    return found;
}

/// Whether the first departure starts at the shortest distance, and that is close to 0.
bool startsAtZero(const CurveResult& result) {
    const Envelope& envelope = result.envelope;
    const std::vector<double>& r = result.request.distances;
    const auto firstTested = static_cast<std::size_t>(
        std::ranges::find_if(envelope.mean, &std::optional<double>::has_value) - envelope.mean.begin());
    return envelope.departures.front().first == firstTested && r[firstTested] <= r.back() / 20;
}

/// Of a function of marks that leaves its envelope. The shortest distances come first.
QString markClaim(const CurveResult& result) {
    using enum Departure::Side;
    const CurveWording& wording = wordingOf(result);
    const Focus& focus = result.settings.focus;
    const auto wordFor = [&](Departure::Side side) -> QString {
        QString word = toQString(side == Above ? wording.above : wording.below);
        if (result.request.function == CurveKind::MarkVariogram)
            return word + " in " + result.mark;
        if (isSizeName(result.mark))
            return word;
        return (side == Above ? "higher in " : "lower in ") + result.mark;
    };
    const QString noun = isTreeSizeName(result.mark) ? "trees" : "points";
    QString own = focus.isPair() ? focus.to : focus.from;
    if (own == Focus::rest)
        own = "other";
    const bool isNamed = !own.isEmpty() && result.scope->data->classNames.size() > 1;
    const QString things = isNamed ? "the " + own + " " + noun : noun;
    const Departure::Side side = result.envelope.departures.front().side;
    const Departure::Side other = side == Above ? Below : Above;
    const auto distanceAt = [&](std::size_t i) {
        const QString& unit = result.scope->data->frame.unit;
        return rangeText(result.request.distances, i, i, unit.isEmpty() ? "units" : unit);
    };
    const std::vector<Departure>& departures = result.envelope.departures;
    const bool isWithin = startsAtZero(result);
    const QString nearness = isWithin ? "within " + distanceAt(departures.front().last) + " of"
                                      : "at " + result.rangesOn(side).remove("r = ") + " from";
    QString claim = filledIn(wording.subject, focus)
                        .replace("{near}", nearness)
                        .replace("{things}", things)
                        .replace("{Things}", things.first(1).toUpper() + things.sliced(1));
    claim += " " + wordFor(side) + " than chance would have it";
    if (const auto last = std::ranges::find(departures.rbegin(), departures.rend(), side, &Departure::side);
        isWithin && &*last != departures.data())
        claim += ", as they are at some distances up to " + distanceAt(last->last);
    if (const QString ranges = result.rangesOn(other); !ranges.isEmpty())
        claim += ", and " + wordFor(other) + " at " + ranges;
    return claim;
}

} // namespace

QString CurveResult::rangesOn(Departure::Side side) const {
    return rangesOutside(envelope, side, request.distances, scope->data->frame.unit);
}

QString CurveResult::title() const {
    return filledIn(wordingOf(*this).title, settings.focus) + (request.isWeighted() ? ", weighted" : "") +
           (mark.isEmpty() ? "" : ", by " + mark) + (plots.empty() ? "" : ", pooled") +
           (scope->plotName.isEmpty() ? "" : ", plot " + scope->plotName);
}

QString CurveResult::legacyVerdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    if (!envelope.p)
        return "The function has no value in this range, so there is no test. Choose shorter distances.";

    const QString null = toQString(infoOf(settings.null.kind).phrase) +
                         (request.weightingBandwidth ? " with weights for density" : "") +
                         (request.weightingHabitat ? " with weights for habitat" : "") +
                         (settings[labelStrata].isEmpty() || infoOf(settings.null.kind).movesPoints()
                              ? ""
                              : " within " + settings[labelStrata]) +
                         (plots.empty() ? "" : " in " + counted(plots.size(), "plot"));
    const QString evidence =
        QString("(global envelope test, two-sided %1, %2)").arg(pClause(*envelope.p), progress.text());
    const auto tested = [](const std::optional<double>& value) { return value.has_value(); };
    const auto first = std::ranges::find_if(envelope.mean, tested) - envelope.mean.begin();
    const auto end =
        envelope.mean.rend() - std::find_if(envelope.mean.rbegin(), envelope.mean.rend(), tested);
    const QString range = rangeText(request.distances, first, end - 1, scope->data->frame.unit);
    if (*envelope.p > settings.alpha && !mark.isEmpty())
        return QString("No evidence that %1 depends on the neighbours over r = %2 (%3; global envelope test "
                       "under %4, two-sided %5, %6).")
            .arg(mark, range,
                 toQString(infoOf(request.function).name).toLower() + ", " + settings.focus.text(), null,
                 pClause(*envelope.p), progress.text());
    if (*envelope.p > settings.alpha)
        return QString("No evidence that the curve differs from what is expected under %1 over r = %2 %3.")
            .arg(null, range, evidence);

    if (envelope.departures.empty())
        return QString("The curve differs from what is expected under %1, running along the envelope's edge "
                       "without crossing it %2.")
            .arg(null, evidence);
    if (!mark.isEmpty())
        return QString("%1 (%2 of %3%4; global envelope test under %5, two-sided %6, %7).")
            .arg(markClaim(*this), toQString(infoOf(request.function).name).toLower(), mark,
                 effectText(*this), null, pClause(*envelope.p), progress.text());
    const CurveWording& wording = wordingOf(*this);
    const Departures found = departuresOf(*this);
    return QString("%1 than expected under %2 at %3%4 %5.")
               .arg(found.claim, null, found.where, effectText(*this), evidence) +
           (wording.caveat.empty() ? "" : " " + toQString(wording.caveat)) +
           clumping.remarkOn(settings.focus);
}

QString CurveResult::briefVerdict() const {
    if (whyNoTest(Tail::Upper) || envelope.departures.empty() || !mark.isEmpty())
        return legacyVerdict();
    const Departures found = departuresOf(*this);
    return QString("%1 than expected at %2 (global %3, %4).")
        .arg(found.claim, found.where, pClause(*envelope.p), progress.text());
}

} // namespace sympatry
