#pragma once

#include <QAction>

namespace sympatry {

/// The one switch for large text and marks in all that an audience reads. Controls keep their size.
QAction* projectorAction();

/// Gives a widget large text while the projector mode is on.
void showToAudience(QWidget* widget);

} // namespace sympatry
