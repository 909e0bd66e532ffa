#include "model/analysis/curve_analysis.h"
#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

QString rangeText(const CurveResult& result, std::size_t first, std::size_t last) {
    const auto& r = result.request.distances;
    return first == last ? significant(r[first]) : significant(r[first]) + "–" + significant(r[last]);
}

QString rangesOn(const CurveResult& result, Departure::Side side) {
    QStringList ranges;
    for (const Departure& departure : result.envelope.departures)
        if (departure.side == side)
            ranges << rangeText(result, departure.first, departure.last);
    if (ranges.isEmpty())
        return {};
    const QString& unit = result.study->data->frame.unit;
    if (ranges.size() > 4)
        return QString("r = %1 and %2")
            .arg(withUnit(ranges.first(3).join(", "), unit),
                 counted(static_cast<std::size_t>(ranges.size() - 3), "more range"));
    return "r = " + withUnit(listed(ranges), unit);
}

/// What a curve above or below its envelope says about the points.
struct Reading {
    QString subject;
    QString above;
    QString below;
};

Reading readingOf(const CurveResult& result) {
    const Focus& focus = result.settings.curve.focus;
    if (focus.isPair())
        return {QString("Within distance r of %1, %2 is").arg(focus.from, focus.to), "commoner", "rarer"};
    return {focus.from.isEmpty() ? "The points are" : QString("The %1 points are").arg(focus.from),
            "more clustered", "more evenly spread"};
}

} // namespace

QString CurveResult::title() const {
    const Focus& focus = settings.curve.focus;
    const QString id = toQString(infoOf(request.function).id);
    if (focus.isPair())
        return QString("Cross-%1, %2 → %3").arg(id, focus.from, focus.to);
    return id + ", " + (focus.from.isEmpty() ? "all points" : focus.from);
}

QString CurveResult::verdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    if (!envelope.p)
        return "The function has no value in this range, so there is no test. Choose shorter distances.";

    const QString null = toQString(infoOf(settings.null.kind).phrase);
    const QString evidence =
        QString("(global envelope test, two-sided %1, %2)").arg(pClause(*envelope.p), progress.text());
    const QString range = withUnit(rangeText(*this, 0, observed.size() - 1), study->data->frame.unit);
    if (*envelope.p > settings.alpha)
        return QString("No evidence that the curve differs from what is expected under %1 over r = %2 %3.")
            .arg(null, range, evidence);

    const QString above = rangesOn(*this, Departure::Side::Above);
    const QString below = rangesOn(*this, Departure::Side::Below);
    if (above.isEmpty() && below.isEmpty())
        return QString("The curve differs from what is expected under %1, running along the envelope's edge "
                       "without crossing it %2.")
            .arg(null, evidence);
    const Reading reading = readingOf(*this);
    const QString rest =
        above.isEmpty() || below.isEmpty() ? "" : QString(", and %1 at %2").arg(reading.below, below);
    return QString("%1 %2 than expected under %3 at %4%5 %6.")
        .arg(reading.subject, above.isEmpty() ? reading.below : reading.above, null,
             above.isEmpty() ? below : above, rest, evidence);
}

TextTable CurveResult::table() const {
    TextTable table{
        {"r", "observed", "mean", "pointwise_lower", "pointwise_upper", "global_lower", "global_upper"}};
    for (std::size_t i = 0; i < observed.size(); ++i) {
        table << QStringList(exactText(request.distances[i]));
        for (const Curve* curve : {&observed, &envelope.mean, &envelope.pointwise.lower,
                                   &envelope.pointwise.upper, &envelope.global.lower, &envelope.global.upper})
            table.back() << exactOrMissing((*curve)[i]);
    }
    return table;
}

QStringList CurveResult::replicateNames() const {
    QStringList names;
    for (const double r : request.distances)
        names << exactText(r);
    return names;
}

QString CurveResult::text() const {
    TextTable shown = table();
    for (qsizetype row = 1; row < shown.size(); ++row)
        for (QString& cell : shown[row])
            cell = cell == missingText ? undefinedText : significant(cell.toDouble(), 5);
    QString text =
        QString("%1: %2 edge correction, under %3, %4, seed %5.\nThe pointwise envelope is no test.\n\n")
            .arg(title(), toQString(idOf(request.correction)), toQString(infoOf(settings.null.kind).phrase),
                 progress.text(), QString::number(settings.seed)) +
        aligned(shown);
    if (envelope.p)
        text += QString("\nMAD test: %1. DCLF test: %2.\n")
                    .arg(pClause(*envelope.madP), pClause(*envelope.dclfP));
    return text;
}

QJsonObject CurveResult::json() const {
    const auto nameOf = [this](std::optional<Label> label) {
        return label ? QJsonValue(study->classNames[*label]) : QJsonValue();
    };
    QJsonArray departures;
    for (const Departure& departure : envelope.departures)
        departures.append(QJsonObject{{"side", departure.side == Departure::Side::Above ? "above" : "below"},
                                      {"from", request.distances[departure.first]},
                                      {"to", request.distances[departure.last]}});
    QJsonObject json = commonJson();
    json["function"] = toQString(infoOf(request.function).id);
    json["from"] = nameOf(request.classes.from);
    json["to"] = nameOf(request.classes.to);
    json["correction"] = toQString(idOf(request.correction));
    json["tail"] = "two-sided";
    json["r"] = toJsonNumbers(request.distances);
    json["observed"] = toJson(observed);
    json["mean"] = toJson(envelope.mean);
    json["lower"] = toJson(envelope.pointwise.lower);
    json["upper"] = toJson(envelope.pointwise.upper);
    json["global"] = QJsonObject{{"lower", toJson(envelope.global.lower)},
                                 {"upper", toJson(envelope.global.upper)},
                                 {"p", toJson(envelope.p)},
                                 {"outside", departures}};
    json["mad"] = QJsonObject{{"p", toJson(envelope.madP)}};
    json["dclf"] = QJsonObject{{"p", toJson(envelope.dclfP)}};
    if (study->data->frame.projection)
        json["projection"] = study->data->frame.projectionName();
    return json;
}

} // namespace sympatry
