#include "views/dialogs/census_dialog.h"

#include "model/analyses/marks/fates_analysis.h"
#include "model/data/census_columns.h"
#include "model/data/fates.h"
#include "model/data/pooling.h"
#include "model/io/read_source.h"
#include "views/dialogs/condition_dialog.h"
#include "views/dialogs/row_dialogs.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {

CensusDialog::CensusDialog(QWidget* parent, Document& document)
    : FormDialog(
          parent, "Join a Later Census",
          "Stems are matched by tag. Each gets a fate (survived, died or recruited), and each "
          "survivor its growth, as new columns. The other questions keep their classes, and ask about the "
          "first census."),
      m_document(document), m_source(new QComboBox), m_path(new QLineEdit), m_pathRow(new QWidget),
      m_first(new QComboBox), m_later(new QComboBox), m_tag(new QComboBox), m_secondTag(new QComboBox),
      m_alive(new QLineEdit) {
    addSourceFields();
    addRuleFields();
    connect(this, &FormDialog::submitted, this, [this] {
        attempt(joiner(), [this](const std::shared_ptr<const DataSet>& data) { apply(data); });
    });
    inBackground(
        [data = document.data()] {
            CensusRule rule = guessCensusRule(data->table());
            if (data->columns.living)
                rule.alive = Condition::of(*data->columns.living);
            return rule;
        },
        [this](const CensusRule& rule) {
            m_tag->setCurrentIndex(m_tag->findText(rule.tag.first));
            m_alive->setText(rule.alive ? rule.alive->text() : "");
            showSource();
        });
}

void CensusDialog::addSourceFields() {
    const DataSet& data = *m_document.data();
    m_source->addItem("in another file");
    for (const QString& name : data.table().columnNames())
        m_source->addItem("in this file, by " + name, name);
    m_source->setCurrentIndex(std::max(m_source->findData(censusColumnOf(data)), 0));
    auto* browse = new QPushButton("C&hoose…");
    browse->setAutoDefault(false);
    auto* row = new QHBoxLayout(m_pathRow);
    row->setContentsMargins({});
    row->addWidget(m_path, 1);
    row->addWidget(browse);
    m_source->setAccessibleName("The later census is");
    m_path->setAccessibleName("File");
    m_first->setAccessibleName("First census");
    m_later->setAccessibleName("Later census");
    form()->addRow("The later census &is", m_source);
    form()->addRow("File", m_pathRow);
    setTabOrder(m_source, m_path);
    setTabOrder(m_path, browse);
    form()->addRow("Fi&rst census", m_first);
    form()->addRow("&Later census", m_later);
    connect(m_source, &QComboBox::activated, this, &CensusDialog::showSource);
    connect(browse, &QPushButton::clicked, this, [this] {
        askForFile(this, *m_document.data(), "Later Census",
                   QString("Tables and layers (%1)").arg(dataFilePatterns().join(' ')),
                   [this](const QString& path) { m_path->setText(path); });
    });
}

void CensusDialog::addRuleFields() {
    m_tag->addItems(m_document.data()->table().columnNames());
    m_tag->setCurrentIndex(-1);
    m_tag->setAccessibleName("Tag");
    m_secondTag->addItem("(no second column)");
    for (const QString& name : m_document.data()->table().columnNames())
        m_secondTag->addItem(name, name);
    // Tags may start again in each plot.
    m_secondTag->setCurrentIndex(std::max(m_secondTag->findText(m_document.data()->columns.plot.text()), 0));
    m_secondTag->setAccessibleName("Second tag");
    m_secondTag->setToolTip(
        "For tags that start again in each quadrat, or stems that are numbered within each tree");
    m_alive->setAccessibleName("Alive");
    m_alive->setPlaceholderText("every stem that is listed");
    auto* build = new QPushButton("&Build…");
    build->setAutoDefault(false);
    auto* row = new QHBoxLayout;
    row->addWidget(m_alive, 1);
    row->addWidget(build);
    form()->addRow("&Tag of each stem", m_tag);
    form()->addRow("together &with", m_secondTag);
    form()->addRow("Alive where", row);
    connect(build, &QPushButton::clicked, this, [this] {
        auto* builder = new ConditionDialog(this, m_document.data()->source, m_alive->text());
        builder->onChosen([this](const Condition& condition) { m_alive->setText(condition.text()); });
        builder->open();
    });
}

void CensusDialog::showSource() {
    const QString column = m_source->currentData().toString();
    form()->setRowVisible(m_pathRow, column.isEmpty());
    for (QComboBox* box : {m_first, m_later}) {
        box->clear();
        form()->setRowVisible(box, !column.isEmpty());
    }
    if (column.isEmpty())
        return;
    inBackground([source = m_document.data()->source, column] { return censusesIn(source->table, column); },
                 [this](const QStringList& censuses) {
                     m_first->addItems(censuses);
                     m_later->addItems(censuses);
                     m_later->setCurrentIndex(1);
                 });
}

std::function<std::shared_ptr<const DataSet>()> CensusDialog::joiner() const {
    return [data = m_document.data(), column = m_source->currentData().toString(),
            path = m_path->text().trimmed(), first = m_first->currentText(), later = m_later->currentText(),
            tag = ColumnKey{m_tag->currentText(), m_secondTag->currentData().toString()},
            alive = m_alive->text().trimmed()] {
        const Source& source = *data->source;
        if (column.isEmpty() && path.isEmpty())
            refuse("Choose the file of the later census.");
        if (!column.isEmpty() && first == later)
            refuse("Choose two different censuses.");
        if (tag.isEmpty())
            refuse("Choose the column of tags.");
        const CensusRule rule{tag, alive.isEmpty() ? std::nullopt
                                                   : std::optional(Condition::parse(alive, source.table))};
        ColumnChoice columns = data->columns;
        if (!column.isEmpty())
            columns.census.reset();
        columns.hasFates = true;
        if (data->frame.projection)
            columns.centre = data->frame.projection->centre();
        if (column.isEmpty())
            return makeDataSet(
                withLaterCensus(source, readJoinedTable(path, source.options.encoding), rule, data->columns),
                columns);
        return makeDataSet(withLaterCensus(censusOf(source, column, first), censusOf(source, column, later),
                                           rule, data->columns),
                           columns);
    };
}

void CensusDialog::apply(const std::shared_ptr<const DataSet>& data) {
    const Kinship kinship = m_source->currentIndex() == 0 ? Kinship::Edited : Kinship::Renumbered;
    m_document.take({{data}, kinship, "Join a later census", fatesPage, [](Settings& settings) {
                         settings.focus = {fates::died, fates::survived};
                     }});
}

} // namespace sympatry
