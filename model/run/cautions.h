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

enum class Weighting { None, Kernel, Covariates };

/// All that bear on a test in this window against this null model.
Cautions distanceCautions(const Scope& scope, const Settings& settings, std::optional<Label> tested,
                          Weighting weighting = Weighting::None);

/// How far the level of a test against this null can be trusted; empty if that needs no word.
QString nullCaveat(NullKind null, Weighting weighting);
/// The same, with the way out.
QString levelWarning(NullKind null, Weighting weighting);

/// Which of some classes are clumped by themselves, and what that does to a test of them.
class OwnClumping {
public:
    OwnClumping() = default;
    /// Looks at the two classes of a pair, or without one at all that are common enough.
    OwnClumping(const Scope& scope, NullKind null, std::optional<ClassPair> pair);

    /// To follow a verdict that finds something between these two. It starts with a space, or is empty.
    QString remarkOn(const Focus& pair) const;
    /// For a result that finds something. `forPatches` mends the warning about one patchy class.
    Cautions cautions(std::vector<FollowUp> forPatches = {}) const;

private:
    QStringList m_classes;
    NullKind m_null = NullKind::Csr;
    bool m_canShift = false;
    /// For a test of one class against an even density.
    bool m_isPatchyAlone = false;
};

/// The classes that have the minimum count. The others get a warning. Throws InputError if none is left.
std::vector<Label> commonClasses(const Scope& scope, const Settings& settings, Cautions& cautions);

/// Set if no p can pass a false-discovery adjustment alone: the simulations that would be enough.
std::optional<std::size_t> simulationsForDiscovery(std::size_t tests, std::size_t simulations, Tail tail,
                                                   double alpha);
Cautions tooFewForDiscovery(std::size_t tests, std::size_t needed, const Option<std::uint64_t>& option);

} // namespace sympatry
