#pragma once

#include "model/data/condition.h"
#include "model/data/dates.h"
#include "model/data/source.h"

namespace sympatry {

/// What becomes of points of one spot.
enum class Coincident { Keep, DropRepeats, Jitter };

inline constexpr std::array coincidentChoices{
    Choice{Coincident::Keep, "keep", "Keep them all"},
    Choice{Coincident::DropRepeats, "drop", "Keep one of each class"},
    Choice{Coincident::Jitter, "jitter", "Move them a little"}};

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

    /// Whether the classes are one column's values as they stand.
    bool hasPlainClasses() const {
        return !label->isEmpty() && datePart == DatePart::Whole && secondLabel.isEmpty() &&
               !mergesLookAlikes && poolBelow == 0;
    }
    void usePlainClasses(const QString& column) {
        label = column;
        datePart = DatePart::Whole;
        secondLabel.clear();
        mergesLookAlikes = false;
        poolBelow = 0;
    }
    bool operator==(const ColumnChoice&) const = default;
};

struct ColumnGuess {
    /// Complete, but for coordinates that could not be found.
    ColumnChoice choice;
    QStringList warnings;
    /// False when nothing says whether the coordinates are degrees.
    bool isSureOfUnits = true;
};

ColumnGuess guessColumns(const Source& source, ColumnChoice choice = {});

struct UnitGuess {
    bool lonLat;
    QString unit;
};

/// What the layer, or the names of these two columns, say that they measure.
UnitGuess guessUnits(const Source& source, const QString& x, const QString& y);

/// Whether these names include a known pair of coordinate columns.
bool namesCoordinates(const QStringList& names);

} // namespace sympatry
