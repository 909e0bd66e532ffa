#pragma once

#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

/// The null model that suits a test between classes. Species get the toroidal shift, or the fitted Thomas
/// model where a window is no rectangle. Other classes get random labelling.
NullKind nullBetweenClasses(const DataSet& data, const Settings& settings);
/// The same for settings that may name strata, which only a shuffle of labels can keep to.
NullKind usualNullBetweenClasses(const DataSet& data, const Settings& settings);

} // namespace sympatry
