#pragma once

#include "model/choice.h"

#include <QRgb>
#include <QString>

#include <array>
#include <map>
#include <optional>

namespace sympatry {

/// How figures look on paper.
struct FigureStyle {
    enum class Legend { Automatic, Right, Below, None };

    double widthMm = 180;
    /// Of each plot. Absent to suit the width.
    std::optional<double> heightMm;
    double textPoints = 9;
    int dpi = 300;
    bool greyscale = false;
    /// For the names of classes.
    bool italics = false;
    /// A journal wants neither: its caption has the title, and the band is no test.
    bool hasTitles = true;
    bool hasPointwiseBand = true;
    Legend legend = Legend::Automatic;
    /// By the name of a class, or of a part of a plot.
    std::map<QString, QRgb> colours;

    /// What has been changed by hand in one figure.
    struct Edits {
        std::optional<QString> title;
        std::optional<QString> xTitle;
        std::optional<QString> yTitle;
        std::optional<double> xLow;
        std::optional<double> xHigh;
        std::optional<double> yLow;
        std::optional<double> yHigh;

        bool operator==(const Edits&) const = default;
    };
    /// By the figure's own title.
    std::map<QString, Edits> edits;

    Edits editsOf(const QString& title) const { return edits.contains(title) ? edits.at(title) : Edits(); }
    bool operator==(const FigureStyle&) const = default;
};

inline constexpr std::array legendPlaces{Choice{FigureStyle::Legend::Automatic, "automatic", "where it fits"},
                                         Choice{FigureStyle::Legend::Right, "right", "on the right"},
                                         Choice{FigureStyle::Legend::Below, "below", "below"},
                                         Choice{FigureStyle::Legend::None, "none", "none"}};

} // namespace sympatry
