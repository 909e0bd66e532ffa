#pragma once

#include "engine/inference/value.h"
#include "model/io/text_table.h"

#include <concepts>
#include <cstdint>
#include <optional>
#include <vector>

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

    /// Nothing for text, and for an undefined number.
    std::optional<double> number() const;
    bool isText() const { return m_kind == Kind::Text; }
    /// For files: every digit, or NA.
    QString exact() const;
    /// Five significant digits, or three if small; or n/a.
    QString rounded() const;

private:
    enum class Kind { Text, AsWritten, Number };

    Kind m_kind = Kind::Text;
    QString m_text;
    double m_number = 0;
};

struct ResultTable {
    struct Column {
        /// For scripts: in saved tables and on the terminal.
        QString key;
        /// For people: on screen and in reports.
        QString heading = key;

        bool operator==(const Column&) const = default;
    };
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

    /// Keys, and every digit.
    TextTable forFiles() const;
    /// Headings, and rounded numbers.
    TextTable forReading() const;
    /// Keys, and rounded numbers in line.
    QString forTerminal() const;
};

} // namespace sympatry
