#include "model/data/suspect_rows.h"

#include "model/data/column_names.h"
#include "model/data/reading_concerns.h"
#include "model/data/summary_rows.h"
#include "model/messages.h"

namespace sympatry {
namespace {

/// Whoever makes it the class, or picks rows by it, knows what it holds.
bool isInUse(const Column& column, const ColumnChoice& columns) {
    return column.name() == columns.label || column.name() == columns.secondLabel ||
           column.name() == columns.count || columns.picksRowsBy(column.name());
}

bool isWord(std::string_view cell, QLatin1String word) {
    return QLatin1String(cell.data(), static_cast<qsizetype>(cell.size()))
               .compare(word, Qt::CaseInsensitive) == 0;
}

// Darwin Core's terms. GBIF takes a count of 0 for an absence where no status is given.
void markAbsences(const Table& table, const ColumnChoice& columns, std::vector<Suspicion>& rows) {
    const auto statuses = columnsNamed(table, "(dwc)?occurrencestatus");
    const auto counts = columnsNamed(table, "(dwc)?individualcount");
    const Column* status = statuses.empty() ? nullptr : statuses.front();
    const Column* count = counts.empty() || isInUse(*counts.front(), columns) ? nullptr : counts.front();
    if ((status && isInUse(*status, columns)) || (!status && !count))
        return;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const bool isStated = status && !isMissing(status->at(row));
        if (isStated ? isWord(status->at(row), QLatin1String("absent"))
                     : count && parseNumber(count->at(row)) == 0.0)
            rows[row] = Suspicion::Absence;
    }
}

/// Such a number may also be a true coordinate, so it must lie well outside the others.
void markSentinels(const Numbers& cells, std::optional<double> globeLimit, std::vector<Suspicion>& rows) {
    const auto isPlainCode = [](double value) { return value == 0 || value == -1; };
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    std::size_t count = 0;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        if (cells[row] && rows[row] != Suspicion::Summary && !isSentinel(*cells[row]) &&
            !isPlainCode(*cells[row])) {
            low = std::min(low, *cells[row]);
            high = std::max(high, *cells[row]);
            ++count;
        }
    }
    const double extent = high - low;
    const auto isCode = [&](double value) {
        if (globeLimit)
            return isSentinel(value) && std::abs(value) > *globeLimit;
        // In a national grid, 0 is far from any plot.
        if (isPlainCode(value))
            return count >= 10 && low > 1e4 && low > 10 * extent;
        if (!isSentinel(value) || count == 0)
            return false;
        return (value < 0 && low >= 0) || (std::abs(value) >= 999 && extent > 0 &&
                                           (value < low - extent / 2 || value > high + 2 * extent));
    };
    for (std::size_t row = 0; row < cells.size(); ++row)
        if (cells[row] && rows[row] == Suspicion::None && isCode(*cells[row]))
            rows[row] = Suspicion::Sentinel;
}

/// In a plot 0, 0 is a corner. On the globe, or far from all else, it is a place that nobody entered.
void markOrigin(const PlaceReader& places, bool lonLat, std::vector<Suspicion>& rows) {
    Box others;
    std::size_t count = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (const auto cells = places.cellsAt(row);
            cells && *cells != Point{} && rows[row] == Suspicion::None) {
            others.include(*cells);
            ++count;
        }
    }
    const double diagonal = length(others.high - others.low);
    if (!lonLat && (count < 10 || std::sqrt(others.squaredNearest({})) < 10 * diagonal))
        return;
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (places.cellsAt(row) == Point{} &&
            (rows[row] == Suspicion::None || rows[row] == Suspicion::Sentinel))
            rows[row] = Suspicion::Origin;
}

} // namespace

bool isSentinel(double value) {
    static constexpr std::array usual{999.0,  9999.0,  99999.0, 999999.0, 9999999.0, 99999999.0, 999.9,
                                      999.99, 999.999, 9999.9,  9999.99,  9999.999,  99999.9,    99999.99};
    const double size = std::abs(value);
    return value == -99 || value == -99.9 || value == -99.99 || value == -32768 || value == -8888 ||
           size > 1e30 || std::ranges::count(usual, size) > 0;
}

std::vector<Suspicion> suspicionsIn(const Table& table, const ColumnChoice& columns,
                                    const PlaceReader& places) {
    std::vector<Suspicion> rows(table.rowCount());
    markAbsences(table, columns, rows);
    const RowMask summaries = summaryRowsOf(table);
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (summaries[row])
            rows[row] = Suspicion::Summary;
    const bool lonLat = *columns.lonLat;
    markSentinels(places.xCells(), lonLat ? std::optional(360.0) : std::nullopt, rows);
    markSentinels(places.yCells(), lonLat ? std::optional(90.0) : std::nullopt, rows);
    if (!columns.isPolar)
        markOrigin(places, lonLat, rows);
    return rows;
}

QString reasonFor(Suspicion suspicion) {
    switch (suspicion) {
    case Suspicion::Summary:
        return "with a total, a mean or the like";
    case Suspicion::Absence:
        return "marked as an absence";
    case Suspicion::Origin:
        return "at 0, 0, which stands for a missing place";
    case Suspicion::Sentinel:
        return "with a code for a missing coordinate, such as −9999";
    case Suspicion::None:
        break;
    }
    return {};
}

Cautions absenceWarning(const Table& table, const ColumnChoice& columns, const RowMask& used) {
    for (const Column* column :
         columnsNamed(table, "presen(ce|t)|pa|pres|presabs|presenceabsence|occ|occurrence|detected")) {
        const QStringList values = distinctValuesOf(*column, 3, used);
        const auto absent = std::ranges::find_if(
            values, [](const QString& value) { return stemIs(value.toLower(), "0|absen(t|ce)|no|false"); });
        if (values.size() != 2 || absent == values.end() || isInUse(*column, columns))
            continue;
        const Comparison present{column->name(), Comparison::Operator::NotEqual, {*absent}};
        Cautions found;
        found.add(concerns::absencesCounted,
                  QString("Rows with %1 in column %2 may be absences, but count as points. If they are, read "
                          "only the rows with %3 != %4.")
                      .arg(inQuotes(*absent), inQuotes(column->name()), column->name(), *absent),
                  {{.text = "Leave Out the Absences",
                    .tip = "Read only the rows where " + Condition::of(present).text(),
                    .reread = [present](ColumnChoice& choice) { choice.alsoRequire(present); }}});
        return found;
    }
    return {};
}

} // namespace sympatry
