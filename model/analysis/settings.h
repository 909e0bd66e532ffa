#pragma once

#include "engine/geometry/network.h"
#include "engine/inference/p_values.h"
#include "engine/neighbours/neighbourhood.h"
#include "engine/nulls/null_model.h"
#include "engine/processes/trend_fit.h"
#include "engine/statistics/curves/curve_function.h"
#include "model/choice.h"
#include "model/data/positives.h"
#include "model/data/table.h"

namespace sympatry {

/// Which points are analysed, and in what area.
struct StudySettings {
    /// In the order of the results. Absent for all of them.
    std::optional<QStringList> classes;
    /// On the map. Null for the points' bounding box.
    std::shared_ptr<const Window> window;
    /// Whether points outside the window are left out, instead of being an error.
    bool clip = false;

    bool operator==(const StudySettings&) const = default;
};

struct NullSettings {
    NullKind kind = NullKind::RandomLabelling;
    /// Used by NullKind::RestrictionSet.
    std::shared_ptr<const RowMask> restriction;
    /// Used by NullKind::Heterogeneous. Absent for the default.
    std::optional<double> bandwidth;

    /// Without the parameters of other kinds.
    NullSettings inUse() const {
        return {kind, kind == NullKind::RestrictionSet ? restriction : nullptr,
                kind == NullKind::Heterogeneous ? bandwidth : std::nullopt};
    }

    bool operator==(const NullSettings&) const = default;
};

/// Class names. An empty `from` is all points; an empty `to` is `from` again.
struct Focus {
    QString from;
    QString to;

    bool isPair() const { return !to.isEmpty() && to != from; }
    /// "hickory → maple", "hickory" or "all points".
    QString text() const { return isPair() ? from + " → " + to : (from.isEmpty() ? "all points" : from); }
    bool operator==(const Focus&) const = default;
};

struct TableSettings {
    Neighbourhood neighbourhood;
    /// Also for the other tests that are no curves.
    std::size_t simulations = 999;

    bool operator==(const TableSettings&) const = default;
};

struct CurveSettings {
    CurveKind function = CurveKind::L;
    Focus focus;
    /// Empty for the default range.
    std::vector<double> distances;
    /// Absent for the function's usual one.
    std::optional<Correction> correction;
    std::size_t simulations = 2499;

    bool operator==(const CurveSettings&) const = default;
};

struct FitSettings {
    /// Thomas, Matern or Trend.
    NullKind model = NullKind::Thomas;
    QuadratGrid quadrats;

    bool operator==(const FitSettings&) const = default;
};

struct AreaSettings {
    enum class Centres { Centroids, RandomPoints };

    /// Null until some are chosen.
    std::shared_ptr<const Positives> positives;
    /// Empty for the default ones.
    std::vector<double> radii;
    /// The upper tail is clustering.
    Tail tail = Tail::TwoSided;
    Centres centres = Centres::Centroids;
    /// Whether to add the tests of centroids against CSR, which are invalid for areas.
    bool csrTests = false;
    /// For the map alone: the number of the radius at which positive units show their own M.
    std::optional<std::size_t> shadedRadius;

    bool operator==(const AreaSettings&) const = default;
};

/// For comparing whole patterns.
struct GroupSettings {
    bool usesLocation = true;
    double locationPower = 2;
    /// Column names; empty for none.
    QString height;
    QString strata;
    QStringList responses;
    double power = 2;
    /// Null for straight lines or great circles.
    std::shared_ptr<const Network> network;
    /// How far a point may lie from the network. Absent for a twentieth of the network's diagonal.
    std::optional<double> snapLimit;
    /// Whether each pair of groups, and each part of the distance, is tested too.
    bool pairs = false;

    double longestSnap() const {
        return snapLimit.value_or(length(network->bounds().high - network->bounds().low) / 20);
    }
    bool operator==(const GroupSettings&) const = default;
};

/// With the data, this decides every result. The window and the command line both fill one in.
struct Settings {
    StudySettings study;
    NullSettings null;
    TableSettings table;
    CurveSettings curve;
    /// For the mean nearest-neighbour distance.
    Tail distanceTail = Tail::TwoSided;
    FitSettings fit;
    AreaSettings areas;
    GroupSettings groups;
    /// One neighbour could never make a point significant.
    Neighbourhood localNeighbourhood = Neighbourhood::nearest(20);
    std::uint64_t seed = 1;
    double alpha = 0.05;

    bool operator==(const Settings&) const = default;
};

} // namespace sympatry
