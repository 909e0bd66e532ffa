#include "views/map/map_legend.h"

#include "views/map/unit_painter.h"

#include <QPainter>

namespace sympatry {

using Symbol = KeyEntry::Symbol;

namespace {

/// In strips, since not every kind of figure file has gradients.
void paintBarPiece(QPainter& painter, const QRectF& rect, const KeyEntry& entry) {
    constexpr int strips = 8;
    for (int i = 0; i < strips; ++i)
        painter.fillRect(rect.adjusted(0, rect.height() * i / strips, 0, 0.3),
                         mix(entry.marker.colour, entry.below, (i + 0.5) / strips));
}

} // namespace

MapLegend::MapLegend(const MapScene& scene, Theme theme, double tallest, int mostColumns, Names names)
    : m_theme(std::move(theme)), m_rowHeight(QFontMetricsF(m_theme.font).height() + 2) {
    std::vector<KeyEntry> extras = scene.data->units ? unitKey(scene, m_theme) : overlayKey(scene, m_theme);
    if (scene.restricted)
        extras.push_back({"restricted", Symbol::Box});
    // The lines come and go with every click, and the map should hold still.
    if (names == Names::OnScreen)
        std::erase_if(extras, [](const KeyEntry& entry) { return entry.symbol == Symbol::Line; });

    std::vector<std::size_t> labels = byAbundance(scene.data->classSizes);
    std::erase_if(labels, [&](std::size_t label) {
        return (names == Names::OnScreen && !scene.namesClasses && !scene.overlay.ratios) ||
               scene.data->units || (scene.facets && scene.plotWindows.empty()) ||
               scene.emphasis[label] == MapScene::Emphasis::Hidden;
    });
    std::ranges::stable_sort(labels, std::greater(),
                             [&](std::size_t label) { return scene.emphasis[label]; });
    const auto mostRows = static_cast<std::size_t>(
        std::max(tallest / m_rowHeight, static_cast<double>(mostColumns > 2 ? 1 : extras.size() + 3)));
    const std::size_t room = mostRows * static_cast<std::size_t>(mostColumns) - extras.size();
    if (labels.size() > room) {
        extras.insert(extras.begin(), {QString("%1 more").arg(labels.size() - room + 1), Symbol::None});
        labels.resize(room - 1);
    }
    std::ranges::sort(labels);
    QPainterPath circle;
    circle.addEllipse(QPointF(), 1, 1);
    for (const std::size_t label : labels)
        m_entries.push_back({.text = scene.data->classNames[static_cast<qsizetype>(label)],
                             .symbol = Symbol::Marker,
                             .marker = scene.overlay.sizes ? Marker{scene.markers[label].colour, circle,
                                                                    scene.markers[label].isHollow}
                                                           : scene.markers[label],
                             .isFaint = scene.emphasis[label] == MapScene::Emphasis::Faint});
    m_entries.insert(m_entries.end(), extras.begin(), extras.end());

    const QFontMetricsF metrics(m_theme.font);
    m_columnWidth = 0;
    for (KeyEntry& entry : m_entries) {
        entry.text = metrics.elidedText(entry.text, Qt::ElideRight,
                                        (names == Names::Whole ? 18 : 8) * metrics.height());
        m_columnWidth = std::max(m_columnWidth, metrics.horizontalAdvance(entry.text));
    }
    m_columnWidth += m_entries.empty() ? 0 : m_rowHeight + 10;
    const std::size_t columns = (m_entries.size() + mostRows - 1) / mostRows;
    m_rows = columns == 0 ? 1 : (m_entries.size() + columns - 1) / columns;
}

QSizeF MapLegend::size() const {
    const std::size_t columns = std::max<std::size_t>(1, (m_entries.size() + m_rows - 1) / m_rows);
    return {m_columnWidth * static_cast<double>(columns), m_rowHeight * static_cast<double>(m_rows)};
}

void MapLegend::paint(QPainter& painter, QPointF topLeft) const {
    painter.setFont(m_theme.font);

    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        const KeyEntry& entry = m_entries[i];
        const std::size_t column = i / m_rows;
        const QPointF corner = topLeft + QPointF(m_columnWidth * static_cast<double>(column),
                                                 m_rowHeight * static_cast<double>(i % m_rows));
        const QPointF centre = corner + QPointF(m_rowHeight / 2 + 2, m_rowHeight / 2);
        const double radius = entry.radius.value_or(m_rowHeight / 4);
        painter.setPen(QPen(
            m_theme.ink,
            entry.symbol == Symbol::Line || (entry.symbol == Symbol::Ring && !entry.radius) ? 1.6 : 0.8));
        painter.setBrush(entry.symbol == Symbol::Swatch ? QBrush(entry.marker.colour) : Qt::NoBrush);
        if (entry.symbol == Symbol::Marker)
            entry.marker.paint(painter, centre, radius, entry.isFaint ? MapScene::faintOpacity : 1);
        else if (entry.symbol == Symbol::Ring)
            painter.drawEllipse(centre, radius, radius);
        else if (entry.symbol == Symbol::Box || entry.symbol == Symbol::Swatch)
            painter.drawRect(QRectF(centre - QPointF(radius, radius), centre + QPointF(radius, radius)));
        else if (entry.symbol == Symbol::Bar)
            paintBarPiece(painter, QRectF(centre.x() - 1.3 * radius, corner.y(), 2.6 * radius, m_rowHeight),
                          entry);
        else if (entry.symbol == Symbol::Line)
            painter.drawLine(centre - QPointF(radius, -radius), centre + QPointF(radius, -radius));
        painter.setFont(m_theme.fontFor(entry.text));
        painter.drawText(QRectF(corner + QPointF(entry.symbol == Symbol::None ? 4 : m_rowHeight + 4, 0),
                                QSizeF(m_columnWidth, m_rowHeight)),
                         Qt::AlignVCenter | Qt::TextSingleLine, entry.text);
    }
}

} // namespace sympatry
