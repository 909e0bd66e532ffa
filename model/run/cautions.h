#pragma once

#include "engine/inference/p_values.h"
#include "model/caution.h"
#include "model/run/scope.h"
#include "model/run/window_cautions.h"

namespace sympatry {

/// Those of reading the file.
Cautions readingCautions(const DataSet& data);
/// With those of leaving points out.
Cautions scopeCautions(const Scope& scope);

/// The scope's own, and those for any test that takes its points for individuals.
Cautions dataCautions(const Scope& scope);

/// All that bear on a test in this window against this null model.
Cautions distanceCautions(const Scope& scope, const Settings& settings, std::optional<Label> tested,
                          Weighting weighting = Weighting::None);

/// How far the level of a test against this null can be trusted; empty if that needs no word.
QString nullCaveat(NullKind null, Weighting weighting);

/// The classes that have the minimum count. The others get a warning. Throws InputError if none is left.
std::vector<Label> commonClasses(const Scope& scope, const Settings& settings, Cautions& cautions);

/// Set if no p can pass a false-discovery adjustment alone: the simulations that would be enough.
std::optional<std::size_t> simulationsForDiscovery(std::size_t tests, std::size_t simulations, Tail tail,
                                                   double alpha);
/// It is only for the record where no more simulations can be run.
Cautions tooFewForDiscovery(std::size_t tests, std::size_t needed, const Option<std::uint64_t>& option,
                            Weight weight = Weight::CouldChange);

} // namespace sympatry
