#pragma once

#include "engine/studies/study_simulation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace sympatry {

class ParameterForm;
class NumberField;

/// Chooses a study: a preset, or a scenario with its parameters, sweeps and tests.
class StudyForm : public QWidget {
public:
    StudyForm();

    /// Throws InputError for sweeps that do not go together.
    StudyPlan plan() const;

private:
    struct SweepFields {
        QComboBox* parameter;
        NumberField* first;
        NumberField* last;
        QSpinBox* steps;
    };

    const Generator& generator() const;
    QWidget* makeScenarioFields();
    void showPreset();
    void showScenario();
    void listParameters();
    void tick(std::span<const TrialTest> tests, const Generator& scenario);

    QComboBox* m_preset;
    QComboBox* m_scenario;
    ParameterForm* m_parameters;
    std::array<SweepFields, 2> m_sweeps{};
    QWidget* m_scenarioFields;
    std::vector<QCheckBox*> m_tests;
    QSpinBox* m_trials;
    QSpinBox* m_simulations;
};

} // namespace sympatry
