#include "model/run/result_table.h"

#include "engine/inference/p_values.h"
#include "model/format.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace sympatry {
namespace {

constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();

TextTable written(const ResultTable& table, QString ResultTable::Column::* title,
                  QString (TableCell::*write)() const) {
    TextTable text(1);
    for (const ResultTable::Column& column : table.columns)
        text.front() << column.*title;
    for (const ResultTable::Row& row : table.rows) {
        QStringList& cells = text.emplace_back();
        for (const TableCell& cell : row)
            cells << (cell.*write)();
    }
    return text;
}

} // namespace

TableCell::TableCell(std::optional<double> number) : TableCell(number.value_or(noNumber)) {}

TableCell::TableCell(Value number) : TableCell(number ? *number : noNumber) {}

TableCell TableCell::asWritten(QString text) {
    TableCell cell(std::move(text));
    cell.m_kind = Kind::AsWritten;
    return cell;
}

std::optional<double> TableCell::number() const {
    if (m_kind != Kind::Number || std::isnan(m_number))
        return std::nullopt;
    return m_number;
}

QString TableCell::exact() const {
    if (m_kind != Kind::Number)
        return m_text;
    return number() ? exactText(m_number) : missingText;
}

QString TableCell::rounded() const {
    if (m_kind != Kind::Number)
        return m_text;
    if (!number())
        return undefinedText;
    if (std::isinf(m_number))
        return exactText(m_number);
    if (m_number == smallestP)
        return "<1e−300";
    return significant(m_number, std::abs(m_number) < 0.1 ? 3 : 5);
}

ResultTable ResultTable::only(const QStringList& keys) const {
    ResultTable some{name, {}, std::vector<Row>(rows.size())};
    for (const QString& key : keys) {
        const auto column =
            static_cast<std::size_t>(std::ranges::find(columns, key, &Column::key) - columns.begin());
        some.columns.push_back(columns.at(column));
        for (std::size_t row = 0; row < rows.size(); ++row)
            some.rows[row].push_back(rows[row][column]);
    }
    return some;
}

TextTable ResultTable::forFiles() const {
    return written(*this, &Column::key, &TableCell::exact);
}

TextTable ResultTable::forReading() const {
    return written(*this, &Column::heading, &TableCell::rounded);
}

QString ResultTable::forTerminal() const {
    return aligned(written(*this, &Column::key, &TableCell::rounded));
}

} // namespace sympatry
