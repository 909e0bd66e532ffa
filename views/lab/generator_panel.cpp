#include "views/lab/generator_panel.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/messages.h"
#include "views/lab/parameter_form.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace sympatry {

GeneratorPanel::GeneratorPanel(Document& document, Guard guard)
    : m_document(document), m_guard(std::move(guard)), m_list(generatorList()), m_description(plainLabel()),
      m_parameters(new ParameterForm), m_onLayer(new QCheckBox("On the open layer")),
      m_seed(countField(0, 999'999)), m_problem(problemLabel()) {
    m_list->setAccessibleName("Generator");
    m_seed->setValue(1);
    m_onLayer->setChecked(true);
    m_onLayer->setToolTip("Draw from the polygons that were opened, not from the 20 × 20 grid");
    auto* again = new QPushButton("New Dra&w");
    again->setObjectName("new draw");
    auto* chance = new QHBoxLayout;
    addLabelled(chance, "Seed", m_seed);
    chance->addWidget(again, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 4, 0);
    layout->addWidget(m_list);
    layout->addWidget(m_description);
    layout->addLayout(chance);
    layout->addWidget(m_onLayer);
    layout->addWidget(scrolled(m_parameters), 1);
    layout->addWidget(m_problem);
    showGenerator();

    connect(m_list, &QComboBox::activated, this, [this] {
        showGenerator();
        request();
    });
    connect(m_parameters, &ParameterForm::changed, this, &GeneratorPanel::request);
    connect(m_seed, &QSpinBox::valueChanged, this, &GeneratorPanel::request);
    connect(m_onLayer, &QCheckBox::clicked, this, [this] {
        m_madeBy.clear();
        request();
    });
    connect(again, &QPushButton::clicked, m_seed, &QSpinBox::stepUp);
    connect(&m_drawing, &BackgroundTask::failed, this, [this](const QString& message) {
        m_problem->setText(message);
        if (m_drawAgain)
            draw();
    });
    connect(&document, &Document::opened, this, [this] {
        if (m_document.data() == m_made)
            return;
        m_drawing.cancel();
        m_base = m_document.data();
        m_onLayer->setVisible(m_base->units && generator().family == Generator::Family::Areas);
    });
}

const Generator& GeneratorPanel::generator() const {
    return generators()[m_list->currentIndex()];
}

void GeneratorPanel::showGenerator(const ParameterValues& values) {
    m_description->setText(toQString(generator().description));
    m_parameters->present(generator(), values);
    m_onLayer->setVisible(m_base && m_base->units && generator().family == Generator::Family::Areas);
}

void GeneratorPanel::adopt(const Recipe& recipe) {
    m_list->setCurrentIndex(m_list->findData(toQString(recipe.generator)));
    showValue(m_seed, recipe.seed);
    m_base = recipe.base;
    m_made = m_document.data();
    m_madeBy = recipe.generator;
    showGenerator(recipe.values);
}

void GeneratorPanel::request() {
    if (m_document.data() == m_made)
        draw();
    else
        m_guard([this] { draw(); });
}

void GeneratorPanel::draw() {
    // One draw at a time; the next takes the sliders as they are by then.
    m_drawAgain = m_drawing.isRunning();
    if (m_drawAgain)
        return;
    const bool usesBase = generator().family != Generator::Family::Areas || m_onLayer->isChecked();
    const Recipe recipe{generator().id, m_parameters->values(), static_cast<std::uint64_t>(m_seed->value()),
                        usesBase ? m_base : nullptr};
    m_drawing.start([recipe] { return generate(recipe); },
                    [this, id = recipe.generator](const Opened& made) {
                        use(made, id);
                        if (m_drawAgain)
                            draw();
                    });
}

void GeneratorPanel::use(const Opened& made, const std::string& generator) {
    m_problem->clear();
    const bool carriesOn = m_document.data() == m_made && generator == m_madeBy;
    m_made = made.data;
    m_madeBy = generator;
    if (carriesOn) {
        m_document.take({{made.data, made.settings}, Kinship::Redrawn});
        return;
    }
    PageId page = made.data->classNames.size() < 2 ? distancesPage : neighboursPage;
    if (generatorCalled(generator).family == Generator::Family::Groups)
        page = groupsPage;
    else if (!made.data->sizeColumn.isEmpty())
        page = sizesPage;
    m_document.take({.incoming = {made.data, made.settings}, .page = page});
}

} // namespace sympatry
