#include "views/matrix/matrix_figure.h"

#include "model/messages.h"

#include <QPainter>

namespace sympatry {
namespace {

constexpr double margin = 8;
constexpr double rowHeight = 22;
constexpr double lineHeight = 18;

struct Block {
    QString title;
    QString simulations;
    std::vector<CellLook> cells;
};

struct Sheet {
    Theme theme = Theme::forPrint();
    QStringList classes;
    std::vector<Block> blocks;
    QString title;
    QString key;
    QStringList scaleLabels;
    double nameWidth = 0;
    double cellWidth = 0;

    double count() const { return static_cast<double>(classes.size()); }
    bool upright() const { return nameWidth > cellWidth; }
    double blockLeft(std::size_t block) const {
        return margin + nameWidth + static_cast<double>(block) * (count() * cellWidth + 2 * margin);
    }
    double cellsTop() const { return margin + 3.3 * lineHeight + (upright() ? nameWidth : lineHeight); }
    double keyTop() const { return cellsTop() + count() * rowHeight + margin; }

    void paintBlock(QPainter& painter, std::size_t index) const;
    void paint(QPainter& painter) const;
};

void Sheet::paintBlock(QPainter& painter, std::size_t index) const {
    const Block& block = blocks[index];
    const QRectF heading(blockLeft(index), margin + 1.2 * lineHeight, count() * cellWidth, lineHeight);
    painter.setPen(theme.ink);
    painter.setFont(theme.boldFont());
    painter.drawText(heading, Qt::AlignVCenter, block.title);
    painter.setFont(theme.font);
    painter.drawText(heading.translated(0, lineHeight), Qt::AlignVCenter, block.simulations);
    for (qsizetype column = 0; column < classes.size(); ++column) {
        painter.save();
        painter.translate(heading.left() + static_cast<double>(column) * cellWidth, cellsTop() - 3);
        if (upright()) {
            painter.rotate(-90);
            painter.drawText(QRectF(0, 0, nameWidth, cellWidth), Qt::AlignVCenter, classes[column]);
        } else {
            painter.drawText(QRectF(0, -lineHeight, cellWidth, lineHeight), Qt::AlignCenter, classes[column]);
        }
        painter.restore();
    }
    for (qsizetype i = 0; i < classes.size() * classes.size(); ++i) {
        const qsizetype row = i / classes.size();
        block.cells[i].paint(painter,
                             {heading.left() + static_cast<double>(i % classes.size()) * cellWidth,
                              cellsTop() + static_cast<double>(row) * rowHeight, cellWidth, rowHeight},
                             theme);
    }
}

void Sheet::paint(QPainter& painter) const {
    painter.setPen(theme.ink);
    painter.setFont(theme.font);
    painter.drawText(QPointF(margin, margin + 12), title);
    for (qsizetype row = 0; row < classes.size(); ++row)
        painter.drawText(
            QRectF(0, cellsTop() + static_cast<double>(row) * rowHeight, margin + nameWidth - 5, rowHeight),
            Qt::AlignRight | Qt::AlignVCenter, classes[row]);
    painter.drawText(QPointF(margin, keyTop() + lineHeight + 16), key);
    paintHeatScale(painter, {margin, keyTop(), heatScaleWidth(scaleLabels, theme), lineHeight - 2},
                   scaleLabels, theme);
    for (std::size_t block = 0; block < blocks.size(); ++block)
        paintBlock(painter, block);
}

} // namespace

Figure matrixFigure(std::span<const MatrixModel* const> models, CellStyle style) {
    const MatrixModel& first = *models.front();
    Sheet sheet{.classes = first.classes(),
                .title = QString("%1; %2. Columns are neighbours of rows.")
                             .arg(first.shownMeasure().name, first.result()->neighbourhoodText()),
                .key = footnoteKey(style, first.result()->settings.alpha) +
                       (style == CellStyle::Footnotes ? "  (two-sided Monte Carlo p)" : ""),
                .scaleLabels = first.scaleLabels()};
    const QFontMetricsF plain(sheet.theme.font);
    const QFontMetricsF bold(sheet.theme.boldFont());
    for (const QString& name : sheet.classes)
        sheet.nameWidth = std::max(sheet.nameWidth, plain.horizontalAdvance(name) + 8);
    for (const MatrixModel* model : models) {
        const TableResult& result = *model->result();
        Block& block = sheet.blocks.emplace_back(
            Block{toQString(infoOf(result.settings.null.kind).name), result.progress.text()});
        sheet.cellWidth =
            std::max({sheet.cellWidth, (bold.horizontalAdvance(block.title) + 2) / sheet.count(),
                      (plain.horizontalAdvance(block.simulations) + 2) / sheet.count()});
        for (int row = 0; row < model->rowCount(); ++row) {
            for (int column = 0; column < model->columnCount(); ++column) {
                block.cells.push_back(CellLook::of(model->index(row, column), style));
                sheet.cellWidth =
                    std::max(sheet.cellWidth, bold.horizontalAdvance(block.cells.back().text) + 8);
            }
        }
    }
    // Names read best lying down, if the page has room for it.
    if ((sheet.count() * static_cast<double>(models.size()) + 1) * sheet.nameWidth < Figure::pageWidth)
        sheet.cellWidth = std::max(sheet.cellWidth, sheet.nameWidth);
    const double width =
        std::max({sheet.blockLeft(models.size()) - margin, plain.horizontalAdvance(sheet.title) + 2 * margin,
                  plain.horizontalAdvance(sheet.key) + 2 * margin});
    return {sheet.title, {width, sheet.keyTop() + 2 * lineHeight + margin}, [sheet](QPainter& painter) {
                sheet.paint(painter);
            }};
}

} // namespace sympatry
