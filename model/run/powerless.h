#pragma once

#include "model/run/verdict.h"

#include <span>

namespace sympatry {

// A test that could not have rejected, whatever the data, is no lack of evidence.

/// Whether even the most extreme of these values is so common that its p would be above the level. That
/// happens when the null model has only a few distinct arrangements.
bool extremesAreTooCommon(double observed, std::span<const double> simulated, Tail tail, double alpha);

/// The number of ways to choose `chosen` of `all`, or infinity beyond a million.
double waysToChoose(std::size_t all, std::size_t chosen);

/// `why` is one or more whole sentences.
Verdict powerlessVerdict(const QString& why);

} // namespace sympatry
