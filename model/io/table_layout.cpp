#include "model/io/table_layout.h"

#include "model/data/column_names.h"
#include "model/data/coordinate_pairs.h"
#include "model/data/coordinates.h"
#include "model/messages.h"

#include <map>

namespace sympatry {
namespace {

constexpr std::size_t sampleSize = 200;
constexpr std::size_t mostColumns = 5000;

using Records = std::span<const TextRecord>;

struct Candidate {
    TableLayout layout;
    /// How well the separator explains the sample; more is better.
    std::tuple<bool, std::size_t, bool> fit;
};

std::size_t filledIn(const Fields& fields) {
    return fields.size() - static_cast<std::size_t>(std::ranges::count_if(fields, &std::string::empty));
}

bool isData(const TextRecord& record) {
    return !record.isComment && holdsCoordinates(record.fields);
}

/// The columns in which this record has words, where the data under it have numbers.
std::vector<std::size_t> wordsOverNumbers(const TextRecord& record, Records below) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < record.fields.size(); ++i) {
        const auto isWord = [i](const TextRecord& each) {
            return i < each.fields.size() && !isMissing(each.fields[i]) && !looksLikeNumber(each.fields[i]) &&
                   !parseAngle(each.fields[i]);
        };
        const auto isNumber = [&](const TextRecord& each) {
            return isData(each) && i < each.fields.size() && !isMissing(each.fields[i]) && !isWord(each);
        };
        if (isWord(record) && std::ranges::any_of(below, isNumber) &&
            std::ranges::none_of(below, [&](const TextRecord& each) { return isData(each) && isWord(each); }))
            columns.push_back(i);
    }
    return columns;
}

/// Headings such as 2010 and 2015 make the header look like data.
bool isHeaderWithNumbers(const TextRecord& record, Records below, bool hasRival) {
    const bool areYears = std::ranges::all_of(record.fields, [](const std::string& field) {
        const std::optional<double> number = parseNumber(field);
        return !number || (*number >= 1800 && *number <= 2200 && *number == std::floor(*number));
    });
    return (areYears || !hasRival) &&
           wordsOverNumbers(record, below.first(std::min<std::size_t>(below.size(), 20))).size() >= 2;
}

bool isRowOfUnits(const TextRecord& record, Records below) {
    if (std::ranges::any_of(record.fields, looksLikeNumber))
        return false;
    const auto columns = wordsOverNumbers(record, below.first(std::min<std::size_t>(below.size(), 20)));
    return columns.size() >= 2 ||
           (columns.size() == 1 && !unitCalled(toQString(record.fields[columns[0]])).isEmpty());
}

std::vector<TextRecord> sampleOf(std::string_view text, const TableLayout& layout) {
    std::vector<TextRecord> sample;
    for (RecordReader reader = layout.readerOf(text); sample.size() < sampleSize && reader.next();) {
        if (reader.spansLines() && reader.hasBrokenQuote())
            reader.rereadAsOneLine();
        if (reader.fields().size() <= mostColumns)
            sample.push_back({reader.fields(), reader.line(), reader.isComment()});
    }
    return sample;
}

struct Header {
    Records::iterator record;
    bool namesCoordinates = false;
};

/// The header names the coordinates, or else is the fullest row of text above the data.
Header headerOf(Records sample, Records::iterator firstData, std::size_t width) {
    Header header{sample.end()};
    for (auto record = sample.begin(); record != sample.end() && record <= firstData; ++record) {
        const auto pairs = pairsNamed(namesIn(record->fields));
        const bool isWords = !holdsCoordinates(record->fields);
        const bool hasRival = header.record != sample.end();
        const bool isNumbered = record == firstData && !header.namesCoordinates &&
                                isHeaderWithNumbers(*record, {record + 1, sample.end()}, hasRival);
        const bool isUnits =
            hasRival && header.namesCoordinates && isRowOfUnits(*record, {record + 1, sample.end()});
        const bool names = !pairs.empty() && (pairs.front().isStandard || isNumbered ||
                                              (isWords && !record->isComment && !isUnits));
        const bool isFullest = isWords && !record->isComment && 2 * filledIn(record->fields) > width &&
                               (!hasRival || filledIn(record->fields) > filledIn(header.record->fields));
        if (names || isNumbered || (!header.namesCoordinates && isFullest))
            header = {record, names};
    }
    return header;
}

Candidate layoutWith(std::string_view text, char separator) {
    // GBIF's downloads leave quotation marks as they were typed.
    TableLayout layout{separator, text.starts_with("gbifID\t") ? RecordReader::Quotes::AreText
                                                               : RecordReader::Quotes::Enclose};
    const std::vector<TextRecord> records = sampleOf(text, layout);
    const Records sample(records);

    std::map<std::size_t, std::size_t> widths;
    for (const TextRecord& record : sample)
        if (isData(record))
            ++widths[record.fields.size()];
    layout.areAllMarked = widths.empty();
    const auto isRow = [&](const TextRecord& record) {
        return layout.areAllMarked ? holdsCoordinates(record.fields) : isData(record);
    };
    for (const TextRecord& record : layout.areAllMarked ? sample : Records())
        if (isRow(record))
            ++widths[record.fields.size()];
    std::size_t usualRows = 0;
    for (const auto& [width, rows] : widths)
        if (rows >= usualRows)
            std::tie(layout.width, usualRows) = std::pair(width, rows);
    const auto firstData = std::ranges::find_if(sample, [&](const TextRecord& record) {
        return isRow(record) && record.fields.size() == layout.width;
    });

    const Header header = headerOf(sample, firstData, layout.width);
    if (header.record == sample.end()) {
        layout.firstDataLine = firstData == sample.end() ? 1 : firstData->line;
        return {layout, {false, usualRows, false}};
    }
    layout.header = *header.record;
    layout.firstDataLine = header.record->line + 1;
    for (auto next = header.record + 1; next < firstData && isRowOfUnits(*next, {next + 1, sample.end()});
         ++next) {
        if (!layout.units || std::ranges::any_of(next->fields, [](const std::string& field) {
                return !unitCalled(toQString(field)).isEmpty();
            }))
            layout.units = *next;
        layout.firstDataLine = next->line + 1;
    }
    // Cut at its spaces, "Centroid X" would name a coordinate.
    const std::size_t headings = layout.header->fields.size();
    const bool cutsHeadings =
        separator == ' ' && layout.width > 0 && headings > layout.width + (layout.header->isComment ? 1 : 0);
    return {layout,
            {header.namesCoordinates && !cutsHeadings, usualRows,
             headings > 1 && (layout.width == 0 || headings == layout.width)}};
}

} // namespace

TableLayout findLayout(std::string_view text, std::optional<char> separator) {
    Candidate best = layoutWith(text, separator.value_or('\t'));
    // Of equal fits the earlier wins: commas and spaces also occur within values.
    for (const char other : std::string_view(separator ? "" : ";|, "))
        if (Candidate candidate = layoutWith(text, other); candidate.fit > best.fit)
            best = std::move(candidate);
    return best.layout;
}

bool holdsCoordinates(const Fields& fields) {
    const auto isCoordinate = [](const std::string& field) {
        return looksLikeNumber(field) || parseAngle(field);
    };
    return std::ranges::count_if(fields, isCoordinate) >= 2 ||
           std::ranges::any_of(fields,
                               [](const std::string& field) { return parseWktPoint(field).has_value(); });
}

QStringList namesIn(const Fields& fields) {
    QStringList names;
    for (const std::string& field : fields)
        names << toQString(field).simplified();
    return names;
}

} // namespace sympatry
