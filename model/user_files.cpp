#include "model/user_files.h"

#include <QStandardPaths>

namespace sympatry {

QSettings userSettings() {
    if (const QString home = qEnvironmentVariable("SYMPATRY_HOME"); !home.isEmpty())
        return {home + "/settings.ini", QSettings::IniFormat};
    return QSettings();
}

QString userDataFolder() {
    const QString home = qEnvironmentVariable("SYMPATRY_HOME");
    return home.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) : home;
}

} // namespace sympatry
