#pragma once

#include "engine/inference/envelope.h"
#include "model/report/text_table.h"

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
        Mean,
        Theory,
        Fitted,
        Observed,
        Departure,
        Cloud,
        Mark,
        Estimate,
        Simulated,
        Tile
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
    std::function<TextTable()> table;
    /// With these, x runs 1, 2, … and each has a name.
    QStringList categories;
    /// Of the classes, which a figure may set in italics.
    QStringList names;
};

struct Range {
    double low;
    double high;
};

} // namespace sympatry
