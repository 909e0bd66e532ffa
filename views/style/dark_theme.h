#pragma once

class QAction;
class QObject;

namespace sympatry {

/// A remembered switch between a dark palette and the desktop's own.
QAction* darkThemeAction(QObject* parent);

} // namespace sympatry
