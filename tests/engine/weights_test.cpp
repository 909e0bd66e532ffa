#include "engine/functions/point_intensity.h"
#include "engine/random.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "tests/support/checks.h"

#include <numbers>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

constexpr double pi = std::numbers::pi;
const Box plot{{10, 20}, {110, 80}};

/// Denser to the east, in two classes.
Pattern slope(std::size_t count) {
    Random random(5, 0);
    Pattern pattern{.classCount = 2};
    for (std::size_t i = 0; i < count; ++i) {
        const double x = std::sqrt(0.1 + 0.9 * random.uniform());
        pattern.points.push_back(plot.low + Point{x * plot.width(), random.uniform() * plot.height()});
        pattern.labels.push_back(static_cast<Label>(i % 2));
    }
    return pattern;
}

double kernelSum(std::span<const Point> points, Point at, double sigma) {
    double sum = 0;
    for (const Point point : points)
        sum += std::exp(-dot(point - at, point - at) / (2 * sigma * sigma));
    return sum / (2 * pi * sigma * sigma);
}

std::vector<double> intensitiesOf(std::span<const Point> points, double sigma) {
    const auto mass = [sigma](double at, double low, double high) {
        return (std::erf((high - at) / sigma / std::numbers::sqrt2) -
                std::erf((low - at) / sigma / std::numbers::sqrt2)) /
               2;
    };
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), [&](Point point) {
        return (kernelSum(points, point, sigma) - 1 / (2 * pi * sigma * sigma)) /
               mass(point.x, plot.low.x, plot.high.x) / mass(point.y, plot.low.y, plot.high.y);
    });
    return values;
}

/// Without edge correction.
double weightedK(const Sample& sample, std::span<const double> from, std::span<const double> to, double r) {
    double pairs = 0;
    double all = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        for (std::size_t j = 0; j < to.size(); ++j) {
            all += 1 / (from[i] * to[j]);
            if (sample.from.ids[i] != sample.to.ids[j] &&
                length(sample.from.places[i] - sample.to.places[j]) <= r)
                pairs += 1 / (from[i] * to[j]);
        }
    }
    return plot.width() * plot.height() * pairs / all;
}

} // namespace

class WeightsTest : public QObject {
    Q_OBJECT

private slots:
    void theGridGivesTheKernelSums() {
        const Pattern pattern = slope(300);
        for (const double sigma : {5.0, 12.0, 200.0}) {
            const std::vector<double> wanted = intensitiesOf(pattern.points, sigma);
            const std::vector<double> found =
                PointIntensity(Window::rectangle(plot), sigma).leavingOut(pattern.points);
            for (std::size_t i = 0; i < wanted.size(); ++i)
                VERIFY_NEAR(found[i] / wanted[i], 1, 0.01);
        }
    }

    void theChosenBandwidthSolvesItsEquation() {
        const Pattern pattern = slope(300);
        const double sigma = cronieVanLieshoutBandwidth(pattern.points, Window::rectangle(plot));
        double area = 0;
        for (const Point point : pattern.points)
            area += 1 / kernelSum(pattern.points, point, sigma);
        VERIFY_NEAR(area / (plot.width() * plot.height()), 1, 0.003);
    }

    void simulationsAreWeightedAfreshButShiftedClassesCarryTheirWeights() {
        const Pattern pattern = slope(240);
        const Window window = Window::rectangle(plot);
        for (const auto& [null, classes] : {std::pair(NullKind::Heterogeneous, ClassPair{0}),
                                            {NullKind::RandomLabelling, {0, 1}},
                                            {NullKind::ToroidalShift, {0, 1}}}) {
            const CurveSimulation curve(pattern, window, {CurveKind::K, classes, {9}, Correction::None, 12.0},
                                        {null});
            const Sample real = curve.null().observed(classes);
            VERIFY_NEAR(curve.observed()[0] / weightedK(real, intensitiesOf(real.from.places, 12),
                                                        intensitiesOf(real.to.places, 12), 9),
                        1, 0.002);
            Sampler::Draw draw(curve.null(), 1, 0);
            const Sample drawn = draw.sampleOf(classes);
            const Sample& weighed = null == NullKind::ToroidalShift ? real : drawn;
            const double wanted = weightedK(drawn, intensitiesOf(weighed.from.places, 12),
                                            intensitiesOf(weighed.to.places, 12), 9);
            VERIFY_NEAR(simulateAll(curve, 1, 1).row(0)[0] / wanted, 1, 0.002);
        }
    }
};

QTEST_APPLESS_MAIN(WeightsTest)
#include "weights_test.moc"
