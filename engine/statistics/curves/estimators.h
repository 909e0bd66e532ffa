#pragma once

#include "engine/statistics/curves/curve_function.h"

namespace sympatry {

std::unique_ptr<CurveFunction> makeK(const CurveInput& input);
std::unique_ptr<CurveFunction> makeL(const CurveInput& input);

} // namespace sympatry
