#include "model/report/envelope_report.h"

#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {

QString rangeText(std::span<const double> distances, std::size_t first, std::size_t last,
                  const QString& unit) {
    const bool inKilometres = unit == "m" && distances.back() >= 10'000;
    const auto number = [&](std::size_t i) { return significant(distances[i] / (inKilometres ? 1000 : 1)); };
    return withUnit(first == last ? number(first) : number(first) + "–" + number(last),
                    inKilometres ? "km" : unit);
}

QString rangesOutside(const Envelope& envelope, Departure::Side side, std::span<const double> distances,
                      const QString& unit) {
    QStringList ranges;
    for (const Departure& departure : envelope.departures)
        if (departure.side == side)
            ranges << rangeText(distances, departure.first, departure.last, unit);
    if (ranges.isEmpty())
        return {};
    // The last one gives the unit.
    for (qsizetype i = 0; i + 1 < ranges.size(); ++i)
        ranges[i] = ranges[i].section(' ', 0, 0);
    if (ranges.size() > 4)
        return QString("r = %1 and %2 up to %3")
            .arg(ranges.first(2).join(", "),
                 counted(static_cast<std::size_t>(ranges.size() - 2), "more range"),
                 ranges.last().section(u'–', -1));
    return "r = " + listed(ranges);
}

TextTable envelopeTable(std::span<const double> distances, const Curve& observed, const Envelope& envelope) {
    TextTable table{
        {"r", "observed", "mean", "pointwise_lower", "pointwise_upper", "global_lower", "global_upper"}};
    for (std::size_t i = 0; i < observed.size(); ++i) {
        table << QStringList(exactText(distances[i]));
        for (const Curve* curve : {&observed, &envelope.mean, &envelope.pointwise.lower,
                                   &envelope.pointwise.upper, &envelope.global.lower, &envelope.global.upper})
            table.back() << exactOrMissing((*curve)[i]);
    }
    return table;
}

void addEnvelope(QJsonObject& json, std::span<const double> distances, const Curve& observed,
                 const Envelope& envelope) {
    QJsonArray departures;
    for (const Departure& departure : envelope.departures)
        departures.append(QJsonObject{{"side", departure.side == Departure::Side::Above ? "above" : "below"},
                                      {"from", distances[departure.first]},
                                      {"to", distances[departure.last]}});
    json["observed"] = toJson(observed);
    json["mean"] = toJson(envelope.mean);
    json["lower"] = toJson(envelope.pointwise.lower);
    json["upper"] = toJson(envelope.pointwise.upper);
    json["global"] = QJsonObject{{"lower", toJson(envelope.global.lower)},
                                 {"upper", toJson(envelope.global.upper)},
                                 {"p", toJson(envelope.p)},
                                 {"outside", departures}};
}

} // namespace sympatry
