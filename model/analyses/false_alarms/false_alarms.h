#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// Adds a count of false alarms to each analysis so far that offers a retest, on its pages and in its
/// command.
void addFalseAlarms(Registry& registry);

bool countsFalseAlarms(const Analysis& analysis);
/// Whether a count on this page would run, and not be refused.
bool canCountFalseAlarms(const Registry& registry, PageId page, const DataSet& data,
                         const Settings& settings);

} // namespace sympatry
