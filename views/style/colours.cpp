#include "views/style/colours.h"

#include <QFontInfo>
#include <QGuiApplication>

#include <cmath>

namespace sympatry {

Theme Theme::of(const QPalette& palette, const QFont& font) {
    Theme theme{palette.color(QPalette::Active, QPalette::Base),
                palette.color(QPalette::Active, QPalette::Text), font};
    theme.font.setPixelSize(QFontInfo(font).pixelSize());
    // Lines and marks grow with text that is larger than the desktop's.
    theme.weight = std::max(1.0, static_cast<double>(theme.font.pixelSize()) /
                                     QFontInfo(QGuiApplication::font()).pixelSize());
    return theme;
}

Theme Theme::forPrint(const FigureStyle& style, const QStringList& classNames) {
    Theme theme{Qt::white,    Qt::black, QFont(), style.greyscale, style.italics ? classNames : QStringList(),
                style.colours};
    theme.font.setFamilies({"Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"});
    theme.font.setPixelSize(12);
    theme.font.setHintingPreference(QFont::PreferNoHinting);
    return theme;
}

QColor Theme::shade(double amount) const {
    return mix(paper, ink, amount);
}

QFont Theme::boldFont() const {
    QFont bold = font;
    bold.setBold(true);
    return bold;
}

QColor mix(const QColor& from, const QColor& to, double amount) {
    const auto channel = [amount](int a, int b) { return qRound(std::lerp(a, b, amount)); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()),
            channel(from.blue(), to.blue())};
}

QFont Theme::fontFor(const QString& name) const {
    QFont own = font;
    own.setItalic(italicNames.contains(name));
    return own;
}

QColor Theme::colourOf(const QString& name, QColor usual) const {
    if (const auto chosen = colours.find(name); chosen != colours.end())
        usual.setRgb(qRed(chosen->second), qGreen(chosen->second), qBlue(chosen->second), usual.alpha());
    const int grey = qGray(usual.rgb());
    return isGrey ? QColor(grey, grey, grey, usual.alpha()) : usual;
}

QColor Theme::heat(double amount) const {
    if (isGrey)
        return amount < 0 ? mix(0xc8c8c8, 0xffffff, -amount) : mix(0xc8c8c8, 0x303030, amount);
    const QColor neutral(0xf7f7f7);
    const QColor middle(amount < 0 ? 0x92c5de : 0xf2a0a4);
    const QColor end(amount < 0 ? 0x2166ac : 0xb2182b);
    const double strength = 2 * std::abs(amount);
    return strength < 1 ? mix(neutral, middle, strength) : mix(middle, end, strength - 1);
}

QColor readableOn(const QColor& background) {
    return 299 * background.red() + 587 * background.green() + 114 * background.blue() > 125'000 ? Qt::black
                                                                                                 : Qt::white;
}

QColor selectionColour(const Theme& theme) {
    return theme.isDark() ? 0x8a7a00 : 0xffe94d;
}

} // namespace sympatry
