#include "views/style/clip.h"

#include <QPainter>
#include <QRegularExpression>
#include <QUuid>

namespace sympatry {
namespace {

thread_local SvgClips* collector = nullptr;

QPainterPath pathOf(const QRectF& rect) {
    QPainterPath path;
    path.addRect(rect);
    return path;
}

QString pathData(const QPainterPath& path) {
    QString data;
    for (const QPolygonF& ring : path.toSubpathPolygons())
        for (const QPointF& corner : ring)
            data += QString("%1%2,%3 ")
                        .arg(&corner == ring.data() ? 'M' : 'L')
                        .arg(corner.x(), 0, 'f', 2)
                        .arg(corner.y(), 0, 'f', 2);
    return data;
}

} // namespace

Clip::Clip(QPainter& painter, const QRectF& rect) : Clip(painter, pathOf(rect)) {}

Clip::Clip(QPainter& painter, const QPainterPath& path) : m_painter(painter) {
    painter.save();
    if (collector) {
        collector->mark(painter, QString::number(collector->m_paths.size()));
        collector->m_paths.push_back(painter.worldTransform().map(path));
    } else {
        painter.setClipPath(path, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    }
}

Clip::~Clip() {
    if (collector)
        collector->mark(m_painter, "end");
    m_painter.restore();
}

SvgClips::SvgClips() : m_token("clip" + QUuid::createUuid().toString(QUuid::Id128)) {
    collector = this;
}

SvgClips::~SvgClips() {
    collector = nullptr;
}

void SvgClips::mark(QPainter& painter, const QString& text) const {
    painter.save();
    painter.setPen(QColor(1, 2, 3));
    painter.drawText(QPointF(), m_token + text);
    // The change of pen makes the writer start a new group, with all its attributes, for whatever comes next.
    painter.restore();
}

QByteArray SvgClips::appliedTo(const QByteArray& svg) const {
    const QString text = QString::fromUtf8(svg);
    QString applied;
    qsizetype done = 0;
    for (const auto& match :
         QRegularExpression("<text[^>]*>" + m_token + R"((\w+)</text>)").globalMatch(text)) {
        applied += QStringView(text).sliced(done, match.capturedStart() - done);
        done = match.capturedEnd();
        if (const QString number = match.captured(1); number == "end")
            applied += "</g></g><g>";
        else
            applied +=
                QString(
                    R"svg(</g><clipPath id="clip%1"><path clip-rule="evenodd" d="%2"/></clipPath><g clip-path="url(#clip%1)"><g>)svg")
                    .arg(number, pathData(m_paths[number.toUInt()]));
    }
    return (applied + text.sliced(done)).toUtf8();
}

} // namespace sympatry
