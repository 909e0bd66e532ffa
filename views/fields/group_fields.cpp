#include "views/fields/group_fields.h"

#include "model/analyses/groups/group_options.h"
#include "model/data/numbers.h"
#include "model/document/document.h"
#include "model/format.h"
#include "model/io/region_file.h"
#include "views/dialogs/row_dialogs.h"
#include "views/fields/setting_fields.h"
#include "views/style/widgets.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace sympatry {
namespace {

/// The entries of the list of locations.
enum Location { Direct, AlongNetwork, Unused };

} // namespace

GroupFields::GroupFields(Document& document)
    : m_document(document), m_location(new QComboBox), m_plane(new QWidget), m_snapRow(new QWidget),
      m_responses(new QToolButton), m_power(labelledWidgetFor(document, combiningPower.fields().front())) {
    const auto rowIn = [](QWidget* widget) {
        auto* row = new QHBoxLayout(widget);
        row->setContentsMargins({});
        return row;
    };
    m_location->addItems({"direct", "along a network…", "not used"});
    QBoxLayout* plane = rowIn(m_plane);
    addFields(plane, document, heightColumn);
    const Field power = locationPower.fields().front();
    QWidget* planePower = widgetFor(document, power);
    addLabelled(plane, power.label, planePower);
    planePower->setAccessibleName("Power of location");
    addFields(rowIn(m_snapRow), document, snapLimit);
    m_responses->setPopupMode(QToolButton::InstantPopup);
    m_responses->setMenu(new QMenu(this));
    m_responses->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_responses->setMinimumWidth(90);

    auto* first = new QHBoxLayout;
    addLabelled(first, usesLocation.names().label, m_location);
    first->addWidget(m_plane);
    first->addWidget(m_snapRow);
    first->addStretch();
    auto* second = new QHBoxLayout;
    addLabelled(second, responseColumns.names().label, m_responses);
    second->setStretchFactor(m_responses, 1);
    second->addWidget(m_power);
    addFields(second, document, strataColumn);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(first);
    layout->addLayout(second);

    connect(m_location, &QComboBox::activated, this, &GroupFields::chooseLocation);
    connect(m_responses->menu(), &QMenu::triggered, this, [this] {
        m_document.edit("Change responses", [this](Settings& settings) {
            QStringList names;
            for (const QAction* action : m_responses->menu()->actions())
                if (action->isChecked())
                    names << action->data().toString();
            settings.set(responseColumns, names);
        });
    });
    connect(&m_reading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Network not read", message); });
    connect(&document, &Document::dataReplaced, this, &GroupFields::listColumns);
    connect(&document, &Document::changed, this, &GroupFields::refresh);
}

void GroupFields::listColumns() {
    m_reading.cancel();
    QMenu* menu = m_responses->menu();
    menu->clear();
    const DataSet& data = *m_document.data();
    for (const Column& column : data.table().columns) {
        // The first value is enough for the menu; the analysis checks them all.
        std::size_t row = 0;
        while (row + 1 < column.size() && isMissing(column.at(row)))
            ++row;
        if (column.name() == data.columns.x || column.name() == data.columns.y ||
            !looksLikeNumber(column.at(row)))
            continue;
        QAction* action = menu->addAction(QString(column.name()).replace('&', "&&"));
        action->setData(column.name());
        action->setCheckable(true);
    }
    m_responses->setEnabled(!menu->isEmpty());
    m_responses->setToolTip(menu->isEmpty() ? "The file has no other column of numbers."
                                            : responseColumns.names().tip);
    m_location->setItemText(0, data.frame.projection ? "great circles" : "straight lines");
}

void GroupFields::refresh() {
    const Settings& settings = m_document.settings();
    const QStringList& responses = settings[responseColumns];
    if (!settings[usesLocation])
        m_location->setCurrentIndex(Unused);
    else
        m_location->setCurrentIndex(settings[groupNetwork] ? AlongNetwork : Direct);
    m_plane->setVisible(m_location->currentIndex() == Direct && !m_document.data()->frame.projection);
    m_snapRow->setVisible(m_location->currentIndex() == AlongNetwork);
    for (QAction* action : m_responses->menu()->actions())
        action->setChecked(responses.contains(action->data().toString()));
    m_responses->setText(responses.isEmpty() ? "(none)" : responses.join(", "));
    m_power->setEnabled(responses.size() + (settings[usesLocation] ? 1 : 0) > 1);
}

void GroupFields::chooseLocation(int index) {
    const auto use = [this, index](const std::shared_ptr<const Network>& network) {
        m_document.edit("Change distance", [&](Settings& settings) {
            settings.set(usesLocation, index != Unused).set(groupNetwork, network);
            settings.set(locationPower, locationPower.usual()).set(heightColumn, {}).set(snapLimit, {});
        });
    };
    if (index != AlongNetwork) {
        use(nullptr);
        return;
    }
    refresh();
    askForFile(this, *m_document.data(), "Network",
               "Lines (*.shp *.gpkg *.geojson *.json *.kml *.kmz *.zip *.gpx *.fgb)",
               [this, use](const QString& path) {
                   m_document.noteInput(path);
                   m_reading.start(
                       [path, data = m_document.data()] {
                           return std::make_shared<const Network>(readNetwork(path, data->frame));
                       },
                       use);
               });
}

} // namespace sympatry
