#include "views/fields/layer_fields.h"

#include "model/document/document.h"
#include "model/settings/setting.h"

#include <QMenu>

namespace sympatry {

LayersField::LayersField(Document& document, LayersInput input) : m_document(document), m_input(input) {
    setMenu(new QMenu(this));
    setPopupMode(InstantPopup);
    connect(menu(), &QMenu::aboutToShow, this, &LayersField::fill);
    connect(&document, &Document::changed, this, &LayersField::showChoice);
}

void LayersField::showChoice() {
    const HabitatChoice& choice = m_document.settings().null.habitat;
    QStringList used = m_document.data()->layerNames();
    setEnabled(!used.isEmpty());
    used.removeIf([&](const QString& name) { return choice.unusedLayers.contains(name); });
    QString text = used.isEmpty() ? "none" : used.join(", ");
    if (text.size() > 20)
        text = counted(static_cast<std::size_t>(used.size()), "layer");
    setText(text.replace('&', "&&") + (m_input.offersSquares && choice.hasSquares ? ", squared  " : "  "));
}

void LayersField::fill() {
    menu()->clear();
    const auto add = [this](QString text, bool isOn,
                            const std::function<void(HabitatChoice&, bool)>& change) {
        QAction* action = menu()->addAction(text.replace('&', "&&"));
        action->setCheckable(true);
        action->setChecked(isOn);
        connect(action, &QAction::triggered, this, [this, change](bool on) {
            m_document.edit("Change layers", [&](Settings& settings) { change(settings.null.habitat, on); });
        });
    };
    const HabitatChoice& now = m_document.settings().null.habitat;
    for (const QString& name : m_document.data()->layerNames())
        add(name, !now.unusedLayers.contains(name), [name](HabitatChoice& choice, bool on) {
            if (on)
                choice.unusedLayers.removeAll(name);
            else
                choice.unusedLayers << name;
        });
    if (!m_input.offersSquares)
        return;
    menu()->addSeparator();
    add("With Squares, for a Best Value", now.hasSquares,
        [](HabitatChoice& choice, bool on) { choice.hasSquares = on; });
}

LayerField::LayerField(Document& document, LayerInput input) {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(9);
    connect(&document, &Document::changed, this, [this, &document, input] {
        clear();
        addItems(document.data()->layerNames());
        setEnabled(count() > 0);
        setCurrentText(document.settings()[*input.option]);
    });
    connect(this, &QComboBox::activated, this, [this, &document, input] {
        document.edit("Show layer", [&](Settings& settings) { settings.set(*input.option, currentText()); });
    });
}

} // namespace sympatry
