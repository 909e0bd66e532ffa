#pragma once

#include <QCborMap>

namespace sympatry {

/// The format that is written. Each step up to it has a migration.
int projectVersion();

/// Rewrites the stored form of a project of an earlier version as that of the present one.
void migrate(QCborMap& project, int version);

} // namespace sympatry
