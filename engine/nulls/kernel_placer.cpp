#include "engine/nulls/placers.h"
#include "engine/processes/kernel_intensity.h"
#include "engine/random.h"

#include <boost/random/discrete_distribution.hpp>

namespace sympatry {
namespace {

class KernelPlacer : public Placer {
public:
    explicit KernelPlacer(const PlacerInput& input)
        : m_window(input.window), m_count(input.points.size()),
          m_bandwidth(input.null.bandwidth.value_or(defaultBandwidth(input.window))),
          m_grid(kernelIntensity(input.points, input.window, m_bandwidth, input.stop)),
          m_cells(m_grid.values) {}

    std::vector<Point> place(Random& random) const override {
        return pointsInWindow(m_window, m_count, [&] {
            const std::size_t cell = random.draw(m_cells);
            return m_grid.placeIn(cell, {random.uniform(), random.uniform()});
        });
    }

    std::vector<Parameter> parameters() const override { return {{"bandwidth", m_bandwidth}}; }

private:
    const Window& m_window;
    std::size_t m_count;
    double m_bandwidth;
    Raster m_grid;
    boost::random::discrete_distribution<std::size_t> m_cells;
};

} // namespace

std::unique_ptr<Placer> makeKernelPlacer(const PlacerInput& input) {
    return std::make_unique<KernelPlacer>(input);
}

} // namespace sympatry
