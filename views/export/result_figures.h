#pragma once

#include "model/analysis/result.h"
#include "views/export/figure.h"

namespace sympatry {

/// The figures of a result, its main one first.
std::vector<Figure> figuresOf(const std::shared_ptr<const Result>& result);

/// The whole map. `result` may be null.
Figure mapOf(const std::shared_ptr<const DataSet>& data, const Settings& settings,
             const std::shared_ptr<const Result>& result = {});

} // namespace sympatry
