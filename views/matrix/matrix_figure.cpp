#include "views/matrix/matrix_figure.h"

#include "model/format.h"
#include "model/messages.h"
#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double margin = 4;
constexpr double lineHeight = 15;

struct Block {
    QString title;
    std::vector<CellLook> cells = {};
};

struct Contents {
    QStringList classes;
    std::vector<Block> blocks;
    QStringList scaleLabels;
    double alpha;
    CellStyle style;
    QString cornerKey;
};

class MatrixSheet {
public:
    MatrixSheet(Contents contents, const QString& title, const Canvas& canvas);

    double height() const { return keyTop() + (m_hasKey ? scaleHeight() + m_key.height() : 0) + margin; }
    QString notice() const;
    void paint(QPainter& painter) const;

private:
    double count() const { return static_cast<double>(m_contents.classes.size()); }
    double scaleHeight() const { return heatScaleSize(m_contents.scaleLabels, m_theme).height() + 3; }
    bool hasNumbers() const { return m_cell.width() >= m_numberWidth; }
    bool hasNames() const { return m_nameWidth > 0; }
    bool isUpright() const { return m_nameWidth > m_cell.width(); }
    double headHeight() const {
        return m_headingHeight + 3 + (isUpright() ? m_nameWidth : (hasNames() ? lineHeight : 0));
    }
    double blockHeight() const { return headHeight() + count() * m_cell.height() + 2 * margin; }
    double keyTop() const {
        return 2 * margin + m_title.height() +
               std::ceil(static_cast<double>(m_contents.blocks.size()) / m_across) * blockHeight();
    }
    void paintBlock(QPainter& painter, int index) const;

    Contents m_contents;
    Theme m_theme;
    Caption m_title;
    Caption m_key;
    bool m_hasKey;
    std::vector<Caption> m_headings;
    double m_headingHeight = 0;
    double m_nameWidth = 0;
    double m_numberWidth = 0;
    int m_across = 1;
    QSizeF m_cell;
};

MatrixSheet::MatrixSheet(Contents contents, const QString& title, const Canvas& canvas)
    : m_contents(std::move(contents)), m_theme(canvas.theme),
      m_title(canvas.edits.title.value_or(title), m_theme, canvas.width - 2 * margin, Caption::Weight::Bold,
              Qt::AlignLeft),
      m_key("", m_theme), m_hasKey(canvas.legend != FigureStyle::Legend::None) {
    const QFontMetricsF bold(m_theme.boldFont());
    const QFontMetricsF plain(m_theme.font);
    for (const QString& name : m_contents.classes)
        m_nameWidth = std::max(m_nameWidth, Caption(name, m_theme).width() + 4);
    for (const Block& block : m_contents.blocks)
        for (const CellLook& cell : block.cells)
            m_numberWidth =
                std::max(m_numberWidth, (cell.bold ? bold : plain).horizontalAdvance(cell.text) + 3.5);
    const auto cellWidth = [&](int across) {
        return ((canvas.width - margin - m_nameWidth) / across - (across > 1 ? 2 : 1) * margin) / count();
    };
    for (const int across : {2, 4})
        if (across <= std::ssize(m_contents.blocks) && cellWidth(across) >= m_numberWidth)
            m_across = across;
    if (cellWidth(1) < 11.5)
        m_nameWidth = 0;
    const double width = std::min(cellWidth(m_across), std::max(90.0, m_nameWidth));
    m_cell = {width, width >= m_numberWidth ? std::clamp(width / 2.4, 18.0, 30.0) : std::min(width, 18.0)};
    for (const Block& block : m_contents.blocks) {
        const double room = m_across > 1 ? count() * width : canvas.width - 2 * margin;
        m_headingHeight = std::max(
            m_headingHeight,
            m_headings.emplace_back(block.title, m_theme, room, Caption::Weight::Plain, Qt::AlignLeft)
                .height());
    }
    const bool hasSmallCells = std::ranges::any_of(
        m_contents.blocks.front().cells, [](const CellLook& cell) { return cell.text.contains(u'†'); });
    const QString marks = hasNumbers() ? footnoteKey(m_contents.style, m_contents.alpha, hasSmallCells)
                                       : "• p ≤ " + significant(m_contents.alpha);
    const bool namesTheTest = hasNumbers() && m_contents.style == CellStyle::Compact;
    QString key =
        "Columns are neighbours of rows. " + marks + (namesTheTest ? "" : " (two-sided Monte Carlo p)");
    if (!m_contents.cornerKey.isEmpty())
        key += ".  " + m_contents.cornerKey;
    m_key = Caption(key, m_theme, canvas.width - 2 * margin, Caption::Weight::Plain, Qt::AlignLeft);
}

