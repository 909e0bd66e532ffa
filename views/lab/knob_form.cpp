#include "views/lab/knob_form.h"

#include "model/messages.h"
#include "model/report/format.h"
#include "views/panels/number_fields.h"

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

KnobForm::KnobForm() : m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(1);
    m_grid->setColumnStretch(0, 1);
}

void KnobForm::present(const Generator& generator, const KnobValues& values) {
    m_generator = &generator;
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    m_rows = 0;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `values` may be m_values itself.
    const KnobValues given = values;
    m_values.clear();
    for (const Knob& knob : generator.knobs(given)) {
        m_values[knob.id] = given.contains(knob.id) ? given.at(knob.id) : knob.usual;
        m_grid->addWidget(new QLabel(toQString(knob.name)), m_rows, 0);
        if (knob.choices.empty())
            addSlider(knob);
        else
            addChoice(knob);
    }
}

void KnobForm::addChoice(const Knob& knob) {
    auto* box = new QComboBox;
    box->setAccessibleName(toQString(knob.name));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    for (const std::string& choice : knob.choices)
        box->addItem(toQString(choice));
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
    box->setCurrentIndex(static_cast<int>(m_values[knob.id]));
    connect(box, &QComboBox::activated, this, [this, id = knob.id](int index) { set(id, index); });
    m_grid->addWidget(box, m_rows++, 1);
}

void KnobForm::addSlider(const Knob& knob) {
    const bool whole = knob.step == Knob::Step::Whole;
    const int steps = whole ? static_cast<int>(knob.high - knob.low) : 200;
    auto* field = new NumberField(knob.low, knob.most);
    auto* slider = new QSlider(Qt::Horizontal);
    field->setObjectName("knob " + toQString(knob.id));
    slider->setObjectName("slider " + toQString(knob.id));
    for (QWidget* widget : std::initializer_list<QWidget*>{field, slider})
        widget->setAccessibleName(toQString(knob.name));
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    slider->setRange(0, steps);
    const auto show = [=](double value) {
        showValue(field, rounded(value, whole ? 12 : 4));
        showValue(slider, std::round(std::min((value - knob.low) / (knob.high - knob.low), 1.0) * steps));
    };
    show(m_values[knob.id]);
    const auto change = [this, show, whole, id = knob.id](double value) {
        show(whole ? std::round(value) : value);
        set(id, whole ? std::round(value) : value);
    };
    connect(field, &NumberField::valueChanged, this, change);
    connect(slider, &QSlider::valueChanged, this, [=](int step) {
        change(rounded(std::lerp(knob.low, knob.high, static_cast<double>(step) / steps), whole ? 12 : 3));
    });
    m_grid->addWidget(field, m_rows++, 1);
    m_grid->addWidget(slider, m_rows++, 0, 1, 2);
}

void KnobForm::set(const std::string& id, double value) {
    m_values[id] = value;
    const std::vector<Knob> knobs = m_generator->knobs(m_values);
    if (knobs.size() != m_values.size() ||
        !std::ranges::all_of(knobs, [this](const Knob& knob) { return m_values.contains(knob.id); }))
        present(*m_generator, m_values);
    emit changed();
}

} // namespace sympatry
