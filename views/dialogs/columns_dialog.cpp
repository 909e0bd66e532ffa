#include "views/dialogs/columns_dialog.h"

#include "model/io/read_source.h"
#include "model/messages.h"
#include "views/dialogs/import_preview.h"
#include "views/panels/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace sympatry {

ColumnsDialog::ColumnsDialog(QWidget* parent, std::shared_ptr<const Source> source,
                             const ColumnChoice& choice)
    : FormDialog(parent, "Columns of " + source->table.fileName,
                 "Say which columns hold the coordinates and the class."),
      m_source(std::move(source)), m_preview(new ImportPreview), m_x(new QComboBox), m_y(new QComboBox),
      m_label(new QComboBox), m_secondLabel(new QComboBox), m_datePart(new QComboBox), m_count(new QComboBox),
      m_lonLat(new QCheckBox("Longitude and latitude, in &degrees")),
      m_merge(new QCheckBox("&Merge look-alike spellings")), m_unit(new QComboBox), m_where(new QLineEdit),
      m_coincident(new QComboBox), m_jitter(new NumberField(0, 1e12)), m_seed(countField(0, 999'999'999)) {
    auto* fields = new QFormLayout;
    addLayerChoice(*fields);
    addFields(*fields);
    auto* row = new QHBoxLayout;
    row->addLayout(fields);
    row->addWidget(m_preview, 1);
    form()->addRow(row);
    setMinimumWidth(sizeHint().width());

    connect(m_lonLat, &QCheckBox::toggled, m_unit, &QWidget::setDisabled);
    for (const QComboBox* axis : {m_x, m_y}) {
        connect(axis, &QComboBox::activated, this, [this] {
            const auto guess = guessUnits(*m_source, m_x->currentText(), m_y->currentText());
            m_lonLat->setChecked(guess.lonLat);
            m_unit->setCurrentText(guess.unit);
            m_given.centre.reset();
        });
    }
    for (const QComboBox* box : {m_x, m_y, m_label, m_secondLabel, m_datePart, m_count, m_coincident})
        connect(box, &QComboBox::activated, this, &ColumnsDialog::preview);
    for (const QCheckBox* box : {m_lonLat, m_merge})
        connect(box, &QCheckBox::clicked, this, &ColumnsDialog::preview);
    connect(m_where, &QLineEdit::editingFinished, this, &ColumnsDialog::preview);
    connect(m_jitter, &NumberField::valueChanged, this, &ColumnsDialog::preview);
    connect(this, &FormDialog::submitted, this, [this] {
        m_jitter->interpretText();
        m_seed->interpretText();
        attempt(reader(), [this](const std::shared_ptr<const DataSet>& data) { emit chosen(data); });
    });
    present(choice);
}

void ColumnsDialog::addFields(QFormLayout& fields) {
    for (const auto& [box, name] : {std::pair(m_x, "x"),
                                    {m_y, "y"},
                                    {m_label, "class"},
                                    {m_secondLabel, "second class"},
                                    {m_datePart, "date part"},
                                    {m_count, "count"},
                                    {m_coincident, "coincident"}}) {
        box->setObjectName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(20);
    }
    m_unit->setEditable(true);
    m_unit->addItems({"", "m", "km", "cm", "mm", "ft"});
    m_where->setPlaceholderText("all; or such as height >= 10");
    for (const auto& part : dateParts)
        m_datePart->addItem(toQString(part.name));
    for (const auto& choice : coincidentChoices)
        m_coincident->addItem(toQString(choice.name));
    auto* jitter = new QHBoxLayout;
    addLabelled(jitter, "up to", m_jitter);
    addLabelled(jitter, "seed", m_seed);
    fields.addRow("&x (east)", m_x);
    fields.addRow("&y (north)", m_y);
    fields.addRow("", m_lonLat);
    fields.addRow("&Unit of length", m_unit);
    fields.addRow("C&lass", m_label);
    fields.addRow("&Taken", m_datePart);
    fields.addRow("&Joined with", m_secondLabel);
    fields.addRow("", m_merge);
    fields.addRow("Cou&nt", m_count);
    fields.addRow("Only &rows with", m_where);
    fields.addRow("&Points on one spot", m_coincident);
    fields.addRow("", jitter);
}

void ColumnsDialog::addLayerChoice(QFormLayout& fields) {
    if (m_source->layers.size() < 2)
        return;
    auto* layer = new QComboBox;
    layer->addItems(m_source->layers);
    layer->setCurrentText(m_source->layer);
    fields.addRow("L&ayer or sheet", layer);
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
    m_given = choice;
    const QStringList names = m_source->table.columnNames();
    m_preview->showRows(m_source->table);
    const auto offer = [&](QComboBox* box, const QString& none, const QString& name) {
        box->clear();
        box->addItem(none);
        box->addItems(names);
        box->setCurrentIndex(static_cast<int>(names.indexOf(name)) + 1);
    };
    offer(m_x, "(choose)", choice.x.value_or(""));
    offer(m_y, "(choose)", choice.y.value_or(""));
    offer(m_label, "(none: all are one class)", choice.label.value_or(""));
    offer(m_secondLabel, "(no second column)", choice.secondLabel);
    offer(m_count, "(none: one for each row)", choice.count);
    m_datePart->setCurrentIndex(static_cast<int>(choice.datePart));
    m_lonLat->setChecked(choice.lonLat.value_or(false));
    m_merge->setChecked(choice.mergesLookAlikes);
    m_unit->setCurrentText(choice.unit.value_or(""));
    m_where->setText(choice.where ? choice.where->text() : "");
    m_coincident->setCurrentIndex(static_cast<int>(choice.coincident));
    showValue(m_jitter, choice.jitter);
    showValue(m_seed, choice.jitterSeed);
    preview();
}

std::function<std::shared_ptr<const DataSet>()> ColumnsDialog::reader() const {
    const auto columnIn = [](const QComboBox* box) {
        return box->currentIndex() == 0 ? QString() : box->currentText();
    };
    const ColumnChoice choice{.x = columnIn(m_x),
                              .y = columnIn(m_y),
                              .label = columnIn(m_label),
                              .lonLat = m_lonLat->isChecked(),
                              .unit = m_unit->currentText().trimmed(),
                              .datePart = dateParts.at(m_datePart->currentIndex()).kind,
                              .count = columnIn(m_count),
                              .centre = m_given.centre,
                              .secondLabel = columnIn(m_secondLabel),
                              .mergesLookAlikes = m_merge->isChecked(),
                              .poolBelow = m_given.poolBelow,
                              .coincident = coincidentChoices.at(m_coincident->currentIndex()).kind,
                              .jitter = m_jitter->value(),
                              .jitterSeed = static_cast<std::uint64_t>(m_seed->value())};
    return [source = m_source, choice, where = m_where->text().trimmed()] {
        if (choice.x->isEmpty() || choice.y->isEmpty())
            refuse("Choose a column for x and one for y.");
        ColumnChoice complete = choice;
        if (!where.isEmpty())
            complete.where = Condition::parse(where);
        return makeDataSet(source, complete);
    };
}

void ColumnsDialog::preview() {
    for (QWidget* field : std::initializer_list<QWidget*>{m_jitter, m_seed})
        field->setEnabled(coincidentChoices.at(m_coincident->currentIndex()).kind == Coincident::Jitter);
    m_preview->showReading(reader());
}

} // namespace sympatry
