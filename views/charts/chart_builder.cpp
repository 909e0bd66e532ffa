#include "views/charts/chart_builder.h"

#include "engine/inference/histogram.h"
#include "views/charts/plot_look.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace sympatry {
namespace {

void addLayer(QChart& chart, const Plot::Layer& layer, const Theme& theme, double dotWidth) {
    bool named = layer.name.isEmpty();
    for (const std::pair<std::size_t, std::size_t>& run : runsOf(layer)) {
        const auto lineOf = [&](const Curve& curve) {
            QList<QPointF> points;
            for (std::size_t i = run.first; i < run.second; ++i)
                points << QPointF(layer.x[i], *curve[i]);
            // A lone value would otherwise draw nothing.
            if (points.size() == 1 && !layer.isDots())
                points = {points[0] - QPointF(dotWidth, 0), points[0] + QPointF(dotWidth, 0)};
            auto* line = new QLineSeries;
            line->replace(points);
            return line;
        };
        QAbstractSeries* series = nullptr;
        if (layer.isDots()) {
            auto* dots = new QScatterSeries;
            const std::unique_ptr<QLineSeries> line(lineOf(layer.y));
            dots->replace(line->points());
            dots->setPen(Qt::NoPen);
            dots->setBrush(penFor(layer.role, theme).color());
            dots->setMarkerSize(penFor(layer.role, theme).widthF());
            series = dots;
        } else if (layer.floor.empty()) {
            QLineSeries* line = lineOf(layer.y);
            line->setPen(penFor(layer.role, theme));
            series = line;
        } else {
            auto* area = new QAreaSeries(lineOf(layer.y), lineOf(layer.floor));
            area->upperSeries()->setParent(area);
            area->lowerSeries()->setParent(area);
            area->setPen(penFor(layer.role, theme));
            area->setBrush(fillFor(layer, theme));
            series = area;
        }
        series->setName(layer.name.toHtmlEscaped());
        chart.addSeries(series);
        for (QAbstractAxis* axis : chart.axes())
            series->attachAxis(axis);
        QLegendMarker* marker = chart.legend()->markers(series).front();
        marker->setVisible(!std::exchange(named, true));
        marker->setShape(layer.floor.empty() ? QLegend::MarkerShapeFromSeries
                                             : QLegend::MarkerShapeRectangle);
        if (!layer.floor.empty())
            marker->setPen(Qt::NoPen);
    }
}

QValueAxis* horizontalAxis(const QStringList& categories) {
    if (categories.isEmpty())
        return new QValueAxis;
    auto* axis = new QCategoryAxis;
    axis->setStartValue(0.5);
    for (qsizetype i = 0; i < categories.size(); ++i)
        axis->append(categories[i].toHtmlEscaped(), static_cast<double>(i) + 1.5);
    return axis;
}

void styleAxis(QValueAxis& axis, const QString& title, Range range, int mostTicks, const Theme& theme) {
    const double step = roundStep((range.high - range.low) / mostTicks);
    // With ticks at fixed intervals, a new range and an old interval could ask for millions of them.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(range.low, range.high);
    axis.setTickInterval(step);
    axis.setTickAnchor(std::ceil(range.low / step) * step);
    axis.setTickType(QValueAxis::TicksDynamic);
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    axis.setLabelFormat(step >= 1e7 || decimals > 6 ? QString("%.3g")
                                                    : QString("%.") + QString::number(decimals) + "f");
    axis.setTruncateLabels(false);
    axis.setTitleText(title.toHtmlEscaped());
    axis.setTitleFont(theme.font);
    axis.setTitleBrush(theme.ink);
    axis.setLabelsFont(theme.font);
    axis.setLabelsColor(theme.ink);
    axis.setLinePen(QPen(theme.shade(0.55), 1));
    axis.setGridLinePen(QPen(theme.shade(0.08), 1));
}

} // namespace

void fillChart(QChart& chart, const Plot& plot, const Theme& theme, std::optional<Range> zoom) {
    chart.removeAllSeries();
    for (QAbstractAxis* old : chart.axes(Qt::Horizontal)) {
        if (plot.categories.isEmpty() && old->type() == QAbstractAxis::AxisTypeValue)
            continue;
        chart.removeAxis(old);
        delete old;
    }
    if (chart.axes(Qt::Horizontal).isEmpty())
        chart.addAxis(horizontalAxis(plot.categories), Qt::AlignBottom);
    if (chart.axes(Qt::Vertical).isEmpty()) {
        chart.addAxis(new QValueAxis, Qt::AlignLeft);
        chart.layout()->setContentsMargins(0, 0, 0, 0);
        chart.setMargins({2, 2, 8, 0});
        chart.setBackgroundRoundness(0);
        chart.legend()->setAlignment(Qt::AlignRight);
        chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    }
    chart.setBackgroundBrush(theme.paper);
    chart.setTitle(plot.title.toHtmlEscaped());
    chart.setTitleFont(theme.boldFont());
    chart.setTitleBrush(theme.ink);
    chart.legend()->setFont(theme.font);
    chart.legend()->setLabelColor(theme.ink);
    chart.legend()->setVisible(
        std::ranges::any_of(plot.layers, [](const Plot::Layer& layer) { return !layer.name.isEmpty(); }));

    Extent xs;
    Extent ys;
    for (const Plot::Layer& layer : plot.layers)
        include(layer, xs, ys, zoom);
    const Range across = zoom.value_or(plot.categories.isEmpty()
                                           ? xs.padded(0.02)
                                           : Range{0.5, static_cast<double>(plot.categories.size()) + 0.5});
    for (const Plot::Layer& layer : plot.layers)
        addLayer(chart, layer, theme, (across.high - across.low) / 1000);
    const auto axis = [&](Qt::Orientation side) {
        return static_cast<QValueAxis*>(chart.axes(side).front());
    };
    styleAxis(*axis(Qt::Horizontal), plot.xTitle, across, chart.size().width() < 520 ? 5 : 8, theme);
    styleAxis(*axis(Qt::Vertical), plot.yTitle, ys.padded(0.05), chart.size().height() < 300 ? 5 : 8, theme);
}

} // namespace sympatry
