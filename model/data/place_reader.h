#pragma once

#include "model/data/column_choice.h"

namespace sympatry {

/// Turns the two chosen columns into places in the file's coordinates.
class PlaceReader {
public:
    /// The choice must be complete. Throws InputError, naming the row, for a cell that is no number or angle.
    PlaceReader(const Table& table, const ColumnChoice& columns);

    const Numbers& xCells() const { return m_xs; }
    const Numbers& yCells() const { return m_ys; }
    /// The row's two numbers as they are written; nothing if either is missing.
    std::optional<Point> cellsAt(std::size_t row) const;

    /// These two differ for a distance and an azimuth, and where y has another unit than x.
    Point placeOf(Point cells) const;
    Point cellsOf(Point place) const;

    /// Of what was corrected, or should have been.
    const QStringList& warnings() const { return m_warnings; }

private:
    std::optional<DecimalMark> sharedMark(const Column& x, const Column& y, bool corrects);

    Numbers m_xs;
    Numbers m_ys;
    bool m_isPolar;
    double m_yFactor = 1;
    QStringList m_warnings;
};

} // namespace sympatry
