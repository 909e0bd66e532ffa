#include "views/dialogs/columns_dialog.h"

#include "model/io/read_source.h"
#include "model/messages.h"
#include "views/dialogs/condition_dialog.h"
#include "views/dialogs/import_preview.h"
#include "views/dialogs/reading_questions.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {

ColumnsDialog::ColumnsDialog(QWidget* parent, std::shared_ptr<const Source> source,
                             const ColumnChoice& choice)
    : FormDialog(parent, "Columns of " + source->table.fileName,
                 "Say which columns hold the coordinates and the class."),
      m_source(std::move(source)), m_preview(new ImportPreview), m_x(new QComboBox), m_y(new QComboBox),
      m_label(new QComboBox), m_secondLabel(new QComboBox), m_datePart(new QComboBox), m_count(new QComboBox),
      m_plot(new QComboBox), m_onePer(new QComboBox), m_largestIn(new QComboBox),
      m_coordinates(new QComboBox), m_decimalMark(new QComboBox),
      m_asWritten(new QCheckBox("Take every row as &written")),
      m_merge(new QCheckBox("&Merge look-alike spellings")), m_unit(new QComboBox), m_where(new QLineEdit),
      m_coincident(new QComboBox), m_jitter(new NumberField(0, 1e12)), m_seed(countField(0, 999'999'999)),
      m_xName(new QLabel), m_yName(new QLabel) {
    auto* fields = new QFormLayout;
    addLayerChoice(*fields);
    addFields(*fields);
    auto* row = new QHBoxLayout;
    row->addLayout(fields);
    row->addWidget(m_preview, 1);
    form()->addRow(row);
    setMinimumWidth(sizeHint().width());

    for (const QComboBox* axis : {m_x, m_y}) {
        connect(axis, &QComboBox::activated, this, [this] {
            const auto guess = guessUnits(*m_source, m_x->currentText(), m_y->currentText());
            if (coordinates() != Coordinates::Polar)
                m_coordinates->setCurrentIndex(
                    static_cast<int>(guess.lonLat ? Coordinates::LonLat : Coordinates::Plane));
            m_unit->setCurrentText(guess.unit);
            m_given.centre.reset();
        });
    }
    for (const QComboBox* box : {m_x, m_y, m_label, m_secondLabel, m_datePart, m_count, m_plot, m_onePer,
                                 m_largestIn, m_coincident, m_coordinates, m_decimalMark})
        connect(box, &QComboBox::activated, this, &ColumnsDialog::preview);
    for (const QCheckBox* box : {m_asWritten, m_merge})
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
                                    {m_plot, "plot"},
                                    {m_onePer, "one per"},
                                    {m_largestIn, "largest in"},
                                    {m_coordinates, "coordinates"},
                                    {m_decimalMark, "decimal mark"},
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
    m_coordinates->addItems({"Distances on a plane", "Longitude and latitude", "Distance and azimuth"});
    m_decimalMark->addItem("as the numbers show");
    for (const auto& mark : decimalMarks)
        m_decimalMark->addItem(toQString(mark.name));
    m_asWritten->setToolTip("<p>Keeps absences, rows of totals, 0, 0 and codes such as −9999, which are "
                            "otherwise skipped, and converts no unit.</p>");
    m_xName->setBuddy(m_x);
    m_yName->setBuddy(m_y);
    fields.addRow("Coor&dinates", m_coordinates);
    fields.addRow(m_xName, m_x);
    fields.addRow(m_yName, m_y);
    fields.addRow("Decimal mar&k", m_decimalMark);
    fields.addRow("&Unit of length", m_unit);
    fields.addRow("C&lass", m_label);
    fields.addRow("&Taken", m_datePart);
    fields.addRow("&Joined with", m_secondLabel);
    fields.addRow("", m_merge);
    fields.addRow("Cou&nt", m_count);
    fields.addRow("Replicate plot", m_plot);
    auto* rows = new QLabel("Only &rows with");
    rows->setBuddy(m_where);
    fields.addRow(rows, conditionRow());
    fields.addRow("", m_asWritten);
    fields.addRow("&One row for each", m_onePer);
    fields.addRow("the lar&gest in", m_largestIn);
    fields.addRow("&Points on one spot", m_coincident);
    fields.addRow("", jitter);
}

QLayout* ColumnsDialog::conditionRow() {
    auto* build = new QPushButton("&Build…");
    build->setObjectName("build");
    build->setAutoDefault(false);
    connect(build, &QPushButton::clicked, this, [this] {
        auto* builder = new ConditionDialog(this, m_source, m_where->text(), m_label->currentText());
        builder->onChosen([this](const Condition& condition) {
            m_where->setText(condition.text());
            preview();
        });
        builder->open();
    });
    m_where->setAccessibleName("Only rows with");
    m_where->setClearButtonEnabled(true);
    auto* row = new QHBoxLayout;
    row->addWidget(m_where, 1);
    row->addWidget(build);
    return row;
}

