#pragma once

#include "model/io/record_reader.h"

#include <QStringList>

#include <optional>

namespace sympatry {

using Fields = std::vector<std::string>;

struct TextRecord {
    Fields fields;
    std::uint32_t line = 0;
    bool isComment = false;
};

/// Where the headings and the data of a text table are.
struct TableLayout {
    char separator = ',';
    RecordReader::Quotes quotes = RecordReader::Quotes::Enclose;
    std::optional<TextRecord> header;
    /// The row under the header, if it gives the units.
    std::optional<TextRecord> units;
    std::uint32_t firstDataLine = 1;
    /// The usual number of fields in a data row.
    std::size_t width = 0;
    /// Whether every row starts with #, as it does where every tag does.
    bool areAllMarked = false;

    RecordReader readerOf(std::string_view text) const { return {text, separator, quotes}; }
};

/// From the first rows. Without a separator, the one that explains them best.
TableLayout findLayout(std::string_view text, std::optional<char> separator);

/// Whether two of the fields are numbers or angles, or one is a WKT point.
bool holdsCoordinates(const Fields& fields);

QStringList namesIn(const Fields& fields);

} // namespace sympatry
