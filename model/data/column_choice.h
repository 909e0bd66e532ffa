#pragma once

#include "engine/geometry/point.h"
#include "model/data/condition.h"
#include "model/data/dates.h"
#include "model/data/numbers.h"

namespace sympatry {

/// What becomes of points of one spot.
enum class Coincident { Keep, DropRepeats, Jitter };

inline constexpr std::array coincidentChoices{
    Choice{Coincident::Keep, "keep", "Keep them all"},
    Choice{Coincident::DropRepeats, "drop", "Keep one of each class"},
    Choice{Coincident::Jitter, "jitter", "Move them a little"}};

/// What the classes are, which decides what "chance" is between two of them.
enum class ClassMeaning {
    /// They arose apart, each in a pattern of its own.
    Species,
    /// They were given to points that were there already, as death or disease is.
    States
};

inline constexpr std::array classMeanings{Choice{ClassMeaning::Species, "species", "Species"},
                                          Choice{ClassMeaning::States, "states", "States, such as dead"}};

/// Which columns mean what. Whatever is left unset is guessed.
struct ColumnChoice {
    std::optional<QString> x;
    std::optional<QString> y;
    /// An empty name puts all points in one class.
    std::optional<QString> label;
    std::optional<bool> lonLat;
    /// Only these rows.
    std::optional<Condition> where;
    std::optional<QString> unit;
    /// What is taken as the class when the class column holds dates.
    DatePart datePart = DatePart::Whole;
    /// The column that gives the number of individuals in each row; empty for one each.
    QString count;
    /// For longitude and latitude: the centre of the projection, if not the middle of the points.
    std::optional<Point> centre;

    /// A second column for the class's name, such as the species after the genus.
    QString secondLabel;
    /// Whether labels that differ only in case, spacing or punctuation are one class.
    bool mergesLookAlikes = false;
    /// Classes with fewer points than this become one.
    std::size_t poolBelow = 0;
    Coincident coincident = Coincident::Keep;
    /// How far a point may be moved, on the map.
    double jitter = 0;
    std::uint64_t jitterSeed = 1;

    /// Whether x is a distance from the centre, and y an azimuth in degrees clockwise from north.
    bool isPolar = false;
    /// For coordinates such as 512.067, which do not show what their mark is.
    std::optional<DecimalMark> decimalMark;
    /// Keeps absences, totals and stand-ins for a missing place, and corrects no unit or mark.
    bool asWritten = false;
    /// If above 0, every point moves at random within a square of this side, to undo rounding.
    double roundedTo = 0;

    /// Increasing. They cut the last class column, which is numeric; each class starts at its break.
    std::vector<double> breaks = {};
    /// Of the rows with the same value in the first column, only the one that is largest in the second is
    /// kept.
    QString onePer = {};
    QString largestIn = {};

    /// The column that tells replicate plots apart; empty for one map.
    QString plot = {};
    /// It is never guessed. Without it, the default null model between classes is random labelling.
    std::optional<ClassMeaning> meaning = {};

    /// Whether the classes are one column's values as they stand.
    bool hasPlainClasses() const {
        return !label->isEmpty() && datePart == DatePart::Whole && secondLabel.isEmpty() &&
               !mergesLookAlikes && poolBelow == 0 && breaks.empty();
    }
    void usePlainClasses(const QString& column) {
        label = column;
        datePart = DatePart::Whole;
        secondLabel.clear();
        mergesLookAlikes = false;
        poolBelow = 0;
        breaks.clear();
    }
    bool operator==(const ColumnChoice&) const = default;
};

} // namespace sympatry
