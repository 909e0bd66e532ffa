#pragma once

#include "engine/statistics/areas/areal_simulation.h"
#include "model/settings/options.h"

#include <QJsonObject>

namespace sympatry {

// The tests of centroids against CSR. They are invalid for areas, and are shown only as a caution.

extern const SwitchOption centroidTests;
QString centroidTestsWarning();

/// Their names and results.
std::vector<std::pair<QString, SingleTest>> centroidTestsOf(const ArealSummary& summary);
QJsonObject centroidTestsJson(const ArealSummary& summary);

QJsonObject testJson(const QString& statistic, const SingleTest& test);

} // namespace sympatry
