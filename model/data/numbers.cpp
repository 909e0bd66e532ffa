#include "model/data/numbers.h"

#include "model/messages.h"

#include <QLocale>
#include <QRegularExpression>

#include <fast_float/fast_float.h>

#include <cmath>

namespace sympatry {
namespace {

std::optional<double> parsePlain(std::string_view text) {
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double number = 0;
    // Apple's library has no from_chars for doubles.
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

DecimalMark decimalMarkOf(const Table& table, const Column& column, std::optional<DecimalMark> given) {
    const MarkEvidence evidence = markEvidenceIn(column);
    if (evidence.shown || given)
        return evidence.shown ? *evidence.shown : *given;
    if (const auto row = evidence.unclearComma; row && !table.commasAreDecimal)
        refuse(
            QString("%1: the comma in %2, in column %3, could mark decimals or thousands. Save the file "
                    "with decimal points and without thousands separators. For coordinates, you can also say "
                    "which mark they use.")
                .arg(table.locate(*row), inQuotes(toQString(column.at(*row))), inQuotes(column.name())),
            "--decimal");
    return evidence.unclearComma ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
    if (mark == DecimalMark::Point) {
        if (const auto number = parsePlain(text))
            return number;
    } else if (text.find('.') == std::string_view::npos) {
        std::string pointed(text);
        std::ranges::replace(pointed, ',', '.');
        if (const auto number = parsePlain(pointed))
            return number;
    }
    if (text.size() > 40 || text.find_first_of("0123456789") == std::string_view::npos)
        return std::nullopt;

    QString spelled = toQString(text).replace(u'−', '-');
    if (mark == DecimalMark::Comma)
        for (QChar& character : spelled)
            character = character == ',' ? u'.' : (character == '.' ? u',' : character);
    static const QRegularExpression grouped(
        R"(^[-+]?[1-9]\d{0,2}([, '’\x{a0}\x{202f}])\d{3}(\1\d{3})*(\.\d*)?$)");
    if (const auto match = grouped.match(spelled); match.hasMatch())
        spelled.remove(match.captured(1));
    return parsePlain(spelled.toStdString());
}

bool looksLikeNumber(std::string_view text) {
    return parseNumber(text, DecimalMark::Point) || parseNumber(text, DecimalMark::Comma);
}

bool isNumeric(const Column& column) {
    bool hasValue = false;
    for (std::size_t row = 0; row < column.size(); ++row) {
        if (isMissing(column.at(row)))
            continue;
        if (!looksLikeNumber(column.at(row)))
            return false;
        hasValue = true;
    }
    return hasValue;
}

MarkEvidence markEvidenceIn(const Column& column) {
    MarkEvidence evidence;
    for (std::size_t row = 0; row < column.size() && !evidence.shown; ++row) {
        const std::string_view cell = column.at(row);
        const bool hasComma = cell.find(',') != std::string_view::npos;
        if (!hasComma && cell.find('.') == std::string_view::npos)
            continue;
        const bool withPoint = parseNumber(cell, DecimalMark::Point).has_value();
        const bool withComma = parseNumber(cell, DecimalMark::Comma).has_value();
        auto& unclear = hasComma ? evidence.unclearComma : evidence.unclearPoint;
        if (withPoint != withComma)
            evidence.shown = withPoint ? DecimalMark::Point : DecimalMark::Comma;
        else if (withPoint && !unclear)
            unclear = row;
    }
    return evidence;
}

Numbers readNumbers(const Table& table, const Column& column, std::optional<DecimalMark> mark,
                    const RowMask& lenient) {
    const DecimalMark used = decimalMarkOf(table, column, mark);
    Numbers numbers(column.size());
    for (std::size_t row = 0; row < column.size(); ++row) {
        const std::string_view cell = column.at(row);
        if (isMissing(cell))
            continue;
        numbers[row] = parseNumber(cell, used);
        if (!numbers[row] && (lenient.empty() || !lenient[row]))
            refuse(QString("%1: %2 in column %3 %4. Correct the value or leave it blank, or choose another "
                           "column.")
                       .arg(table.locate(row), inQuotes(toQString(cell)), inQuotes(column.name()),
                            looksLikeNumber(cell) ? "has another decimal mark than the rows above it"
                                                  : "is not a number"));
    }
    return numbers;
}

} // namespace sympatry
