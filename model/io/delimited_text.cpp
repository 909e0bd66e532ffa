#include "model/io/delimited_text.h"

#include "model/data/numbers.h"
#include "model/data/reading_concerns.h"
#include "model/io/derived_coordinates.h"
#include "model/io/encodings.h"
#include "model/io/pattern_files.h"
#include "model/io/table_layout.h"
#include "model/io/unpacking.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QRegularExpression>

#include <span>

namespace sympatry {
namespace {

/// R writes row names without a heading, so that each row has one more field than the header.
bool hasUnheadedRowNames(std::string_view text, const TableLayout& layout) {
    if (layout.width != layout.header->fields.size() + 1)
        return false;
    std::vector<std::string> names;
    for (RecordReader reader(text, layout.separator); names.size() < 200 && reader.next();) {
        if (reader.line() < layout.firstDataLine || reader.isComment())
            continue;
        if (reader.fields().size() != layout.width || reader.fields().back().empty() ||
            reader.fields().front().find_first_not_of("0123456789") != std::string::npos)
            return false;
        names.push_back(reader.fields().front());
    }
    std::ranges::sort(names);
    return std::ranges::adjacent_find(names) == names.end();
}

void addColumns(Source& source, std::string_view text, const TableLayout& layout) {
    Table& table = source.table;
    table.hasHeader = layout.header.has_value();
    table.commasAreDecimal = layout.separator == ';';
    QStringList names(static_cast<qsizetype>(layout.width));
    if (layout.header) {
        names = namesIn(layout.header->fields);
        if (layout.header->isComment && names.front() != "#")
            names.front() = names.front().sliced(1).trimmed();
        else if (layout.header->isComment && layout.separator == ' ')
            names.removeFirst();
        if (hasUnheadedRowNames(text, layout)) {
            names.prepend("row name");
            source.warnings.add(concerns::rowNames,
                                "Each row has one more value than the header has names. The first was taken "
                                "as a row number, as R writes it.");
        }
    }
    for (const QString& name : names)
        table.addColumn(name);
    const QStringList units = layout.units ? namesIn(layout.units->fields) : QStringList();
    for (qsizetype i = 0; i < std::min(units.size(), names.size()); ++i)
        if (!units[i].isEmpty())
            table.units[table.columns[i].name()] = units[i];
}

/// Takes a table's records as rows, and accounts for every one that it does not take.
class RowTaker {
public:
    RowTaker(Source& source, const TableLayout& layout)
        : m_source(source), m_table(source.table), m_layout(layout), m_width(m_table.columns.size()) {}

    void take(RecordReader& reader) {
        settleQuotes(reader);
        const Fields& fields = reader.fields();
        if (reader.line() < m_layout.firstDataLine) {
            const bool isHeader = m_layout.header && reader.line() == m_layout.header->line;
            if (!isHeader)
                (!m_layout.header && !reader.isComment() && holdsCoordinates(fields) ? m_unlike : m_above)
                    .push_back(reader.line());
        } else if ((m_layout.header && fields == m_layout.header->fields) ||
                   (m_layout.units && fields == m_layout.units->fields)) {
            m_repeatedHeadings.push_back(reader.line());
        } else if (reader.isComment() && !isTagged(fields)) {
            (fields.size() <= m_width + 1 && holdsCoordinates(withoutMark(fields)) ? m_commentedRows
                                                                                   : m_comments)
                .push_back(reader.line());
        } else {
            addRow(reader);
        }
    }

    void report() const {
        const auto tell = [this](const std::vector<std::uint32_t>& lines, const char* text) {
            if (!lines.empty())
                m_source.remarks << QString(text).arg(m_table.placesText(lines));
        };
        const auto warn = [this](const Concern& concern, const std::vector<std::uint32_t>& lines,
                                 const char* text) {
            if (!lines.empty())
                m_source.warnings.add(concern, QString(text).arg(m_table.placesText(lines)));
        };
        tell(m_above, "Not data, but a title, a comment or units: %1.");
        tell(m_comments, "Not data, but a comment: %1.");
        tell(m_repeatedHeadings, "Not data, but the headings again: %1.");
        warn(concerns::linesPassedOver, m_commentedRows,
             "Passed over as a comment, though it looks like data: %1. Take out the # to have it read.");
        warn(concerns::linesPassedOver, m_unlike,
             "Passed over as a title, since it has another number of values than the rows under it: %1.");
        warn(concerns::strayQuotes, m_strayQuotes,
             "A quotation mark that is not closed in its row was kept as part of the value: %1.");
        warn(concerns::rowsInQuotes, m_rowsInQuotes,
             "A value in quotation marks runs over several lines, which look like rows of their own: %1. If "
             "they are, take the marks out.");
    }

private:
    static Fields withoutMark(Fields fields) {
        fields.front().erase(0, fields.front().find_first_not_of("# "));
        return fields;
    }

    /// A row that starts with # may be data, such as a tree tagged #12. It is none where the # stands before
    /// a measurement.
    bool isTagged(const Fields& fields) const {
        const std::string first = withoutMark({fields.front()}).front();
        const bool isMeasurement = looksLikeNumber(first) && first.find_first_of(".,") != std::string::npos;
        const bool isRemark = (fields.front().starts_with("# ") && !m_layout.areAllMarked) ||
                              (fields.front() == "#" && m_layout.separator == ' ');
        return isMissing(fields.front()) ||
               (!isRemark && !isMeasurement && fields.size() <= m_width &&
                (m_layout.separator != ' ' || fields.size() == m_width) && holdsCoordinates(fields));
    }

    bool isWhole(const Fields& fields) const {
        return fields.size() >= std::min(m_width, m_layout.width) &&
               fields.size() <= std::max(m_width, m_layout.width);
    }

