#pragma once

#include <QSettings>

namespace sympatry {

/// Both are in the system's usual places, or in the folder that SYMPATRY_HOME names.
QSettings userSettings();
QString userDataFolder();

} // namespace sympatry