void ColumnsDialog::addLayerChoice(QFormLayout& fields) {
    if (!m_source->legacyText.samples.isEmpty()) {
        auto* change = new QPushButton("Change…");
        change->setAutoDefault(false);
        fields.addRow("&Encoding", change);
        connect(change, &QPushButton::clicked, this, [this] {
            askForEncoding(this, *m_source, [this](const QString& encoding) {
                ReadOptions options = m_source->options;
                options.encoding = encoding;
                readAgain(options);
            });
        });
    }
    if (m_source->layers.size() < 2)
        return;
    m_layer = new QComboBox;
    m_layer->setObjectName("layer");
    m_layer->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_layer->addItems(QStringList("All, as a class each") + m_source->layers);
    showLayer();
    fields.addRow("L&ayer or sheet", m_layer);
    connect(m_layer, &QComboBox::activated, this, [this](int index) {
        readAgain({index == 0 ? QString() : m_layer->currentText(), index == 0, m_source->options.encoding});
    });
}

// It names the layer that is loaded, also if another one cannot be read.
void ColumnsDialog::showLayer() {
    if (m_layer)
        m_layer->setCurrentIndex(std::max(m_layer->findText(m_source->layer), 0));
}

void ColumnsDialog::readAgain(const ReadOptions& options) {
    showLayer();
    inBackground(
        [paths = m_source->files, options] {
            auto source = readSources(paths, options);
            return std::pair(source, guessColumns(*source).choice);
        },
        [this](const auto& read) {
            m_source = read.first;
            showLayer();
            present(read.second);
        });
}

ColumnsDialog::Coordinates ColumnsDialog::coordinates() const {
    return static_cast<Coordinates>(m_coordinates->currentIndex());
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
    offer(m_plot, "(none: one map)", choice.plot.first);
    offer(m_onePer, "(keep all the rows)", choice.onePer.columns.first);
    offer(m_largestIn, "(the column of sizes)", choice.largestIn);
    m_datePart->setCurrentIndex(static_cast<int>(choice.datePart));
    const Coordinates kind = choice.lonLat == true ? Coordinates::LonLat : Coordinates::Plane;
    m_coordinates->setCurrentIndex(static_cast<int>(choice.isPolar ? Coordinates::Polar : kind));
    m_decimalMark->setCurrentIndex(choice.decimalMark ? static_cast<int>(*choice.decimalMark) + 1 : 0);
    m_asWritten->setChecked(choice.asWritten);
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
    const int mark = m_decimalMark->currentIndex();
    ColumnChoice choice{.x = columnIn(m_x),
                        .y = columnIn(m_y),
                        .label = columnIn(m_label),
                        .lonLat = coordinates() == Coordinates::LonLat,
                        .unit = m_unit->currentText().trimmed(),
                        .datePart = dateParts.at(m_datePart->currentIndex()).kind,
                        .count = columnIn(m_count),
                        .centre = m_given.centre,
                        .secondLabel = columnIn(m_secondLabel),
                        .mergesLookAlikes = m_merge->isChecked(),
                        .poolBelow = m_given.poolBelow,
                        .coincident = coincidentChoices.at(m_coincident->currentIndex()).kind,
                        .jitter = m_jitter->value(),
                        .jitterSeed = static_cast<std::uint64_t>(m_seed->value()),
                        .isPolar = coordinates() == Coordinates::Polar,
                        .decimalMark =
                            mark == 0 ? std::nullopt : std::optional(decimalMarks.at(mark - 1).kind),
                        .asWritten = m_asWritten->isChecked(),
                        .roundedTo = m_given.roundedTo,
                        .onePer = m_given.onePer,
                        .largestIn = columnIn(m_largestIn),
                        .plot = m_given.plot,
                        .meaning = m_given.meaning,
                        .living = m_given.living,
                        .census = m_given.census,
                        .size = m_given.size,
                        .hasFates = m_given.hasFates};
    if (columnIn(m_onePer) != choice.onePer.columns.first)
        choice.onePer = {{columnIn(m_onePer)}};
    if (columnIn(m_plot) != choice.plot.first)
        choice.plot = {columnIn(m_plot)};
    if (choice.label == m_given.label && choice.secondLabel == m_given.secondLabel)
        choice.breaks = m_given.breaks;
    return [source = m_source, choice, where = m_where->text().trimmed()] {
        if (choice.x->isEmpty() || choice.y->isEmpty())
            refuse("Choose a column for x and one for y.");
        ColumnChoice complete = choice;
        if (!where.isEmpty())
            complete.where = Condition::parse(where, source->table);
        return makeDataSet(source, complete);
    };
}

void ColumnsDialog::preview() {
    constexpr std::array names{std::pair("&x (east)", "&y (north)"),
                               std::pair("&x (longitude)", "&y (latitude)"),
                               std::pair("Di&stance", "A&zimuth (°)")};
    m_xName->setText(names.at(m_coordinates->currentIndex()).first);
    m_yName->setText(names.at(m_coordinates->currentIndex()).second);
    m_largestIn->setEnabled(m_onePer->currentIndex() > 0);
    m_unit->setEnabled(coordinates() != Coordinates::LonLat);
    for (QWidget* field : std::initializer_list<QWidget*>{m_jitter, m_seed})
        field->setEnabled(coincidentChoices.at(m_coincident->currentIndex()).kind == Coincident::Jitter);
    m_preview->showReading(reader());
}

} // namespace sympatry
