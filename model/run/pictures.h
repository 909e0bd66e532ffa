#pragma once

#include "model/data/data_set.h"
#include "model/run/plot.h"

#include <variant>

namespace sympatry {

/// A small plot for each ordered pair of classes.
struct PlotGrid {
    QString title;
    QStringList names;
    QString note;
    /// Row by row. One without layers could not be made.
    std::vector<Plot> plots;
    std::function<ResultTable()> table;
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
    bool isMarked = false;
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
};

/// The whole map, with the result's layers.
struct ResultMap {
    std::shared_ptr<const DataSet> data;
    /// If set, no other class is drawn.
    QString onlyClass = {};
};

using Picture = std::variant<Plot, PlotGrid, HeatMatrices, ResultMap>;

} // namespace sympatry
