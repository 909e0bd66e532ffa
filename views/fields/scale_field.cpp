#include "views/fields/scale_field.h"

#include "model/document/document.h"
#include "model/format.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

#include <cmath>

namespace sympatry {

ScaleField::ScaleField(Document& document, const QString& name, const ScaleInput& input, bool hasSlider)
    : m_document(document), m_name(name), m_input(input), m_slider(new QSlider(Qt::Horizontal)),
      m_value(new NumberField(1e-12, 1e15)) {
    auto* suggest = new QToolButton;
    suggest->setText("Automatic");
    suggest->setObjectName("automatic " + name.toLower());
    suggest->setToolTip(input.suggestionTip);
    m_slider->setAccessibleName(name + " slider");
    m_slider->setRange(0, 60);
    m_slider->setMinimumWidth(130);
    m_value->setAccessibleName(name);
    setFocusProxy(m_value);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_value);
    layout->addWidget(suggest);
    if (!hasSlider)
        m_slider->hide();

    connect(m_value, &NumberField::valueChanged, this, &ScaleField::commit);
    connect(m_slider, &QSlider::valueChanged, this, [this](int position) { commit(valueAt(position)); });
    connect(suggest, &QToolButton::clicked, this, [this] {
        m_suggesting.start([data = m_document.data(), settings = m_document.settings(),
                            find = m_input.suggest] { return find(*data, settings); },
                           [this](double value) { commit(value); });
    });
    connect(&m_suggesting, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, m_name + " unchanged", message); });
    connect(&document, &Document::dataReplaced, &m_suggesting, &BackgroundTask::cancel);
    connect(&document, &Document::changed, this, &ScaleField::refresh);
}

double ScaleField::valueAt(int position) const {
    return rounded(m_scale.least * std::pow(m_scale.most / m_scale.least,
                                            static_cast<double>(position) / m_slider->maximum()),
                   3);
}

void ScaleField::refresh() {
    const ScaleInput::Scale scale = m_input.scale(*m_document.data(), m_document.settings());
    if (!(scale.least > 0 && scale.value > 0))
        return;
    m_scale = scale;
    showValue(m_value, scale.value);
    showValue(m_slider, std::round(m_slider->maximum() * std::log(scale.value / scale.least) /
                                   std::log(scale.most / scale.least)));
}

void ScaleField::commit(double value) {
    m_document.edit("Change " + m_name, [&](Settings& settings) { m_input.set(settings, value); });
}

} // namespace sympatry
