#include "engine/nulls/placers.h"
#include "engine/random.h"

namespace sympatry {
namespace {

class ToroidalPlacer : public Placer {
public:
    explicit ToroidalPlacer(const PlacerInput& input)
        : m_box(input.window.bounds()), m_points(input.points.begin(), input.points.end()) {}

    std::vector<Point> place(Random& random) const override {
        const double across = random.uniform() * m_box.width();
        const double up = random.uniform() * m_box.height();
        const auto wrapped = [](double offset, double side) {
            return offset < side ? offset : offset - side;
        };
        std::vector<Point> points = m_points;
        for (Point& point : points) {
            const Point offset = point - m_box.low;
            point = m_box.low +
                    Point{wrapped(offset.x + across, m_box.width()), wrapped(offset.y + up, m_box.height())};
        }
        return points;
    }

private:
    Box m_box;
    std::vector<Point> m_points;
};

} // namespace

std::unique_ptr<Placer> makeToroidalPlacer(const PlacerInput& input) {
    return std::make_unique<ToroidalPlacer>(input);
}

} // namespace sympatry
