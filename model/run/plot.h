#pragma once

#include "engine/inference/envelope.h"
#include "model/run/result_table.h"

#include <QString>

#include <functional>

namespace sympatry {

/// What a chart shows, in no chart library's terms.
struct Plot {
    /// What a layer stands for; the theme turns it into a look.
    enum class Role {
        Global,
        Pointwise,
        Bars,
        /// The part of the bars that is selected on the map.
        Selected,
        Mean,
        Theory,
        Fitted,
        Observed,

        /// Outside the envelope. Nothing else is orange.
        Departure,
        /// The line at one value of a histogram.
        Rule,
        Cloud,
        Mark,
        Estimate,
        Simulated,
        /// One of the plots that are pooled.
        Thin,
        Tile,
        /// One of several, told apart by name and colour.
        Series
    };

    struct Layer {
        Role role;
        /// Empty to stay out of the legend.
        QString name;
        std::vector<double> x;
        Curve y;
        /// With this, the layer fills down to it.
        Curve floor = {};
        /// For a tile: from −1 through 0 to 1.
        double heat = 0;
        /// For a series: its place among the colours.
        std::size_t colour = 0;

        bool isDots() const { return role == Role::Cloud || role == Role::Mark || role == Role::Estimate; }
    };

    QString title;
    QString xTitle;
    QString yTitle;
    /// From back to front.
    std::vector<Layer> layers;
    /// Rich text for the values at an x.
    std::function<QString(double)> readout;
    /// The numbers that are drawn.
    std::function<ResultTable()> table;
    /// With these, x runs 1, 2, … and each has a name.
    QStringList categories;
    /// Of the classes, which a figure may set in italics.
    QStringList names;
    /// Whether x is a distance that the map can show.
    bool isOverDistance = false;

    /// A layer that is drawn only when asked for.
    struct Extra {
        /// The words that offer it.
        QString offer;
        QString tip;
        Layer layer;
    };
    std::optional<Extra> extra = {};

    /// What the numbers on an axis are divided by, where its title names a larger unit than the layers use.
    double xDivisor = 1;
    double yDivisor = 1;

    /// Adds a named line in the next colour.
    void addSeries(const QString& name, std::vector<double> x, Curve y);
    /// With the extra layer behind the observed one.
    Plot withExtra() const;
};

struct Range {
    double low;
    double high;
};

} // namespace sympatry
