#pragma once

#include "engine/inference/value.h"
#include "model/io/text_table.h"

#include <concepts>
#include <cstdint>
#include <optional>
#include <vector>

#include <QJsonArray>

namespace sympatry {

/// A number, which may be undefined; or text, which is never rounded.
class TableCell {
public:
    TableCell(QString text = {}) : m_text(std::move(text)) {}
    TableCell(const char* text) : m_text(text) {}
    /// NaN is undefined.
    TableCell(double number) : m_kind(Kind::Number), m_number(number) {}
    TableCell(std::optional<double> number);
    TableCell(Value number);
    template <std::integral Count>
    TableCell(Count count) : TableCell(static_cast<double>(count)) {}
    /// A number or a code from the user's file, with the digits that it has there.
    static TableCell asWritten(QString text);

    /// In a column of other numbers.
    static TableCell ofP(Value p);
    /// `key` for scripts, and `name` for people.
    static TableCell named(QString key, QString name);

    /// Nothing for text, and for an undefined number.
    std::optional<double> number() const;
    bool isText() const { return m_kind == Kind::Text; }
    /// For files: every digit, or NA.
    QString exact() const;
    /// Five significant digits, or three if small; or n/a.
    QString rounded() const;
    /// For people. A number gets so many decimals, or else four digits.
    QString readable(std::optional<int> decimals) const;

private:
    enum class Kind { Text, AsWritten, Number };

    Kind m_kind = Kind::Text;
    QString m_text;
    QString m_name;
    double m_number = 0;
};

struct ResultTable {
    struct Column {
        /// For scripts: in saved tables and on the terminal.
        QString key;
        /// For people: on screen and in reports.
        QString heading = key;
        bool holdsP = false;

        bool operator==(const Column&) const = default;
    };
    static Column pColumn(const QString& key, const QString& heading) { return {key, heading, true}; }
    static Column pColumn(const QString& key) { return pColumn(key, key); }
    using Row = std::vector<TableCell>;

    /// As in the name of a file.
    QString name;
    std::vector<Column> columns;
    std::vector<Row> rows = {};
    /// The keys that a report keeps, where there are too many for paper.
    QStringList brief = {};
    /// Where each row is about one point or unit: its row in the data.
    std::vector<std::uint32_t> dataRows = {};

    bool isEmpty() const { return columns.empty(); }
    void add(Row row) { rows.push_back(std::move(row)); }
    ResultTable only(const QStringList& keys) const;

    /// An object for each row. The key "plot" becomes "name".
    QJsonArray asJson() const;
    /// Keys, and every digit.
    TextTable forFiles() const;
    /// Headings, and rounded numbers.
    TextTable forReading() const;
    /// Keys, and rounded numbers in line.
    QString forTerminal() const;
};

/// Writes the cells of one column for people: every p in one way, and other numbers with the same decimals.
class ColumnFormat {
public:
    ColumnFormat(const ResultTable& table, std::size_t column);

    QString text(const TableCell& cell) const;
    /// With blanks after it, so that the decimal points line up at the right of a column.
    QString padded(const TableCell& cell) const;

private:
    bool m_holdsP;
    /// Absent for numbers of very different sizes.
    std::optional<int> m_decimals;
    qsizetype m_longestTail = 0;
};

} // namespace sympatry
