#include "engine/habitat/cautious_test.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>

namespace sympatry {
namespace {

constexpr double cautiousDegrees = 5;

} // namespace

double cautiousP(double coefficient, double error) {
    const double t = std::abs(coefficient / error);
    if (std::isnan(t))
        return 1;
    return 2 * boost::math::cdf(boost::math::students_t(cautiousDegrees), -t);
}

double cautiousReach(double alpha) {
    return boost::math::quantile(boost::math::students_t(cautiousDegrees), 1 - alpha / 2);
}

} // namespace sympatry
