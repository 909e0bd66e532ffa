#include "views/charts/chart_builder.h"

#include "views/charts/plot_layout.h"
#include "views/charts/plot_look.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>

#include <cmath>

namespace sympatry {
namespace {

void addLayer(QChart& chart, const Plot::Layer& layer, const Theme& theme, double dotWidth) {
    bool named = !isInLegend(layer);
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
            dots->setBrush(penFor(layer, theme).color());
            dots->setMarkerSize(penFor(layer, theme).widthF());
            series = dots;
        } else if (layer.floor.empty()) {
            QLineSeries* line = lineOf(layer.y);
            line->setPen(penFor(layer, theme));
            series = line;
        } else {
            auto* area = new QAreaSeries(lineOf(layer.y), lineOf(layer.floor));
            area->upperSeries()->setParent(area);
            area->lowerSeries()->setParent(area);
            area->setPen(penFor(layer, theme));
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

/// Qt's own ticks would differ from those of a figure, so each is a category that ends at its value.
void styleAxis(QCategoryAxis& axis, const QString& title, Range range, const std::vector<AxisTick>& ticks,
               const Theme& theme) {
    std::vector<AxisTick> wanted;
    wanted.reserve(ticks.size());
    for (const AxisTick& tick : ticks) {
        QString label = tick.label.toHtmlEscaped().replace('\n', "<br>");
        // The axis would drop a label that it already has.
        while (std::ranges::count(wanted, label, &AxisTick::label) > 0)
            label += QChar(0x200b);
        wanted.push_back({tick.value, label});
    }
    std::vector<AxisTick> present;
    for (const QString& label : axis.categoriesLabels())
        present.push_back({axis.endValue(label), label});
    if (present != wanted) {
        for (const AxisTick& tick : present)
            axis.remove(tick.label);
        axis.setStartValue(2 * range.low - range.high);
        for (const AxisTick& tick : wanted)
            axis.append(tick.label, tick.value);
    }
    axis.setRange(range.low, range.high);
    axis.setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis.setTruncateLabels(false);
    axis.setTitleText(title.toHtmlEscaped());
    axis.setTitleFont(theme.font);
    axis.setTitleBrush(theme.ink);
    axis.setLabelsFont(theme.font);
    axis.setLabelsColor(theme.ink);
    axis.setLinePen(QPen(theme.shade(0.55), 1));
    axis.setGridLinePen(QPen(theme.shade(0.08), 1));
}

/// Qt Charts hides a label that touches its neighbour, so they are wrapped, or else stood upright.
void fitCategories(QCategoryAxis& axis, std::vector<AxisTick>& ticks, double room, const Theme& theme) {
    const QFontMetricsF metrics(theme.font);
    const double slot = room / static_cast<double>(std::max<std::size_t>(ticks.size(), 1)) - 10;
    const bool isUpright = std::ranges::any_of(ticks, [&](const AxisTick& tick) {
        return std::ranges::any_of(tick.label.split(' '), [&](const QString& word) {
            return metrics.horizontalAdvance(word) > slot;
        });
    });
    axis.setLabelsAngle(isUpright ? -90 : 0);
    for (AxisTick& tick : ticks) {
        QStringList lines;
        for (const QString& word : tick.label.split(' ')) {
            if (lines.isEmpty() ||
                (!isUpright && metrics.horizontalAdvance(lines.last() + ' ' + word) > slot))
                lines << word;
            else
                lines.last() += ' ' + word;
        }
        tick.label = lines.join('\n');
    }
}

} // namespace

void fillChart(QChart& chart, const Plot& plot, const Theme& theme, std::optional<Range> zoom) {
    chart.removeAllSeries();
    if (chart.axes().isEmpty()) {
        chart.addAxis(new QCategoryAxis, Qt::AlignBottom);
        chart.addAxis(new QCategoryAxis, Qt::AlignLeft);
        chart.layout()->setContentsMargins(0, 0, 0, 0);
        chart.setMargins({2, 2, 8, 0});
        chart.setBackgroundRoundness(0);
        chart.legend()->setAlignment(Qt::AlignRight);
        chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    }
    chart.setBackgroundBrush(theme.paper);
    QString title = plot.title.toHtmlEscaped();
    // A chart would cut it short.
    if (const qsizetype middle = title.indexOf(' ', title.size() / 2 - 3);
        middle > 0 &&
        QFontMetricsF(theme.boldFont()).horizontalAdvance(plot.title) > chart.size().width() - 24)
        title.replace(middle, 1, "<br>");
    chart.setTitle(title);
    chart.setTitleFont(theme.boldFont());
    chart.setTitleBrush(theme.ink);
    chart.legend()->setFont(theme.font);
    chart.legend()->setLabelColor(theme.ink);
    chart.legend()->setVisible(std::ranges::any_of(plot.layers, isInLegend));

    const auto [across, up] = rangesOf(plot, zoom);
    for (const Plot::Layer& layer : plot.layers)
        addLayer(chart, layer, theme, (across.high - across.low) / 1000);
    const auto axis = [&](Qt::Orientation side) {
        return static_cast<QCategoryAxis*>(chart.axes(side).front());
    };
    std::vector<AxisTick> xTicks = plot.categories.isEmpty()
                                       ? roundTicks(across, chart.size().width() < 520 ? 5 : 8, plot.xDivisor)
                                       : categoryTicks(plot, across);
    const double legend = chart.legend()->isVisible() ? 12.0 * theme.font.pixelSize() : 0;
    if (plot.categories.isEmpty())
        axis(Qt::Horizontal)->setLabelsAngle(0);
    else
        fitCategories(*axis(Qt::Horizontal), xTicks,
                      chart.size().width() - legend - 6 * theme.font.pixelSize(), theme);
    styleAxis(*axis(Qt::Horizontal), plot.xTitle, across, xTicks, theme);
    std::vector<AxisTick> yTicks = roundTicks(up, chart.size().height() < 300 ? 5 : 8, plot.yDivisor);
    // A label at the very top would run into the title.
    std::erase_if(yTicks, [&, range = up](const AxisTick& tick) {
        return (range.high - tick.value) / (range.high - range.low) * chart.size().height() <
               0.4 * theme.font.pixelSize();
    });
    styleAxis(*axis(Qt::Vertical), plot.yTitle, up, yTicks, theme);
}

} // namespace sympatry
