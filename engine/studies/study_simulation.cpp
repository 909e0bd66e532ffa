#include "engine/studies/study_simulation.h"

#include "engine/errors.h"
#include "engine/functions/curve_function.h"
#include "engine/random.h"

#include <numeric>
#include <utility>

namespace sympatry {
namespace {

Estimate meanOf(std::vector<double> values) {
    std::ranges::sort(values);
    const std::size_t tail = values.size() / 40;
    return {std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size()),
            values[tail], values[values.size() - 1 - tail], values.size()};
}

} // namespace

Estimate rateOf(const std::vector<double>& p, double level) {
    constexpr double z = 1.959963984540054;
    const auto trials = static_cast<double>(p.size());
    const auto rejections = static_cast<double>(
        std::ranges::count_if(p, [level](double value) { return value <= level * (1 + 1e-12); }));
    const double middle = (rejections + z * z / 2) / (trials + z * z);
    const double half =
        z * std::sqrt(rejections * (trials - rejections) / trials + z * z / 4) / (trials + z * z);
    return {rejections / trials, rejections == 0 ? 0 : middle - half,
            rejections == trials ? 1 : middle + half, p.size()};
}

StudyPlan sweptPlan(const Generator& generator, const ParameterValues& values,
                    std::span<const Sweep> sweeps) {
    if (sweeps.size() > 2 || (sweeps.size() == 2 && sweeps[0].parameter == sweeps[1].parameter))
        throw InputError("A study can sweep one parameter, or two different ones.");
    StudyPlan plan{generator.id, generator.name, {{generator.id, values}}, usualTests(generator)};
    for (const Sweep& sweep : sweeps) {
        const bool isFirst = plan.xName.empty();
        (isFirst ? plan.xName : plan.yName) = sweep.parameter;
        const std::vector<GeneratorParameter> parameters = generator.parameters(values);
        const auto parameter = std::ranges::find(parameters, sweep.parameter, &GeneratorParameter::id);
        std::vector<double> steps = sweep.values;
        if (parameter != parameters.end() && parameter->step == GeneratorParameter::Step::Whole)
            std::ranges::transform(steps, steps.begin(), [](double value) { return std::round(value); });
        std::ranges::sort(steps);
        steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
        for (const StudyCase& before : std::exchange(plan.cases, {})) {
            for (const double value : steps) {
                StudyCase& made = plan.cases.emplace_back(before);
                made.values[sweep.parameter] = value;
                (isFirst ? made.x : made.y) = value;
                made.label += (isFirst ? "" : ", ") + sweep.parameter + " = " + messageNumber(value);
            }
        }
    }
    return plan;
}

StudySimulation::StudySimulation(StudyPlan plan, const BaseData& baseData, const std::stop_token& stop)
    : m_plan(std::move(plan)), m_base(generatorCalled(m_plan.cases.front().generator).baseFrom(baseData)),
      m_outcomes(outcomesOf(m_plan.tests, m_plan.simulations)) {
    if (m_plan.cases.size() > 1000)
        throw InputError("A study can have at most 1000 cases. Sweep in fewer steps.");
    if (m_plan.needsMap && !baseData.units)
        throw InputError("This study draws from the counties of the contiguous United States. Open a layer "
                         "of them, such as the example, and draw areas from it.");
    if (m_outcomes.empty())
        throw InputError("This study has nothing to measure. Choose a test, and give it some simulations.");
    for (StudyCase& each : m_plan.cases) {
        const Generator& generator = generatorCalled(each.generator);
        each.values = generator.completed(each.values);
        if (!std::ranges::all_of(m_plan.tests, [&](TrialTest test) { return suits(test, generator); }))
            throw InputError("One of the tests does not suit " + generator.id +
                             ". Areas take the areal tests, and one class takes only the envelope.");
        Random random(0, 0);
        const std::size_t classes = generator.draw({each.values, m_base, random, stop}).pattern.classCount;
        if (std::exchange(m_classCount, classes) != classes && &each != m_plan.cases.data())
            throw InputError("The number of classes cannot be swept. Run a study for each.");
    }
    if (!m_plan.radii.empty() && !m_base.units)
        throw InputError("Radii go only with the scenarios for areas.");
    // Figures that were published for other radii cannot stand beside these.
    for (StudyCase& each : m_plan.cases)
        std::erase_if(each.published, [this](const Published& figures) {
            return !m_plan.radii.empty() && figures.values.size() > 1;
        });
    if (m_base.units) {
        // On the grid, the radii stop just past whole numbers of cells, as in the paper.
        m_geometry = std::make_shared<const ArealGeometry>(
            m_base.units,
            baseData.units || !m_plan.radii.empty() ? m_plan.radii : evenDistances(1.001, 5.005, 10),
            std::nullopt, stop);
    }
    for (const Outcome& outcome : m_outcomes) {
        const std::size_t many =
            outcome.shape == Outcome::Shape::Radii ? m_geometry->radii.size() : m_classCount * m_classCount;
        m_starts.push_back(m_starts.back() + (outcome.shape == Outcome::Shape::Single ? 1 : many));
    }
}

void StudySimulation::simulate(Batch& batch, const std::stop_token& stop) const {
    for (std::size_t i = 0; i < batch.size(); ++i) {
        const StudyCase& each = m_plan.cases[(batch.first() + i) % m_plan.cases.size()];
        const Generator& generator = generatorCalled(each.generator);
        Random random(batch.seed(), batch.first() + i);
        const Generated data = generator.draw({each.values, m_base, random, stop});
        auto found = runTests(m_plan.tests, {data, m_geometry, generator.tail, m_plan.simulations,
                                             random.below(~std::size_t{0}), stop});
        for (std::size_t outcome = 0; outcome < m_outcomes.size(); ++outcome) {
            std::vector<Value>& values = found[m_outcomes[outcome].key];
            values.resize(sizeOf(outcome));
            std::ranges::transform(values, &batch.row(i)[startOf(outcome)], [](Value value) {
                return value ? *value : std::numeric_limits<double>::quiet_NaN();
            });
        }
    }
}

std::vector<std::vector<Estimate>> StudySimulation::estimates(const Replicates& replicates,
                                                              double alpha) const {
    std::vector<std::vector<Estimate>> all(m_plan.cases.size());
    for (std::size_t each = 0; each < all.size(); ++each) {
        for (std::size_t outcome = 0; outcome < m_outcomes.size(); ++outcome) {
            for (std::size_t column = m_starts[outcome]; column < m_starts[outcome + 1]; ++column) {
                std::vector<double> values;
                for (std::size_t trial = each; trial < replicates.size(); trial += all.size())
                    if (const double value = replicates.at(trial, column); std::isfinite(value))
                        values.push_back(value);
                if (values.empty())
                    all[each].emplace_back();
                else
                    all[each].push_back(m_outcomes[outcome].kind == Outcome::Kind::P
                                            ? rateOf(values, m_outcomes[outcome].level.value_or(alpha))
                                            : meanOf(std::move(values)));
            }
        }
    }
    return all;
}

} // namespace sympatry
