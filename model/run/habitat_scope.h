#pragma once

#include "engine/habitat/habitat_model.h"
#include "model/caution.h"
#include "model/run/methods.h"
#include "model/run/scope.h"

namespace sympatry {

/// Throws InputError if there is none.
Layers layersIn(const DataSet& data, const HabitatChoice& choice);
bool hasLayers(const DataSet& data, const HabitatChoice& choice);
/// It keeps the window alive.
std::shared_ptr<const HabitatModel> habitatModelOf(const Scope& scope, const HabitatChoice& choice);
/// How much went, if the scope was cut to what the layers cover.
Cautions cutCautions(const Scope& scope);
/// Of layers that cover only a part of the window, and of those made from a class that is tested.
Cautions layerCautions(const Scope& scope, const HabitatChoice& choice, const Focus& focus);
void describeLayers(Methods& methods, const DataSet& data, const HabitatChoice& choice);
void describeHabitatModel(Methods& methods, const DataSet& data, const HabitatChoice& choice);

} // namespace sympatry
