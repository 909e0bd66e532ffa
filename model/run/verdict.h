#pragma once

#include "engine/inference/p_values.h"

#include <QStringList>

#include <optional>

namespace sympatry {

/// The size of what was found.
struct Effect {
    /// The observed value over the one that chance gives.
    double ratio;
};

/// How a p allows for the other tests that were made with it.
enum class Adjustment { None, FalseDiscovery, FamilyWise };

/// The test on which a verdict rests.
struct Evidence {
    /// Its name at the start of a sentence: "Global envelope test of L".
    QString test;
    /// The null model as it stands after "under". Empty for a test that has none to name.
    QString null = {};
    /// Absent where the verdict sums up many tests.
    std::optional<double> p = {};
    /// Absent where the test has no choice of tails.
    std::optional<Tail> tail = {};
    Adjustment adjustment = Adjustment::None;
    /// From Progress::text(), which also says when they are unfinished. Empty for a test without any.
    QString simulations = {};
};

/// How far a finding between two species holds.
enum class Grade {
    /// Nothing was found beyond each species' own clumping.
    WithinClumping,
    /// Something was, and the checks that decide between the next grades have not ended.
    Unchecked,
    /// It is beyond their own clumping, but ground that they share could explain it.
    BeyondClumping,
    /// It also holds with weights for density, which is a less sure check than the next.
    HoldsWeighted,
    /// It also holds with either species held in place.
    HoldsInPlace
};

/// What a result concludes. It is decided first, and its text is made from it and never read back.
struct Verdict {
    enum class Outcome {
        /// No test could be made, or it cannot be trusted.
        Withheld,
        /// The simulations are as yet too few.
        Undecided,
        NoEvidence,
        /// Above what chance gives, below it, or each in some part.
        More,
        Fewer,
        Mixed,
        /// A departure from chance that has no direction.
        Differs,
        /// An estimate or a map, which tests nothing.
        Described
    };

    Outcome outcome = Outcome::Undecided;
    /// One short, whole sentence in plain words, without its full stop.
    QString statement;
    std::optional<Effect> effect = {};
    std::optional<Evidence> evidence = {};
    std::optional<Grade> grade = {};
    /// Whole sentences that give figures or limit the claim.
    QStringList qualifiers = {};
    /// The warning that withholds the verdict. The window shows it beside the answer, so only text() has it.
    QString withheldBy = {};

    bool findsSomething() const { return outcome >= Outcome::More && outcome <= Outcome::Differs; }

    /// The statement, with the effect.
    QString headline() const;
    /// The grade, the qualifiers and the test, for lighter type below the headline.
    QString detail() const;
    /// All of it, for captions, reports and the command line.
    QString text() const;
};

} // namespace sympatry
