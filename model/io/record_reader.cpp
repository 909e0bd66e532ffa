#include "model/io/record_reader.h"

#include <algorithm>
#include <utility>

namespace sympatry {
namespace {

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

} // namespace

bool RecordReader::next() {
    // 0x1a ends some DOS files.
    while (!m_rest.empty() && m_rest != "\x1a") {
        readRecord();
        if (m_brokenQuote || !std::ranges::all_of(m_fields, &std::string::empty))
            return true;
    }
    return false;
}

void RecordReader::rereadAsOneLine() {
    m_rest = m_start;
    m_nextLine = m_line;
    const Quotes usual = std::exchange(m_quotes, Quotes::WithinLine);
    readRecord();
    m_quotes = usual;
}

void RecordReader::skipPadding() {
    while (!m_rest.empty() && isPadding(m_rest.front()))
        m_rest.remove_prefix(1);
}

void RecordReader::skipLineEnd() {
    if (!m_rest.empty())
        m_rest.remove_prefix(m_rest.starts_with("\r\n") ? 2 : 1);
    ++m_nextLine;
}

void RecordReader::readRecord() {
    m_start = m_rest;
    m_fields.clear();
    m_line = m_nextLine;
    m_brokenQuote = false;
    skipPadding();
    m_isComment = m_rest.starts_with('#');
    for (;;) {
        m_fields.push_back(startsQuoted() ? readQuoted() : readPlain());
        skipPadding();
        if (atLineEnd())
            break;
        if (m_rest.front() == m_separator)
            m_rest.remove_prefix(1);
        else if (m_separator != ' ')
            m_brokenQuote = true;
        skipPadding();
    }
    skipLineEnd();
}

bool RecordReader::startsQuoted() const {
    if (m_quotes == Quotes::AreText || !m_rest.starts_with('"'))
        return false;
    if (m_quotes == Quotes::Enclose)
        return true;
    std::size_t at = m_rest.find_first_of("\"\r\n", 1);
    while (at != std::string_view::npos && m_rest.substr(at).starts_with("\"\""))
        at = m_rest.find_first_of("\"\r\n", at + 2);
    if (at == std::string_view::npos || m_rest[at] != '"')
        return false;
    const auto next =
        std::find_if_not(m_rest.begin() + static_cast<std::ptrdiff_t>(at) + 1, m_rest.end(),
                         [this](char character) { return character != m_separator && isPadding(character); });
    return next == m_rest.end() || *next == m_separator || *next == '\n' || *next == '\r';
}

std::string RecordReader::readQuoted() {
    std::string field;
    m_rest.remove_prefix(1);
    for (;;) {
        if (m_rest.empty()) {
            m_brokenQuote = true;
            break;
        }
        if (atLineEnd()) {
            skipLineEnd();
            field += '\n';
            continue;
        }
        const char character = m_rest.front();
        const bool doubled = m_rest.starts_with("\"\"");
        m_rest.remove_prefix(doubled ? 2 : 1);
        if (character == '"' && !doubled)
            break;
        field += character;
    }
    return std::string(trimmed(field));
}

std::string RecordReader::readPlain() {
    const auto end = std::ranges::find_if(m_rest, [this](char character) {
        return character == m_separator || character == '\n' || character == '\r' ||
               (character == '\t' && m_separator == ' ');
    });
    const std::string_view field(m_rest.begin(), end);
    m_rest.remove_prefix(field.size());
    return std::string(trimmed(field));
}

} // namespace sympatry
