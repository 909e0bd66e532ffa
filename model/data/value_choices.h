#pragma once

#include "model/data/table.h"

namespace sympatry {

/// What a condition on a column can be offered.
struct ValueChoices {
    /// Its values in natural order; or for measurements, round numbers in their range and some quantiles.
    QStringList values;
    bool isMeasured = false;
    /// Whether it has labels such as 1.1 and 1.10.
    bool hasTwinNumbers = false;
};

/// It reads the whole column.
ValueChoices valueChoicesOf(const Column& column);

} // namespace sympatry
