#include "model/data/table.h"

#include "model/messages.h"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace sympatry {

QStringList Table::columnNames() const {
    QStringList names;
    for (const Column& column : columns)
        names << column.name();
    return names;
}

QString Table::locate(std::size_t row) const {
    return QString("%1, %2 %3")
        .arg(origins.empty() ? fileName : std::prev(origins.upper_bound(row))->second, placeName,
             QString::number(places[row]));
}

QString Table::placesText(std::span<const std::uint32_t> some) const {
    constexpr std::size_t most = 50;
    QStringList numbers;
    for (const std::uint32_t place : some.first(std::min(some.size(), most)))
        numbers << QString::number(place);
    return placeName + " " + numbers.join(", ") + (some.size() > most ? " and more" : "");
}

void Table::addColumn(const QString& name) {
    const QString base = name.isEmpty() ? QString("column %1").arg(columns.size() + 1) : name;
    QString unique = base;
    for (int copy = 2; std::ranges::find(columns, unique, &Column::name) != columns.end(); ++copy)
        unique = base + QString(" (%1)").arg(copy);
    columns.emplace_back(unique);
}

const Column* Table::find(const QString& name) const {
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive})
        for (const Column& column : columns)
            if (column.name().compare(name, sensitivity) == 0)
                return &column;
    return nullptr;
}

const Column& Table::column(const QString& name) const {
    const Column* found = find(name);
    if (!found)
        refuse(QString("%1 has no column %2. Its columns are %3.")
                   .arg(fileName, inQuotes(name), listed(columnNames(), 60)));
    return *found;
}

bool isMissing(std::string_view cell) {
    static constexpr std::array<std::string_view, 17> spellings{"",     "NA",  "N/A", "n/a",  "na",   "#N/A",
                                                                "<NA>", "NaN", "nan", "NULL", "null", "None",
                                                                "\\N",  "-",   ".",   "?",    "–"};
    return (cell.size() <= 4 && std::ranges::find(spellings, cell) != spellings.end()) || isErrorValue(cell);
}

bool isErrorValue(std::string_view cell) {
    return cell.size() >= 5 && cell.size() <= 14 && cell.front() == '#' &&
           (cell.back() == '!' || cell.back() == '?') &&
           cell.find_first_of("123456789 abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

std::string_view firstValueOf(const Column& column) {
    for (std::size_t row = 0; row < column.size(); ++row)
        if (!isMissing(column.at(row)))
            return column.at(row);
    return {};
}

QStringList distinctValuesOf(const Column& column, qsizetype enough, const RowMask& rows) {
    std::unordered_set<std::string_view> seen;
    QStringList values;
    for (std::size_t row = 0; row < column.size() && values.size() < enough; ++row)
        if ((rows.empty() || rows[row]) && !isMissing(column.at(row)) && seen.insert(column.at(row)).second)
            values << toQString(column.at(row));
    return values;
}

void Table::appendRow(const QStringList& cells) {
    for (qsizetype i = 0; i < std::ssize(columns); ++i)
        columns[i].append(cells.value(i).toStdString());
    places.push_back(places.empty() ? 1 : places.back() + 1);
}

void Table::requireRoom() const {
    constexpr std::size_t mostCells = 400'000'000;
    if (rowCount() >= mostRows || rowCount() * columns.size() >= mostCells)
        refuse(QString("%1 has more than 10 million rows, or 400 million cells. Save only the rows and "
                       "columns that you need.")
                   .arg(fileName));
}

} // namespace sympatry
