#pragma once

#include "engine/neighbours/neighbourhood.h"
#include "engine/nulls/null_model.h"
#include "engine/statistics/curves/curve_function.h"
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

    bool operator==(const NullSettings&) const = default;
};

/// Class names. An empty `from` is all points; an empty `to` is `from` again.
struct Focus {
    QString from;
    QString to;

    bool isPair() const { return !to.isEmpty() && to != from; }
    bool operator==(const Focus&) const = default;
};

struct TableSettings {
    Neighbourhood neighbourhood;
    std::size_t simulations = 999;

    bool operator==(const TableSettings&) const = default;
};

struct CurveSettings {
    CurveKind function = CurveKind::L;
    Focus focus;
    /// Empty for the default range.
    std::vector<double> distances;
    Correction correction = Correction::Isotropic;
    std::size_t simulations = 2499;

    bool operator==(const CurveSettings&) const = default;
};

/// With the data, this decides every result. The window and the command line both fill one in.
struct Settings {
    StudySettings study;
    NullSettings null;
    TableSettings table;
    CurveSettings curve;
    std::uint64_t seed = 1;
    double alpha = 0.05;

    bool operator==(const Settings&) const = default;
};

} // namespace sympatry
