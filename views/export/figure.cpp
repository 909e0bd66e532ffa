#include "views/export/figure.h"

#include "model/io/text_file.h"
#include "model/messages.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace sympatry {
namespace {

constexpr double unitsPerInch = 96;

void paintOn(QPaintDevice& device, const Figure& figure, double scale) {
    QPainter painter(&device);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.scale(scale, scale);
    figure.paint(painter);
}

void writePdf(const Figure& figure, QIODevice& out) {
    QPdfWriter writer(&out);
    writer.setTitle(figure.title);
    writer.setCreator("Sympatry");
    writer.setResolution(static_cast<int>(unitsPerInch));
    writer.setPageSize(QPageSize(figure.size / unitsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOn(writer, figure, 1);
}

void writePng(const Figure& figure, QIODevice& out) {
    constexpr double dotsPerInch = 300;
    QImage image((figure.size * dotsPerInch / unitsPerInch).toSize(), QImage::Format_RGB32);
    if (image.isNull() || image.sizeInBytes() > qsizetype{1} << 30)
        refuse("This figure is too large for PNG. Save it as PDF, or switch some classes off.");
    image.fill(Qt::white);
    paintOn(image, figure, dotsPerInch / unitsPerInch);
    image.setDotsPerMeterX(qRound(dotsPerInch / 0.0254));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    image.save(&out, "PNG");
}

} // namespace

void saveFigure(const Figure& figure, const QString& path) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (const QString ending = QFileInfo(path).suffix().toLower(); ending == "pdf")
        writePdf(figure, buffer);
    else if (ending == "png")
        writePng(figure, buffer);
    else
        refuse(QString("Figures are saved as PDF or PNG. Give %1 the ending .pdf or .png.")
                   .arg(QFileInfo(path).fileName()));
    writeFile(path, buffer.data());
}

} // namespace sympatry
