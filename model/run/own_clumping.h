#pragma once

#include "model/caution.h"
#include "model/run/scope.h"

namespace sympatry {

/// The null model breaks up the clumps of classes that have some.
inline constexpr Concern clumpsIgnored{"clumps-ignored", Weight::CouldChange};
/// One class is tested against an even density, and has patches.
inline constexpr Concern densityTakenAsEven{"density-taken-as-even", Weight::CouldChange};
inline constexpr Concern broadClumpsShifted{"broad-clumps-shifted", Weight::ForTheRecord};
inline constexpr Concern placedAtRandom{"placed-at-random", Weight::ForTheRecord};

/// The classes among `moved` that a cluster model has no parameters for, and so places at random.
QStringList unfittedClasses(const Scope& scope, NullKind null, std::span<const ClassParameters> parameters,
                            std::span<const Label> moved);

/// Which of some classes are clumped by themselves, and what that does to a test of them.
class OwnClumping {
public:
    OwnClumping() = default;
    /// Looks at the two classes of a pair, or without one at all that are common enough.
    OwnClumping(const Scope& scope, NullKind null, std::optional<ClassPair> pair, QStringList unfitted = {});

    /// Whether the null model keeps the clumps of both, so that a finding is beyond them.
    bool isAllowedFor(const Focus& pair) const;
    /// Sentences to follow a verdict that finds something for these classes.
    QStringList doubtsAbout(const std::vector<Focus>& pairs) const;
    /// For a result that finds something. `forPatches` mends the warning about one patchy class.
    Cautions cautions(std::vector<FollowUp> forPatches = {}) const;

    const QStringList& unfitted() const { return m_unfitted; }
    /// The sentence that names those of them that are in the pair, or all for an empty focus. May be empty.
    QString unfittedText(const Focus& pair = {}) const;
    Cautions unfittedCautions() const;

private:
    /// Those with clumps; under a cluster model, only if it has no fit for them.
    QStringList m_classes;
    QStringList m_unfitted;
    NullKind m_null = NullKind::Csr;
    /// A null model that would keep the clumps, if one is sure to run.
    std::optional<NullKind> m_better;
    bool m_isPooled = false;
    /// For a test of one class against an even density.
    bool m_isPatchyAlone = false;
};

} // namespace sympatry
