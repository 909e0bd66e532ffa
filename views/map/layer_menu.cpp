#include "views/map/layer_menu.h"

#include "model/data/layer_edits.h"
#include "model/document/document.h"
#include "model/settings/habitat_settings.h"
#include "views/dialogs/layer_dialogs.h"
#include "views/style/icons.h"
#include "views/style/widgets.h"

namespace sympatry {

LayerMenu::LayerMenu(Document& document, QWidget* parent) : QMenu("La&yers", parent), m_document(document) {
    setIcon(sympatry::icon("layers"));
    menuAction()->setToolTip("Habitat layers: show, add or derive one");
    connect(this, &QMenu::aboutToShow, this, &LayerMenu::fill);
    connect(&document, &Document::dataReplaced, this, [this] {
        m_removing.cancel();
        menuAction()->setEnabled(!m_document.data()->units);
    });
    connect(&m_removing, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(parentWidget(), "Not removed", message); });
    menuAction()->setEnabled(false);
}

void LayerMenu::fill() {
    clear();
    const auto addTicked = [this](QString text, bool isOn, const std::function<void(Settings&)>& change) {
        QAction* action = addAction(text.replace('&', "&&"), this,
                                    [this, change] { m_document.edit("Show layer", change); });
        action->setCheckable(true);
        action->setChecked(isOn);
    };
    const Settings& now = m_document.settings();
    const QStringList names = m_document.data()->layerNames();
    for (const QString& name : names)
        addTicked(name, name == now[shownLayer],
                  [name](Settings& all) { all.set(shownLayer, all[shownLayer] == name ? QString() : name); });
    addSeparator();
    if (!names.isEmpty())
        addTicked("Contours", now[showsContours],
                  [](Settings& all) { all.set(showsContours, !all[showsContours]); });
    addSeparator();
    addAction("&Add…", this, [this] { askToAddLayers(parentWidget()->window(), m_document); });
    addAction("&Derive…", this, [this] { askToDeriveLayer(parentWidget()->window(), m_document); });
    if (const QString name = now[shownLayer]; names.contains(name))
        addAction("&Remove " + QString(name).replace('&', "&&"), this, [this, name] { remove(name); });
}

void LayerMenu::remove(const QString& name) {
    m_removing.start([data = m_document.data(), name] { return withoutLayer(*data, name); },
                     [this](const std::shared_ptr<const DataSet>& data) {
                         m_document.take(
                             {{data}, Kinship::Edited, "Remove layer", {}, [&](Settings& settings) {
                                  settings.set(shownLayer, data->layerNames().value(0));
                              }});
                     });
}

} // namespace sympatry
