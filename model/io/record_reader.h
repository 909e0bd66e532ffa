#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sympatry {

/// Splits text into records of trimmed fields. Quotes follow RFC 4180; any line end will do.
class RecordReader {
public:
    /// WithinLine: a mark that is not closed at the end of a field of its own line is text.
    enum class Quotes { Enclose, WithinLine, AreText };

    /// A space as the separator stands for any run of spaces and tabs.
    RecordReader(std::string_view text, char separator, Quotes quotes = Quotes::Enclose)
        : m_rest(text), m_separator(separator), m_quotes(quotes) {}

    /// Moves to the next record that has any content. False at the end.
    bool next();

    /// Reads the present record again, as Quotes::WithinLine would. Its other lines are the next records.
    void rereadAsOneLine();

    /// The record as it stands in the text.
    std::string_view text() const { return m_start.substr(0, m_start.size() - m_rest.size()); }
    bool spansLines() const { return m_nextLine > m_line + 1; }
    const std::vector<std::string>& fields() const { return m_fields; }
    /// Where the record starts, from 1.
    std::uint32_t line() const { return m_line; }
    std::size_t bytesLeft() const { return m_rest.size(); }
    bool isComment() const { return m_isComment; }
    /// Whether a quoted field has no closing quote where the field ends.
    bool hasBrokenQuote() const { return m_brokenQuote; }

private:
    bool isPadding(char character) const {
        return character == ' ' || (character == '\t' && m_separator != '\t');
    }
    bool atLineEnd() const { return m_rest.empty() || m_rest.front() == '\n' || m_rest.front() == '\r'; }
    void skipPadding();
    void skipLineEnd();
    void readRecord();
    bool startsQuoted() const;
    std::string readQuoted();
    std::string readPlain();

    std::string_view m_rest;
    std::string_view m_start;
    char m_separator;
    Quotes m_quotes;
    std::vector<std::string> m_fields;
    std::uint32_t m_line = 0;
    std::uint32_t m_nextLine = 1;
    bool m_isComment = false;
    bool m_brokenQuote = false;
};

} // namespace sympatry