    /// A mark for inches, or for "ditto", would swallow every row up to the next one.
    void settleQuotes(RecordReader& reader) {
        if (!reader.spansLines() && !reader.hasBrokenQuote())
            return;
        if (reader.line() < m_layout.firstDataLine || (reader.isComment() && !isTagged(reader.fields()))) {
            if (reader.hasBrokenQuote() || reader.isComment())
                reader.rereadAsOneLine();
            return;
        }
        RecordReader lines(reader.text(), m_layout.separator, RecordReader::Quotes::WithinLine);
        const bool startsWhole = lines.next() && isWhole(lines.fields());
        const bool startsAsRow = holdsCoordinates(lines.fields());
        bool holdsRows = false;
        bool holdsWholeRows = false;
        while (!holdsWholeRows && lines.next()) {
            // The last line of a sound record has the rest of its fields.
            const bool isRow = holdsCoordinates(lines.fields());
            holdsRows = holdsRows || (isRow && (lines.bytesLeft() > 0 ||
                                                (startsAsRow && lines.fields().size() * 2 > m_width + 1)));
            holdsWholeRows = isRow && isWhole(lines.fields());
        }
        // Programs that write tabs often do not quote at all. Elsewhere an open quote is a fault in the file.
        if (startsWhole && (reader.hasBrokenQuote() ? m_layout.separator == '\t' : holdsWholeRows)) {
            reader.rereadAsOneLine();
            m_strayQuotes.push_back(reader.line());
        } else if (holdsRows) {
            m_rowsInQuotes.push_back(reader.line());
        }
    }

    void addRow(const RecordReader& reader) {
        m_table.requireRoom();
        const Fields& fields = reader.fields();
        const auto place = [&] {
            return QString("%1, %2 %3")
                .arg(m_table.fileName, m_table.placeName, QString::number(reader.line()));
        };
        if (reader.hasBrokenQuote())
            refuse(place() + ": a value starts with a quotation mark but does not end with one. Close the "
                             "quotation, or take the mark out.");
        const bool overflows = fields.size() > m_width &&
                               !std::ranges::all_of(std::span(fields).subspan(m_width), &std::string::empty);
        // With spaces between values, a short row does not show which of them is missing.
        if (overflows || (m_layout.separator == ' ' && fields.size() < m_width))
            refuse(place() + QString(" has %1, but the table has %2. Give each column one value, and put "
                                     "quotation marks round a value that contains the separator.")
                                 .arg(counted(fields.size(), "value"), counted(m_width, "column")));
        for (std::size_t i = 0; i < m_width; ++i)
            m_table.columns[i].append(i < fields.size() ? std::string_view(fields[i]) : std::string_view());
        m_table.places.push_back(reader.line());
    }

    Source& m_source;
    Table& m_table;
    const TableLayout& m_layout;
    std::size_t m_width;
    std::vector<std::uint32_t> m_above;
    std::vector<std::uint32_t> m_unlike;
    std::vector<std::uint32_t> m_comments;
    std::vector<std::uint32_t> m_commentedRows;
    std::vector<std::uint32_t> m_repeatedHeadings;
    std::vector<std::uint32_t> m_strayQuotes;
    std::vector<std::uint32_t> m_rowsInQuotes;
};

Source readTable(std::string_view text, const TableLayout& layout, Table empty) {
    Source source{.table = std::move(empty)};
    addColumns(source, text, layout);
    RowTaker taker(source, layout);
    std::size_t records = 0;
    for (RecordReader reader = layout.readerOf(text); !source.table.columns.empty() && reader.next();) {
        if (records++ % 1024 == 0)
            reportProgress(1 - static_cast<double>(reader.bytesLeft()) / static_cast<double>(text.size()));
        taker.take(reader);
    }
    taker.report();
    addDerivedCoordinates(source);
    return source;
}

Source readText(std::string_view text, const QString& fileName) {
    const TableLayout layout = findLayout(text, std::nullopt);
    if (layout.separator != ' ' || !layout.header || layout.header->isComment ||
        layout.header->fields.size() <= layout.width)
        return readTable(text, layout, {.fileName = fileName});
    // Where headings hold single spaces, wider gaps may still line the columns up.
    static const QRegularExpression gap(R"((?<=\S)(?:[ \t]{2,}|\t)(?=\S))");
    const std::string tabbed = toQString(text).replace(gap, "\t").toStdString();
    const TableLayout aligned = findLayout(tabbed, '\t');
    const bool fits = aligned.header && aligned.width > 1 && aligned.header->fields.size() == aligned.width;
    return fits ? readTable(tabbed, aligned, {.fileName = fileName})
                : readTable(text, layout, {.fileName = fileName});
}

} // namespace

Source readDelimited(QByteArray bytes, const QString& fileName, const ReadOptions& options) {
    if (isGzip(bytes))
        bytes = gunzip(bytes, fileName);
    TextDecoder decoder(options.encoding);
    const QByteArray utf8 = decodeFile(std::move(bytes), fileName, decoder);
    const std::string_view text(utf8.constData(), static_cast<std::size_t>(utf8.size()));
    std::optional<Source> source = readPatternFile(text, fileName);
    if (!source)
        source = readText(text, fileName);
    if (source->table.rowCount() == 0)
        refuse(QString("%1 has no rows of data. It needs a header such as x,y,species and then one row for "
                       "each point.")
                   .arg(fileName));
    decoder.report(*source);
    return std::move(*source);
}

Source readCells(std::string_view text, const QString& fileName) {
    return readTable(text, findLayout(text, '\t'), {.fileName = fileName, .placeName = "row"});
}

} // namespace sympatry
