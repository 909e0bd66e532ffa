#include "model/data/summary_rows.h"

#include "model/data/column_names.h"
#include "model/messages.h"

namespace sympatry {
namespace {

/// So many rows are looked at, at each end of a file.
constexpr std::size_t longestBlock = 12;

constexpr const char* summaryWords = "(grand|sub|overall|plot)?(totals?|sum|mean|means|average|avg|median)|"
                                     "summe|gesamt|mittelwert|moyenne|somme|promedio";
/// These count only beside one of the others: Max may be an animal, and SD a species.
constexpr const char* furtherWords =
    "min|max|minimum|maximum|sd|se|sem|cv|n|count|range|var|variance|std|stde?v|stddev|standarddeviation";

/// A word that other rows of the file have in that column is a value like any other.
bool holdsOnce(const Table& table, std::size_t row, std::size_t begin, std::size_t end, const char* words) {
    return std::ranges::any_of(table.columns, [&](const Column& column) {
        const std::string_view cell = column.at(row);
        if (cell.empty() || cell.size() > 24 || !stemIs(stemOf(toQString(cell)), words))
            return false;
        for (std::size_t other = begin; other < end; ++other)
            if (other != row && column.at(other) == cell)
                return false;
        return true;
    });
}

bool isMostlyBlank(const Table& table, std::size_t row) {
    return std::ranges::count_if(table.columns,
                                 [row](const Column& column) { return !column.at(row).empty(); }) < 2;
}

void markBlock(const Table& table, std::size_t begin, std::size_t end, bool isAtFoot, RowMask& rows) {
    std::vector<std::size_t> block;
    bool isSure = false;
    for (std::size_t i = 0; i < std::min(longestBlock, (end - begin) / 2); ++i) {
        const std::size_t row = isAtFoot ? end - 1 - i : begin + i;
        const bool names = holdsOnce(table, row, begin, end, summaryWords);
        if (names || holdsOnce(table, row, begin, end, furtherWords))
            block.push_back(row);
        else if (!isMostlyBlank(table, row))
            break;
        isSure = isSure || names;
    }
    for (const std::size_t row : block)
        rows[row] = isSure;
}

} // namespace

RowMask summaryRowsOf(const Table& table) {
    RowMask rows(table.rowCount());
    std::vector<std::size_t> ends;
    ends.reserve(table.origins.size() + 1);
    for (const auto& [first, name] : table.origins)
        ends.push_back(std::min(first, rows.size()));
    ends.push_back(rows.size());
    std::size_t begin = 0;
    for (const std::size_t end : ends) {
        for (const bool isAtFoot : {false, true})
            markBlock(table, begin, end, isAtFoot, rows);
        begin = end;
    }
    return rows;
}

bool isSummaryWord(const QString& cell) {
    return stemIs(stemOf(cell), "(grand|sub|overall|plot)?(totals?|mean)");
}

} // namespace sympatry
