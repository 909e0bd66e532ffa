#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// The roles with which the window opens a file: the census, the living, the plots, one stem a plant, the
/// size, the unit and what the classes are. A role that `given` fills is kept.
///
/// The coordinates and a usable class column stay as given, so that makeDataSet() still says how it guessed
/// them and what it doubts. Throws whatever makeDataSet(source, given) throws, and takes a few times as long.
ColumnChoice proposeRoles(const std::shared_ptr<const Source>& source, const ColumnChoice& given = {});

/// What the classes of these data seem to be, by the names of their column and of its values.
ClassMeaning proposeMeaning(const DataSet& data);

} // namespace sympatry
