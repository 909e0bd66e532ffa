#include "views/style/caption.h"

#include <QPainter>

namespace sympatry {
namespace {

QList<QTextLayout::FormatRange> italicsIn(const QString& text, const QStringList& names) {
    QTextCharFormat italic;
    italic.setFontItalic(true);
    const auto isInWord = [&](qsizetype at) {
        return at >= 0 && at < text.size() && text[at].isLetterOrNumber();
    };
    QList<QTextLayout::FormatRange> ranges;
    for (const QString& name : names)
        for (qsizetype at = text.indexOf(name); at >= 0 && !name.isEmpty(); at = text.indexOf(name, at + 1))
            if (!isInWord(at - 1) && !isInWord(at + name.size()))
                ranges << QTextLayout::FormatRange{static_cast<int>(at), static_cast<int>(name.size()),
                                                   italic};
    return ranges;
}

} // namespace

Caption::Caption(const QString& text, const Theme& theme, double widest, Weight weight,
                 Qt::Alignment alignment)
    : m_layout(std::make_shared<QTextLayout>(text, weight == Weight::Bold ? theme.boldFont() : theme.font)),
      m_ink(theme.ink) {
    if (text.isEmpty())
        return;
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    m_layout->setTextOption(option);
    m_layout->setFormats(italicsIn(text, theme.italicNames));
    m_layout->beginLayout();
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine()) {
        line.setLineWidth(widest);
        line.setPosition({0, m_size.height()});
        m_size = {std::max(m_size.width(), line.naturalTextWidth()), m_size.height() + line.height()};
    }
    m_layout->endLayout();
    for (int i = 0; alignment == Qt::AlignHCenter && i < m_layout->lineCount(); ++i) {
        QTextLine line = m_layout->lineAt(i);
        line.setPosition({(width() - line.naturalTextWidth()) / 2, line.y()});
    }
}

void Caption::paint(QPainter& painter, QPointF topLeft) const {
    painter.setPen(m_ink);
    m_layout->draw(&painter, topLeft);
}

void Caption::paintUpright(QPainter& painter, QPointF bottomLeft) const {
    painter.save();
    painter.translate(bottomLeft);
    painter.rotate(-90);
    paint(painter, {});
    painter.restore();
}

} // namespace sympatry
