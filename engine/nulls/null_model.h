#pragma once

#include "engine/geometry/window.h"
#include "engine/patterns/pattern.h"
#include "engine/references.h"

#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace sympatry {

class HabitatModel;
class Random;

enum class NullKind {
    RandomLabelling,
    RowFixed,
    ColumnFixed,
    RestrictionSet,
    ToroidalShift,
    Csr,
    Antecedent,
    Heterogeneous,
    Thomas,
    Matern,
    Trend,
    Covariates,
    CovariatesThomas,
    Marks
};

/// A null model with its parameters.
struct NullModel {
    NullKind kind = NullKind::RandomLabelling;
    /// For RestrictionSet, and perhaps for Marks: the points that keep their label or mark.
    PointMask restricted;
    /// For Heterogeneous: the kernel's standard deviation, if not the default.
    std::optional<double> bandwidth;
    /// For those that shuffle labels: each point's stratum, which its label cannot leave. Empty for one
    /// stratum.
    std::vector<std::uint32_t> strata = {};
    /// For those that follow habitat, and for a count of false alarms. May be null for the others.
    std::shared_ptr<const HabitatModel> habitat = {};
    /// For the cluster models: whether a class that is too small, or cannot be fitted, is placed at random.
    /// Otherwise it is an error.
    bool scattersUnfitted = false;
};

/// A number that was fitted or chosen for a null model.
struct Parameter {
    std::string_view id;
    double value;
};

struct ClassParameters {
    /// Absent for all points pooled.
    std::optional<Label> label;
    std::vector<Parameter> values;
};

/// Draws new places for the points of one class.
class Placer {
public:
    virtual ~Placer() = default;
    virtual std::vector<Point> place(Random& random) const = 0;
    virtual std::vector<Parameter> parameters() const { return {}; }
};

/// What a placer may learn from. The window must outlive the placer.
struct PlacerInput {
    std::span<const Point> points;
    const Window& window;
    const NullModel& null;
    /// The class, for messages.
    std::string name;
    std::stop_token stop;
};

/// How a methods paragraph describes a null model.
struct NullMethod {
    /// Follows "The null model was". {source} stands for the citation.
    std::string_view text;
    const Reference* source = nullptr;
};

/// The families of null models, by what they keep of the data.
enum class Kept { Places, Clumps, Density, Counts };

struct NullInfo {
    NullKind kind;
    /// As on the command line and in JSON.
    std::string_view id;
    Kept family;
    /// What it keeps, in a few plain words.
    std::string_view plainName;
    /// What the literature calls it.
    std::string_view name;
    /// The name as it stands in a sentence, after "under".
    std::string_view phrase;
    /// What it keeps and what it leaves to chance.
    std::string_view description;
    NullMethod method;
    /// Absent for the nulls that keep every location and shuffle labels.
    std::unique_ptr<Placer> (*makePlacer)(const PlacerInput&) = nullptr;
    /// Among nulls that move points: whether the row class stays in place.
    bool keepsRowClass = false;
    /// Whether it is estimated from the data that it then tests.
    bool isFitted = false;
    /// What that does to the level of a test.
    std::string_view caveat = {};

    bool followsHabitat() const { return kind == NullKind::Covariates || kind == NullKind::CovariatesThomas; }
    bool movesPoints() const { return makePlacer != nullptr; }
};

std::span<const NullInfo> nullModels();
const NullInfo& infoOf(NullKind kind);

/// Why this null cannot apply to so many classes in this window, if it cannot.
std::optional<std::string> whyUnavailable(NullKind kind, std::size_t classCount, const Window& window);

} // namespace sympatry
