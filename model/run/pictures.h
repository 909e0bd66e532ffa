#pragma once

#include "model/data/data_set.h"
#include "model/run/map_layers.h"
#include "model/run/plot.h"

#include <variant>

namespace sympatry {

/// A triangle in the corner of a cell. The picture's key says what it stands for.
enum class Corner : std::uint8_t { None, Open, Filled };

/// A small plot for each ordered pair of classes.
struct PlotGrid {
    QString title;
    QStringList names;
    QString note;
    /// Row by row. One without layers could not be made.
    std::vector<Plot> plots;
    std::function<ResultTable()> table;
    /// One for each plot, or none.
    std::vector<Corner> corners = {};
};

/// Footnotes mark significance with stars; compact cells, which have no room for them, with bold type.
enum class CellStyle { Footnotes, Compact };

struct HeatCell {
    QString text;
    /// "*", "**" for family-wise significance, and "†" for a doubtful normal approximation.
    QString footnotes;
    /// From −1 (far fewer than the null expects) through 0 to 1 (far more); none where undefined.
    std::optional<double> heat;
    bool isSignificant = false;
    Corner corner = Corner::None;
};

/// Matrices of the same classes, with a colour for each cell.
struct HeatMatrices {
    struct Block {
        QString title;
        std::vector<HeatCell> cells;
    };

    QString title;
    QStringList classes;
    std::vector<Block> blocks;
    /// What the colours at heat −1, 0 and 1 stand for.
    QStringList scaleLabels;
    double alpha;
    CellStyle style;
    ResultTable table;
    /// What the corners stand for; empty where no cell can have one.
    QString cornerKey = {};
};

/// A colour for each row and column.
struct HeatTable {
    struct Cell {
        /// From −1 through 0 to 1; none where undefined.
        std::optional<double> heat;
        bool hasDot = false;
        Corner corner = Corner::None;
    };

    struct Place {
        std::size_t row;
        std::optional<std::size_t> column;
    };

    QString title;
    /// Of classes.
    QStringList rows;
    QStringList columns;
    /// Row by row.
    std::vector<Cell> cells = {};
    /// What the colours at heat −1, 0 and 1 stand for, and what the dots do.
    QStringList scaleLabels = {};
    QString note = {};
    /// If any: a heading, and then a text to the right of each row.
    QStringList rowNotes = {};
    /// For columns that are steps along a scale, of which only some are labelled.
    QString scaleTitle = {};
    std::optional<Place> current = {};
    /// What a cell holds, and what a click on it changes.
    std::function<QString(std::size_t row, std::size_t column)> tip = {};
    std::function<void(Settings&, std::size_t row, std::size_t column)> choose = {};
    std::function<ResultTable()> table = {};
};

/// The whole map, with the result's layers.
struct ResultMap {
    std::shared_ptr<const DataSet> data;
    /// If set, no other class is drawn.
    QString onlyClass = {};
    /// The habitat layer under the points, if any.
    QString layer = {};
    /// In place of the result's own.
    std::function<MapLayers()> overlay = {};
};

using Picture = std::variant<Plot, PlotGrid, HeatMatrices, HeatTable, ResultMap>;

} // namespace sympatry
