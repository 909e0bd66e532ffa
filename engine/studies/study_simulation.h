#pragma once

#include "engine/studies/trial_tests.h"

namespace sympatry {

/// A figure from a paper, to stand beside ours.
struct Published {
    std::string key;
    /// NaN where the paper has none.
    std::vector<double> values;
};

/// One generator at one set of values.
struct StudyCase {
    std::string generator;
    ParameterValues values;
    std::string label = {};
    /// Its place on a plot. Without x, cases are simply numbered.
    std::optional<double> x = {};
    std::optional<double> y = {};
    std::vector<Published> published = {};
};

struct StudyPlan {
    std::string id;
    std::string name;
    std::vector<StudyCase> cases;
    std::vector<TrialTest> tests;
    /// For each case.
    std::size_t trials = 1000;
    /// For the Monte Carlo tests of each trial.
    std::size_t simulations = 199;
    std::string xName = {};
    std::string yName = {};
    /// The outcome to show first, and which of its values.
    std::string shownKey = {};
    std::size_t shownIndex = 0;
    /// For areas. Empty for the usual ones.
    std::vector<double> radii = {};
    /// Whether its published figures are of a real map, which the user must bring.
    bool needsMap = false;
};

struct Sweep {
    std::string parameter;
    std::vector<double> values;
};

/// A generator at every combination of up to two sweeps, with its usual tests.
StudyPlan sweptPlan(const Generator& generator, const ParameterValues& values, std::span<const Sweep> sweeps);

/// A rejection rate with Wilson's 95% interval, or a mean with the range of the middle 95% of the trials.
struct Estimate {
    Value value;
    double low = 0;
    double high = 0;
    /// The trials that had this outcome.
    std::size_t trials = 0;
};

/// The share of some p that are within the level.
Estimate rateOf(const std::vector<double>& p, double level);

/// A replicate is one trial. The cases take turns, so that they all fill in together.
class StudySimulation : public Simulation {
public:
    /// Throws InputError for a plan that cannot be run.
    StudySimulation(StudyPlan plan, const BaseData& baseData, const std::stop_token& stop = {});

    std::size_t width() const override { return m_starts.back(); }
    std::size_t batchSize() const override { return m_plan.simulations == 0 ? 16 : 1; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    const StudyPlan& plan() const { return m_plan; }
    const std::vector<Outcome>& outcomes() const { return m_outcomes; }
    std::size_t classCount() const { return m_classCount; }
    std::size_t startOf(std::size_t outcome) const { return m_starts[outcome]; }
    std::size_t sizeOf(std::size_t outcome) const { return m_starts[outcome + 1] - m_starts[outcome]; }
    /// For each case, laid out like a replicate.
    std::vector<std::vector<Estimate>> estimates(const Replicates& replicates, double alpha) const;

private:
    StudyPlan m_plan;
    BaseData m_base;
    std::shared_ptr<const ArealGeometry> m_geometry;
    std::size_t m_classCount = 0;
    std::vector<Outcome> m_outcomes;
    std::vector<std::size_t> m_starts{0};
};

} // namespace sympatry
