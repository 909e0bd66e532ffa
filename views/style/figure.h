#pragma once

#include "model/run/result_table.h"
#include "views/style/colours.h"

#include <QMarginsF>
#include <QSizeF>

#include <array>
#include <functional>
#include <span>
#include <vector>

class QPainter;

namespace sympatry {

/// What a figure is laid out for, in units in which its text is 12 high.
struct Canvas {
    double width;
    std::optional<double> height;
    Theme theme;
    FigureStyle::Legend legend = FigureStyle::Legend::Automatic;
    FigureStyle::Edits edits = {};
    /// The least room around the plot area, so that the axes of panels line up.
    QMarginsF insets = {};

    bool hasPointwiseBand = true;

    bool hasLegendBeside() const {
        return legend == FigureStyle::Legend::Right ||
               (legend == FigureStyle::Legend::Automatic && width >= 480);
    }
};

/// A figure that has been laid out. Paint it on the thread that made it.
struct Drawing {
    QSizeF size;
    std::function<void(QPainter&)> paint;
    QMarginsF insets = {};
    /// What had to be left out at this size.
    QString notice = {};
};

/// Something that can be drawn for paper at any size. It owns what it draws, and may be laid out on any
/// thread.
struct Figure {
    QString title;
    std::function<Drawing(const Canvas&)> layOut;
    /// Of its classes.
    QStringList names = {};
    /// The parts that can be given another colour, with their usual one.
    std::vector<std::pair<QString, QColor>> colours = {};
    /// Its own texts, for those that can be edited.
    FigureStyle::Edits texts = {};
    bool hasRanges = false;
    /// The numbers that it shows.
    std::function<ResultTable()> table = {};
    /// The ranges of x and y over the numbers on their axes.
    std::array<double, 2> divisors{1, 1};
    /// Sentences that say what it shows, in words that hold in any colours.
    std::function<QString(const FigureStyle&)> describe = {};
    /// What the test found, to end its caption.
    QString verdict = {};
};

/// One figure, or several as lettered panels, in units of 1/96 inch.
Drawing layOutSheet(std::span<const Figure> figures, const FigureStyle& style, int columns = 2);

/// For that sheet.
QString captionOf(std::span<const Figure> figures, const FigureStyle& style);

} // namespace sympatry
