#include "views/charts/plot_figure.h"

#include "model/run/plot_parts.h"
#include "views/charts/plot_caption.h"
#include "views/charts/plot_layout.h"
#include "views/charts/plot_look.h"
#include "views/charts/plot_painter.h"
#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double pad = 4;
constexpr double tickLength = 4;
constexpr double sampleWidth = 20;

struct Tick {
    double value;
    Caption label;
};

double widestOf(const std::vector<Tick>& ticks) {
    double widest = 0;
    for (const Tick& tick : ticks)
        widest = std::max(widest, tick.label.width());
    return widest;
}

std::vector<Tick> captionedTicks(Range range, double most, double divisor, const Theme& theme) {
    std::vector<Tick> ticks;
    for (const AxisTick& tick : roundTicks(range, most, divisor))
        ticks.push_back({tick.value, Caption(tick.label, theme)});
    return ticks;
}

class PlotSheet {
public:
    PlotSheet(Plot plot, std::optional<Range> zoom, const Canvas& canvas);

    QSizeF size() const { return m_size; }
    QMarginsF insets() const { return m_insets; }
    void paint(QPainter& painter) const;

private:
    struct KeyItem {
        const Plot::Layer* layer;
        Caption name;
        QPointF corner;
    };

    /// Returns the room that it takes.
    QSizeF layOutKey(const Canvas& canvas);
    /// Returns the height of the labels.
    double layOutAcross(double width);
    void paintKey(QPainter& painter) const;

    Plot m_plot;
    Theme m_theme;
    Caption m_title;
    Caption m_xTitle;
    Caption m_yTitle;
    PlotPainter m_layers{};
    std::vector<Tick> m_xTicks;
    std::vector<Tick> m_yTicks;
    bool m_isUpright = false;
    double m_labelHeight = 0;
    std::vector<KeyItem> m_key;
    QPointF m_keyCorner;
    QMarginsF m_insets;
    QSizeF m_size;
};

PlotSheet::PlotSheet(Plot plot, std::optional<Range> zoom, const Canvas& canvas)
    : m_plot(std::move(plot)), m_theme(canvas.theme),
      m_title(canvas.edits.title.value_or(m_plot.title), m_theme, canvas.width - 2 * pad,
              Caption::Weight::Bold),
      m_xTitle("", m_theme), m_yTitle("", m_theme) {
    const PlotRanges ranges = rangesOf(m_plot, zoom, canvas.edits);
    m_layers.across = ranges.across;
    m_layers.up = ranges.up;
    const QSizeF key = layOutKey(canvas);
    const bool beside = canvas.hasLegendBeside();
    const double usualHeight = std::clamp(0.45 * canvas.width, 160.0, 330.0);
    const double roughHeight = canvas.height ? std::max(*canvas.height - 90, 60.0) : usualHeight;
    m_yTitle = Caption(canvas.edits.yTitle.value_or(m_plot.yTitle), m_theme, roughHeight);
    m_yTicks = captionedTicks(m_layers.up, std::clamp(roughHeight / 26, 2.5, 8.0), m_plot.yDivisor, m_theme);

    const double left =
        std::max(canvas.insets.left(), 3 * pad + m_yTitle.height() + widestOf(m_yTicks) + tickLength);
    // The last label may stand out beyond the axis by half its width.
    const double overhang = m_plot.categories.isEmpty()
                                ? widestOf(captionedTicks(m_layers.across, 8, m_plot.xDivisor, m_theme)) / 2
                                : 0;
    const double right = std::max(
        {canvas.insets.right(), overhang + pad, beside && !m_key.empty() ? key.width() + 3 * pad : 0});
    const double width = std::max(canvas.width - left - right, 40.0);
    m_labelHeight = layOutAcross(width);
    m_xTitle = Caption(canvas.edits.xTitle.value_or(m_plot.xTitle), m_theme, width);
    const double axis = tickLength + m_labelHeight + m_xTitle.height() + 2 * pad;
    const double top = std::max(canvas.insets.top(), m_title.height() + 2.5 * pad);
    const double bottom =
        std::max(canvas.insets.bottom(), axis + (beside || m_key.empty() ? 0 : key.height() + pad));
    const double height = std::max({canvas.height ? *canvas.height - top - bottom : usualHeight, roughHeight,
                                    beside ? key.height() : 0});

    m_insets = {left, top, right, bottom};
    m_layers.area = {left, top, width, height};
    m_size = {canvas.width, top + height + bottom};
    m_keyCorner = beside ? QPointF(left + width + 2 * pad, top + (height - key.height()) / 2)
                         : QPointF((canvas.width - key.width()) / 2, top + height + axis);
}

QSizeF PlotSheet::layOutKey(const Canvas& canvas) {
    const double room = canvas.hasLegendBeside() ? 0 : canvas.width - 2 * pad;
    QPointF next;
    QSizeF size(0, 0);
    for (const Plot::Layer& layer : m_plot.layers) {
        if (!isInLegend(layer) || canvas.legend == FigureStyle::Legend::None)
            continue;
        const Caption name(layer.name, m_theme, canvas.width / 2.5, Caption::Weight::Plain, Qt::AlignLeft);
        const double width = sampleWidth + pad + name.width();
        if (next.x() > 0 && next.x() + width > room)
            next = {0, size.height() + 2};
        m_key.push_back({&layer, name, next});
        size = size.expandedTo({next.x() + width, next.y() + name.height()});
        next.rx() += width + 3 * pad;
    }
    return size;
}

