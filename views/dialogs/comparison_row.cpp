#include "views/dialogs/comparison_row.h"

#include "model/data/value_choices.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QToolButton>

namespace sympatry {
namespace {

QComboBox* namedBox(const QString& name, const QStringList& items) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(items);
    return box;
}

void keepRoomWhenHidden(QWidget* widget) {
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
}

} // namespace

ComparisonRow::ComparisonRow(std::shared_ptr<const Source> source, Joint joint, const Comparison& comparison)
    : m_source(std::move(source)), m_joint(namedBox("Joined by", {"or", "and", "or, in brackets"})),
      m_column(namedBox("Column", m_source->table.columnNames())),
      m_operator(namedBox("Comparison", {"is", "is not", "is under", "is at most", "is over", "is at least",
                                         "is one of", "is none of"})),
      m_value(namedBox("Value", {})), m_values(new QListWidget), m_isSpelled(comparison.isSpelled) {
    m_joint->setCurrentIndex(static_cast<int>(joint));
    m_joint->setToolTip("“or, in brackets” pairs this line with the one above, as in: A and (B or C)");
    m_column->setCurrentIndex(std::max(m_column->findText(comparison.column, Qt::MatchFixedString), 0));
    m_operator->setCurrentIndex(static_cast<int>(comparison.op));
    m_value->setEditable(true);
    m_value->setInsertPolicy(QComboBox::NoInsert);
    m_value->setCompleter(nullptr);
    m_values->setAccessibleName("Values");
    m_values->setFixedHeight(13 * fontMetrics().lineSpacing());
    m_values->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_values->setTextElideMode(Qt::ElideMiddle);
    m_values->setSelectionMode(QListWidget::MultiSelection);
    m_values->setToolTip("Click to tick or untick. Type a name's first letters to find it.");
    for (QComboBox* box : {m_column, m_value}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(12);
    }
    auto* remove = new QToolButton;
    remove->setText("Remove");
    m_remove = remove;
    keepRoomWhenHidden(m_joint);
    m_values->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_joint, 0, 0, Qt::AlignTop);
    grid->addWidget(m_column, 0, 1, Qt::AlignTop);
    grid->addWidget(m_operator, 0, 2, Qt::AlignTop);
    grid->addWidget(m_value, 0, 3, Qt::AlignTop);
    grid->addWidget(m_values, 0, 3);
    grid->addWidget(m_remove, 0, 4, Qt::AlignTop);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(3, 2);
    m_value->setMinimumContentsLength(22);

    connect(m_column, &QComboBox::activated, this, [this] { offerValues({}); });
    connect(m_operator, &QComboBox::activated, this, &ComparisonRow::showEditor);
    connect(m_joint, &QComboBox::activated, this, &ComparisonRow::changed);
    connect(m_value, &QComboBox::editTextChanged, this, &ComparisonRow::changed);
    connect(m_values, &QListWidget::itemChanged, this, &ComparisonRow::changed);
    connect(m_values, &QListWidget::itemSelectionChanged, this, [this] {
        for (int row = 0; row < m_values->count(); ++row)
            m_values->item(row)->setCheckState(m_values->item(row)->isSelected() ? Qt::Checked
                                                                                 : Qt::Unchecked);
    });
    connect(remove, &QToolButton::clicked, this, &ComparisonRow::removalWanted);
    offerValues(comparison.values);
    showEditor();
}

ComparisonRow::Joint ComparisonRow::joint() const {
    return static_cast<Joint>(m_joint->currentIndex());
}

Comparison ComparisonRow::comparison() const {
    Comparison made{m_column->currentText(), static_cast<Comparison::Operator>(m_operator->currentIndex())};
    made.isSpelled = m_isSpelled && !made.orders();
    if (const QString value = m_value->currentText().trimmed(); !made.takesList() && !value.isEmpty())
        made.values << value;
    for (int row = 0; made.takesList() && row < m_values->count(); ++row)
        if (m_values->item(row)->checkState() == Qt::Checked)
            made.values << m_values->item(row)->text();
    return made;
}

void ComparisonRow::setPlace(bool isFirst, bool isAlone) {
    m_joint->setVisible(!isFirst);
    m_remove->setEnabled(!isAlone);
}

void ComparisonRow::offerValues(const QStringList& chosen) {
    showValues({}, chosen);
    m_listing.start(
        [source = m_source, column = m_column->currentIndex()] {
            return valueChoicesOf(source->table.columns[column]);
        },
        [this, isNew = chosen.isEmpty()](const ValueChoices& choices) {
            if (isNew)
                m_isSpelled = choices.hasTwinNumbers;
            if (isNew && choices.isMeasured && !comparison().orders())
                m_operator->setCurrentIndex(static_cast<int>(Comparison::Operator::AtLeast));
            else if (isNew && !choices.isMeasured && comparison().orders())
                m_operator->setCurrentIndex(static_cast<int>(Comparison::Operator::Equal));
            showValues(choices.values, comparison().values);
            showEditor();
        });
}

void ComparisonRow::showValues(const QStringList& offered, const QStringList& chosen) {
    const QSignalBlocker quiet(this);
    QStringList all = offered + chosen;
    all.removeDuplicates();
    m_value->clear();
    m_value->addItems(all);
    m_value->setEditText(chosen.value(0, all.value(0)));
    m_value->lineEdit()->setCursorPosition(0);
    const QSignalBlocker filling(m_values);
    m_values->clear();
    for (const QString& value : all) {
        // The tick follows the selection, so that a click anywhere on the line sets it.
        auto* item = new QListWidgetItem(value, m_values);
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setCheckState(chosen.contains(value) ? Qt::Checked : Qt::Unchecked);
        item->setSelected(chosen.contains(value));
    }
}

void ComparisonRow::showEditor() {
    m_values->setVisible(comparison().takesList());
    m_value->setVisible(!comparison().takesList());
    emit changed();
}

} // namespace sympatry
