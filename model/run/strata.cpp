#include "model/run/strata.h"

#include "model/data/column_names.h"
#include "model/data/size_classes.h"
#include "model/messages.h"

#include <cmath>

namespace sympatry {
namespace {

constexpr QLatin1StringView classesEnding(":classes");
constexpr std::size_t leastInSizeClass = 8;

/// A column whose own name has a plus sign is one column.
std::vector<const Column*> columnsJoinedIn(const Table& table, const QString& text) {
    std::vector<const Column*> columns;
    QStringList parts = text.split('+');
    while (!parts.isEmpty()) {
        qsizetype taken = parts.size();
        while (taken > 1 && !table.find(parts.first(taken).join('+')))
            --taken;
        columns.push_back(&table.column(parts.first(taken).join('+')));
        parts.remove(0, taken);
    }
    return columns;
}

/// More points make both more classes and larger ones. With a fixed number of classes, a large census would
/// detect the risk that still varies with size inside each.
std::vector<double> sizeBreaksFor(std::vector<double> sizes) {
    const auto root = static_cast<std::size_t>(std::sqrt(static_cast<double>(sizes.size())));
    const std::size_t classes = std::min(root, sizes.size() / leastInSizeClass);
    return classes < 2 ? std::vector<double>() : quantileBreaks(std::move(sizes), classes);
}

void requireEveryValue(const Table& table, const Column& column, std::span<const std::uint32_t> rows) {
    for (const std::uint32_t row : rows)
        if (isMissing(column.at(row)))
            refuse(QString("%1 has no value in column %2, and so no stratum. Fill it in, or read only the "
                           "rows that have one.")
                       .arg(table.locate(row), inQuotes(column.name())),
                   "--where");
}

} // namespace

QString strataOf(const QString& levels, const QString& sizeColumn) {
    if (sizeColumn.isEmpty())
        return levels;
    return (levels.isEmpty() ? QString() : levels + '+') + sizeColumn + classesEnding;
}

bool hasSizeClasses(const QString& strata) {
    return strata.endsWith(classesEnding);
}

QString strataInWords(const QString& strata) {
    if (!hasSizeClasses(strata))
        return strata;
    QStringList parts = strata.chopped(classesEnding.size()).split('+');
    parts.back().prepend("classes of ");
    return listed(parts);
}

QString sizeClassMethod(const QString& strata) {
    if (!hasSizeClasses(strata))
        return {};
    return QString("The n points%1 were cut by size into √n classes of equal count, or fewer if a class "
                   "would hold under %2 points; those without a size made a class of their own.")
        .arg(strata.contains('+') ? " of each level" : "", countText(leastInSizeClass));
}

std::vector<std::uint32_t> strataOfRows(const Table& table, const QString& strata,
                                        std::span<const std::uint32_t> rows) {
    const bool cutsSizes = hasSizeClasses(strata) && !table.find(strata);
    std::vector<const Column*> columns =
        columnsJoinedIn(table, cutsSizes ? strata.chopped(classesEnding.size()) : strata);
    Numbers sizes(table.rowCount());
    if (cutsSizes) {
        RowMask unused(table.rowCount(), true);
        for (const std::uint32_t row : rows)
            unused[row] = false;
        sizes = readNumbers(table, *columns.back(), {}, unused);
        columns.pop_back();
    } else if (columns.size() == 1) {
        requireEveryValue(table, *columns.front(), rows);
    }

    std::map<std::vector<std::string_view>, std::vector<std::size_t>> levels;
    std::vector<std::string_view> level(columns.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        std::ranges::transform(columns, level.begin(), [&](const Column* each) { return each->at(rows[i]); });
        levels[level].push_back(i);
    }
    std::vector<std::uint32_t> numbers(rows.size());
    std::uint32_t first = 0;
    for (const auto& [name, points] : levels) {
        std::vector<double> measured;
        for (const std::size_t i : points)
            if (const std::optional<double>& size = sizes[rows[i]])
                measured.push_back(*size);
        const std::vector<double> breaks = sizeBreaksFor(std::move(measured));
        for (const std::size_t i : points) {
            numbers[i] = first;
            if (const std::optional<double>& size = sizes[rows[i]])
                numbers[i] +=
                    1 + static_cast<std::uint32_t>(std::ranges::upper_bound(breaks, *size) - breaks.begin());
        }
        first += cutsSizes ? static_cast<std::uint32_t>(breaks.size()) + 2 : 1;
    }
    return numbers;
}

QString speciesStrata(const DataSet& data) {
    const ColumnChoice& columns = data.columns;
    const QString label = columns.label.value_or("");
    if (columns.meaning == ClassMeaning::Species && !label.isEmpty() && columns.breaks.empty()) {
        if (data.classNames.size() < 2)
            return {};
        return ColumnKey{label, columns.secondLabel}.text();
    }
    for (const Column* column : columnsNamed(data.table(), "spp?(code)?|.*species.*|taxon|latin"))
        if (distinctValuesOf(*column, 2).size() > 1)
            return column->name();
    return {};
}

} // namespace sympatry