double PlotSheet::layOutAcross(double width) {
    const Range across = m_layers.across;
    const double line = Caption("0", m_theme).height();
    if (m_plot.categories.isEmpty()) {
        for (int most = 8;
             most > 1 && (m_xTicks.size() < 2 ||
                          widestOf(m_xTicks) + 8 >
                              width * (m_xTicks[1].value - m_xTicks[0].value) / (across.high - across.low));
             --most)
            m_xTicks = captionedTicks(across, most, m_plot.xDivisor, m_theme);
        return line;
    }
    const double slot = width / (across.high - across.low);
    for (const QString& word : m_plot.categories.join(' ').split(' '))
        m_isUpright = m_isUpright || Caption(word, m_theme).width() > slot - 3;
    const auto stride = m_isUpright ? static_cast<std::size_t>(std::ceil(line / slot)) : 1;
    const std::vector<AxisTick> ticks = categoryTicks(m_plot, across);
    double height = 0;
    for (std::size_t i = 0; i < ticks.size(); i += stride) {
        const Caption label(ticks[i].label, m_theme, m_isUpright ? 1e6 : slot - 3);
        m_xTicks.push_back({ticks[i].value, label});
        height = std::max(height, m_isUpright ? label.width() : label.height());
    }
    return height;
}

void PlotSheet::paint(QPainter& painter) const {
    const QRectF area = m_layers.area;
    m_layers.paint(painter, m_plot, m_theme, 0.8);
    const QPen axis(m_theme.ink, 0.8, Qt::SolidLine, Qt::SquareCap);
    painter.setPen(axis);
    painter.drawPolyline(QPolygonF({area.topLeft(), area.bottomLeft(), area.bottomRight()}));
    for (const auto& [value, label] : m_xTicks) {
        const QPointF end(m_layers.at(value, 0).x(), area.bottom() + tickLength);
        painter.setPen(axis);
        painter.drawLine(end, end - QPointF(0, tickLength));
        if (m_isUpright)
            label.paintUpright(painter, end + QPointF(-label.height() / 2, label.width() + 2));
        else
            label.paint(painter, end + QPointF(-label.width() / 2, 1));
    }
    for (const auto& [value, label] : m_yTicks) {
        const QPointF end(area.left() - tickLength, m_layers.at(0, value).y());
        painter.setPen(axis);
        painter.drawLine(end, end + QPointF(tickLength, 0));
        label.paint(painter, end - QPointF(label.width() + 2, label.height() / 2));
    }
    const double titleLeft = std::clamp(area.center().x() - m_title.width() / 2, 0.0,
                                        std::max(m_size.width() - m_title.width() - pad, 0.0));
    m_title.paint(painter, {titleLeft, pad});
    m_xTitle.paint(painter, {area.center().x() - m_xTitle.width() / 2,
                             area.bottom() + tickLength + m_labelHeight + pad});
    m_yTitle.paintUpright(painter, {pad, area.center().y() + m_yTitle.width() / 2});
    paintKey(painter);
}

void PlotSheet::paintKey(QPainter& painter) const {
    for (const auto& [layer, name, corner] : m_key) {
        const QRectF sample(m_keyCorner + corner + QPointF(0, 2), QSizeF(sampleWidth, 10));
        QPen pen = penFor(*layer, m_theme);
        pen.setWidthF(0.8 * pen.widthF());
        painter.setPen(layer->isDots() ? Qt::NoPen : pen);
        painter.setBrush(layer->isDots() ? pen.color() : fillFor(*layer, m_theme));
        if (layer->isDots())
            painter.drawEllipse(sample.center(), pen.widthF() / 2, pen.widthF() / 2);
        else if (layer->floor.empty())
            painter.drawLine(QPointF(sample.left() + 2, sample.center().y()),
                             QPointF(sample.right() - 2, sample.center().y()));
        else
            painter.drawRect(sample);
        name.paint(painter, m_keyCorner + corner + QPointF(sampleWidth + pad, 0));
    }
}

} // namespace

Figure plotFigure(const Plot& given, std::optional<Range> zoom) {
    const Plot plot = withReadableUnits(given);
    Figure figure{plot.title,
                  [plot, zoom](const Canvas& canvas) {
                      const auto sheet = std::make_shared<const PlotSheet>(
                          canvas.hasPointwiseBand ? plot : withoutPointwiseBand(plot), zoom, canvas);
                      return Drawing{sheet->size(), [sheet](QPainter& painter) { sheet->paint(painter); },
                                     sheet->insets()};
                  },
                  plot.names,
                  coloursOf(plot),
                  {plot.title, plot.xTitle, plot.yTitle},
                  true,
                  plot.table};
    figure.divisors = {plot.xDivisor, plot.yDivisor};
    figure.describe = [plot](const FigureStyle& style) {
        return describePlot(style.hasPointwiseBand ? plot : withoutPointwiseBand(plot));
    };
    return figure;
}

} // namespace sympatry
