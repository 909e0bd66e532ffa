#pragma once

#include "model/run/analysis.h"

namespace sympatry {

/// Something that a user can say about a study without knowing any statistics, and the chance that suits it.
struct NullAdvice {
    QString situation;
    NullKind null;
    QString why;
    bool isWeighted = false;
    /// The column within whose values labels or marks are shuffled; empty for none.
    QString strata = {};

    void applyTo(Settings& settings) const;
    bool isFollowedBy(const Settings& settings) const;
};

/// For a page that has a choice of null model, and for the classes in focus there.
std::vector<NullAdvice> adviceOn(const PageInfo& page, const DataSet& data, const Settings& settings);

} // namespace sympatry
