#pragma once

#include "engine/simulation.h"
#include "engine/statistics/curves/curve_request.h"

namespace sympatry {

/// A summary function of a pattern under a null model. A replicate holds its value at each distance.
class SimulatedCurve : public Simulation {
public:
    std::size_t width() const override { return observed().size(); }

    /// With its defaults filled in.
    virtual const CurveRequest& request() const = 0;
    virtual std::span<const double> observed() const = 0;
    /// The points whose density sets the usual kernel, and the value under CSR.
    virtual std::size_t targetCount() const = 0;
    virtual std::vector<ClassParameters> parameters() const { return {}; }
    /// What it counts for at each distance when plots are pooled: for the real points, and in a replicate.
    virtual std::vector<double> denominators() const = 0;
    virtual std::vector<double> denominatorsIn(std::uint64_t /*seed*/, std::size_t /*replicate*/) const {
        return denominators();
    }
};

/// The pattern and the window must outlive the simulation.
std::unique_ptr<SimulatedCurve> simulateCurve(const Pattern& pattern, const Window& window,
                                              const CurveRequest& request, const NullModel& null,
                                              const std::stop_token& stop = {});

} // namespace sympatry
