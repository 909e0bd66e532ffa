#pragma once

#include "model/data/data_set.h"

namespace sympatry {

Pooling poolingIn(const DataSet& data);

} // namespace sympatry
