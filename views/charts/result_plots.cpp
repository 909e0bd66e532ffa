#include "views/charts/result_plots.h"

#include "engine/inference/histogram.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

using Role = Plot::Role;

QString axisTitle(const QString& quantity, const QString& unit, int power) {
    if (unit.isEmpty() || power == 0)
        return quantity;
    return QString("%1 (%2%3)").arg(quantity, unit, power == 1 ? "" : (power == 2 ? "²" : "⁻²"));
}

QString curveReadout(const CurveResult& result, double x) {
    const auto& r = result.request.distances;
    const auto i = static_cast<std::size_t>(
        std::ranges::min_element(r, {}, [x](double distance) { return std::abs(distance - x); }) - r.begin());
    const auto number = [i](const Curve& curve) {
        return curve[i] ? significant(*curve[i], 4) : undefinedText;
    };
    const auto range = [&](const Band& band) {
        return band.lower[i] ? number(band.lower) + " to " + number(band.upper) : undefinedText;
    };
    const Envelope& envelope = result.envelope;
    return QString("<nobr><b>r = %1</b><br>observed %2<br>null mean %3<br>global %4<br>pointwise %5</nobr>")
        .arg(withUnit(significant(r[i], 4), result.study->data->frame.unit).toHtmlEscaped(),
             number(result.observed), number(envelope.mean), range(envelope.global),
             range(envelope.pointwise));
}

Plot histogramPlot(std::span<const double> simulated, double observed) {
    const Histogram histogram = makeHistogram(simulated);
    Plot::Layer bars{.role = Role::Bars, .name = "null"};
    double tallest = 1;
    for (std::size_t i = 0; i < histogram.counts.size(); ++i) {
        const double left = histogram.start + histogram.step * static_cast<double>(i);
        const auto height = static_cast<double>(histogram.counts[i]);
        bars.x.insert(bars.x.end(), {left, left, left + histogram.step, left + histogram.step});
        bars.y.insert(bars.y.end(), {0.0, height, height, 0.0});
        tallest = std::max(tallest, height);
    }
    bars.floor.assign(bars.y.size(), 0.0);
    const auto readout = [histogram](double x) {
        const double bar = std::floor((x - histogram.start) / histogram.step);
        if (bar < 0 || bar >= static_cast<double>(histogram.counts.size()))
            return QString();
        const double left = histogram.start + bar * histogram.step;
        return QString("%1 from %2 to %3")
            .arg(counted(histogram.counts[static_cast<std::size_t>(bar)], "simulation"), significant(left, 6),
                 significant(left + histogram.step, 6));
    };
    return {.yTitle = "Simulations",
            .layers = {bars, {Role::Departure, "observed", {observed, observed}, {0.0, tallest}}},
            .readout = readout};
}

} // namespace

Plot envelopePlot(const std::shared_ptr<const CurveResult>& result) {
    const auto& r = result->request.distances;
    const Envelope& envelope = result->envelope;
    const CurveInfo& function = infoOf(result->request.function);
    const QString& unit = result->study->data->frame.unit;
    Curve outside(r.size());
    for (const Departure& departure : envelope.departures)
        for (std::size_t i = departure.first; i <= departure.last; ++i)
            outside[i] = result->observed[i];
    return {result->title() + ", under " + toQString(infoOf(result->settings.null.kind).phrase),
            axisTitle("Distance r", unit, 1),
            axisTitle(toQString(function.formula), unit, function.lengthPower),
            {{Role::Global, percent(1 - result->settings.alpha) + " global", r, envelope.global.upper,
              envelope.global.lower},
             {Role::Pointwise, "pointwise (no test)", r, envelope.pointwise.upper, envelope.pointwise.lower},
             {Role::Mean, "null mean", r, envelope.mean},
             {Role::Departure, "outside global", r, outside},
             {Role::Observed, "observed", r, result->observed}},
            [result](double x) { return curveReadout(*result, x); }};
}

Plot cellHistogram(const TableResult& result, Cell cell) {
    const QStringList& names = result.study->classNames;
    Plot plot =
        histogramPlot(result.progress.replicates.column(cell.row * result.summary.classCount + cell.column),
                      result.summary.at(cell.row, cell.column).observed);
    plot.title = QString("%1 → %2").arg(names[cell.row], names[cell.column]);
    plot.xTitle = QString("Count (%1)").arg(result.neighbourhoodText());
    return plot;
}

} // namespace sympatry
