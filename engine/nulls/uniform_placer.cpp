#include "engine/nulls/placers.h"

namespace sympatry {
namespace {

class UniformPlacer : public Placer {
public:
    explicit UniformPlacer(const PlacerInput& input) : m_window(input.window), m_count(input.points.size()) {}

    std::vector<Point> place(Random& random) const override {
        std::vector<Point> points(m_count);
        for (Point& point : points)
            point = m_window.uniformPoint(random);
        return points;
    }

private:
    const Window& m_window;
    std::size_t m_count;
};

} // namespace

std::unique_ptr<Placer> makeUniformPlacer(const PlacerInput& input) {
    return std::make_unique<UniformPlacer>(input);
}

} // namespace sympatry
