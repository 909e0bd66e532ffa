#include "views/export/figure_file.h"

#include "model/io/files.h"
#include "model/messages.h"
#include "views/style/clip.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace sympatry {
namespace {

constexpr double unitsPerInch = 96;

QByteArray pdfOf(const Drawing& sheet, const QString& title) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Sympatry");
    writer.setResolution(static_cast<int>(unitsPerInch));
    writer.setPageSize(
        QPageSize(sheet.size * 25.4 / unitsPerInch, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.fillRect(QRectF({}, sheet.size + QSizeF(2, 2)), Qt::white);
    sheet.paint(painter);
    painter.end();
    return buffer.data();
}

/// XML has no way to write these characters, and Qt passes them on from a class's name.
QByteArray withoutControls(const QByteArray& xml) {
    QString text = QString::fromUtf8(xml);
    for (QChar& character : text)
        if (const char16_t code = character.unicode();
            (code < 0x20 && code != '\t' && code != '\n' && code != '\r') || code >= 0xfffe)
            character = QChar::ReplacementCharacter;
    return text.toUtf8();
}

QByteArray encoded(const QImage& image, const QByteArray& format) {
    constexpr int lzw = 1;
    QBuffer buffer;
    QImageWriter writer(&buffer, format);
    if (format == "tiff")
        writer.setCompression(lzw);
    if (!writer.write(image))
        refuse(
            QString(
                "The image could not be made (%1). TIFF needs Qt's image format plugins; PNG always works.")
                .arg(writer.errorString()));
    return buffer.data();
}

} // namespace

QImage imageOf(const Drawing& sheet, double dpi) {
    const QSizeF pixels = sheet.size * dpi / unitsPerInch;
    if (pixels.width() * pixels.height() > 250e6)
        refuse(
            "At this resolution the image would be too large. Lower the dpi or the size, or save it as PDF.",
            "--dpi");
    QImage image(pixels.toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.scale(dpi / unitsPerInch, dpi / unitsPerInch);
        sheet.paint(painter);
    }
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray svgOf(const Drawing& sheet, const QString& title) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    // Qt 6.4 writes the title as it stands.
    svg.setTitle(QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? title.toHtmlEscaped() : title);
    svg.setDescription("Drawn by Sympatry");
    // The size is a whole number, so it is given in hundredths of a millimetre.
    svg.setResolution(2540);
    svg.setSize((sheet.size * 2540 / unitsPerInch).toSize());
    svg.setViewBox(QRectF({}, sheet.size));
    const SvgClips clips;
    {
        QPainter painter(&svg);
        painter.fillRect(QRectF({}, sheet.size), Qt::white);
        sheet.paint(painter);
    }
    return withoutControls(clips.appliedTo(buffer.data()));
}

void requireFigurePath(const QString& path) {
    if (!QStringList{"pdf", "svg", "png", "tif", "tiff"}.contains(QFileInfo(path).suffix().toLower()))
        refuse(QString(
                   "Figures are saved as PDF, SVG, PNG or TIFF. Give %1 the ending .pdf, .svg, .png or .tif.")
                   .arg(QFileInfo(path).fileName()));
}

void saveFigure(const Drawing& sheet, const QString& title, int dpi, const QString& path) {
    requireFigurePath(path);
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "pdf")
        writeFile(path, pdfOf(sheet, title));
    else if (ending == "svg")
        writeFile(path, svgOf(sheet, title));
    else
        writeFile(path, encoded(imageOf(sheet, dpi), ending == "png" ? "png" : "tiff"));
}

} // namespace sympatry
