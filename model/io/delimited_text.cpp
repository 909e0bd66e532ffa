#include "model/io/delimited_text.h"

#include "model/data/column_guess.h"
#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/io/record_reader.h"
#include "model/io/text_file.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <map>
#include <span>

namespace sympatry {
namespace {

using Fields = std::vector<std::string>;

constexpr std::size_t sampleSize = 200;
constexpr std::size_t mostColumns = 5000;

struct Sampled {
    Fields fields;
    std::uint32_t line;
    bool isComment;
};

struct Layout {
    char separator = ',';
    std::optional<Sampled> header;
    std::uint32_t firstDataLine = 1;
    /// The usual number of fields in a data row.
    std::size_t width = 0;
    /// How well the separator explains the sample; more is better.
    std::tuple<bool, std::size_t, bool> fit;
};

QStringList namesIn(const Fields& fields) {
    QStringList names;
    for (const std::string& field : fields)
        names << toQString(field).simplified();
    return names;
}

std::size_t filledIn(const Fields& fields) {
    return fields.size() - static_cast<std::size_t>(std::ranges::count_if(fields, &std::string::empty));
}

bool holdsCoordinates(const Sampled& record) {
    const auto isCoordinate = [](const std::string& field) {
        return looksLikeNumber(field) || parseAngle(field);
    };
    return !record.isComment && (std::ranges::count_if(record.fields, isCoordinate) >= 2 ||
                                 std::ranges::any_of(record.fields, [](const std::string& field) {
                                     return parseWktPoint(field).has_value();
                                 }));
}

/// GBIF's downloads leave quotation marks as they were typed.
RecordReader::Quotes quotesIn(std::string_view text) {
    return text.starts_with("gbifID\t") ? RecordReader::Quotes::AreText : RecordReader::Quotes::Enclose;
}

Layout layoutWith(std::string_view text, char separator) {
    std::vector<Sampled> sample;
    for (RecordReader reader(text, separator, quotesIn(text)); sample.size() < sampleSize && reader.next();)
        if (reader.fields().size() <= mostColumns)
            sample.push_back({reader.fields(), reader.line(), reader.isComment()});
    Layout layout{.separator = separator};
    if (sample.empty())
        return layout;

    std::map<std::size_t, std::size_t> widths;
    for (const Sampled& record : sample)
        if (holdsCoordinates(record))
            ++widths[record.fields.size()];
    std::size_t usualRows = 0;
    for (const auto& [width, rows] : widths)
        if (rows >= usualRows)
            std::tie(layout.width, usualRows) = std::pair(width, rows);
    const auto firstData = std::ranges::find_if(sample, [&](const Sampled& record) {
        return holdsCoordinates(record) && record.fields.size() == layout.width;
    });

    // The header names the coordinates, or else is the fullest row of text above the data.
    auto header = sample.end();
    bool named = false;
    for (auto record = sample.begin(); record != sample.end() && record <= firstData; ++record) {
        const bool names = namesCoordinates(namesIn(record->fields));
        const bool plausible =
            !holdsCoordinates(*record) && !record->isComment && 2 * filledIn(record->fields) > layout.width;
        if (names || (!named && plausible &&
                      (header == sample.end() || filledIn(record->fields) > filledIn(header->fields))))
            header = record;
        named = named || names;
    }
    if (header != sample.end()) {
        layout.header = *header;
        layout.firstDataLine = header->line + 1;
    } else if (firstData != sample.end()) {
        layout.firstDataLine = firstData->line;
    }
    const std::size_t headerWidth = layout.header ? layout.header->fields.size() : 0;
    layout.fit = {named, usualRows, headerWidth > 1 && (layout.width == 0 || headerWidth == layout.width)};
    return layout;
}

Layout bestLayout(std::string_view text) {
    Layout best = layoutWith(text, '\t');
    // Of equal fits the earlier wins: commas and spaces also occur within values.
    for (const char separator : {';', '|', ',', ' '})
        if (Layout layout = layoutWith(text, separator); layout.fit > best.fit)
            best = std::move(layout);
    return best;
}

/// R writes row names without a heading, so that each row has one more field than the header.
bool hasUnheadedRowNames(std::string_view text, const Layout& layout) {
    if (layout.width != layout.header->fields.size() + 1)
        return false;
    std::vector<std::string> names;
    for (RecordReader reader(text, layout.separator); names.size() < sampleSize && reader.next();) {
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

void addColumns(Source& source, std::string_view text, const Layout& layout) {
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
            source.warnings << "Each row has one more value than the header has names. The first was taken "
                               "as a row number, as R writes it.";
        }
    }
    for (const QString& name : names)
        table.addColumn(name);
}

} // namespace

Source readDelimited(QByteArray bytes, const QString& fileName) {
    const Text decoded = decodeText(std::move(bytes), fileName);
    const std::string_view text(decoded.utf8.constData(), static_cast<std::size_t>(decoded.utf8.size()));
    const Layout layout = bestLayout(text);
    Source source{.table = {.fileName = fileName}, .warnings = decoded.warnings};
    addColumns(source, text, layout);

    Table& table = source.table;
    const std::size_t width = table.columns.size();
    for (RecordReader reader(text, layout.separator, quotesIn(text)); reader.next();) {
        if (table.rowCount() % 1024 == 0)
            reportProgress(1 - static_cast<double>(reader.bytesLeft()) / static_cast<double>(text.size()));
        table.requireRoom();
        const Fields& fields = reader.fields();
        // A full row that starts with # may be data, such as a tree tagged #12.
        const bool isComment =
            reader.isComment() && (fields.size() != width || fields.front().starts_with("# ") ||
                                   std::ranges::count_if(fields, looksLikeNumber) < 2);
        const bool repeatsHeader = layout.header && fields == layout.header->fields;
        if (reader.line() < layout.firstDataLine || isComment || repeatsHeader)
            continue;
        const auto place = [&] {
            return QString("%1, line %2").arg(fileName, QString::number(reader.line()));
        };
        if (reader.hasBrokenQuote())
            refuse(place() + ": a value starts with a quotation mark but does not end with one. Close the "
                             "quotation, or take the mark out.");
        const bool overflows = fields.size() > width &&
                               !std::ranges::all_of(std::span(fields).subspan(width), &std::string::empty);
        // With spaces between values, a short row does not show which of them is missing.
        if (overflows || (layout.separator == ' ' && fields.size() < width))
            refuse(place() + QString(" has %1, but the table has %2. Give each column one value, and put "
                                     "quotation marks round a value that contains the separator.")
                                 .arg(counted(fields.size(), "value"), counted(width, "column")));
        for (std::size_t i = 0; i < width; ++i)
            table.columns[i].append(i < fields.size() ? std::string_view(fields[i]) : std::string_view());
        table.places.push_back(reader.line());
    }
    if (table.rowCount() == 0)
        refuse(QString("%1 has no rows of data. It needs a header such as x,y,species and then one row for "
                       "each point.")
                   .arg(fileName));
    addWktCoordinates(table);
    return source;
}

} // namespace sympatry
