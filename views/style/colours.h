#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

namespace sympatry {

/// The look of a drawing: the window's theme on screen, black on white in a saved figure.
struct Theme {
    QColor paper;
    QColor ink;
    /// Sized in pixels, so that it scales with the painter on any device.
    QFont font;

    static Theme of(const QPalette& palette, const QFont& font);
    static Theme forPrint();

    bool isDark() const { return paper.lightness() < ink.lightness(); }
    /// From paper (0) to ink (1).
    QColor shade(double amount) const;
    QFont boldFont() const;
};

QColor mix(const QColor& from, const QColor& to, double amount);

/// Blue at −1, near white at 0 and red at 1. The two ends stay apart in all common colour blindness.
QColor heatColour(double heat);
QColor readableOn(const QColor& background);

/// Behind what is selected on the map.
QColor selectionColour(const Theme& theme);

} // namespace sympatry
