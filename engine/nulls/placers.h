#pragma once

#include "engine/nulls/null_model.h"

namespace sympatry {

/// Independent and uniform in the window.
std::unique_ptr<Placer> makeUniformPlacer(const PlacerInput& input);

/// The whole class moved by one uniform vector, wrapping in the rectangle.
std::unique_ptr<Placer> makeToroidalPlacer(const PlacerInput& input);

} // namespace sympatry
