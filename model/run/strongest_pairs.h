#pragma once

#include "model/run/verdict.h"
#include "model/settings/settings.h"

namespace sympatry {

/// What a test of many pairs found for one ordered pair of two classes.
struct PairFinding {
    Focus focus;
    /// The points of the smaller class.
    std::size_t fewestPoints;
    /// The neighbours on which the finding rests.
    double observed;
    double expected;
    /// How far it is from chance, in units of the simulations' spread.
    double strength;
    double p;
    /// Whether it is still significant with the number of tests allowed for.
    bool passesAdjustment = false;
    std::optional<Grade> grade = {};
    /// "maple beside hickory"
    QString name = {};
};

/// The pairs that lead a table of many, with the number of tests allowed for.
class StrongestPairs {
public:
    StrongestPairs(std::vector<PairFinding> tested, double alpha);

    /// Names up to three, provided that one of them passes the adjustment. With `onlyGraded`, it claims that
    /// they are beyond their own clumping, and says how far each holds. The caller adds the evidence.
    Verdict verdict(bool onlyGraded) const;
    /// Those that it names.
    std::vector<Focus> named(bool onlyGraded) const;

    /// Whether a finding rests on more than a handful of neighbours.
    static bool isSolid(double observed, double expected) { return std::max(observed, expected) >= 10; }

private:
    std::vector<const PairFinding*> leaders(bool onlyGraded) const;
    /// For when no pair that could be named passes the adjustment.
    Verdict withoutLeader(bool onlyGraded, const QStringList& leads) const;
    QString tally() const;

    double m_alpha;
    std::size_t m_tested;
    /// Classes with fewer points are not named.
    std::size_t m_leastPoints = 0;
    std::size_t m_passed = 0;
    /// Those that pass the adjustment come first, and then the strongest.
    std::vector<PairFinding> m_significant;
};

} // namespace sympatry
