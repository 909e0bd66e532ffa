#pragma once

#include "model/document/figure_style.h"

#include <QColor>
#include <QFont>
#include <QPalette>
#include <QStringList>

namespace sympatry {

/// The look of a drawing: the window's theme on screen, black on white in a saved figure.
struct Theme {
    QColor paper;
    QColor ink;
    /// Sized in pixels, so that it scales with the painter on any device.
    QFont font;

    bool isGrey = false;
    /// Written in italics wherever they stand.
    QStringList italicNames = {};
    std::map<QString, QRgb> colours = {};

    /// Scales lines and marks.
    double weight = 1;

    static Theme of(const QPalette& palette, const QFont& font);
    /// Its text is 12 units high, which the sheet scales to the size in points.
    static Theme forPrint(const FigureStyle& style, const QStringList& classNames);

    bool isDark() const { return paper.lightness() < ink.lightness(); }
    /// From paper (0) to ink (1).
    QColor shade(double amount) const;
    QFont boldFont() const;
    QFont fontFor(const QString& name) const;
    /// The colour chosen for this class or part, or else its usual one; as a grey if need be.
    QColor colourOf(const QString& name, QColor usual) const;
    QColor tone(const QColor& colour) const { return colourOf({}, colour); }
    /// Blue at −1, near white at 0 and red at 1, which stay apart in all common colour blindness. In grey it
    /// runs from white to dark instead.
    QColor heat(double amount) const;
};

QColor mix(const QColor& from, const QColor& to, double amount);

QColor readableOn(const QColor& background);

/// Behind what is selected on the map.
QColor selectionColour(const Theme& theme);

} // namespace sympatry
