#pragma once

#include "model/data/data_set.h"

namespace sympatry {

/// Which units count as positive.
struct Positives {
    RowMask rows;
    /// Units whose value is missing. They leave the study area.
    RowMask missing;
    std::optional<Condition> rule;
    bool editedOnMap = false;

    /// "rate > 2.5", for a legend or a sentence.
    QString text() const;
};

std::shared_ptr<const Positives> positivesWhere(const Table& table, const Condition& rule);

/// Makes some rows positive, or takes them out if they all are already. `before` may be null.
std::shared_ptr<const Positives> toggled(const Positives* before, const RowMask& rows);

/// A first rule to look at: a column of two values, or else the top quarter of a measured one. May be null.
std::shared_ptr<const Positives> guessPositives(const DataSet& data);

} // namespace sympatry
