#include "views/fields/distances_field.h"

#include "engine/geometry/distances.h"
#include "model/document/document.h"
#include "model/format.h"
#include "model/messages.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace sympatry {

DistancesField::DistancesField(Document& document, const DistancesInput& input)
    : m_document(document), m_input(input), m_first(new NumberField(0, 1e15)),
      m_last(new NumberField(1e-12, 1e15)), m_count(countField(2, input.mostSteps)),
      m_reset(new QToolButton) {
    m_reset->setText("Reset");
    m_reset->setToolTip(QString("Go back to the usual distances: ") + input.usualText);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, "&r", m_first);
    addLabelled(layout, "to", m_last);
    auto* unit = new QLabel;
    layout->addWidget(unit);
    connect(&document, &Document::dataReplaced, unit, [&document, unit] {
        unit->setText(document.data()->frame.unit + ",");
        unit->setVisible(!document.data()->frame.unit.isEmpty());
    });
    addLabelled(layout, "steps", m_count);
    layout->addWidget(m_reset);
    m_first->setAccessibleName("Shortest distance");
    m_last->setAccessibleName("Longest distance");

    connect(m_first, &NumberField::valueChanged, this, &DistancesField::commit);
    connect(m_last, &NumberField::valueChanged, this, &DistancesField::commit);
    connect(m_count, &QSpinBox::valueChanged, this, &DistancesField::commit);
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_document.edit("Reset distances", [this](Settings& settings) { settings.set(*m_input.option, {}); });
    });
    connect(&document, &Document::changed, this, &DistancesField::refresh);
}

void DistancesField::refresh() {

    std::vector<double> distances = m_document.settings()[*m_input.option];
    const bool isDefault = distances.empty();
    if (isDefault)
        distances = m_input.usual(*m_document.data(), m_document.settings());
    if (distances.empty())
        return;
    showValue(m_first, isDefault ? rounded(distances.front(), 3) : distances.front());
    showValue(m_last, isDefault ? rounded(distances.back(), 4) : distances.back());
    showValue(m_count, distances.size());
    m_reset->setEnabled(!isDefault);
}

void DistancesField::commit() {
    m_document.edit("Change distances", [this](Settings& settings) {
        settings.set(*m_input.option, evenDistances(m_first->value(), m_last->value(),
                                                    static_cast<std::size_t>(m_count->value())));
    });
}

} // namespace sympatry
