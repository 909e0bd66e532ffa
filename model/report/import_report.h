#pragma once

#include "model/analysis/settings.h"

namespace sympatry {

/// What reading a file left out or found odd.
struct ImportReport {
    /// Points minus distinct spots.
    std::size_t coincident = 0;
    std::size_t outside = 0;
    double farthestOutside = 0;
    QString text;
};

ImportReport importReport(const DataSet& data, const StudySettings& settings);

} // namespace sympatry
