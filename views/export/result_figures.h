#pragma once

#include "model/run/result.h"
#include "views/style/figure.h"

namespace sympatry {

/// The figures of a result, its main one first.
std::vector<Figure> figuresOf(const Result& result);

/// The whole map.
Figure mapOf(const std::shared_ptr<const DataSet>& data, const Settings& settings, MapLayers layers = {});

} // namespace sympatry
