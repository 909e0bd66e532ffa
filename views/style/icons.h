#pragma once

#include <QIcon>

namespace sympatry {

/// One of the files in icons/, drawn in the application's text colour.
QIcon icon(const QString& name);

} // namespace sympatry
