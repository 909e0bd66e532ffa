#pragma once

#include "views/style/colours.h"

#include <QTextLayout>

#include <memory>

namespace sympatry {

/// Text that wraps within a width, with the theme's names in italics. It is never read as markup.
class Caption {
public:
    enum class Weight { Plain, Bold };

    Caption(const QString& text, const Theme& theme, double widest = 1e6, Weight weight = Weight::Plain,
            Qt::Alignment alignment = Qt::AlignHCenter);

    /// Empty for no text.
    QSizeF size() const { return m_size; }
    double width() const { return m_size.width(); }
    double height() const { return m_size.height(); }
    void paint(QPainter& painter, QPointF topLeft) const;
    /// Reading upwards, from a corner at the bottom left.
    void paintUpright(QPainter& painter, QPointF bottomLeft) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    QColor m_ink;
    QSizeF m_size{0, 0};
};

} // namespace sympatry
