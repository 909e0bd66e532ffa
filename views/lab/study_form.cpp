#include "views/lab/study_form.h"

#include "engine/functions/curve_function.h"
#include "engine/studies/presets.h"
#include "model/analyses/study/study_analysis.h"
#include "model/messages.h"
#include "views/lab/parameter_form.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace sympatry {

StudyForm::StudyForm()
    : m_preset(new QComboBox), m_scenario(generatorList()), m_parameters(new ParameterForm),
      m_scenarioFields(makeScenarioFields()), m_trials(countField(1, 1'000'000)),
      m_simulations(countField(0, 99'999)) {
    m_preset->setAccessibleName("Study");
    m_preset->addItem("My own study");
    for (const StudyPlan& plan : presets())
        m_preset->addItem(toQString(plan.name));
    m_preset->setMaxVisibleItems(25);
    m_simulations->setToolTip("For the Monte Carlo tests of each trial");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_preset);
    layout->addWidget(m_scenarioFields);
    layout->addWidget(heading("Tests"));
    for (const auto& test : trialTests)
        layout->addWidget(m_tests.emplace_back(new QCheckBox(toQString(test.name))));
    auto* counts = new QHBoxLayout;
    addLabelled(counts, "&Trials", m_trials);
    addLabelled(counts, "S&imulations", m_simulations);
    layout->addLayout(counts);

    connect(m_preset, &QComboBox::activated, this, &StudyForm::showPreset);
    connect(m_scenario, &QComboBox::activated, this, &StudyForm::showScenario);
    connect(m_parameters, &ParameterForm::changed, this, &StudyForm::listParameters);
    m_scenario->setCurrentIndex(m_scenario->findData("segregation"));
    showPreset();
}

const Generator& StudyForm::generator() const {
    return generators()[m_scenario->currentIndex()];
}

QWidget* StudyForm::makeScenarioFields() {
    auto* fields = new QWidget;
    auto* layout = new QVBoxLayout(fields);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    m_scenario->setAccessibleName("Scenario");
    layout->addWidget(m_scenario);
    layout->addWidget(m_parameters);
    layout->addWidget(heading("Sweep: from, to, steps"));
    for (SweepFields& sweep : m_sweeps) {
        sweep = {new QComboBox, new NumberField(-1e12, 1e12), new NumberField(-1e12, 1e12),
                 countField(2, 30)};
        sweep.steps->setValue(6);
        const QString which = &sweep == m_sweeps.data() ? "First sweep" : "Second sweep";
        sweep.parameter->setAccessibleName(which);
        auto* row = new QHBoxLayout;
        row->addWidget(sweep.parameter, 1);
        for (const auto& [field, name] : std::initializer_list<std::pair<QAbstractSpinBox*, const char*>>{
                 {sweep.first, " from"}, {sweep.last, " to"}, {sweep.steps, " steps"}}) {
            field->setAccessibleName(which + name);
            field->setButtonSymbols(QAbstractSpinBox::NoButtons);
            field->setMaximumWidth(60);
            row->addWidget(field);
            connect(sweep.parameter, &QComboBox::currentIndexChanged, field,
                    [own = field](int index) { own->setEnabled(index > 0); });
        }
        layout->addLayout(row);
        connect(sweep.parameter, &QComboBox::activated, this, [this, &sweep] {
            for (const GeneratorParameter& parameter : generator().parameters(m_parameters->values())) {
                if (toQString(parameter.id) == sweep.parameter->currentText()) {
                    const bool isCount =
                        parameter.step == GeneratorParameter::Step::Whole && parameter.high > 50;
                    sweep.first->setValue(isCount ? 10 : parameter.low);
                    sweep.last->setValue(isCount ? 110 : parameter.high);
                }
            }
        });
    }
    return fields;
}

void StudyForm::showPreset() {
    const bool isOwn = m_preset->currentIndex() == 0;
    const StudyPlan plan = isOwn ? StudyPlan() : presets()[m_preset->currentIndex() - 1];
    m_scenarioFields->setVisible(isOwn);
    m_trials->setValue(static_cast<int>(plan.trials));
    m_simulations->setValue(static_cast<int>(plan.simulations));
    if (isOwn)
        showScenario();
    else
        tick(plan.tests, generatorCalled(plan.cases.front().generator));
}

void StudyForm::showScenario() {
    m_parameters->present(generator());
    listParameters();
    tick(usualTests(generator()), generator());
}

void StudyForm::listParameters() {
    for (const SweepFields& sweep : m_sweeps) {
        const QString chosen = sweep.parameter->currentText();
        sweep.parameter->clear();
        sweep.parameter->addItem("(none)");
        for (const GeneratorParameter& parameter : generator().parameters(m_parameters->values()))
            if (parameter.choices.empty())
                sweep.parameter->addItem(toQString(parameter.id));
        sweep.parameter->setCurrentText(chosen);
    }
}

void StudyForm::tick(std::span<const TrialTest> tests, const Generator& scenario) {
    for (std::size_t i = 0; i < m_tests.size(); ++i) {
        m_tests[i]->setVisible(suits(trialTests.at(i).kind, scenario));
        m_tests[i]->setChecked(std::ranges::count(tests, trialTests.at(i).kind) > 0);
    }
}

StudyPlan StudyForm::plan() const {
    std::vector<Sweep> sweeps;
    for (const SweepFields& sweep : m_sweeps)
        if (sweep.parameter->currentIndex() > 0)
            sweeps.push_back({sweep.parameter->currentText().toStdString(),
                              evenDistances(sweep.first->value(), sweep.last->value(),
                                            static_cast<std::size_t>(sweep.steps->value()))});
    StudyPlan plan = m_preset->currentIndex() > 0 ? presets()[m_preset->currentIndex() - 1]
                                                  : sweptPlan(generator(), m_parameters->values(), sweeps);
    plan.trials = static_cast<std::size_t>(m_trials->value());
    plan.simulations = static_cast<std::size_t>(m_simulations->value());
    plan.tests.clear();
    for (std::size_t i = 0; i < m_tests.size(); ++i)
        if (m_tests[i]->isChecked())
            plan.tests.push_back(trialTests.at(i).kind);
    return plan;
}

} // namespace sympatry
