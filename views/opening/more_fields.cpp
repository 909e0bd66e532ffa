#include "views/opening/more_fields.h"

#include "model/messages.h"
#include "views/dialogs/condition_dialog.h"
#include "views/dialogs/reading_questions.h"
#include "views/style/number_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {
namespace {

template <class Choices>
QStringList entriesOf(const Choices& choices) {
    QStringList names;
    for (const auto& choice : choices)
        names << toQString(choice.name);
    return names;
}

} // namespace

MoreFields::MoreFields() {
    onPresent([this](const OpeningAnswers& answers) { m_answers = answers; });
    auto* columns = new QHBoxLayout(this);
    for (const auto addFields :
         {&MoreFields::addRowFields, &MoreFields::addClassFields, &MoreFields::addFileFields}) {
        auto* form = new QFormLayout;
        columns->addLayout(form);
        columns->addSpacing(fontMetrics().height());
        (this->*addFields)(*form);
    }
}

QComboBox* MoreFields::namedColumnBox(const QString& name, const QString& none,
                                      QString ColumnChoice::* column) {
    return columnBox(
        name, none, [column](const ColumnChoice& columns) { return columns.*column; },
        [column](ColumnChoice& columns, const QString& chosen) { columns.*column = chosen; });
}

QWidget* MoreFields::flagBox(const QString& text, bool ColumnChoice::* flag) {
    auto* box = new QCheckBox(text);
    box->setObjectName(text);
    onPresent([box, flag](const OpeningAnswers& answers) { box->setChecked(answers.columns.*flag); });
    connect(box, &QCheckBox::clicked, this, [this, flag](bool isOn) {
        emit changeWanted([flag, isOn](ColumnChoice& columns) { columns.*flag = isOn; });
    });
    return box;
}

void MoreFields::addRowFields(QFormLayout& form) {
    form.addRow("Only rows with", conditionRow());
    form.addRow("Individuals in a row", namedColumnBox("Count", "(one)", &ColumnChoice::count));
    QComboBox* largest = namedColumnBox("Largest in", "(the size)", &ColumnChoice::largestIn);
    onPresent(
        [largest](const OpeningAnswers& answers) { largest->setEnabled(!answers.columns.onePer.isEmpty()); });
    form.addRow("Largest stem by", largest);
    form.addRow(
        "Points on one spot",
        entryBox(
            "Coincident", entriesOf(coincidentChoices),
            [](const ColumnChoice& columns) { return static_cast<int>(columns.coincident); },
            [](ColumnChoice& columns, int entry) { columns.coincident = coincidentChoices.at(entry).kind; }));
    form.addRow("", jitterRow());
}

void MoreFields::addClassFields(QFormLayout& form) {
    form.addRow("Class joined with",
                namedColumnBox("Second class", "(no other)", &ColumnChoice::secondLabel));
    form.addRow("Class taken",
                entryBox(
                    "Date part", entriesOf(dateParts),
                    [](const ColumnChoice& columns) { return static_cast<int>(columns.datePart); },
                    [](ColumnChoice& columns, int entry) { columns.datePart = dateParts.at(entry).kind; }));
    form.addRow(flagBox("Merge look-alike spellings", &ColumnChoice::mergesLookAlikes));
    QComboBox* plot = columnBox(
        "Plot, second column", "(no other)", [](const ColumnChoice& columns) { return columns.plot.second; },
        [](ColumnChoice& columns, const QString& name) { columns.plot.second = name; });
    onPresent([plot](const OpeningAnswers& answers) { plot->setEnabled(!answers.columns.plot.isEmpty()); });
    form.addRow("Plot joined with", plot);
}

