#include "engine/errors.h"
#include "engine/nulls/placers.h"
#include "engine/processes/trend_fit.h"
#include "engine/random.h"

namespace sympatry {
namespace {

/// On [0, 1], with a density proportional to exp(rise × t).
double tilted(double uniform, double rise) {
    if (rise > 0)
        return 1 - tilted(uniform, -rise);
    return rise < -1e-12 ? std::log1p(uniform * std::expm1(rise)) / rise : uniform;
}

class TrendPlacer : public Placer {
public:
    TrendPlacer(const PlacerInput& input, Trend trend)
        : m_window(input.window), m_count(input.points.size()), m_trend(trend) {}

    std::vector<Point> place(Random& random) const override {
        const Box& box = m_window.bounds();
        return pointsInWindow(m_window, m_count, [&] {
            return box.low + Point{box.width() * tilted(random.uniform(), m_trend.slope.x * box.width()),
                                   box.height() * tilted(random.uniform(), m_trend.slope.y * box.height())};
        });
    }

    std::vector<Parameter> parameters() const override {
        return {{"slope_x", m_trend.slope.x}, {"slope_y", m_trend.slope.y}};
    }

    /// The share of the density on the window's bounds that falls in the window.
    double acceptance() const {
        const Box& box = m_window.bounds();
        const auto meanGrowth = [](double rise) {
            return std::abs(rise) > 1e-12 ? std::expm1(rise) / rise : 1;
        };
        return static_cast<double>(m_count) /
               (m_trend.intensityAt(box.low) * box.width() * box.height() *
                meanGrowth(m_trend.slope.x * box.width()) * meanGrowth(m_trend.slope.y * box.height()));
    }

private:
    const Window& m_window;
    std::size_t m_count;
    Trend m_trend;
};

} // namespace

std::unique_ptr<Placer> makeTrendPlacer(const PlacerInput& input) {
    const std::optional<Trend> trend = fitTrend(input.points, input.window, input.name);
    auto placer = trend ? std::make_unique<TrendPlacer>(input, *trend) : nullptr;
    if (!placer || placer->acceptance() < 1e-4)
        throw InputError(
            "The trend fitted to " + input.name +
            " cannot serve as a null model: the points crowd against one edge of the window, so it is "
            "too steep. Check the window, or use the heterogeneous Poisson null model.");
    return placer;
}

} // namespace sympatry
