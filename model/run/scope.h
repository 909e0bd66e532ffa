#pragma once

#include "engine/nulls/sampler.h"
#include "model/data/data_set.h"
#include "model/settings/settings.h"

namespace sympatry {

enum class Weighting { None, Kernel, Covariates };

/// The part of a data set that is analysed: the chosen classes, within the window.
struct Scope {
    std::shared_ptr<const DataSet> data;
    std::shared_ptr<const Window> window;
    Pattern pattern;
    /// The table row of each point.
    std::vector<std::uint32_t> rows;
    QStringList classNames;
    QStringList warnings;
    bool windowIsGuessed = false;
    /// For plots that are pooled, each one's window. `window` is then a typical one, for default distances.
    std::vector<std::shared_ptr<const Window>> plotWindows = {};
    /// Where it is one plot of several.
    QString plotName = {};
    /// The scope before it was cut to what the layers in use cover. Null if it was not cut.
    std::shared_ptr<const Scope> uncut = {};

    bool isPooled() const { return !plotWindows.empty(); }
    double area() const;
    QStringList namesOf(std::span<const Label> labels) const;

    Label labelOf(const QString& className) const;
    ClassPair classPair(const Focus& focus) const;
    NullModel nullModel(const NullSettings& settings) const;
    /// With the strata, for an analysis that lists them among its settings.
    NullModel stratifiedNull(const Settings& settings) const;
    /// Of one class, or of all.
    std::vector<Point> pointsOf(std::optional<Label> label) const {
        return label ? pattern.pointsOf(*label) : pattern.points;
    }
};

std::shared_ptr<const Scope> makeScope(std::shared_ptr<const DataSet> data, const ScopeSettings& settings);

/// For a test under a null model. Where that or the weights follow the layers, it is cut to what they cover.
std::shared_ptr<const Scope> makeTestScope(std::shared_ptr<const DataSet> data, const Settings& settings,
                                           Weighting weighting = Weighting::None);
/// The same, for a test of the classes in focus. If the second is the rest, they are made one class.
std::shared_ptr<const Scope> makePairScope(std::shared_ptr<const DataSet> data, const Settings& settings,
                                           Weighting weighting = Weighting::None);
/// Of plots that are pooled, that of the median width.
std::shared_ptr<const Window> windowOf(const DataSet& data, const ScopeSettings& settings);
/// All the ground that a habitat layer must cover.
/// It is the window, or for plots a rectangle round them all.
std::shared_ptr<const Window> groundOf(const DataSet& data, const ScopeSettings& settings);
bool poolsPlots(const DataSet& data, const ScopeSettings& settings);
/// One for each plot of the data; its bounding box where it has none.
std::vector<std::shared_ptr<const Window>> plotWindowsOf(const DataSet& data, const ScopeSettings& settings);

/// The one that the file itself states; null if it has none.
std::shared_ptr<const Window> statedWindowOf(const DataSet& data);

/// "924 × 924 ft", or the shape and area of a window that is no rectangle.
QString windowText(const Window& window, const QString& unit);

/// A rectangle in the file's own coordinates, which are degrees for longitude and latitude.
Window rectangularWindow(const Box& inFile, const MapFrame& frame);
Box boundsInFile(const Window& window, const MapFrame& frame);

} // namespace sympatry
