#include "views/panels/group_fields.h"

#include "model/data/numbers.h"
#include "model/io/region_file.h"
#include "model/report/format.h"
#include "views/dialogs/row_dialogs.h"
#include "views/panels/setting_fields.h"
#include "views/style/widgets.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace sympatry {

GroupFields::GroupFields(Document& document)
    : m_document(document), m_location(new QComboBox), m_plane(new QWidget), m_snapRow(new QWidget),
      m_snap(new NumberField(0, 1e15)), m_responses(new QToolButton),
      m_power(boundField(document, "Change power", new NumberField(1, 100),
                         [](auto& settings) -> auto& { return settings.groups.power; })) {
    const auto rowIn = [](QWidget* widget) {
        auto* row = new QHBoxLayout(widget);
        row->setContentsMargins({});
        return row;
    };
    m_location->addItems({"direct", "along a network…", "not used"});
    QBoxLayout* plane = rowIn(m_plane);
    addLabelled(plane, "&z", columnField("Change z column", &GroupSettings::height));
    auto* locationPower = boundField(document, "Change power", new NumberField(1, 100),
                                     [](auto& settings) -> auto& { return settings.groups.locationPower; });
    addLabelled(plane, "power", locationPower);
    locationPower->setAccessibleName("Power of location");
    locationPower->setToolTip("The Minkowski power of x, y and z: 2 is Euclidean, 1 is city-block");
    addLabelled(rowIn(m_snapRow), "Longest snap", m_snap);
    m_snap->setToolTip("Each point moves to the nearest line. One farther away than this is an error.");
    m_responses->setPopupMode(QToolButton::InstantPopup);
    m_responses->setMenu(new QMenu(this));
    m_responses->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_responses->setMinimumWidth(90);
    m_power->setToolTip(
        "The Minkowski power that combines location and responses, after each is divided by its total");

    auto* first = new QHBoxLayout;
    addLabelled(first, "&Location", m_location);
    first->addWidget(m_plane);
    first->addWidget(m_snapRow);
    first->addStretch();
    auto* second = new QHBoxLayout;
    addLabelled(second, "&Responses", m_responses);
    second->setStretchFactor(m_responses, 1);
    addLabelled(second, "Po&wer", m_power);
    addLabelled(second, "Sh&uffle within", columnField("Change strata", &GroupSettings::strata));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(first);
    layout->addLayout(second);

    connect(m_location, &QComboBox::activated, this, &GroupFields::chooseLocation);
    connect(m_snap, &NumberField::valueChanged, this, [this](double limit) {
        m_document.edit("Change snap", [limit](Settings& settings) { settings.groups.snapLimit = limit; });
    });
    connect(m_responses->menu(), &QMenu::triggered, this, [this] {
        m_document.edit("Change responses", [this](Settings& settings) {
            settings.groups.responses.clear();
            for (const QAction* action : m_responses->menu()->actions())
                if (action->isChecked())
                    settings.groups.responses << action->data().toString();
        });
    });
    connect(&m_reading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Network not read", message); });
    connect(&document, &Document::dataReplaced, this, &GroupFields::listColumns);
    connect(&document, &Document::changed, this, &GroupFields::refresh);
}

QComboBox* GroupFields::columnField(const QString& undoText, QString GroupSettings::* setting) {
    auto* field = new QComboBox;
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field->setMinimumContentsLength(7);
    connect(&m_document, &Document::dataReplaced, field, [this, field] {
        field->clear();
        field->addItem("(none)", QString());
        for (const QString& name : m_document.data()->table().columnNames())
            field->addItem(name, name);
    });
    connect(&m_document, &Document::changed, field, [this, field, setting] {
        field->setCurrentIndex(field->findData(m_document.settings().groups.*setting));
    });
    connect(field, &QComboBox::activated, this, [this, field, undoText, setting] {
        m_document.edit(undoText, [&](Settings& settings) {
            settings.groups.*setting = field->currentData().toString();
        });
    });
    return field;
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
                                            : "Columns of numbers to compare beside location");
    m_location->setItemText(0, data.frame.projection ? "great circles" : "straight lines");
}

void GroupFields::refresh() {
    const GroupSettings& groups = m_document.settings().groups;
    m_location->setCurrentIndex(groups.usesLocation ? (groups.network ? 1 : 0) : 2);
    m_plane->setVisible(m_location->currentIndex() == 0 && !m_document.data()->frame.projection);
    m_snapRow->setVisible(m_location->currentIndex() == 1);
    if (groups.network)
        showValue(m_snap, rounded(groups.longestSnap(), 4));
    for (QAction* action : m_responses->menu()->actions())
        action->setChecked(groups.responses.contains(action->data().toString()));
    m_responses->setText(groups.responses.isEmpty() ? "(none)" : groups.responses.join(", "));
    m_power->setEnabled(groups.responses.size() + (groups.usesLocation ? 1 : 0) > 1);
}

void GroupFields::chooseLocation(int index) {
    const auto use = [this, index](const std::shared_ptr<const Network>& network) {
        m_document.edit("Change distance", [&](Settings& settings) {
            GroupSettings& groups = settings.groups;
            groups = {.usesLocation = index != 2,
                      .strata = groups.strata,
                      .responses = groups.responses,
                      .power = groups.power,
                      .network = network,
                      .pairs = groups.pairs};
        });
    };
    if (index != 1) {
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
