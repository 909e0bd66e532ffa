#pragma once

#include "model/data/source.h"

namespace sympatry {

/// Measures the scale of the source's coordinate system at its data, and notes an error of over 1%.
void noteDistortion(Source& source);

/// Also converts the places to degrees, from which distances on the ground follow, where that does better. So
/// it does with angles in another unit, such as grads.
void correctScale(Source& source);

} // namespace sympatry
