#pragma once

#include "engine/studies/study_simulation.h"

namespace sympatry {

/// The simulation studies of the four papers, with the figures that their text gives.
const std::vector<StudyPlan>& presets();

} // namespace sympatry
