#pragma once

#include "engine/inference/value.h"
#include "engine/nulls/sampler.h"
#include "engine/simulation.h"

#include <functional>

namespace sympatry {

/// The p of one test of a pattern. It may throw InputError for a pattern that it cannot test.
using PatternTest =
    std::function<Value(const Pattern&, const NullModel&, std::uint64_t seed, const std::stop_token&)>;

/// Data sets like a given one, but with nothing for a test to find, and the test's p for each.
class FalseAlarmSimulation : public Simulation {
public:
    enum class Model {
        /// The tested points come from the fitted null model: the two-stage test of Baddeley et al. (2017).
        FittedNull,
        /// They lie independently on their smoothed density.
        Density,
        /// Each class on its own: a Thomas process on its smoothed density, or no clusters if the fit finds
        /// none.
        ClustersOnDensity,
    };

    /// `tested` is absent for a test of all the classes. The pattern and the window must outlive the
    /// simulation.
    FalseAlarmSimulation(const Pattern& pattern, const Window& window, const NullModel& null,
                         std::optional<ClassPair> tested, PatternTest test, const std::stop_token& stop = {});

    /// The p, or NaN if there is none.
    std::size_t width() const override { return 1; }
    std::size_t batchSize() const override { return 1; }
    void simulate(Batch& batch, const std::stop_token& stop) const override;

    Model model() const { return m_model; }
    /// Whether the density is the one fitted to habitat layers, for classes of 30 points or more.
    bool followsHabitat() const { return m_null.habitat != nullptr; }
    double bandwidth() const { return m_bandwidth; }
    /// Of the classes that are drawn anew.
    std::size_t clusteredClasses() const { return m_clustered; }

private:
    /// Points that are drawn together. The others stay where they are.
    struct Group {
        std::vector<std::uint32_t> ids;
        std::unique_ptr<Placer> placer = {};
        bool isClustered = false;
    };

    void fit(Group& group, const Window& window, const std::stop_token& stop) const;

    const Pattern& m_pattern;
    NullModel m_null;
    PatternTest m_test;
    Model m_model = Model::ClustersOnDensity;
    double m_bandwidth;
    std::vector<Group> m_groups;
    std::size_t m_clustered = 0;
};

} // namespace sympatry
