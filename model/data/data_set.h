#pragma once

#include "engine/patterns/pattern.h"
#include "model/data/column_guess.h"
#include "model/data/doubts.h"
#include "model/data/map_frame.h"

namespace sympatry {

struct SkippedRows {
    /// As it follows "3 rows".
    QString reason;
    std::vector<std::uint32_t> rows;
};

/// Replicates, whose points never meet. Empty for one map.
struct PlotList {
    static constexpr qsizetype most = 5000;

    /// In natural order.
    QStringList names;
    std::vector<std::uint32_t> ofRow;
    std::vector<Box> bounds;

    bool isEmpty() const { return names.isEmpty(); }
    std::uint32_t of(std::uint32_t row) const { return isEmpty() ? 0 : ofRow[row]; }
};

/// The labelled points of a file. It never changes once made, so threads share it freely.
struct DataSet {
    static constexpr std::size_t mostClasses = 2000;

    std::shared_ptr<const Source> source;
    /// With the coordinates, the classes and the unit filled in.
    ColumnChoice columns;
    MapFrame frame;
    /// Sorted by place and then class, so that the order of the rows changes no result.
    Pattern pattern;
    /// Set for a layer of polygons, whose points are the centroids, all of one class.
    std::shared_ptr<const UnitMap> units;
    /// The table row of each point.
    std::vector<std::uint32_t> rows;
    /// In natural order: "plot 2" before "plot 10".
    QStringList classNames;
    std::vector<std::size_t> classSizes;
    /// On the map, and in the file's own coordinates.
    Box bounds;
    Box boundsInFile;
    /// Every row of the table gives points, or is in exactly one of these two lists: skipped as unfit, or
    /// left out by the user's condition or edits.
    std::vector<SkippedRows> skips;
    std::vector<SkippedRows> omissions;
    /// The columns that could serve as a mark, and the one of them that is the size, if any.
    QStringList measures;
    QString sizeColumn;
    /// Those of the source that were read for these coordinates.
    std::vector<HabitatLayer> habitat;
    /// Its warning is among the others.
    std::optional<Doubt> doubt;
    /// Whether some class names differ only in case, spacing or punctuation.
    bool hasLookAlikes = false;
    /// With those of the source.
    Cautions warnings;
    PlotList plots;

    const Table& table() const { return source->table; }
    const QString& fileName() const { return table().fileName; }

    QStringList classesOfAtLeast(std::size_t points) const;
    std::size_t skipped() const;
    QStringList layerNames() const;
    /// The column by which a plant's largest stem is chosen; empty if there is none.
    QString stemSizeColumn() const { return columns.largestIn.isEmpty() ? sizeColumn : columns.largestIn; }
    /// Throws an error that lists the layers there are.
    const HabitatLayer& layerCalled(const QString& name) const;
    /// Notes the rows, and warns of them.
    void skip(const QString& reason, std::vector<std::uint32_t> skippedRows);
    /// The rows that meet the condition and are not deleted. Notes the others.
    RowMask takeWantedRows();
    /// Looks for a doubt in what `given` left to be guessed. May throw DoubtError.
    void raiseDoubt(const ColumnChoice& given, std::size_t places);
    /// "12 points" or "12 units".
    QString countOf(std::size_t count) const;
    /// Throws an error that lists the classes there are.
    Label labelOf(const QString& className) const;

    /// The rows of the points for which test(point number) holds.
    template <class Test>
    RowMask rowsWhere(Test test) const {
        RowMask mask(table().rowCount());
        for (std::size_t i = 0; i < rows.size(); ++i)
            mask[rows[i]] = test(i);
        return mask;
    }

    RowMask usedRows() const;
    RowMask rowsIn(const Region& region) const;
    std::size_t pointsIn(const RowMask& mask) const;
};

std::shared_ptr<const DataSet> makeDataSet(std::shared_ptr<const Source> source,
                                           const ColumnChoice& choice = {});

bool naturallyBefore(const QString& a, const QString& b);

} // namespace sympatry
