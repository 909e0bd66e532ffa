#include "views/style/dark_theme.h"

#include "model/user_files.h"

#include <QAction>
#include <QApplication>
#include <QPalette>

namespace sympatry {
namespace {

QPalette darkPalette() {
    QPalette palette(QColor(0x3c3f44), QColor(0x303236));
    palette.setColor(QPalette::Base, QColor(0x1e2023));
    palette.setColor(QPalette::AlternateBase, QColor(0x292b2f));
    palette.setColor(QPalette::Highlight, QColor(0x2f74b5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x7ab8f5));
    palette.setColor(QPalette::PlaceholderText, QColor(0x9a9ea4));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xe8e8e8));
        palette.setColor(QPalette::Disabled, role, QColor(0x85888d));
    }
    return palette;
}

} // namespace

QAction* darkThemeAction(QObject* parent) {
    auto* action = new QAction("Dar&k Theme", parent);
    action->setObjectName("dark theme");
    action->setCheckable(true);
    QObject::connect(action, &QAction::toggled, action, [](bool dark) {
        // An empty palette resolves to the desktop's.
        QApplication::setPalette(dark ? darkPalette() : QPalette());
        userSettings().setValue("darkTheme", dark);
    });
    action->setChecked(userSettings().value("darkTheme").toBool());
    return action;
}

} // namespace sympatry
