#include "engine/functions/estimators.h"
#include "engine/geometry/raster.h"
#include "engine/neighbours/nearest_distances.h"

namespace sympatry {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// The share of some places whose nearest point is within each distance. With the border correction, only
/// the places farther than that distance from the edge count.
class NearestShare {
public:
    explicit NearestShare(const CurveInput& input)
        : m_window(input.window), m_bins(input.distances, input.tolerance),
          m_border(input.correction == Correction::Border) {}

    /// For each place, the first distance at which it no longer counts.
    std::vector<std::uint32_t> edgeBins(std::span<const Point> places) const {
        std::vector<std::uint32_t> bins(places.size(), m_bins.size());
        if (m_border)
            std::ranges::transform(places, bins.begin(), [this](Point place) {
                return m_bins.binOf(m_window.distanceToEdge(place));
            });
        return bins;
    }

    void write(std::span<const double> nearest, std::span<const std::uint32_t> edges,
               std::span<double> values) const {
        std::vector<double> reached(m_bins.size() + 1);
        std::vector<double> leaving(m_bins.size() + 1);
        for (std::size_t i = 0; i < nearest.size(); ++i) {
            ++leaving[edges[i]];
            if (const std::uint32_t bin = m_bins.binOf(nearest[i]); bin < edges[i]) {
                ++reached[bin];
                --reached[edges[i]];
            }
        }
        double within = 0;
        auto counted = static_cast<double>(nearest.size());
        for (std::size_t bin = 0; bin < values.size(); ++bin) {
            within += reached[bin];
            counted -= leaving[bin];
            values[bin] = counted > 0 ? within / counted : undefined;
        }
    }

private:
    const Window& m_window;
    DistanceBins m_bins;
    bool m_border;
};

/// G(r): the share of centres whose nearest target is within r (Diggle 1983).
class NearestNeighbourG : public CurveFunction {
public:
    explicit NearestNeighbourG(const CurveInput& input) : m_share(input), m_oneClass(input.oneClass) {}

    void evaluate(const Sample& sample, std::span<double> values,
                  const std::stop_token& stop) const override {
        m_share.write(nearestDistances(sample.from.places, sample.to.places, m_oneClass, stop),
                      m_share.edgeBins(sample.from.places), values);
    }

private:
    NearestShare m_share;
    bool m_oneClass;
};

/// F(r): the share of a grid of places in the window whose nearest target is within r (Diggle 1983).
class EmptySpaceF : public CurveFunction {
public:
    explicit EmptySpaceF(const CurveInput& input) : m_share(input) {
        constexpr double probes = 128 * 128;
        const Box& box = input.window.bounds();
        const Raster grid = Raster::over(box, std::max(std::sqrt(input.window.area() / probes),
                                                       std::max(box.width(), box.height()) / 4096));
        for (std::size_t cell = 0; cell < grid.values.size(); ++cell)
            if (input.window.contains(grid.placeIn(cell)))
                m_probes.push_back(grid.placeIn(cell));
        m_edges = m_share.edgeBins(m_probes);
    }

    void evaluate(const Sample& sample, std::span<double> values,
                  const std::stop_token& stop) const override {
        m_share.write(nearestDistances(m_probes, sample.to.places, false, stop), m_edges, values);
    }

private:
    NearestShare m_share;
    std::vector<Point> m_probes;
    std::vector<std::uint32_t> m_edges;
};

/// J(r) = (1 − G(r)) / (1 − F(r)) (van Lieshout and Baddeley 1996).
class RatioJ : public CurveFunction {
public:
    explicit RatioJ(const CurveInput& input) : m_g(input), m_f(input) {}

    void evaluate(const Sample& sample, std::span<double> values,
                  const std::stop_token& stop) const override {
        std::vector<double> f(values.size());
        m_f.evaluate(sample, f, stop);
        m_g.evaluate(sample, values, stop);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = f[i] < 1 ? (1 - values[i]) / (1 - f[i]) : undefined;
    }

private:
    NearestNeighbourG m_g;
    EmptySpaceF m_f;
};

} // namespace

std::unique_ptr<CurveFunction> makeG(const CurveInput& input) {
    return std::make_unique<NearestNeighbourG>(input);
}

std::unique_ptr<CurveFunction> makeF(const CurveInput& input) {
    return std::make_unique<EmptySpaceF>(input);
}

std::unique_ptr<CurveFunction> makeJ(const CurveInput& input) {
    return std::make_unique<RatioJ>(input);
}

} // namespace sympatry
