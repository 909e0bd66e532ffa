#include "views/dialogs/columns_dialog.h"

#include "model/io/read_source.h"
#include "model/messages.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace sympatry {

ColumnsDialog::ColumnsDialog(QWidget* parent, std::shared_ptr<const Source> source,
                             const ColumnChoice& choice)
    : FormDialog(parent, "Columns of " + source->table.fileName,
                 "Say which columns hold the coordinates and the class."),
      m_source(std::move(source)), m_preview(new QTableWidget), m_x(new QComboBox), m_y(new QComboBox),
      m_label(new QComboBox), m_datePart(new QComboBox), m_count(new QComboBox),
      m_lonLat(new QCheckBox("These are longitude and latitude, in &degrees")), m_unit(new QComboBox),
      m_where(new QLineEdit) {
    m_preview->setAccessibleName("First rows");
    m_preview->setEditTriggers(QTableWidget::NoEditTriggers);
    m_preview->setFocusPolicy(Qt::NoFocus);
    m_preview->verticalHeader()->hide();
    m_preview->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    m_x->setObjectName("x");
    m_y->setObjectName("y");
    m_label->setObjectName("class");
    m_unit->setEditable(true);
    m_unit->addItems({"", "m", "km", "cm", "mm", "ft"});
    m_where->setPlaceholderText("all rows; or a condition such as height >= 10");

    addLayerChoice();
    form()->addRow(m_preview);
    form()->addRow("&x (east)", m_x);
    form()->addRow("&y (north)", m_y);
    form()->addRow("", m_lonLat);
    form()->addRow("&Unit of length", m_unit);
    form()->addRow("C&lass", m_label);
    for (const auto& part : dateParts)
        m_datePart->addItem(toQString(part.name));
    m_datePart->setObjectName("date part");
    m_count->setObjectName("count");
    form()->addRow("&Taken", m_datePart);
    form()->addRow("C&ount", m_count);
    form()->addRow("Only &rows with", m_where);
    connect(m_lonLat, &QCheckBox::toggled, m_unit, &QWidget::setDisabled);
    for (const QComboBox* axis : {m_x, m_y})
        connect(axis, &QComboBox::activated, this, [this] {
            const auto guess = guessUnits(*m_source, m_x->currentText(), m_y->currentText());
            m_lonLat->setChecked(guess.lonLat);
            m_unit->setCurrentText(guess.unit);
        });
    connect(this, &FormDialog::submitted, this, &ColumnsDialog::submit);
    present(choice);
}

void ColumnsDialog::addLayerChoice() {
    if (m_source->layers.size() < 2)
        return;
    auto* layer = new QComboBox;
    layer->addItems(m_source->layers);
    layer->setCurrentText(m_source->layer);
    form()->addRow("L&ayer", layer);
    connect(layer, &QComboBox::textActivated, this, [this, layer](const QString& name) {
        // It names the layer that is loaded, also if the other one cannot be read.
        layer->setCurrentText(m_source->layer);
        inBackground(
            [path = m_source->path, name] {
                auto source = readSource(path, name);
                return std::pair(source, guessColumns(*source).choice);
            },
            [this, layer](const auto& read) {
                m_source = read.first;
                layer->setCurrentText(m_source->layer);
                present(read.second);
            });
    });
}

void ColumnsDialog::present(const ColumnChoice& choice) {
    const Table& table = m_source->table;
    const QStringList names = table.columnNames();
    m_preview->setColumnCount(static_cast<int>(names.size()));
    m_preview->setRowCount(static_cast<int>(std::min<std::size_t>(table.rowCount(), 8)));
    m_preview->setHorizontalHeaderLabels(names);
    for (int row = 0; row < m_preview->rowCount(); ++row)
        for (int column = 0; column < m_preview->columnCount(); ++column)
            m_preview->setItem(row, column,
                               new QTableWidgetItem(toQString(table.columns[column].at(row)).left(60)));
    m_preview->resizeColumnsToContents();

    for (const auto& [box, name] :
         {std::pair(m_x, choice.x), {m_y, choice.y}, {m_label, choice.label}, {m_count, choice.count}}) {
        box->clear();
        box->addItem(box == m_label ? "(none: all points are one class)"
                                    : (box == m_count ? "(none: each row is one individual)" : "(choose)"));
        box->addItems(names);
        box->setCurrentIndex(static_cast<int>(names.indexOf(name.value_or(""))) + 1);
    }
    m_datePart->setCurrentIndex(static_cast<int>(choice.datePart));
    m_lonLat->setChecked(choice.lonLat.value_or(false));
    m_unit->setCurrentText(choice.unit.value_or(""));
    m_where->setText(choice.where ? choice.where->text() : "");
}

void ColumnsDialog::submit() {
    if (m_x->currentIndex() == 0 || m_y->currentIndex() == 0) {
        showProblem("Choose a column for x and one for y.");
        return;
    }
    const ColumnChoice choice{.x = m_x->currentText(),
                              .y = m_y->currentText(),
                              .label = m_label->currentIndex() == 0 ? QString() : m_label->currentText(),
                              .lonLat = m_lonLat->isChecked(),
                              .unit = m_unit->currentText().trimmed(),
                              .datePart = dateParts.at(m_datePart->currentIndex()).kind,
                              .count = m_count->currentIndex() == 0 ? QString() : m_count->currentText()};
    attempt(
        [source = m_source, choice, where = m_where->text().trimmed()] {
            ColumnChoice complete = choice;
            if (!where.isEmpty())
                complete.where = Condition::parse(where);
            return makeDataSet(source, complete);
        },
        [this](const std::shared_ptr<const DataSet>& data) { emit chosen(data); });
}

} // namespace sympatry
