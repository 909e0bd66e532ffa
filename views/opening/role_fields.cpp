#include "views/opening/role_fields.h"

#include "views/style/number_fields.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QRadioButton>
#include <QToolButton>

namespace sympatry {
namespace {

/// The living may have several values, and a census has one. The last value cannot be taken away.
void toggleValue(Comparison& rows, const QString& value, bool takesSeveral) {
    const bool isListed = rows.op == Comparison::Operator::Equal || rows.op == Comparison::Operator::In;
    if (!takesSeveral || !isListed)
        rows.values = {value};
    else if (!rows.values.contains(value))
        rows.values << value;
    else if (rows.values.size() > 1)
        rows.values.removeAll(value);
    rows.op = rows.values.size() == 1 ? Comparison::Operator::Equal : Comparison::Operator::In;
}

QString valuesText(const Comparison& rows) {
    if (rows.op == Comparison::Operator::Equal || rows.op == Comparison::Operator::In)
        return rows.values.join(", ");
    return Comparison::symbols.at(static_cast<std::size_t>(rows.op)) + (" " + rows.values.join(", "));
}

} // namespace

RoleFields::RoleFields() : m_form(new QFormLayout(this)) {
    m_form->setContentsMargins({});
    onPresent([this](const OpeningAnswers& answers) { m_columns = answers.columns; });
    addRow("&Position", positionRow());
    addRow("C&lasses", classRow());
    addRow("&Keep", livingRow());
    addRow("", plantRow());
    QComboBox* size = columnBox(
        "Size", "(none)", [](const ColumnChoice& columns) { return columns.size.value_or(""); },
        [](ColumnChoice& columns, const QString& name) { columns.size = name; });
    addRow("Si&ze", sentenceOf({size}));
    QComboBox* plot = columnBox(
        "Plot", "(one map)", [](const ColumnChoice& columns) { return columns.plot.first; },
        [](ColumnChoice& columns, const QString& name) { columns.plot = {name}; });
    addRow("Pl&ots", sentenceOf({plot}));
    QComboBox* census = filterBox("Census", "(only one)", &ColumnChoice::census);
    addRow("Ce&nsus",
           sentenceOf({census, "is", valuesButton("Which census", &ColumnChoice::census, m_censuses)}));
}

void RoleFields::offerValues(const Opening& opening) {
    m_statuses = opening.statuses;
    m_censuses = opening.censuses;
}

void RoleFields::addRow(const QString& title, QHBoxLayout* fields) {
    auto* label = new QLabel(title);
    label->setBuddy(fields->itemAt(0)->widget());
    m_form->addRow(label, fields);
}

QHBoxLayout* RoleFields::positionRow() {
    const auto axisBox = [this](const QString& name, std::optional<QString> ColumnChoice::* axis) {
        return columnBox(
            name, "(choose)", [axis](const ColumnChoice& columns) { return (columns.*axis).value_or(""); },
            [axis](ColumnChoice& columns, const QString& column) {
                columns.*axis = column.isEmpty() ? std::nullopt : std::optional(column);
            });
    };
    QComboBox* x = axisBox("x", &ColumnChoice::x);
    QComboBox* y = axisBox("y", &ColumnChoice::y);
    QComboBox* kind = entryBox(
        "Coordinates", {"x and y", "longitude and latitude", "distance and azimuth"},
        [](const ColumnChoice& columns) {
            return columns.isPolar ? 2 : static_cast<int>(columns.lonLat == true);
        },
        [](ColumnChoice& columns, int entry) {
            columns.lonLat = entry == 1;
            columns.isPolar = entry == 2;
        });
    auto* unit = new QComboBox;
    unit->setAccessibleName("Unit of length");
    unit->setEditable(true);
    unit->setInsertPolicy(QComboBox::NoInsert);
    unit->setCompleter(nullptr);
    unit->addItems({"", "m", "km", "cm", "mm", "ft"});
    unit->setMinimumContentsLength(4);
    onPresent([unit](const OpeningAnswers& answers) {
        const QSignalBlocker quiet(unit);
        unit->setEnabled(answers.columns.lonLat != true);
        if (const QString name = answers.columns.unit.value_or(""); name != unit->currentText().trimmed())
            unit->setCurrentText(name);
    });
    connect(unit, &QComboBox::currentTextChanged, this, [this](const QString& text) {
        emit changeWanted([&](ColumnChoice& columns) { columns.unit = text.trimmed(); });
    });
    return sentenceOf({x, y, "are", kind, "in", unit});
}

QHBoxLayout* RoleFields::classRow() {
    QComboBox* label = columnBox(
        "Class", "(none)", [](const ColumnChoice& columns) { return columns.label.value_or(""); },
        [](ColumnChoice& columns, const QString& name) { columns.label = name; });
    auto* group = new QButtonGroup(this);
    const auto meaningButton = [this, group](ClassMeaning meaning, const QString& text, const QString& tip) {
        auto* button = new QRadioButton(text);
        button->setObjectName(text.section(',', 0, 0));
        button->setToolTip("<p>" + tip + "</p>");
        group->addButton(button);
        onPresent([button, meaning](const OpeningAnswers& answers) {
            button->setEnabled(!answers.columns.label.value_or("").isEmpty());
            button->setChecked(answers.columns.meaning == meaning);
        });
        connect(button, &QRadioButton::clicked, this, [this, meaning] {
            emit changeWanted([meaning](ColumnChoice& columns) { columns.meaning = meaning; });
        });
        return button;
    };
    return sentenceOf({label, "are",
                       meaningButton(ClassMeaning::Species, "species",
                                     "Each class arose by itself, in a pattern of its own."),
                       meaningButton(ClassMeaning::States, "states, such as dead or infected",
                                     "The classes befell individuals that were there already.")});
}

QHBoxLayout* RoleFields::livingRow() {
    auto* keep = new QCheckBox("only the living:");
    keep->setObjectName("living");
    QComboBox* column = filterBox("Status", "(choose)", &ColumnChoice::living);
    onPresent([this, keep](const OpeningAnswers& answers) {
        const std::optional<Comparison>& living = answers.columns.living;
        keep->setChecked(living.has_value());
        if (living)
            m_lastLiving = living;
        else if (m_lastLiving && !answers.source->table.find(m_lastLiving->column))
            m_lastLiving.reset();
    });
    connect(keep, &QCheckBox::clicked, this, [this, column](bool isOn) {
        emit changeWanted(
            [&](ColumnChoice& columns) { columns.living = isOn ? m_lastLiving : std::nullopt; });
        if (isOn && !m_lastLiving)
            column->showPopup();
    });
    return sentenceOf({keep, column, "is", valuesButton("Living values", &ColumnChoice::living, m_statuses)});
}

QHBoxLayout* RoleFields::plantRow() {
    auto* keep = new QCheckBox("one stem a plant, by");
    keep->setObjectName("one stem");
    keep->setToolTip("<p>Of the stems of one plant, only the largest is kept.</p>");
    QComboBox* first = columnBox(
        "Plant", "(choose)", [](const ColumnChoice& columns) { return columns.onePer.columns.first; },
        [](ColumnChoice& columns, const QString& name) { columns.onePer.columns = {name}; });
    QComboBox* second = columnBox(
        "Plant, second column", "(no other)",
        [](const ColumnChoice& columns) { return columns.onePer.columns.second; },
        [](ColumnChoice& columns, const QString& name) { columns.onePer.columns.second = name; });
    auto* reach = new NumberField(0, 1e12);
    reach->setAccessibleName("Stems within");
    reach->setSpecialValueText("any distance");
    reach->setButtonSymbols(QAbstractSpinBox::NoButtons);
    reach->setFixedWidth(fontMetrics().horizontalAdvance(reach->specialValueText()) + fontMetrics().height());
    reach->setToolTip("<p>Where tags are used again elsewhere, stems with one tag are one plant only if they "
                      "stand this close together. 0 allows any distance.</p>");
    onPresent([=, this](const OpeningAnswers& answers) {
        const PlantKey& key = answers.columns.onePer;
        keep->setChecked(!key.isEmpty());
        second->setEnabled(!key.isEmpty());
        reach->setEnabled(!key.isEmpty());
        showValue(reach, key.isEmpty() ? 0 : key.within);
        if (!key.isEmpty())
            m_lastPlant = key;
        else if (!answers.source->table.find(m_lastPlant.columns.first))
            m_lastPlant = {};
    });
    connect(keep, &QCheckBox::clicked, this, [this, first](bool isOn) {
        emit changeWanted([&](ColumnChoice& columns) { columns.onePer = isOn ? m_lastPlant : PlantKey(); });
        if (isOn && m_lastPlant.isEmpty())
            first->showPopup();
    });
    connect(reach, &NumberField::valueChanged, this, [this](double within) {
        emit changeWanted([within](ColumnChoice& columns) { columns.onePer.within = within; });
    });
    return sentenceOf({keep, first, "and", second, "within", reach});
}

QComboBox* RoleFields::filterBox(const QString& name, const QString& none, RowFilter filter) {
    return columnBox(
        name, none,
        [filter](const ColumnChoice& columns) { return (columns.*filter).value_or(Comparison()).column; },
        [filter](ColumnChoice& columns, const QString& column) {
            columns.*filter = column.isEmpty() ? std::nullopt : std::optional(Comparison{column});
        });
}

QToolButton* RoleFields::valuesButton(const QString& name, RowFilter filter, const QStringList& offered) {
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    button->setAccessibleName(name);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMinimumWidth(5 * fontMetrics().height());
    onPresent([button, filter](const OpeningAnswers& answers) {
        const Comparison rows = (answers.columns.*filter).value_or(Comparison());
        const QFontMetrics metrics = button->fontMetrics();
        button->setEnabled(!rows.values.isEmpty());
        button->setText(
            metrics.elidedText(valuesText(rows), Qt::ElideRight, 12 * metrics.height()).replace('&', "&&"));
    });
    connect(menu, &QMenu::aboutToShow, this, [this, menu, filter, &offered] {
        menu->clear();
        const QStringList chosen = (m_columns.*filter).value_or(Comparison()).values;
        for (const QString& value : offered) {
            QAction* entry = menu->addAction(QString(value).replace('&', "&&"), this, [this, filter, value] {
                emit changeWanted([&](ColumnChoice& columns) {
                    if (std::optional<Comparison>& rows = columns.*filter)
                        toggleValue(*rows, value, filter == &ColumnChoice::living);
                });
            });
            entry->setCheckable(true);
            entry->setChecked(chosen.contains(value));
        }
    });
    return button;
}

} // namespace sympatry
