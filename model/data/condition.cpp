#include "model/data/condition.h"

#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

#include <cmath>
#include <compare>

namespace sympatry {
namespace {

bool holds(Condition::Operator op, std::partial_ordering order) {
    using enum Condition::Operator;
    if (std::is_lt(order))
        return op == NotEqual || op == Less || op == AtMost;
    if (std::is_gt(order))
        return op == NotEqual || op == Greater || op == AtLeast;
    return op == Equal || op == AtMost || op == AtLeast;
}

QString withoutQuotes(const QString& text) {
    const bool quoted =
        text.size() > 1 && text.front() == text.back() && QString("\"'").contains(text.front());
    return quoted ? text.sliced(1, text.size() - 2) : text;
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

} // namespace

Condition Condition::parse(const QString& text) {
    static const QRegularExpression form(R"(^([^=<>]+?)(==|!=|<=|>=|=|<|>)([^=<>].*)$)");
    const auto match = form.match(text);
    Condition condition{.column = withoutQuotes(match.captured(1).trimmed()),
                        .value = withoutQuotes(match.captured(3).trimmed())};
    if (condition.column.isEmpty() || condition.value.isEmpty())
        refuse(QString("%1 is not a condition. Write a column, one of = != < <= > >=, and a value, such as "
                       "height>=10.")
                   .arg(inQuotes(text)));
    for (std::size_t i = 0; i < symbols.size(); ++i)
        if (match.captured(2) == symbols[i])
            condition.op = static_cast<Operator>(i);
    return condition;
}

QString Condition::text() const {
    return QString("%1 %2 %3").arg(column, symbols.at(static_cast<std::size_t>(op)), value);
}

RowMask Condition::matches(const Table& table) const {
    const Column& cells = table.column(column);
    const std::string wanted = value.normalized(QString::NormalizationForm_C).toStdString();
    const bool orders = op != Operator::Equal && op != Operator::NotEqual;
    const std::optional<double> quantile = quantileIn(value, table, cells);
    std::optional<double> threshold = quantile ? quantile : parseNumber(wanted);
    // Only what cannot be read otherwise: 50,5 but not 1,250.
    if (!threshold)
        threshold = parseNumber(wanted, DecimalMark::Comma);
    RowMask mask(table.rowCount());

    // Ordering by a number must not fall back on the alphabet because one cell holds a note.
    if (isNumeric(cells) || (threshold && orders)) {
        if (!threshold)
            refuse(
                QString("Column %1 holds numbers, but %2 is not one. Write the value with a decimal point.")
                    .arg(inQuotes(cells.name()), inQuotes(value)));
        const auto numbers = readNumbers(table, cells);
        for (std::size_t row = 0; row < mask.size(); ++row)
            mask[row] = numbers[row] && holds(op, *numbers[row] <=> *threshold);
        return mask;
    }
    for (std::size_t row = 0; row < mask.size(); ++row)
        mask[row] = !isMissing(cells.at(row)) && holds(op, cells.at(row) <=> wanted);
    return mask;
}

RowMask rowsMeeting(const std::optional<Condition>& condition, const Table& table) {
    RowMask rows = condition ? condition->matches(table) : RowMask(table.rowCount(), true);
    if (condition && std::ranges::count(rows, true) == 0)
        refuse(QString("No row of %1 has %2. Check the value's spelling.")
                   .arg(table.fileName, condition->text()),
               "--where");
    return rows;
}

} // namespace sympatry
