#include "views/fields/neighbourhood_field.h"

#include "engine/round_step.h"
#include "model/document/document.h"
#include "model/format.h"
#include "views/style/number_fields.h"

#include <QBoxLayout>
#include <QComboBox>

namespace sympatry {

NeighbourhoodField::NeighbourhoodField(Document& document, const Option<Neighbourhood>& option)
    : m_document(document), m_option(option), m_kind(new QComboBox), m_count(countField(1, 99999)),
      m_radius(new NumberField(1e-12, 1e15)) {
    m_kind->addItems({"Nearest", "Within", "Thiessen"});
    m_kind->setAccessibleName("Neighbourhood");
    m_kind->setToolTip("Neighbours are the k nearest points, ties shared; all points within a radius; or "
                       "those whose Thiessen polygons touch.");
    m_count->setAccessibleName("Number of neighbours");
    m_radius->setAccessibleName("Radius");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_kind);
    layout->addWidget(m_count);
    layout->addWidget(m_radius);
    m_radius->hide();
    setFocusProxy(m_kind);

    connect(m_kind, &QComboBox::activated, this, &NeighbourhoodField::commit);
    connect(m_count, &QSpinBox::valueChanged, this, &NeighbourhoodField::commit);
    connect(m_radius, &NumberField::valueChanged, this, &NeighbourhoodField::commit);
    connect(&document, &Document::changed, this, &NeighbourhoodField::refresh);
    connect(&document, &Document::dataReplaced, this, [this] {
        // A radius that takes in a handful of points.
        const DataSet& data = *m_document.data();
        const double spacing =
            std::sqrt(data.bounds.width() * data.bounds.height() / static_cast<double>(data.pattern.size()));
        showValue(m_radius, spacing > 0 ? roundStep(spacing) : 1);
        showValue(m_count, 1);
        m_radius->setSuffix(withUnit("", data.frame.unit));
    });
}

void NeighbourhoodField::refresh() {
    const Neighbourhood& neighbourhood = m_document.settings()[m_option];
    const bool byRadius = neighbourhood.kind == Neighbourhood::Kind::Radius;
    m_kind->setCurrentIndex(static_cast<int>(neighbourhood.kind));
    if (byRadius)
        showValue(m_radius, neighbourhood.radius);
    else
        showValue(m_count, neighbourhood.count);
    m_count->setVisible(neighbourhood.kind == Neighbourhood::Kind::Nearest);
    m_radius->setVisible(byRadius);
}

void NeighbourhoodField::commit() {
    m_document.edit("Change neighbourhood", [this](Settings& settings) {
        const auto kind = static_cast<Neighbourhood::Kind>(m_kind->currentIndex());
        if (kind == Neighbourhood::Kind::Thiessen)
            settings.set(m_option, Neighbourhood::thiessen());
        else if (kind == Neighbourhood::Kind::Radius)
            settings.set(m_option, Neighbourhood::within(m_radius->value()));
        else
            settings.set(m_option, Neighbourhood::nearest(static_cast<std::size_t>(m_count->value())));
    });
}

} // namespace sympatry
