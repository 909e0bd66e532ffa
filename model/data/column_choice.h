#pragma once

#include "engine/geometry/point.h"
#include "model/data/column_key.h"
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

/// What tells which stems are one plant. Empty where each row is a plant.
struct PlantKey {
    ColumnKey columns = {};
    /// If above 0, stems with one value are one plant only where a chain of steps this short joins them. It
    /// is a distance on the map.
    double within = 0;

    bool isEmpty() const { return columns.isEmpty(); }
    bool operator==(const PlantKey&) const = default;
};

/// Which columns mean what. Whatever is left unset is guessed.
struct ColumnChoice {
    std::optional<QString> x;
    std::optional<QString> y;
    /// An empty name puts all points in one class.
    std::optional<QString> label;
    std::optional<bool> lonLat;
    /// A condition of the user's own, which the rows must meet beside `living` and `census`.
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
    /// Only the largest stem of each plant is kept.
    PlantKey onePer = {};
    /// The column by which a stem is the largest, if it is not the size.
    QString largestIn = {};

    /// What tells replicate plots apart; empty for one map.
    ColumnKey plot = {};
    /// It is never guessed. Without it, the default null model between classes is random labelling.
    std::optional<ClassMeaning> meaning = {};
    /// Only the rows of the living, such as those whose status is A.
    std::optional<Comparison> living = {};
    /// Only the rows of one census, where the table holds several.
    std::optional<Comparison> census = {};
    /// The column of sizes, which is the default mark; an empty name for none. If it is unset it stays so,
    /// and DataSet::sizeColumn has the guess.
    std::optional<QString> size = {};
    /// Whether the column of fates stands beside the classes, for the question of who died. The recruits,
    /// which were not there at the first census, are then left out.
    bool hasFates = false;

    /// The census, the living and the user's own condition together. Nothing stands for all rows.
    std::optional<Condition> wantedRows() const;
    bool picksRowsBy(const QString& column) const;
    /// Adds to the user's own condition.
    void alsoRequire(Comparison comparison);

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
