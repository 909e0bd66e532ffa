#include "model/io/workbooks.h"

#include "model/data/numbers.h"
#include "model/io/layer_choice.h"
#include "model/io/sheet.h"
#include "model/io/xml_reader.h"
#include "model/io/zip_archive.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

std::size_t countIn(const XmlReader& xml, const char* attribute) {
    return std::max(xml.attribute(attribute).toUInt(), 1U);
}

QString paragraphText(XmlReader& xml) {
    QString text;
    xml.walk(
        [&] {
            if (xml.is("s") || xml.is("tab") || xml.is("line-break"))
                text += QString(static_cast<qsizetype>(std::min<std::size_t>(countIn(xml, "c"), 20)), ' ');
            else if (!xml.is("annotation") && !xml.is("ruby-text"))
                return false;
            xml.skip();
            return true;
        },
        &text);
    return text;
}

/// Without its comment, which is an element beside its paragraphs.
QString cellText(XmlReader& xml) {
    const QString type = xml.attribute("value-type");
    const std::optional<double> number = parseNumber(xml.attribute("value").toStdString());
    QString date = xml.attribute("date-value");
    const bool isTrue = xml.attribute("boolean-value") == "true";
    const QString stated = xml.attribute("string-value");
    QStringList paragraphs;
    while (xml.nextChild()) {
        if (xml.is("p"))
            paragraphs << paragraphText(xml);
        else
            xml.skip();
    }
    QString shown = paragraphs.isEmpty() ? stated : paragraphs.join(' ');
    if (type == "error")
        return isErrorValue(shown.toStdString()) ? shown : "#N/A";
    if (type == "boolean")
        return isTrue ? "1" : "0";
    if (type == "date" && !date.isEmpty())
        return date.replace('-', '/').replace('T', ' ').remove(" 00:00:00");
    // 007 and 1.10 may be labels, but no digit is rounded away.
    static const QRegularExpression plain(R"(^\d+(\.\d+)?$)");
    if (number && type != "string" && !(plain.match(shown).hasMatch() && shown.toDouble() == *number))
        return shownNumber(*number);
    return shown;
}

struct Merge {
    std::size_t firstRow;
    std::size_t lastRow;
    std::size_t column;
};

/// Returns how many rows it stands for.
std::size_t readRow(XmlReader& xml, std::size_t row, Sheet& sheet, std::vector<Merge>& merges) {
    const std::size_t rows = countIn(xml, "number-rows-repeated");
    for (std::size_t column = 0; xml.nextChild();) {
        const std::size_t columns = countIn(xml, "number-columns-repeated");
        if (const std::size_t spanned = countIn(xml, "number-rows-spanned"); spanned > 1)
            merges.push_back({row, row + spanned - 1, column});
        const bool isCovered = xml.is("covered-table-cell");
        const QString text = cellText(xml).remove(QChar::Null).trimmed();
        for (std::size_t down = 0; down < rows && !text.isEmpty() && !isCovered; ++down)
            for (std::size_t across = 0; across < columns; ++across)
                sheet.set(row + down, column + across, text);
        column += columns;
    }
    return rows;
}

Source readSheet(XmlReader& xml, const QString& fileName) {
    Sheet sheet(fileName);
    std::vector<Merge> merges;
    std::size_t row = 0;
    xml.walk([&] {
        if (xml.is("table-row"))
            row += readRow(xml, row, sheet, merges);
        else if (xml.is("shapes"))
            xml.skip();
        else
            return false;
        return true;
    });
    for (const Merge& merge : merges)
        sheet.mergeDown(merge.firstRow, merge.lastRow, merge.column);
    return sheet.source();
}

} // namespace

bool isOds(const ZipArchive& archive) {
    return !archive.find("content.xml").isEmpty() && !archive.find("mimetype").isEmpty() &&
           archive.unpackedSize({archive.find("mimetype")}) < 100 &&
           archive.read("mimetype").contains("spreadsheet");
}

Source readOds(const ZipArchive& archive, const ReadOptions& options) {
    requireModestWorkbook(archive);
    const QByteArray content = archive.read("content.xml");
    if (const QString manifest = archive.find("META-INF/manifest.xml");
        !manifest.isEmpty() && archive.read(manifest).contains("encryption-data"))
        refuse(QString("%1 is locked with a password. Save a copy without one.").arg(archive.fileName()));
    LayerList sheets{archive.fileName(), "sheet"};
    for (XmlReader xml(content, archive.fileName()); xml.nextElement();) {
        if (xml.is("table")) {
            sheets.names << xml.attribute("name");
            xml.skip();
        }
    }
    sheets.names.removeDuplicates();
    sheets.read = [&](const QString& name) {
        XmlReader xml(content, archive.fileName());
        while (xml.nextElement() && !(xml.is("table") && xml.attribute("name") == name))
            if (xml.is("table"))
                xml.skip();
        return readSheet(xml, archive.fileName());
    };
    return readChosen(sheets, options);
}

} // namespace sympatry
