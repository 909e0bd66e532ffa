#include "views/docks/simulation_panel.h"

#include "model/analyses/curve/curve_options.h"
#include "model/document/document.h"
#include "model/settings/common_settings.h"
#include "views/fields/setting_fields.h"
#include "views/style/widgets.h"

#include <QAbstractSpinBox>
#include <QGridLayout>
#include <QLabel>

namespace sympatry {

SimulationPanel::SimulationPanel(Document& document) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);

    int placed = 0;
    for (const Setting* setting :
         std::array<const Setting*, 4>{&testSimulations, &curveSimulations, &seedOption, &levelOption}) {
        const Field field = setting->fields().front();
        auto* box = static_cast<QAbstractSpinBox*>(widgetFor(document, field));
        auto* label = new QLabel(field.label);
        label->setBuddy(box);
        box->setAccessibleName(field.tip);
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setMinimumWidth(fontMetrics().horizontalAdvance("000000") + 8);
        grid->addWidget(label, 1 + placed % 2, placed / 2 * 2);
        grid->addWidget(box, 1 + placed % 2, placed / 2 * 2 + 1);
        grid->setColumnStretch(placed / 2 * 2 + 1, 1);
        ++placed;
    }
}

} // namespace sympatry
