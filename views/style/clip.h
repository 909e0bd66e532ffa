#pragma once

#include <QPainterPath>

#include <vector>

namespace sympatry {

/// Clips a painter while it lives. Qt's SVG writer ignores clipping, so for that one it leaves marks in the
/// drawing, which SvgClips then turns into clip paths.
class Clip {
public:
    Clip(QPainter& painter, const QPainterPath& path);
    Clip(QPainter& painter, const QRectF& rect);
    ~Clip();
    Clip(const Clip&) = delete;
    Clip& operator=(const Clip&) = delete;

private:
    QPainter& m_painter;
};

/// Collects the clips of an SVG that is drawn on this thread while it lives.
class SvgClips {
public:
    SvgClips();
    ~SvgClips();
    SvgClips(const SvgClips&) = delete;
    SvgClips& operator=(const SvgClips&) = delete;

    QByteArray appliedTo(const QByteArray& svg) const;

private:
    friend class Clip;
    void mark(QPainter& painter, const QString& text) const;

    /// Random, so that no label can pass for a mark.
    QString m_token;
    std::vector<QPainterPath> m_paths;
};

} // namespace sympatry
