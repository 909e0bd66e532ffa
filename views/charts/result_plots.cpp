#include "views/charts/result_plots.h"

#include "engine/inference/histogram.h"
#include "model/messages.h"
#include "model/report/envelope_report.h"
#include "model/report/format.h"
#include "views/charts/plot_parts.h"

namespace sympatry {
namespace {

using Role = Plot::Role;

/// The caller adds the titles and the table.
Plot bandsPlot(const std::vector<double>& r, const Curve& observed, const Envelope& envelope, double alpha,
               const QString& unit) {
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
            .readout = readout};
}

Plot clusterPlot(const std::shared_ptr<const FitResult>& result) {
    const ClusterFit& fit = *result->cluster;
    const QString& unit = result->study->data->frame.unit;
    Curve fitted(fit.distances.size());
    Curve csr;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        if (result->converged())
            fitted[i] = fit.process.k(fit.distances[i]);
        csr.emplace_back(infoOf(CurveKind::K).underCsr(fit.distances[i], 0));
    }
    const auto readout = [result, fitted, csr](double x) {
        const std::size_t i = nearestIndex(result->cluster->distances, x);
        return QString("<nobr><b>r = %1</b><br>observed %2<br>fitted %3<br>CSR %4</nobr>")
            .arg(significant(result->cluster->distances[i], 4), significant(result->cluster->observedK[i], 4),
                 fitted[i] ? significant(*fitted[i], 4) : undefinedText, significant(*csr[i], 4));
    };
    return {.xTitle = axisTitle("Distance r", unit, 1),
            .yTitle = axisTitle("K(r)", unit, 2),
            .layers = {{Role::Theory, "CSR", fit.distances, csr},
                       {Role::Fitted, "fitted", fit.distances, fitted},
                       {Role::Observed, "observed", fit.distances, curveOf(fit.observedK)}},
            .readout = readout};
}

Plot quadratPlot(const QuadratTest& test) {
    Plot::Layer observed{.role = Role::Bars, .name = "observed"};
    Plot::Layer expected{.role = Role::Fitted, .name = "fitted"};
    for (std::size_t i = 0; i < test.expected.values.size(); ++i) {
        const double left = static_cast<double>(i) + 0.6;
        const double count = test.observed.values[i];
        observed.x.insert(observed.x.end(), {left, left, left + 0.8, left + 0.8});
        observed.y.insert(observed.y.end(), {0.0, count, count, 0.0});
        expected.x.insert(expected.x.end(), {left - 0.1, left + 0.9});
        expected.y.insert(expected.y.end(), 2, test.expected.values[i]);
    }
    observed.floor.assign(observed.y.size(), 0.0);
    const auto readout = [test](double x) {
        const auto i = static_cast<std::size_t>(
            std::clamp(x - 0.5, 0.0, static_cast<double>(test.expected.values.size() - 1)));
        return QString("<nobr><b>quadrat %1</b><br>observed %2<br>fitted %3</nobr>")
            .arg(QString::number(i + 1), significant(test.observed.values[i]),
                 significant(test.expected.values[i]));
    };
    return {.xTitle = "Quadrat, numbered row by row from the bottom left",
            .yTitle = "Points",
            .layers = {observed, expected},
            .readout = readout};
}

} // namespace

Plot envelopePlot(const std::shared_ptr<const CurveResult>& result, CsrCurve csr) {
    const CurveInfo& function = infoOf(result->request.function);
    const QString& unit = result->study->data->frame.unit;
    Plot plot = bandsPlot(result->request.distances, result->observed, result->envelope,
                          result->settings.alpha, unit);
    if (csr == CsrCurve::Shown)
        plot.layers.insert(plot.layers.end() - 2,
                           {Role::Theory, "CSR", result->request.distances, result->underCsr});
    plot.title = result->title() + ", under " + toQString(infoOf(result->settings.null.kind).phrase);
    plot.yTitle = axisTitle(toQString(function.formula), unit, function.lengthPower);
    plot.names = result->study->classNames;
    plot.table = [result] { return result->table(); };
    return plot;
}

