#include "model/analysis/curve_analysis.h"
#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/envelope_report.h"
#include "model/report/format.h"
#include "model/report/null_report.h"

namespace sympatry {
namespace {

/// What a curve above or below its envelope says about the points.
struct Reading {
    QString subject;
    QString above;
    QString below;
};

Reading readingOf(const CurveResult& result) {
    const Focus& focus = result.settings.curve.focus;
    const CurveKind function = result.request.function;
    const auto turned = [function](Reading reading) {
        if (function == CurveKind::J)
            std::swap(reading.above, reading.below);
        return reading;
    };
    const auto pointsOf = [](const QString& name) {
        return name.isEmpty() ? QString("the points") : "the " + name + " points";
    };
    if (function == CurveKind::F)
        return {"The gaps between " + pointsOf(focus.isPair() ? focus.to : focus.from) + " are", "smaller",
                "larger"};
    if (function == CurveKind::D)
        return {QString("Compared with %1, %2 is").arg(focus.to, focus.from), "more clustered",
                "less clustered"};
    if (!focus.isPair())
        return turned(
            {pointsOf(focus.from).replace(0, 1, "T") + " are", "more clustered", "more evenly spread"});
    const CurveBasis basis = infoOf(function).basis;
    if (basis == CurveBasis::Nearest)
        return turned({QString("From %1, the nearest %2 is").arg(focus.from, focus.to), "closer", "farther"});
    return {QString(basis == CurveBasis::Discs ? "Within distance r of %1, %2 is"
                                               : "At distance r from %1, %2 is")
                .arg(focus.from, focus.to),
            "commoner", "rarer"};
}

} // namespace

QString CurveResult::rangesOn(Departure::Side side) const {
    return rangesOutside(envelope, side, request.distances, study->data->frame.unit);
}

QString CurveResult::title() const {
    const Focus& focus = settings.curve.focus;
    const bool crosses =
        focus.isPair() && request.function != CurveKind::D && request.function != CurveKind::F;
    const QString id = (crosses ? "Cross-" : "") + toQString(infoOf(request.function).id);
    if (focus.isPair() && !crosses)
        return id + ", " + (request.function == CurveKind::D ? focus.from + " − " + focus.to : focus.to);
    return id + ", " + focus.text();
}

QString CurveResult::verdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    if (!envelope.p)
        return "The function has no value in this range, so there is no test. Choose shorter distances.";

    const QString null = toQString(infoOf(settings.null.kind).phrase);
    const QString evidence =
        QString("(global envelope test, two-sided %1, %2)").arg(pClause(*envelope.p), progress.text());
    const auto tested = [](const std::optional<double>& value) { return value.has_value(); };
    const auto first = std::ranges::find_if(envelope.mean, tested) - envelope.mean.begin();
    const auto end =
        envelope.mean.rend() - std::find_if(envelope.mean.rbegin(), envelope.mean.rend(), tested);
    const QString range = rangeText(request.distances, first, end - 1, study->data->frame.unit);
    if (*envelope.p > settings.alpha)
        return QString("No evidence that the curve differs from what is expected under %1 over r = %2 %3.")
            .arg(null, range, evidence);

    const QString above = rangesOn(Departure::Side::Above);
    const QString below = rangesOn(Departure::Side::Below);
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
    TextTable table = envelopeTable(request.distances, observed, envelope);
    table.front() << "csr";
    for (qsizetype i = 1; i < table.size(); ++i)
        table[i] << exactOrMissing(underCsr[i - 1]);
    return table;
}

QStringList CurveResult::replicateNames() const {
    QStringList names;
    for (const double r : request.distances)
        names << exactText(r);
    return names;
}

QString CurveResult::text() const {
    QString text =
        QString("%1: %2 edge correction, under %3, %4, seed %5.\nThe pointwise envelope is no test.\n\n")
            .arg(title(), toQString(idOf(*request.correction)), toQString(infoOf(settings.null.kind).phrase),
                 progress.text(), QString::number(settings.seed)) +
        aligned(forReading(table())) + parametersText(*study, parameters);
    if (envelope.p)
        text += QString("\nMAD test: %1. DCLF test: %2.\n")
                    .arg(pClause(*envelope.madP), pClause(*envelope.dclfP));
    return text;
}

QJsonObject CurveResult::json() const {
    QJsonObject json = commonJson();
    addEnvelope(json, request.distances, observed, envelope);
    json["function"] = toQString(infoOf(request.function).id);
    addFocus(json, settings.curve.focus);
    json["null_parameters"] = parametersJson(*study, parameters);
    json["csr"] = toJson(underCsr);
    json["correction"] = toQString(idOf(*request.correction));
    json["tail"] = "two-sided";
    json["r"] = toJsonNumbers(request.distances);
    json["mad"] = QJsonObject{{"p", toJson(envelope.madP)}};
    json["dclf"] = QJsonObject{{"p", toJson(envelope.dclfP)}};
    if (study->data->frame.projection)
        json["projection"] = study->data->frame.projectionName();
    return json;
}

} // namespace sympatry
