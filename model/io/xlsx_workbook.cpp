#include "model/io/workbooks.h"

#include "model/data/numbers.h"
#include "model/data/reading_concerns.h"
#include "model/io/layer_choice.h"
#include "model/io/sheet.h"
#include "model/io/xml_reader.h"
#include "model/io/zip_archive.h"
#include "model/messages.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

namespace sympatry {
namespace {

/// What of a cell's number format bears on its meaning.
struct NumberFormat {
    bool isDate = false;
    bool isTime = false;
    /// For 007 and 1.10, which may be labels.
    qsizetype wholeDigits = 0;
    qsizetype decimals = 0;
};

NumberFormat formatFrom(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm|;.*)");
    static const QRegularExpression padded(R"(^(0+)(?:\.(0+))?$)");
    code = code.toLower().remove(literals);
    const bool isTime = code.contains('h') || code.contains('s');
    const auto digits = padded.match(code);
    return {code.contains('y') || code.contains('d') || (code.contains('m') && !isTime), isTime,
            std::min<qsizetype>(digits.capturedLength(1), 30),
            std::min<qsizetype>(digits.capturedLength(2), 30)};
}

NumberFormat builtInFormat(int id) {
    const bool isTime = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
    const bool isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {isDate && !isTime, isTime, 0, id == 2 ? 2 : 0};
}

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains("_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const auto& match : escape.globalMatch(text)) {
        plain +=
            text.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

/// The runs of a text joined, without the phonetic reading that Japanese Excel keeps beside them.
QString richText(XmlReader& xml) {
    QString text;
    xml.walk([&] {
        if (xml.is("t"))
            text += xml.text();
        else if (xml.is("rPh"))
            xml.skip();
        else
            return false;
        return true;
    });
    return unescaped(text);
}

struct Address {
    std::size_t row = 0;
    std::size_t column = 0;
};

/// From "AB12".
std::optional<Address> addressOf(QStringView text) {
    std::size_t column = 0;
    qsizetype letters = 0;
    for (; letters < std::min<qsizetype>(text.size(), 3) && text[letters] >= 'A' && text[letters] <= 'Z';
         ++letters)
        column = 26 * column + static_cast<std::size_t>(text[letters].unicode() - 'A' + 1);
    const std::size_t row = text.sliced(letters).toUInt();
    return row > 0 && column > 0 ? std::optional(Address{row - 1, column - 1}) : std::nullopt;
}

class XlsxBook {
public:
    explicit XlsxBook(const ZipArchive& archive) : m_archive(archive) {
        readRelations();
        QStringList hidden;
        for (XmlReader xml = open("xl/workbook.xml"); xml.nextElement();) {
            if (xml.is("workbookPr") && QStringList{"1", "true"}.contains(xml.attribute("date1904")))
                m_countsFrom1904 = true;
            if (!xml.is("sheet") || !m_sheetsById.contains(xml.attribute("id")))
                continue;
            const QString name = unescaped(xml.attribute("name"));
            (xml.attribute("state").contains("idden") ? hidden : m_names) << name;
            m_sheets[name] = m_sheetsById[xml.attribute("id")];
        }
        m_names << hidden;
    }

    const QStringList& names() const { return m_names; }

    Source read(const QString& name) const {
        Sheet sheet(m_archive.fileName());
        Address next;
        std::size_t rows = 0;
        std::size_t unworked = 0;
        for (XmlReader xml = open(m_sheets[name]); xml.nextElement();) {
            if (xml.is("row")) {
                const std::size_t stated = xml.attribute("r").toUInt();
                rows = stated > 0 ? stated : rows + 1;
                next = {rows - 1, 0};
            } else if (xml.is("c")) {
                const Address at = addressOf(xml.attribute("r")).value_or(next);
                const std::optional<QString> text = cellText(xml);
                sheet.set(at.row, at.column, text.value_or(""));
                unworked += text ? 0 : 1;
                next = {at.row, at.column + 1};
            } else if (xml.is("mergeCell")) {
                const auto first = addressOf(xml.attribute("ref").section(':', 0, 0));
                if (const auto last = addressOf(xml.attribute("ref").section(':', 1)); first && last)
                    sheet.mergeDown(first->row, last->row, first->column);
            }
        }
        Source source = sheet.source();
        if (unworked > 0)
            source.warnings.add(
                concerns::unworkedFormulas,
                QString("%1 no value, and so blank. Open the workbook in a spreadsheet program and save it, "
                        "to have formulas worked out.")
                    .arg(counted(unworked, "formula has", "formulas have")));
        return source;
    }

private:
    XmlReader open(const QString& part) const { return {m_archive.read(part), m_archive.fileName()}; }

    void readRelations() {
        for (XmlReader xml = open("xl/_rels/workbook.xml.rels"); xml.nextElement();) {
            const QString target = xml.attribute("Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : "xl/" + target);
            const QString type = xml.attribute("Type").section('/', -1);
            if (type == "worksheet")
                m_sheetsById[xml.attribute("Id")] = part;
            else if (type == "sharedStrings" && m_strings.isEmpty() && !m_archive.find(part).isEmpty())
                readStrings(part);
            else if (type == "styles" && m_formats.empty() && !m_archive.find(part).isEmpty())
                readFormats(part);
        }
        if (m_strings.isEmpty() && !m_archive.find("xl/sharedStrings.xml").isEmpty())
            readStrings("xl/sharedStrings.xml");
        if (m_formats.empty() && !m_archive.find("xl/styles.xml").isEmpty())
            readFormats("xl/styles.xml");
    }

    void readStrings(const QString& part) {
        for (XmlReader xml = open(part); xml.nextElement();)
            if (xml.is("si"))
                m_strings << richText(xml);
    }

    void readFormats(const QString& part) {
        std::map<int, NumberFormat> custom;
        for (XmlReader xml = open(part); xml.nextElement();) {
            if (xml.is("numFmt"))
                custom.emplace(xml.attribute("numFmtId").toInt(), formatFrom(xml.attribute("formatCode")));
            if (!xml.is("cellXfs"))
                continue;
            for (; xml.nextChild(); xml.skip()) {
                const int id = xml.attribute("numFmtId").toInt();
                m_formats.push_back(custom.contains(id) ? custom[id] : builtInFormat(id));
            }
        }
    }

    /// Nothing for a formula that was never worked out.
    std::optional<QString> cellText(XmlReader& xml) const {
        const QString type = xml.attribute("t");
        const std::size_t style = xml.attribute("s").toUInt();
        QString value;
        bool hasFormula = false;
        while (xml.nextChild()) {
            hasFormula = hasFormula || xml.is("f");
            if (xml.is("v"))
                value = xml.text();
            else if (xml.is("is"))
                value = richText(xml);
            else
                xml.skip();
        }
        if (value.isEmpty())
            return hasFormula && type != "str" ? std::nullopt : std::optional(value);
        if (type == "s" && std::cmp_greater_equal(value.toUInt(), m_strings.size()))
            refuse(QString("%1 is damaged (some of its text is missing). Copy or save it again.")
                       .arg(m_archive.fileName()));
        if (type == "s")
            return m_strings[value.toUInt()];
        if (type == "e")
            return isErrorValue(value.toStdString()) ? value : "#N/A";
        if (type == "d")
            return value.replace('-', '/').replace('T', ' ').remove(" 00:00:00").remove('Z');
        const std::optional<double> number =
            type.isEmpty() || type == "n" ? parseNumber(value.trimmed().toStdString()) : std::nullopt;
        if (number)
            return shown(*number, style < m_formats.size() ? m_formats[style] : NumberFormat());
        return type == "str" ? unescaped(value) : value;
    }

    QString shown(double number, const NumberFormat& format) const {
        constexpr double lastDay = 2'958'465;
        if ((format.isDate || format.isTime) && number >= 0 && number <= lastDay) {
            const qint64 seconds = std::llround(number * 86400);
            QString time = QTime(0, 0).addSecs(static_cast<int>(seconds % 86400)).toString("HH:mm:ss");
            // The count from 1900 has a 29 February in that year.
            const QDate start = m_countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, number < 61 ? 31 : 30);
            const QString date = start.addDays(seconds / 86400).toString("yyyy/MM/dd");
            if (!format.isDate && number < 1)
                return time;
            return seconds % 86400 == 0 ? date : date + " " + time;
        }
        // Zeros are added as the format asks, but no digit is rounded away.
        QString text = shownNumber(number);
        if (text.contains('e') || number < 0)
            return text;
        const QString decimals = text.section('.', 1).leftJustified(format.decimals, '0');
        return text.section('.', 0, 0).rightJustified(format.wholeDigits, '0') +
               (decimals.isEmpty() ? "" : '.' + decimals);
    }

    const ZipArchive& m_archive;
    QStringList m_names;
    /// The parts that hold them.
    QHash<QString, QString> m_sheets;
    QHash<QString, QString> m_sheetsById;
    QStringList m_strings;
    std::vector<NumberFormat> m_formats;
    bool m_countsFrom1904 = false;
};

} // namespace

bool isXlsx(const ZipArchive& archive) {
    return !archive.find("xl/workbook.xml").isEmpty();
}

Source readXlsx(const ZipArchive& archive, const ReadOptions& options) {
    requireModestWorkbook(archive);
    const XlsxBook book(archive);
    return readChosen(
        {archive.fileName(), "sheet", book.names(), [&](const QString& name) { return book.read(name); }},
        options);
}

} // namespace sympatry
