#pragma once

#include "engine/inference/envelope.h"

namespace sympatry {

/// Whether the global test would reject any one of the curves, real or simulated. If so many of them are
/// equal that it would not, its p says nothing. `envelope` is the one that was made of these curves.
bool canRejectAny(const Envelope& envelope, std::span<const double> observed, const Replicates& simulated,
                  double alpha);

} // namespace sympatry
