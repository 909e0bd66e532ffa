#pragma once

#include "engine/geometry/network.h"
#include "model/data/data_set.h"
#include "model/data/positives.h"
#include "model/run/map_layers.h"
#include "views/style/markers.h"

namespace sympatry {

class Document;
class Window;

/// Everything that a map shows. It owns its parts, so that it can be drawn on any thread.
struct MapScene {
    enum class Emphasis { Hidden, Faint, Full };
    static constexpr double faintOpacity = 0.28;

    std::shared_ptr<const DataSet> data;
    std::shared_ptr<const Window> window;
    std::vector<Marker> markers;
    /// For each class of the data.
    std::vector<Emphasis> emphasis;
    /// Any of these may be null.
    std::shared_ptr<const RowMask> restricted;
    std::shared_ptr<const RowMask> selected;
    std::shared_ptr<const Positives> positives;
    std::optional<std::size_t> shadedRadius;
    std::shared_ptr<const Network> network;
    MapLayers overlay;
    /// Under the points, unless the overlay has an intensity. It belongs to the data.
    const HabitatLayer* habitat = nullptr;
    bool hasContours = false;
    /// One small map for each class that is shown, or for each plot.
    bool facets = false;
    /// For plots that are pooled, each of which gets a small map.
    std::vector<std::shared_ptr<const Window>> plotWindows;
    /// The only one that is shown.
    std::optional<std::uint32_t> plot;
    bool hasAxes = false;
    /// On screen, where the list of classes is out of sight.
    bool namesClasses = false;

    /// With `highlight`, the classes outside the document's focus are faint.
    static MapScene of(const Document& document, bool highlight);
    static MapScene of(std::shared_ptr<const DataSet> data, const Settings& settings, bool highlight);

    bool isInPlot(std::uint32_t row) const { return !plot || data->plots.of(row) == *plot; }
    bool shows(std::size_t point) const {
        return emphasis[data->pattern.labels[point]] != Emphasis::Hidden && isInPlot(data->rows[point]);
    }
    std::size_t facetCount() const;
    /// Under local quotients, only their two classes stay, without colour.
    void setOverlay(MapLayers added);
    /// Points outside the window are faint.
    Emphasis emphasisOf(std::size_t point) const;
    std::vector<Label> shownClasses() const;
    /// The window, the network, all the points and any marked disc.
    Box extent() const;

    /// The shown points on the spot nearest to `place`, if one is within `reach`; or the unit there.
    std::vector<std::size_t> pointsAt(Point place, double reach) const;
};

/// The points of one class on one spot.
struct Stack {
    std::size_t first;
    std::size_t count;
};

/// The largest first.
std::vector<Stack> stacksOf(const Pattern& pattern);

} // namespace sympatry
