#include "views/panels/simulation_panel.h"

#include "model/document/document.h"
#include "views/panels/number_fields.h"
#include "views/panels/setting_fields.h"
#include "views/style/widgets.h"

#include <QGridLayout>
#include <QLabel>

namespace sympatry {

SimulationPanel::SimulationPanel(Document& document) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    grid->addWidget(heading("Simulations"), 0, 0, 1, 4);
    int placed = 0;
    // `setting` gives the member of Settings that the field edits.
    const auto add = [&]<class Field>(const QString& text, const QString& meaning, Field* field,
                                      auto setting) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setAccessibleName(meaning);
        field->setToolTip(meaning);
        field->setButtonSymbols(QAbstractSpinBox::NoButtons);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->setMinimumWidth(fontMetrics().horizontalAdvance("000000") + 8);
        grid->addWidget(label, 1 + placed % 2, placed / 2 * 2);
        grid->addWidget(field, 1 + placed % 2, placed / 2 * 2 + 1);
        grid->setColumnStretch(placed / 2 * 2 + 1, 1);
        ++placed;
        boundField(document, "Change simulations", field, setting);
    };
    constexpr int mostSimulations = 9'999'999;
    add("Tests", "Simulations for the matrix and other tests", countField(0, mostSimulations),
        [](auto& settings) -> auto& { return settings.table.simulations; });
    add("Curves", "Simulations for curves", countField(0, mostSimulations),
        [](auto& settings) -> auto& { return settings.curve.simulations; });
    add("Seed", "Random seed: the same seed gives the same result",
        countField(0, std::numeric_limits<int>::max()),
        [](auto& settings) -> auto& { return settings.seed; });
    add("Level", "Significance level", new NumberField(1e-6, 0.5),
        [](auto& settings) -> auto& { return settings.alpha; });
}

} // namespace sympatry