void MoreFields::addFileFields(QFormLayout& form) {
    form.addRow("Decimal mark",
                entryBox(
                    "Decimal mark", QStringList("as the numbers show") + entriesOf(decimalMarks),
                    [](const ColumnChoice& columns) {
                        return columns.decimalMark ? static_cast<int>(*columns.decimalMark) + 1 : 0;
                    },
                    [](ColumnChoice& columns, int entry) {
                        columns.decimalMark =
                            entry == 0 ? std::nullopt : std::optional(decimalMarks.at(entry - 1).kind);
                    }));
    QWidget* asWritten = flagBox("Take every row as written", &ColumnChoice::asWritten);
    asWritten->setToolTip(
        "<p>Keeps absences, rows of totals, 0, 0 and codes such as −9999, which are otherwise "
        "skipped, and converts no unit.</p>");
    form.addRow(asWritten);

    auto* layer = new QComboBox;
    layer->setObjectName("layer");
    layer->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form.addRow("Layer or sheet", layer);
    auto* encoding = new QPushButton("Change…");
    encoding->setAutoDefault(false);
    form.addRow("Encoding", encoding);
    onPresent([layer, encoding](const OpeningAnswers& answers) {
        const Source& source = *answers.source;
        const bool hasSeveral = source.layers.size() > 1;
        layer->clear();
        layer->addItems(hasSeveral ? QStringList("All, as a class each") + source.layers
                                   : QStringList("(only one)"));
        layer->setCurrentIndex(std::max(layer->findText(source.layer), 0));
        layer->setEnabled(hasSeveral);
        encoding->setEnabled(!source.legacyText.samples.isEmpty());
    });
    connect(layer, &QComboBox::activated, this, [this, layer](int entry) {
        emit readingWanted(
            {entry == 0 ? QString() : layer->currentText(), entry == 0, m_answers.source->options.encoding});
    });
    connect(encoding, &QPushButton::clicked, this, [this] {
        askForEncoding(this, *m_answers.source, [this](const QString& chosen) {
            ReadOptions options = m_answers.source->options;
            options.encoding = chosen;
            emit readingWanted(options);
        });
    });
}

QLayout* MoreFields::conditionRow() {
    auto* text = new QLineEdit;
    text->setAccessibleName("Only rows with");
    text->setPlaceholderText("such as dbh >= 10");
    text->setMinimumWidth(9 * fontMetrics().height());
    // An answer that arrives while the user types must not undo the typing.
    onPresent([text](const OpeningAnswers& answers) {
        if (!text->isModified())
            text->setText(answers.condition);
    });
    connect(text, &QLineEdit::editingFinished, this, [this, text] {
        text->setModified(false);
        if (text->text().trimmed() != m_answers.condition)
            emit conditionWanted(text->text().trimmed());
    });
    auto* build = new QPushButton("Build…");
    build->setObjectName("build");
    build->setAutoDefault(false);
    connect(build, &QPushButton::clicked, this, [this, text] {
        auto* builder =
            new ConditionDialog(this, m_answers.source, text->text(), m_answers.columns.label.value_or(""));
        builder->onChosen([this](const Condition& condition) { emit conditionWanted(condition.text()); });
        builder->open();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(text, 1);
    row->addWidget(build);
    return row;
}

QLayout* MoreFields::jitterRow() {
    auto* reach = new NumberField(0, 1e12);
    QSpinBox* seed = countField(0, 999'999'999);
    reach->setAccessibleName("up to");
    seed->setAccessibleName("seed");
    onPresent([reach, seed](const OpeningAnswers& answers) {
        showValue(reach, answers.columns.jitter);
        showValue(seed, answers.columns.jitterSeed);
        reach->setEnabled(answers.columns.coincident == Coincident::Jitter);
        seed->setEnabled(reach->isEnabled());
    });
    connect(reach, &NumberField::valueChanged, this, [this](double value) {
        emit changeWanted([value](ColumnChoice& columns) { columns.jitter = value; });
    });
    connect(seed, &QSpinBox::valueChanged, this, [this](int value) {
        emit changeWanted(
            [value](ColumnChoice& columns) { columns.jitterSeed = static_cast<std::uint64_t>(value); });
    });
    return sentenceOf({"up to", reach, "seed", seed});
}

} // namespace sympatry