QString MatrixSheet::notice() const {
    if (hasNumbers())
        return {};
    return QString("At this width there is no room for the matrix's numbers%1. Widen it, make the text "
                   "smaller, or switch some classes off.")
        .arg(hasNames() ? "" : " or names");
}

void MatrixSheet::paintBlock(QPainter& painter, int index) const {
    const auto [blockRow, blockColumn] = std::div(index, m_across);
    const QPointF corner(margin + m_nameWidth + blockColumn * (count() * m_cell.width() + 2 * margin),
                         2 * margin + m_title.height() + blockRow * blockHeight() + headHeight());
    m_headings[index].paint(painter, {m_across > 1 ? corner.x() : margin, corner.y() - headHeight()});
    const auto classes = static_cast<int>(m_contents.classes.size());
    for (int i = 0; hasNames() && i < classes; ++i) {
        const Caption name(m_contents.classes[i], m_theme);
        const double middle = corner.x() + (i + 0.5) * m_cell.width();
        if (blockColumn == 0)
            name.paint(painter,
                       corner + QPointF(-name.width() - 3, (i + 0.5) * m_cell.height() - name.height() / 2));
        if (isUpright())
            name.paintUpright(painter, {middle - name.height() / 2, corner.y() - 3});
        else
            name.paint(painter, {middle - name.width() / 2, corner.y() - lineHeight - 1});
    }
    for (int i = 0; i < classes * classes; ++i) {
        const auto [row, column] = std::div(i, classes);
        const QRectF rect(corner + QPointF(column * m_cell.width(), row * m_cell.height()), m_cell);
        CellLook cell = m_contents.blocks[index].cells[i];
        if (!hasNumbers())
            cell.text.clear();
        cell.paint(painter, rect, m_theme);
        if (!hasNumbers() && cell.significant && cell.heat) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(readableOn(m_theme.heat(*cell.heat)));
            painter.drawEllipse(rect.center(), rect.height() / 8, rect.height() / 8);
        }
    }
}

void MatrixSheet::paint(QPainter& painter) const {
    m_title.paint(painter, {margin, margin});
    for (int block = 0; block < std::ssize(m_contents.blocks); ++block)
        paintBlock(painter, block);
    if (!m_hasKey)
        return;
    paintHeatScale(painter, {margin, keyTop()}, m_contents.scaleLabels, m_theme);
    m_key.paint(painter, {margin, keyTop() + scaleHeight()});
}

} // namespace

Figure matrixFigure(const HeatMatrices& matrices) {
    Contents contents{matrices.classes,  {}, matrices.scaleLabels, matrices.alpha, matrices.style,
                      matrices.cornerKey};
    for (const auto& [heading, cells] : matrices.blocks) {
        contents.blocks.push_back({heading});
        for (const HeatCell& cell : cells)
            contents.blocks.back().cells.push_back(CellLook::of(cell, matrices.style));
    }
    const QString& title = matrices.title;
    const auto layOut = [contents, title](const Canvas& canvas) {
        const auto sheet = std::make_shared<const MatrixSheet>(contents, title, canvas);
        return Drawing{{canvas.width, sheet->height()},
                       [sheet](QPainter& painter) { sheet->paint(painter); },
                       {},
                       sheet->notice()};
    };
    Figure figure{title + (matrices.blocks.size() > 1 ? ", four nulls" : ""),
                  layOut,
                  contents.classes,
                  {},
                  {title},
                  false,
                  [table = matrices.table] { return table; }};
    QStringList nulls;
    for (const Block& block : contents.blocks)
        nulls << block.title;
    const QString grades =
        matrices.cornerKey.isEmpty()
            ? QString()
            : " A corner marks a pair beyond their own clumping: " + matrices.cornerKey + ".";
    figure.describe =
        [grades,
         text = QString("%1 (%2). Each cell is for the column class among the neighbours of the row class. "
                        "Cells are marked where the two-sided Monte Carlo p is at most %3%4.")
                    .arg(title, nulls.join("; "), significant(matrices.alpha),
                         matrices.style == CellStyle::Footnotes
                             ? ", and twice where it is so after family-wise adjustment"
                             : "")](const FigureStyle&) { return text + grades; };
    return figure;
}

} // namespace sympatry
