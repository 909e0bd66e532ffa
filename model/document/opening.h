#pragma once

#include "model/run/area_proposal.h"

#include <set>
#include <variant>

namespace sympatry {

/// The area that the points suggest, in this shape. Without one, it is the area that the file states, or else
/// that of the shape that the points fill.
struct AreaFromPoints {
    std::optional<PlotShape> shape = {};
};

/// Polygons or corners; for data with plots, those of each plot.
struct AreaFromFile {
    QString path;
};

/// An area that was set before, or typed. Its window is null for the bounding box.
struct AreaAsSet {
    std::shared_ptr<const Window> window;
    std::shared_ptr<const PlotWindows> plotWindows = {};
    bool clips = false;
};

using AreaAnswer = std::variant<AreaFromPoints, AreaFromFile, AreaAsSet>;

/// What a file cannot say of itself, as the user has answered it so far.
struct OpeningAnswers {
    /// A part of `columns` that takes a pass over the rows to fill in, and so is left to workOut().
    enum class Unsettled { Condition, Roles, CensusValue, LivingValues, PlantReach, Meaning };

    std::shared_ptr<const Source> source;
    ColumnChoice columns;
    AreaAnswer area = AreaFromPoints();
    std::set<Unsettled> unsettled = {};
    /// As typed. It becomes `columns.where`.
    QString condition = {};

    /// Those that give these data in this area.
    static OpeningAnswers of(const DataSet& data, AreaAnswer area);
    /// Those for a file that is not understood yet, or not tried.
    static OpeningAnswers guessedFor(const std::shared_ptr<const Source>& source, const ColumnChoice& given);
    /// Makes a change to the columns, and reopens the answers that depended on what it changes.
    void changeColumns(const std::function<void(ColumnChoice&)>& change);
};

/// What will be analysed, given the answers.
struct Opening {
    std::shared_ptr<const DataSet> data;
    /// Points outside the area are clipped.
    ScopeSettings scope;
    /// Absent for an area from a file, for other polygons, and for plots that differ in shape.
    std::optional<PlotShape> shape = {};
    /// The file from which the area was read, if any.
    QString areaFile = {};
    /// The values that the columns of the living and of the census offer.
    QStringList statuses = {};
    QStringList censuses = {};

    /// "34,636 plants in 400 × 640 m", and how many are outside.
    QString summary() const;
};

/// Slow, and throws InputError for answers that give nothing to analyse. `known` may be null; otherwise it is
/// what the answers' columns give, which saves reading them again.
Opening workOut(const OpeningAnswers& answers, std::shared_ptr<const DataSet> known = {});

} // namespace sympatry