Plot papfPlot(const std::shared_ptr<const ArealResult>& result) {
    const Curve observed = curveOf(result->study->simulation->observedPapf());
    Plot plot = bandsPlot(result->study->radii(), observed, result->summary.papf.envelope,
                          result->settings.alpha, result->study->data->frame.unit);
    plot.title = result->title();
    plot.yTitle = "M(r)";
    plot.table = [result, observed] {
        return envelopeTable(result->study->radii(), observed, result->summary.papf.envelope);
    };
    return plot;
}

Plot cellHistogram(const TableResult& result, Cell cell) {
    const QStringList& names = result.study->classNames;
    Plot plot =
        histogramPlot(result.progress.replicates.column(cell.row * result.summary.classCount + cell.column),
                      result.summary.at(cell.row, cell.column).observed, {Values::Counts});
    plot.title = QString("%1 → %2").arg(names[cell.row], names[cell.column]);
    plot.names = names;
    plot.xTitle = QString("Count (%1)").arg(result.neighbourhoodText());
    return plot;
}

Plot meanDistanceHistogram(const MeanDistanceResult& result) {
    Plot plot = histogramPlot(result.progress.replicates.column(0), result.meanDistance);
    plot.names = result.study->classNames;
    plot.title = "Clark–Evans, " + result.settings.curve.focus.text();
    plot.xTitle = axisTitle("Mean nearest-neighbour distance", result.study->data->frame.unit, 1);
    return plot;
}

Plot fitPlot(const std::shared_ptr<const FitResult>& result) {
    Plot plot = result->cluster ? clusterPlot(result) : quadratPlot(*result->quadrats);
    plot.title = result->title();
    plot.names = result->study->classNames;
    plot.table = [result] { return result->table(); };
    return plot;
}

Plot localHistogram(const LocalResult& result) {
    std::vector<double> quotients(result.points.size());
    std::ranges::transform(result.points, quotients.begin(), &LocalQuotient::quotient);
    Plot plot = histogramPlot(quotients, 1, {Values::Measures, "observed", "point", "chance"});
    plot.names = result.study->classNames;
    plot.title = "Local quotients, " + result.settings.curve.focus.text();
    plot.xTitle = "Local co-location quotient";
    return plot;
}

Plot deltaHistogram(const MrppResult& result) {
    Plot plot = histogramPlot(result.progress.replicates.column(0), result.simulation->delta(),
                              {.thing = result.simulation->isExact() ? "labelling" : "simulation"});
    plot.title = "SMRPP, " + result.distanceText();
    plot.xTitle = axisTitle("δ, mean distance within groups", result.unit(), 1);
    return plot;
}

Plot spreadCloud(const std::shared_ptr<const MrppResult>& result) {
    // More dots would only slow the chart. They are taken evenly, since labellings are listed in order.
    constexpr std::size_t mostDots = 1000;
    const Replicates& replicates = result->progress.replicates;
    const std::size_t dots = std::min(replicates.size(), mostDots);
    Plot::Layer cloud{Role::Cloud, "null"};
    for (std::size_t dot = 0; dot < dots; ++dot) {
        const auto row = replicates.row(dot * replicates.size() / dots);
        cloud.x.push_back(row[1]);
        cloud.y.emplace_back(row[2]);
    }
    const QStringList& names = result->study->classNames;
    const auto xi = result->simulation->xi();
    const auto table = [cloud, names] {
        TextTable rows{{"xi " + names[0], "xi " + names[1]}};
        for (std::size_t dot = 0; dot < cloud.x.size(); ++dot)
            rows << QStringList{exactOrMissing(Value(cloud.x[dot])), exactOrMissing(cloud.y[dot])};
        return rows;
    };
    return {"Mean distance within each group",
            axisTitle("ξ " + names[0], result->unit(), 1),
            axisTitle("ξ " + names[1], result->unit(), 1),
            {cloud, {Role::Mark, "observed", {xi[0]}, {xi[1]}}},
            [text = QString("observed: %1, %2").arg(significant(xi[0], 5), significant(xi[1], 5))](double) {
                return text;
            },
            table,
            {},
            names};
}

} // namespace sympatry
