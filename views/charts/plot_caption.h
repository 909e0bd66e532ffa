#pragma once

#include "model/run/plot.h"

namespace sympatry {

/// Without the band that holds at each distance alone. Intervals of estimates stay.
Plot withoutPointwiseBand(Plot plot);

/// Its title, and what each of its parts stands for.
QString describePlot(const Plot& plot);

} // namespace sympatry
