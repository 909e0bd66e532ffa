#include "views/lab/parameter_form.h"

#include "model/format.h"
#include "model/messages.h"
#include "views/style/number_fields.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace sympatry {

QComboBox* generatorList() {
    auto* list = new QComboBox;
    for (const Generator& generator : generators()) {
        list->addItem(toQString(generator.name), toQString(generator.id));
        list->setItemData(list->count() - 1, "<p>" + toQString(generator.description) + "</p>",
                          Qt::ToolTipRole);
    }
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(12);
    list->setMaxVisibleItems(25);
    list->view()->setMinimumWidth(
        list->fontMetrics().horizontalAdvance("Marked clustered points: interaction") + 50);
    return list;
}

ParameterForm::ParameterForm() : m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(1);
    m_grid->setColumnStretch(0, 1);
}

void ParameterForm::present(const Generator& generator, const ParameterValues& values) {
    m_generator = &generator;
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    m_rows = 0;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `values` may be m_values itself.
    const ParameterValues given = values;
    m_values.clear();
    for (const GeneratorParameter& parameter : generator.parameters(given)) {
        m_values[parameter.id] = given.contains(parameter.id) ? given.at(parameter.id) : parameter.usual;
        m_grid->addWidget(new QLabel(toQString(parameter.name)), m_rows, 0);
        if (parameter.choices.empty())
            addSlider(parameter);
        else
            addChoice(parameter);
    }
}

void ParameterForm::addChoice(const GeneratorParameter& parameter) {
    auto* box = new QComboBox;
    box->setAccessibleName(toQString(parameter.name));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    for (const std::string& choice : parameter.choices)
        box->addItem(toQString(choice));
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
    box->setCurrentIndex(static_cast<int>(m_values[parameter.id]));
    connect(box, &QComboBox::activated, this, [this, id = parameter.id](int index) { set(id, index); });
    m_grid->addWidget(box, m_rows++, 1);
}

void ParameterForm::addSlider(const GeneratorParameter& parameter) {
    const bool whole = parameter.step == GeneratorParameter::Step::Whole;
    const int steps = whole ? static_cast<int>(parameter.high - parameter.low) : 200;
    auto* field = new NumberField(parameter.low, parameter.most);
    auto* slider = new QSlider(Qt::Horizontal);
    field->setObjectName("parameter " + toQString(parameter.id));
    slider->setObjectName("slider " + toQString(parameter.id));
    for (QWidget* widget : std::initializer_list<QWidget*>{field, slider})
        widget->setAccessibleName(toQString(parameter.name));
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    slider->setRange(0, steps);
    const auto show = [=](double value) {
        showValue(field, rounded(value, whole ? 12 : 4));
        showValue(
            slider,
            std::round(std::min((value - parameter.low) / (parameter.high - parameter.low), 1.0) * steps));
    };
    show(m_values[parameter.id]);
    const auto change = [this, show, whole, id = parameter.id](double value) {
        show(whole ? std::round(value) : value);
        set(id, whole ? std::round(value) : value);
    };
    connect(field, &NumberField::valueChanged, this, change);
    connect(slider, &QSlider::valueChanged, this, [=](int step) {
        change(rounded(std::lerp(parameter.low, parameter.high, static_cast<double>(step) / steps),
                       whole ? 12 : 3));
    });
    m_grid->addWidget(field, m_rows++, 1);
    m_grid->addWidget(slider, m_rows++, 0, 1, 2);
}

void ParameterForm::set(const std::string& id, double value) {
    m_values[id] = value;
    const std::vector<GeneratorParameter> parameters = m_generator->parameters(m_values);
    if (parameters.size() != m_values.size() ||
        !std::ranges::all_of(parameters, [this](const GeneratorParameter& parameter) {
            return m_values.contains(parameter.id);
        }))
        present(*m_generator, m_values);
    emit changed();
}

} // namespace sympatry
