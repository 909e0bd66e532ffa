#pragma once

namespace sympatry {

// On real species even the errors that allow for clumping are too small. A coefficient over its error is
// therefore judged by Student's t with five degrees of freedom, an allowance that was found by trial.

/// The two-sided p of a coefficient.
double cautiousP(double coefficient, double error);
/// How many errors its interval reaches to each side, at the level `alpha`.
double cautiousReach(double alpha);

} // namespace sympatry
