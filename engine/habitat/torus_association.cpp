#include "engine/habitat/torus_association.h"

#include "engine/errors.h"

#include <limits>
#include <map>
#include <numeric>

namespace sympatry {
namespace {

Raster gridFor(const Layers& layers, const Window& window) {
    if (window.shape() != Window::Shape::Rectangle)
        throw InputError("Torus translation wraps the map round the edges of a rectangle, and this window is "
                         "not one. Use random shifts.");
    const Point cell = layers.front()->raster.cellSize();
    for (const auto& layer : layers) {
        if (!layer->isCategorical())
            throw InputError("Torus translation tests categories, and “" + layer->name +
                             "” is numeric. Cut it into categories, or use random shifts.");
        if (length(layer->raster.cellSize() - cell) > 1e-3 * length(cell))
            throw InputError("Torus translation moves by whole cells, and those of these layers differ in "
                             "size. Test one layer at a time.");
    }
    const auto cells = [](double extent, double side) {
        return static_cast<std::size_t>(std::max(1.0, std::round(extent / side)));
    };
    const std::size_t columns = cells(window.bounds().width(), cell.x);
    const std::size_t rows = cells(window.bounds().height(), cell.y);
    if (columns * rows > 50'000)
        throw InputError("Torus translation tries every cell, and this layer has " +
                         std::to_string(columns * rows) +
                         " in the window. Use one of at most 50,000 quadrats, or random shifts.");
    return {window.bounds(), columns, rows};
}

} // namespace

TorusAssociation::TorusAssociation(const Layers& layers, const Window& window, const Pattern& pattern,
                                   const std::vector<Label>& classes)
    : AssociationSimulation(layers, window, classes.size()), m_grid(gridFor(layers, window)) {
    if (pattern.classCount < 2)
        throw InputError("Torus translation compares a class with all the stems, so it needs other classes. "
                         "Use random shifts.");
    for (const auto& layer : layers) {
        std::vector<std::uint8_t>& map = m_maps.emplace_back();
        for (std::size_t cell = 0; cell < m_grid.values.size(); ++cell) {
            const double value = layer->valueAt(m_grid.placeIn(cell));
            map.push_back(static_cast<std::uint8_t>(
                std::isnan(value) ? static_cast<double>(layer->categories.size()) : value));
        }
    }
    // A layer of the cells' numbers settles a point on a line as any layer does.
    Layer numbers{{}, m_grid};
    std::iota(numbers.raster.values.begin(), numbers.raster.values.end(), 0.0);
    const auto stemsOf = [&](std::span<const Point> points) {
        std::map<std::size_t, double> counts;
        for (const Point point : points) {
            const double cell = numbers.valueAt(point);
            ++counts[std::isnan(cell) ? m_grid.cellOf(point) : static_cast<std::size_t>(cell)];
        }
        std::vector<Stems> stems;
        stems.reserve(counts.size());
        for (const auto& [cell, count] : counts)
            stems.push_back({static_cast<std::uint32_t>(cell % m_grid.columns),
                             static_cast<std::uint32_t>(cell / m_grid.columns), count});
        return stems;
    };
    m_all = stemsOf(pattern.points);
    for (const Label label : classes) {
        const std::vector<Point> points = pattern.pointsOf(label);
        m_groups.push_back(stemsOf(points));
        m_shares.push_back(static_cast<double>(points.size()) / static_cast<double>(pattern.size()));
    }
    std::vector<double> values(width());
    tally(0, values);
    setObserved(std::move(values));
}

std::vector<double> TorusAssociation::stemsByCategory(const std::vector<Stems>& stems, std::size_t layer,
                                                      std::size_t move) const {
    const std::size_t columns = m_grid.columns;
    const std::size_t rows = m_grid.rows;
    const std::size_t orientation = move / (columns * rows);
    const auto moved = [](std::size_t index, std::size_t by, std::size_t count, bool isMirrored) {
        const std::size_t place = index + by < count ? index + by : index + by - count;
        return isMirrored ? count - 1 - place : place;
    };
    const std::size_t across = move % columns;
    const std::size_t up = move / columns % rows;
    std::vector<double> counts(offers()[layer].statistics() + 1);
    for (const Stems& each : stems)
        counts[m_maps[layer][moved(each.row, up, rows, orientation >= 2) * columns +
                             moved(each.column, across, columns, orientation % 2 == 1)]] += each.count;
    counts.pop_back();
    return counts;
}

void TorusAssociation::tally(std::size_t move, std::span<double> values) const {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    for (std::size_t layer = 0; layer < offers().size(); ++layer) {
        const std::vector<double> all = stemsByCategory(m_all, layer, move);
        for (std::size_t group = 0; group < m_groups.size(); ++group) {
            const Entry& entry = entries()[group * offers().size() + layer];
            const std::vector<double> own = stemsByCategory(m_groups[group], layer, move);
            const double count = values[entry.offset] = std::accumulate(own.begin(), own.end(), 0.0);
            for (std::size_t i = 0; i < own.size(); ++i) {
                values[entry.statisticsAt() + i] = all[i] > 0 ? own[i] / all[i] : none;
                values[entry.evenAt() + i] = values[entry.equalAreaAt() + i] =
                    count > 0 ? own[i] / count : none;
            }
        }
    }
}

void TorusAssociation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        throwIfStopped(stop);
        tally(batch.first() + i + 1, batch.row(i));
    }
}

} // namespace sympatry
