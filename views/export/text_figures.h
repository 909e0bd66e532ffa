#pragma once

#include "views/style/figure.h"

#include <QAbstractTextDocumentLayout>
#include <QObject>

namespace sympatry {

/// Stands in for the images of a text document, so that its figures are printed as vectors.
class TextFigures : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    /// Returns the address by which an img element shows it.
    QString add(const Drawing& drawing) {
        m_drawings.push_back(drawing);
        return QString::number(m_drawings.size() - 1);
    }

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    const Drawing& drawingOf(const QTextFormat& format) const {
        return m_drawings.at(format.toImageFormat().name().toUInt());
    }

    std::vector<Drawing> m_drawings;
};

} // namespace sympatry
