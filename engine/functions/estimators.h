#pragma once

#include "engine/functions/curve_function.h"

namespace sympatry {

std::unique_ptr<CurveFunction> makeK(const CurveInput& input);
std::unique_ptr<CurveFunction> makeL(const CurveInput& input);

std::unique_ptr<CurveFunction> makeD(const CurveInput& input);
std::unique_ptr<CurveFunction> makePairCorrelation(const CurveInput& input);
std::unique_ptr<CurveFunction> makeORing(const CurveInput& input);
std::unique_ptr<CurveFunction> makeG(const CurveInput& input);
std::unique_ptr<CurveFunction> makeF(const CurveInput& input);
std::unique_ptr<CurveFunction> makeJ(const CurveInput& input);

} // namespace sympatry
