#include "model/data/measure_columns.h"

#include "model/data/column_names.h"
#include "model/data/data_set.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

bool startsNumeric(const Column& column) {
    std::size_t numbers = 0;
    std::size_t others = 0;
    for (std::size_t row = 0; row < column.size() && numbers + others < 100; ++row)
        if (!isMissing(column.at(row)))
            ++(looksLikeNumber(column.at(row)) ? numbers : others);
    return numbers > 4 * others;
}

} // namespace

QStringList measureColumns(const Table& table, const ColumnChoice& columns) {
    QStringList names;
    for (const Column& column : table.columns)
        if (column.name() != columns.x && column.name() != columns.y && startsNumeric(column))
            names << column.name();
    return names;
}

bool isTreeSizeName(const QString& column) {
    return stemIs(stemOf(column), R"((dbh|gbh|cbh|dap|bhd|dhp|d130|girth|basalarea)(cm|mm)?\d*(later)?)");
}

bool isSizeName(const QString& column) {
    return isTreeSizeName(column) ||
           stemIs(
               stemOf(column),
               R"((tree|stem|plant|crown|body)?(diam(eter)?|dia|circ(umference)?|size|height|ht|biomass|agb|mass|length)(cm|mm)?\d*(later)?)");
}

QString guessSizeColumn(const Table& table, const QStringList& measures) {
    QString best;
    std::tuple<bool, bool, std::size_t> bestRank;
    for (const QString& name : measures) {
        if (!isSizeName(name))
            continue;
        const Column& column = table.column(name);
        std::size_t filled = 0;
        for (std::size_t row = 0; row < column.size(); row += column.size() / 5000 + 1)
            filled += !isMissing(column.at(row)) &&
                              column.at(row).find_first_of("123456789") != std::string_view::npos
                          ? 1
                          : 0;
        // A size from before the fate is the one that can explain it.
        if (const std::tuple rank(isTreeSizeName(name), !name.endsWith(".later"), filled);
            filled > 0 && rank > bestRank) {
            best = name;
            bestRank = rank;
        }
    }
    return best;
}

Numbers readMeasure(const Table& table, const QString& column, const RowMask& rows) {
    const Column& cells = table.column(column);
    if (!firstValueOf(cells).empty() && !startsNumeric(cells))
        refuse(QString("Column %1 is not numeric: it holds values such as %2. Choose a column of sizes or "
                       "other numbers.")
                   .arg(inQuotes(cells.name()), inQuotes(distinctValuesOf(cells, 1).value(0))),
               "--mark");
    RowMask others = rows;
    others.flip();
    Numbers numbers = readNumbers(table, cells, {}, others);
    std::size_t wanted = 0;
    std::vector<double> values;
    for (std::size_t row = 0; row < numbers.size(); ++row) {
        wanted += rows[row] ? 1 : 0;
        if (rows[row] && numbers[row])
            values.push_back(*numbers[row]);
    }
    if (2 * values.size() < wanted || values.empty())
        refuse(QString("Column %1 is mostly missing: %2 of %3 have a value. Choose other classes or another "
                       "column, or read only the rows that have one.")
                   .arg(inQuotes(cells.name()), countText(values.size()), counted(wanted, "row")),
               "--mark and --where");
    const auto [least, most] = std::ranges::minmax(values);
    if (least == most)
        refuse(
            QString("Column %1 has only one value, %2, in these rows. Choose a column whose values differ.")
                .arg(inQuotes(cells.name()), exactText(least)),
            "--mark");
    if (std::max(-least, most) > 1e100)
        refuse(QString("Column %1 holds a number too large to be a measurement. Leave it blank if it stands "
                       "for a missing value.")
                   .arg(inQuotes(cells.name())));
    return numbers;
}

std::vector<double> valuesAtPoints(const DataSet& data, const QString& column) {
    const Numbers numbers = readMeasure(data.table(), column, data.usedRows());
    std::vector<double> values;
    for (const std::uint32_t row : data.rows)
        if (numbers[row])
            values.push_back(*numbers[row]);
    return values;
}

} // namespace sympatry
