#include "model/data/comparison.h"

#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

#include <cmath>
#include <compare>
#include <set>

namespace sympatry {
namespace {

using Operator = Comparison::Operator;

Truth truthOf(bool holds) {
    return holds ? Truth::Yes : Truth::No;
}

bool holds(Operator op, std::partial_ordering order) {
    if (std::is_lt(order))
        return op == Operator::Less || op == Operator::AtMost;
    if (std::is_gt(order))
        return op == Operator::Greater || op == Operator::AtLeast;
    return op == Operator::AtMost || op == Operator::AtLeast;
}

/// For a value such as "quantile(0.75)": R's default, which interpolates between the ordered values.
std::optional<double> quantileIn(const QString& value, const Table& table, const Column& cells) {
    static const QRegularExpression form(R"(^quantile\((.*)\)$)");
    const auto match = form.match(value);
    if (!match.hasMatch())
        return std::nullopt;
    const std::optional<double> share = parseNumber(match.captured(1).trimmed().toStdString());
    std::vector<double> numbers;
    for (const auto number : readNumbers(table, cells))
        if (number)
            numbers.push_back(*number);
    if (!share || *share < 0 || *share > 1 || numbers.empty())
        refuse("A quantile takes a column of numbers and a share from 0 to 1, such as quantile(0.75).");
    std::ranges::sort(numbers);
    const double position = *share * static_cast<double>(numbers.size() - 1);
    const auto below = static_cast<std::size_t>(position + 1e-9);
    const double beyond = position - static_cast<double>(below);
    return beyond < 1e-9 ? numbers[below] : std::lerp(numbers[below], numbers[below + 1], beyond);
}

std::optional<double> numberIn(const QString& value, const Table& table, const Column& cells) {
    if (const auto quantile = quantileIn(value, table, cells))
        return quantile;
    if (const auto number = parseNumber(value.toStdString()))
        return number;
    // Only what cannot be read otherwise: 50,5 but not 1,250.
    return parseNumber(value.toStdString(), DecimalMark::Comma);
}

/// 2015/03/28 and 2015-03-28 are the same day.
std::string comparable(std::string_view text) {
    std::string key(text);
    if (key.size() >= 10 && key[4] == '/' && key[7] == '/' && key.find_first_not_of("0123456789/") >= 10)
        key[4] = key[7] = '-';
    return key;
}

std::string comparable(const QString& value) {
    return comparable(std::string_view(value.normalized(QString::NormalizationForm_C).toStdString()));
}

/// `valueAt` gives nothing for a missing cell.
template <class Value, class ValueAt>
std::vector<Truth> compared(const Comparison& comparison, const std::set<Value>& wanted, std::size_t rows,
                            ValueAt valueAt) {
    const bool excludes = comparison.op == Operator::NotEqual || comparison.op == Operator::NotIn;
    std::vector<Truth> truths(rows, Truth::Unknown);
    for (std::size_t row = 0; row < rows; ++row) {
        const std::optional<Value> value = valueAt(row);
        if (value && comparison.orders())
            truths[row] = truthOf(holds(comparison.op, *value <=> *wanted.begin()));
        else if (value)
            truths[row] = truthOf(wanted.contains(*value) != excludes);
    }
    return truths;
}

QStringList absentFrom(const Column& cells, QStringList values) {
    std::set<std::string> absent;
    for (const QString& value : values)
        absent.insert(comparable(value));
    for (std::size_t row = 0; row < cells.size() && !absent.empty(); ++row)
        absent.erase(comparable(cells.at(row)));
    values.removeIf([&](const QString& value) { return !absent.contains(comparable(value)); });
    return values;
}

} // namespace

std::vector<Truth> Comparison::evaluate(const Table& table) const {
    const Column& cells = table.column(column);
    const bool isByName = isSpelled && !orders() && absentFrom(cells, values).isEmpty();
    // Ordering by a number must not fall back on the alphabet because one cell holds a note.
    if (!isByName && (isNumeric(cells) || (orders() && numberIn(values.front(), table, cells)))) {
        std::set<double> wanted;
        for (const QString& value : values) {
            const std::optional<double> number = numberIn(value, table, cells);
            if (!number)
                refuse(
                    QString(
                        "Column %1 holds numbers, but %2 is not one. Write the value with a decimal point.")
                        .arg(inQuotes(cells.name()), inQuotes(value)));
            wanted.insert(*number);
        }
        const auto numbers = readNumbers(table, cells);
        return compared(*this, wanted, cells.size(), [&](std::size_t row) { return numbers[row]; });
    }
    static const QRegularExpression yearLast(R"(^\d\d?[-/.]\d\d?[-/.]\d{4}\b)");
    if (orders() && (yearLast.match(values.front()).hasMatch() ||
                     yearLast.match(toQString(firstValueOf(cells))).hasMatch()))
        refuse(
            QString("Dates with the year last cannot be put in order. Write them as 2015-03-28, in column %1 "
                    "and in the condition.")
                .arg(inQuotes(cells.name())));
    std::set<std::string> wanted;
    for (const QString& value : values)
        wanted.insert(comparable(value));
    return compared(*this, wanted, cells.size(), [&](std::size_t row) {
        return isMissing(cells.at(row)) ? std::nullopt : std::optional(comparable(cells.at(row)));
    });
}

QStringList Comparison::absentValues(const Table& table) const {
    const Column& cells = table.column(column);
    return orders() || isNumeric(cells) ? QStringList() : absentFrom(cells, values);
}

} // namespace sympatry
