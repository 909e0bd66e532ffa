#include "model/run/envelope_report.h"

#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/plot_parts.h"

namespace sympatry {

namespace {

/// Writes the distances of one curve, in kilometres if they are many metres.
class DistanceWriter {
public:
    DistanceWriter(std::span<const double> distances, const QString& unit)
        : m_distances(distances), m_inKilometres(unit == "m" && distances.back() >= 10'000),
          m_unit(m_inKilometres ? "km" : unit) {}

    QString number(std::size_t i) const { return significant(m_distances[i] / (m_inKilometres ? 1000 : 1)); }
    QString range(std::size_t first, std::size_t last) const {
        return first == last ? number(first) : number(first) + "–" + number(last);
    }
    const QString& unit() const { return m_unit; }

private:
    std::span<const double> m_distances;
    bool m_inKilometres;
    QString m_unit;
};

} // namespace

QString rangeText(std::span<const double> distances, std::size_t first, std::size_t last,
                  const QString& unit) {
    const DistanceWriter writer(distances, unit);
    return withUnit(writer.range(first, last), writer.unit());
}

QString rangesOutside(const Envelope& envelope, Departure::Side side, std::span<const double> distances,
                      const QString& unit) {
    const DistanceWriter writer(distances, unit);
    QStringList ranges;
    std::size_t end = 0;
    for (const Departure& departure : envelope.departures) {
        if (departure.side == side) {
            ranges << writer.range(departure.first, departure.last);
            end = departure.last;
        }
    }
    if (ranges.isEmpty())
        return {};
    if (ranges.size() <= 4)
        return "r = " + withUnit(listed(ranges), writer.unit());
    return QString("r = %1 and %2 up to %3")
        .arg(ranges.first(2).join(", "), counted(static_cast<std::size_t>(ranges.size() - 2), "more range"),
             withUnit(writer.number(end), writer.unit()));
}

ResultTable envelopeTable(std::span<const double> distances, const Curve& observed,
                          const Envelope& envelope) {
    ResultTable table{"curve",
                      {{"r"},
                       {"observed", "Observed"},
                       {"mean", "Null mean"},
                       {"pointwise_lower", "Pointwise, lower"},
                       {"pointwise_upper", "Pointwise, upper"},
                       {"global_lower", "Global, lower"},
                       {"global_upper", "Global, upper"}}};
    for (std::size_t i = 0; i < observed.size(); ++i)
        table.add({distances[i], observed[i], envelope.mean[i], envelope.pointwise.lower[i],
                   envelope.pointwise.upper[i], envelope.global.lower[i], envelope.global.upper[i]});
    return table;
}

ResultTable testsTable() {
    return {"tests", {{"Test"}, ResultTable::pColumn("p"), {"Simulations"}, {"Looks at"}}};
}

Plot bandsPlot(const std::vector<double>& r, const Curve& observed, const Envelope& envelope, double alpha,
               const QString& unit) {
    using Role = Plot::Role;
    Curve outside(r.size());
    for (const Departure& departure : envelope.departures)
        for (std::size_t i = departure.first; i <= departure.last; ++i)
            outside[i] = observed[i];
    const auto readout = [=](double x) {
        const std::size_t i = nearestIndex(r, x);
        const auto number = [i](const Curve& curve) {
            return curve[i] ? significant(*curve[i], 4) : undefinedText;
        };
        const auto range = [&](const Band& band) {
            return band.lower[i] ? number(band.lower) + " to " + number(band.upper) : undefinedText;
        };
        return QString(
                   "<nobr><b>r = %1</b><br>observed %2<br>null mean %3<br>global %4<br>pointwise %5</nobr>")
            .arg(withUnit(significant(r[i], 4), unit).toHtmlEscaped(), number(observed),
                 number(envelope.mean), range(envelope.global), range(envelope.pointwise));
    };
    return {.xTitle = axisTitle("Distance r", unit, 1),
            .layers = {{Role::Global, percent(1 - alpha) + " global", r, envelope.global.upper,
                        envelope.global.lower},
                       {Role::Pointwise, "pointwise (no test)", r, envelope.pointwise.upper,
                        envelope.pointwise.lower},
                       {Role::Mean, "null mean", r, envelope.mean},
                       {Role::Departure, "outside global", r, outside},
                       {Role::Observed, "observed", r, observed}},
            .readout = readout,
            .isOverDistance = true};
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
