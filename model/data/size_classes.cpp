#include "model/data/size_classes.h"

#include "model/data/measure_columns.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {

QStringList sizeClassNames(std::span<const double> breaks) {
    if (breaks.empty())
        return {};
    QStringList names("under " + exactText(breaks.front()));
    for (std::size_t i = 1; i < breaks.size(); ++i)
        names << exactText(breaks[i - 1]) + " to " + exactText(breaks[i]);
    return names << exactText(breaks.back()) + " and over";
}

std::pair<QString, qsizetype> splitSizeClass(const QString& name, const QStringList& sizeNames) {
    for (qsizetype i = 0; i < sizeNames.size(); ++i)
        if (name.endsWith(' ' + sizeNames[i]))
            return {name.chopped(sizeNames[i].size() + 1), i};
    return {name, -1};
}

Column cutColumn(const Table& table, const QString& column, std::span<const double> breaks,
                 const RowMask& rows, const QString& prefix) {
    if (std::ranges::adjacent_find(breaks, std::greater_equal()) != breaks.end())
        refuse("The breaks must increase from one to the next.", "--breaks");
    if (const Column& cells = table.column(column); !measureColumns(table, {}).contains(cells.name()))
        refuse(QString("Column %1 is not numeric, so it cannot be cut at breaks. Choose a column of sizes as "
                       "the class, or as its second part.")
                   .arg(inQuotes(cells.name())),
               "--class");
    std::vector<std::string> names;
    for (const QString& name : sizeClassNames(breaks))
        names.push_back((prefix + name).toStdString());
    Column classes(column);
    for (const std::optional<double> value : readMeasure(table, column, rows))
        classes.append(
            value ? names[static_cast<std::size_t>(std::ranges::upper_bound(breaks, *value) - breaks.begin())]
                  : "");
    return classes;
}

std::vector<double> quantileBreaks(std::vector<double> values, std::size_t classes) {
    std::ranges::sort(values);
    std::vector<double> breaks;
    for (std::size_t i = 1; i < classes && !values.empty(); ++i)
        if (const double value = values[values.size() * i / classes];
            value > (breaks.empty() ? values.front() : breaks.back()))
            breaks.push_back(value);
    // Where nearly all are the smallest value, the next one still parts them.
    if (breaks.empty() && !values.empty() && values.back() > values.front())
        breaks.push_back(*std::ranges::upper_bound(values, values.front()));
    return breaks;
}

} // namespace sympatry
