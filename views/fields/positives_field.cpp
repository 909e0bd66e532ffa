#include "views/fields/positives_field.h"

#include "model/analyses/areal/areal_options.h"
#include "model/data/numbers.h"
#include "model/document/document.h"
#include "views/dialogs/condition_dialog.h"
#include "views/dialogs/row_dialogs.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace sympatry {

PositivesField::PositivesField(Document& document)
    : m_document(document), m_column(new QComboBox), m_comparison(new QComboBox), m_value(new QComboBox),
      m_pick(new QToolButton) {
    for (const char* symbol :
         std::span(Comparison::symbols).first(static_cast<std::size_t>(Comparison::Operator::In)))
        m_comparison->addItem(symbol);
    m_comparison->setAccessibleName("Comparison");
    m_value->setAccessibleName("Value");
    m_value->setEditable(true);
    m_value->setInsertPolicy(QComboBox::NoInsert);
    m_value->setCompleter(nullptr);
    m_value->setToolTip("A category, a threshold, or a quantile such as quantile(0.75)");
    m_column->setPlaceholderText("choose a column");
    for (QComboBox* box : {m_column, m_value}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }
    m_pick->setText("Pick on Map");
    m_pick->setObjectName("pick");
    m_pick->setCheckable(true);
    m_pick->setToolTip("While this is on, clicking or lassoing units makes them positive, or takes them out "
                       "if they all are");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, "&Positive", m_column);
    layout->addWidget(m_comparison);
    layout->addWidget(m_value);
    auto* more = new QToolButton;
    more->setText("More…");
    more->setObjectName("more positives");
    more->setToolTip("Choose them by several comparisons, or by a list of values");
    layout->addWidget(more);
    layout->addWidget(m_pick);
    connect(more, &QToolButton::clicked, this, [this] {
        const auto& positives = m_document.settings()[positiveUnits];
        auto* builder =
            new ConditionDialog(this, m_document.data()->source,
                                positives && positives->rule ? positives->rule->text() : QString());
        builder->onChosen([this](const Condition& rule) { use(rule); });
        builder->open();
    });

    connect(m_column, &QComboBox::activated, this, [this] {
        offerValues();
        commit();
    });
    connect(m_comparison, &QComboBox::activated, this, &PositivesField::commit);
    connect(m_value, &QComboBox::activated, this, &PositivesField::commit);
    connect(m_value->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (m_value->lineEdit()->isModified())
            commit();
    });
    connect(m_pick, &QToolButton::toggled, this, &PositivesField::takeSelection);
    connect(&document, &Document::selectionChanged, this, &PositivesField::takeSelection,
            Qt::QueuedConnection);
    connect(&document, &Document::dataReplaced, this, [this] {
        m_matching.cancel();
        m_shown = m_document.data();
        m_column->clear();
        m_column->addItems(m_document.data()->table().columnNames());
        m_pick->setChecked(m_document.data()->units && !m_document.settings()[positiveUnits]);
    });
    connect(&document, &Document::changed, this, &PositivesField::refresh);
    connect(&m_matching, &BackgroundTask::failed, this, [this](const QString& message) {
        m_shown = m_document.data();
        refresh();
        showError(this, "Positive units unchanged", message);
    });
}

void PositivesField::refresh() {
    const auto& positives = m_document.settings()[positiveUnits];
    if (std::exchange(m_shown, positives) == positives)
        return;
    const Condition* rule = positives && positives->rule ? &*positives->rule : nullptr;
    const bool isSimple = rule && rule->kind == Condition::Kind::Comparison && !rule->comparison.takesList();
    m_column->setPlaceholderText(rule && !isSimple ? "see More…" : "choose a column");
    m_column->setCurrentIndex(isSimple ? m_column->findText(rule->comparison.column, Qt::MatchFixedString)
                                       : -1);
    offerValues();
    if (isSimple) {
        m_comparison->setCurrentIndex(static_cast<int>(rule->comparison.op));
        m_value->setEditText(rule->comparison.values.front());
    }
}

void PositivesField::offerValues() {
    m_value->clear();
    if (m_column->currentIndex() < 0)
        return;
    const QStringList sample = sampleOf(m_document.data()->table().columns[m_column->currentIndex()]);
    const bool measured = sample.size() > 6 && std::ranges::all_of(sample, [](const QString& value) {
                              return looksLikeNumber(value.toStdString());
                          });
    m_value->addItems(measured
                          ? QStringList{"quantile(0.75)", "quantile(0.9)", "quantile(0.5)", "quantile(0.25)"}
                          : sample);
    m_comparison->setCurrentIndex(
        static_cast<int>(measured ? Comparison::Operator::Greater : Comparison::Operator::Equal));
}

void PositivesField::commit() {
    m_value->lineEdit()->setModified(false);
    if (m_column->currentIndex() < 0)
        return;
    use(Condition::of({m_column->currentText(),
                       static_cast<Comparison::Operator>(m_comparison->currentIndex()),
                       {m_value->currentText().trimmed()}}));
}

void PositivesField::use(const Condition& rule) {
    m_matching.start([data = m_document.data(), rule] { return positivesWhere(data->table(), rule); },
                     [this](const std::shared_ptr<const Positives>& positives) {
                         m_document.edit("Choose positive units",
                                         [&](Settings& settings) { settings.set(positiveUnits, positives); });
                     });
}

void PositivesField::takeSelection() {
    const auto selection = m_document.selection();
    if (!selection || !m_pick->isChecked())
        return;
    m_document.clearSelection();
    m_document.edit("Pick positive units", [&](Settings& settings) {
        settings.set(positiveUnits, toggled(settings[positiveUnits].get(), *selection));
    });
}

} // namespace sympatry
