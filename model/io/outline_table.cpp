#include "model/io/outline_table.h"

#include "model/data/column_guess.h"
#include "model/data/column_names.h"
#include "model/data/place_reader.h"
#include "model/io/crs.h"
#include "model/messages.h"

namespace sympatry {
namespace {

std::vector<Ring> rectanglesIn(const Table& table) {
    std::vector<Numbers> limits;
    for (const char* name : {"xmin|minx", "ymin|miny", "xmax|maxx", "ymax|maxy"}) {
        const auto columns = columnsNamed(table, name);
        if (columns.empty())
            return {};
        limits.push_back(readNumbers(table, *columns.front()));
    }
    std::vector<Ring> rings;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (std::ranges::any_of(limits, [row](const Numbers& numbers) { return !numbers[row]; }))
            refuse(
                QString("%1 lacks one of the rectangle's four limits. Fill it in.").arg(table.locate(row)));
        rings.push_back(ringOf({{*limits[0][row], *limits[1][row]}, {*limits[2][row], *limits[3][row]}}));
    }
    return rings;
}

/// The four corners of a plot are as often listed row by row as round its edge.
void settleOrder(Ring& ring) {
    if (ring.size() == 2)
        ring = ringOf(Box::around(ring));
    if (ring.size() != 4)
        return;
    const auto isConvex = [&ring] {
        int leftTurns = 0;
        for (std::size_t i = 0; i < 4; ++i)
            leftTurns +=
                cross(ring[(i + 1) % 4] - ring[i], ring[(i + 2) % 4] - ring[(i + 1) % 4]) > 0 ? 1 : 0;
        return leftTurns == 0 || leftTurns == 4;
    };
    const Ring given = ring;
    for (const std::size_t swapped : {2, 1}) {
        if (isConvex())
            return;
        ring = given;
        std::swap(ring[swapped], ring[swapped + 1]);
    }
    if (!isConvex())
        ring = given;
}

/// A column that numbers the corners does not tell rings apart.
std::vector<const Column*> ringColumns(const Table& table) {
    std::vector<const Column*> columns =
        columnsNamed(table, "(part|ring|poly|polygon|piece|hole|group|plot|l)(id|no|[123])?|id|pid|sid");
    std::erase_if(columns, [&](const Column* column) {
        return 2 * distinctValuesOf(*column, 1'000'000).size() > std::ssize(table.places);
    });
    return columns;
}

} // namespace

OutlineTable outlineIn(const Source& source) {
    const Table& table = source.table;
    if (std::vector<Ring> rectangles = rectanglesIn(table); !rectangles.empty())
        return {std::move(rectangles)};
    const ColumnChoice columns = guessColumns(source, {.label = QString()}).choice;
    if (!columns.x || !columns.y)
        refuse(QString("%1 has no outline. Give it the columns x and y, and a row for each corner.")
                   .arg(table.fileName));
    const PlaceReader places(table, columns);
    const std::vector<const Column*> parts = ringColumns(table);
    OutlineTable outline{.crs = source.geometry ? source.geometry->crs : QString()};
    if (outline.crs.isEmpty() && *columns.lonLat)
        outline.crs = degreesCrs();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const std::optional<Point> cells = places.cellsAt(row);
        // R separates rings by a row of NA.
        if (row == 0 || !cells || std::ranges::any_of(parts, [row](const Column* part) {
                return part->at(row) != part->at(row - 1);
            }))
            outline.rings.emplace_back();
        if (cells)
            outline.rings.back().push_back(places.placeOf(*cells));
    }
    std::erase(outline.rings, Ring());
    for (Ring& ring : outline.rings) {
        if (ring.size() > 1 && ring.front() == ring.back())
            ring.pop_back();
        settleOrder(ring);
    }
    return outline;
}

} // namespace sympatry
