#include "model/run/result_table.h"

#include "engine/inference/p_values.h"
#include "model/format.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <QJsonObject>

namespace sympatry {
namespace {

constexpr double noNumber = std::numeric_limits<double>::quiet_NaN();

TextTable written(const ResultTable& table, QString (TableCell::*write)() const) {
    TextTable text(1);
    for (const ResultTable::Column& column : table.columns)
        text.front() << column.key;
    for (const ResultTable::Row& row : table.rows) {
        QStringList& cells = text.emplace_back();
        for (const TableCell& cell : row)
            cells << (cell.*write)();
    }
    return text;
}

/// The decimal point and all that follows it.
qsizetype tailOf(const QString& number) {
    return number.contains('.') ? number.size() - number.indexOf('.') : 0;
}

} // namespace

TableCell::TableCell(std::optional<double> number) : TableCell(number.value_or(noNumber)) {}

TableCell::TableCell(Value number) : TableCell(number ? *number : noNumber) {}

TableCell TableCell::asWritten(QString text) {
    TableCell cell(std::move(text));
    cell.m_kind = Kind::AsWritten;
    return cell;
}

TableCell TableCell::ofP(Value p) {
    TableCell cell(p);
    if (p)
        cell.m_name = pText(*p);
    return cell;
}

TableCell TableCell::named(QString key, QString name) {
    TableCell cell(std::move(key));
    cell.m_name = std::move(name);
    return cell;
}

QString TableCell::readable(std::optional<int> decimals) const {
    if (!m_name.isEmpty())
        return m_name;
    if (m_kind != Kind::Number || !std::isfinite(m_number) || m_number == smallestP)
        return rounded();
    return decimals ? fixed(m_number, *decimals) : significant(m_number, 4);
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
    return written(*this, &TableCell::exact);
}

TextTable ResultTable::forReading() const {
    TextTable text(static_cast<qsizetype>(rows.size()) + 1);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const ColumnFormat format(*this, column);
        text.front() << columns[column].heading;
        for (std::size_t row = 0; row < rows.size(); ++row)
            text[static_cast<qsizetype>(row) + 1] << format.text(rows[row][column]);
    }
    return text;
}

QString ResultTable::forTerminal() const {
    return aligned(written(*this, &TableCell::rounded));
}

ColumnFormat::ColumnFormat(const ResultTable& table, std::size_t column)
    : m_holdsP(table.columns[column].holdsP) {
    // A sample of a long table is enough, and keeps the window quick.
    std::vector<const TableCell*> sample;
    for (std::size_t row = 0; row < table.rows.size(); row += table.rows.size() / 500 + 1)
        if (const auto number = table.rows[row][column].number(); number && std::isfinite(*number))
            sample.push_back(&table.rows[row][column]);
    std::vector<double> sizes;
    for (const TableCell* cell : sample)
        if (*cell->number() != 0)
            sizes.push_back(std::abs(*cell->number()));
    std::ranges::sort(sizes);
    // A curve may pass close to 0, but a short list of unlike quantities has no common scale.
    if (!sizes.empty() && sizes.back() > 1e-5 &&
        sizes.back() < 200 * sizes[sizes.size() < 30 ? 0 : sizes.size() / 4]) {
        int decimals = std::max(0, 3 - static_cast<int>(std::floor(std::log10(sizes.back()))));
        const auto endsInZero = [&](const ResultTable::Row& row) {
            const double units = row[column].number().value_or(0) * std::pow(10.0, decimals - 1);
            return std::abs(units - std::round(units)) < 1e-6;
        };
        while (decimals > 0 && std::ranges::all_of(table.rows, endsInZero))
            --decimals;
        m_decimals = decimals;
    }
    for (const TableCell* cell : sample)
        m_longestTail = std::max(m_longestTail, tailOf(text(*cell)));
}

QString ColumnFormat::text(const TableCell& cell) const {
    return m_holdsP && cell.number() ? pText(*cell.number()) : cell.readable(m_decimals);
}

QString ColumnFormat::padded(const TableCell& cell) const {
    constexpr QChar pointWide(0x2008);
    constexpr QChar digitWide(0x2007);
    QString written = text(cell);
    qsizetype missing = cell.number() ? m_longestTail - tailOf(written) : 0;
    if (missing > 0 && tailOf(written) == 0) {
        written += pointWide;
        --missing;
    }
    return written + QString(std::max<qsizetype>(missing, 0), digitWide);
}

QJsonArray ResultTable::asJson() const {
    QJsonArray all;
    for (const Row& row : rows) {
        QJsonObject object;
        for (std::size_t i = 0; i < columns.size(); ++i)
            object[columns[i].key == "plot" ? "name" : columns[i].key] =
                row[i].isText() ? QJsonValue(row[i].exact())
                                : toJson(row[i].number() ? Value(*row[i].number()) : Value());
        all.append(object);
    }
    return all;
}

} // namespace sympatry
