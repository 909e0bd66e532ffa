#pragma once

#include "engine/functions/weighted_function.h"
#include "engine/habitat/patches.h"

namespace sympatry {

class HabitatModel;

/// log λ = β · z for one class (Waagepetersen 2007).
struct HabitatFit {
    struct Term {
        enum class Kind { Linear, Square, Category };
        Kind kind;
        std::size_t layer;
        /// What a square is measured from, or the category's number.
        double value = 0;
    };

    /// 0 without data, and in a category that holds no point.
    double intensityAt(Point place) const;
    double intensityIn(std::size_t patch) const;
    /// Less their mean at the points. False where the intensity is 0.
    bool termsOf(std::span<const double> values, std::span<double> centred) const;
    double intensityOf(std::span<const double> centred) const;
    /// The intercept first.
    std::vector<double> coefficients() const;
    /// Nearly square cells, at most so many along the window's longer side.
    Raster map(double cells) const;

    const HabitatModel* model;
    std::vector<Term> terms = {};
    /// For each layer, whether each category holds a point. The first that does is the one that the others
    /// are compared with.
    std::vector<std::vector<bool>> isUsed = {};
    std::size_t points = 0;
    std::vector<double> means = {};
    std::vector<double> slopes = {};
    /// Where every term is at its mean.
    double logAtMeans = 0;
    std::vector<double> covariance = {};
};

/// Some layers over a window, ready to be fitted to any points. Cells without data in any of them leave the
/// study area.
class HabitatModel {
public:
    enum class Squares { No, Yes };

    /// Throws InputError for layers that are collinear. The window must outlive the model, and the model its
    /// fits.
    HabitatModel(Layers layers, const Window& window, Squares squares);

    /// Throws InputError if it does not converge. `name` is for messages.
    HabitatFit fit(std::span<const Point> points, const std::string& name) const;
    /// It fits each set of points anew. A point without data, and all of a set that cannot be fitted, get the
    /// mean intensity.
    IntensityEstimator estimator() const;

    const Layers& layers() const { return m_layers; }
    const Window& window() const { return m_window; }
    bool hasSquares() const { return m_squares == Squares::Yes; }
    /// How far a term varies: by a standard deviation of its layer over the study area, or from one category
    /// to another.
    double spanOf(const HabitatFit::Term& term) const;
    double area() const { return m_area; }
    std::vector<double> valuesAt(Point place) const;

    // The patches that have an area and data.
    std::size_t patchCount() const { return m_kept.size(); }
    Box boxOf(std::size_t patch) const { return m_patches.boxOf(m_kept[patch]); }
    double areaOf(std::size_t patch) const { return m_patches.areaOf(m_kept[patch]); }
    std::span<const double> valuesIn(std::size_t patch) const {
        return std::span(m_values).subspan(patch * m_layers.size(), m_layers.size());
    }

private:
    HabitatFit withTerms(std::vector<std::vector<bool>> isUsed) const;
    void requireIndependent() const;

    Layers m_layers;
    const Window& m_window;
    Squares m_squares;
    Patches m_patches;
    std::vector<std::uint32_t> m_kept;
    std::vector<double> m_values;
    double m_area = 0;
    std::vector<double> m_means;
    std::vector<double> m_deviations;
};

} // namespace sympatry
