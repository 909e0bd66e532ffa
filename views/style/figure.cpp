#include "views/style/figure.h"

#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

/// Empty for a lone figure.
QString panelLetter(int panel, int count) {
    return count > 1 ? QString("(%1)").arg(QChar('a' + panel % 26)) : QString();
}

} // namespace

Drawing layOutSheet(std::span<const Figure> figures, const FigureStyle& style, int columns) {
    constexpr double unitsPerMm = 96 / 25.4;
    constexpr double gap = 8;
    const double scale = style.textPoints / 9;
    const auto count = static_cast<int>(figures.size());
    // A panel needs about 25 letters across.
    const double width = style.widthMm * unitsPerMm / scale;
    columns = std::clamp(std::min(columns, static_cast<int>(width / 200)), 1, count);
    const double panelWidth = (width - gap * (columns - 1)) / columns;
    const auto layOut = [&](const Figure& figure, const QMarginsF& insets,
                            std::optional<double> height = {}) {
        FigureStyle::Edits edits = style.editsOf(figure.title);
        if (!style.hasTitles)
            edits.title = "";
        return figure.layOut(
            {panelWidth, style.heightMm ? std::optional(*style.heightMm * unitsPerMm / scale) : height,
             Theme::forPrint(style, figure.names), style.legend, edits, insets, style.hasPointwiseBand});
    };
    QMarginsF shared;
    std::vector<Drawing> naturals;
    for (const Figure& figure : figures.first(count > 1 ? count : 0)) {
        const QMarginsF own = naturals.emplace_back(layOut(figure, {})).insets;
        shared = {std::max(shared.left(), own.left()), std::max(shared.top(), own.top()),
                  std::max(shared.right(), own.right()), std::max(shared.bottom(), own.bottom())};
    }

    struct Panel {
        QPointF corner;
        Caption letter;
        Drawing drawing;
    };
    std::vector<Panel> panels;
    QStringList notices;
    double top = 0;
    double bottom = 0;
    for (int i = 0; i < count; ++i) {
        if (i > 0 && i % columns == 0)
            top = bottom + gap;
        const Caption letter(panelLetter(i, count), Theme::forPrint(style, {}), panelWidth,
                             Caption::Weight::Bold);
        // A plot grows to the tallest panel of its row. Maps and matrices, which have no insets, keep their
        // shape.
        const bool grows = count > 1 && !naturals[i].insets.isNull();
        const int first = i - i % columns;
        double tallest = 0;
        for (int other = first; grows && other < std::min(first + columns, count); ++other)
            tallest = std::max(tallest, naturals[other].size.height());
        const Panel& panel = panels.emplace_back(
            Panel{{i % columns * (panelWidth + gap), top},
                  letter,
                  layOut(figures[i], shared, grows ? std::optional(tallest) : std::nullopt)});
        bottom = std::max(bottom, top + letter.height() + panel.drawing.size.height());
        if (!panel.drawing.notice.isEmpty())
            notices << panel.drawing.notice;
    }
    const auto paint = [panels, scale](QPainter& painter) {
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        for (const Panel& panel : panels) {
            painter.save();
            painter.scale(scale, scale);
            panel.letter.paint(painter, panel.corner + QPointF(2, 0));
            painter.translate(panel.corner + QPointF(0, panel.letter.height()));
            panel.drawing.paint(painter);
            painter.restore();
        }
    };
    return {QSizeF(width, bottom) * scale, paint, {}, notices.join(' ')};
}

QString captionOf(std::span<const Figure> figures, const FigureStyle& style) {
    QStringList parts;
    for (int i = 0; const Figure& figure : figures)
        parts << panelLetter(i++, static_cast<int>(figures.size()))
              << (figure.describe ? figure.describe(style) : figure.title + ".") << figure.verdict;
    return parts.join(' ').simplified();
}

} // namespace sympatry
