#pragma once

#include "engine/geometry/point.h"
#include "model/archive/archive.h"
#include "model/data/condition.h"

namespace sympatry {

// How a project stores the structures that both data and settings hold.

void fields(Archive& archive, Point& point);
void fields(Archive& archive, Condition& condition);

} // namespace sympatry
