#include "views/opening/opening_screen.h"

#include "model/io/read_source.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "views/dialogs/row_dialogs.h"
#include "views/map/map_painter.h"
#include "views/opening/area_fields.h"
#include "views/opening/first_rows.h"
#include "views/opening/more_fields.h"
#include "views/opening/role_fields.h"
#include "views/style/widgets.h"

#include <QAbstractSpinBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace sympatry {

struct OpeningScreen::Preview {
    Opening opening;
    QImage map;
    QString count;
    QString report;
};

OpeningScreen::OpeningScreen(QWidget* parent)
    : QDialog(parent), m_roles(new RoleFields), m_area(new AreaFields), m_more(new MoreFields),
      m_rows(new FirstRows), m_map(new QLabel), m_report(new QPlainTextEdit), m_count(verdictLabel()),
      m_problem(problemLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    m_map->setAccessibleName("Preview of the map");
    m_map->setFixedSize(460, 340);
    m_map->setAlignment(Qt::AlignCenter);
    m_report->setAccessibleName("Preview of the import report");
    m_report->setReadOnly(true);
    m_report->setFocusPolicy(Qt::ClickFocus);
    m_count->setObjectName("resulting count");
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QFont bold = font();
    bold.setBold(true);
    m_count->setFont(bold);
    layOut();
    connectFields();
    connect(this, &QDialog::finished, &m_work, &BackgroundTask::cancel);
    connect(&m_work, &BackgroundTask::failed, this, &OpeningScreen::showProblem);
}

void OpeningScreen::layOut() {
    m_roles->form().addRow("Se&arched", m_area);
    auto* top = new QHBoxLayout;
    top->addWidget(m_roles, 1);
    top->addWidget(m_map);

    auto* tabs = new QTabWidget;
    tabs->addTab(m_rows, "&First Rows");
    tabs->addTab(m_report, "&Report");
    tabs->addTab(m_more, "&More");

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_start = buttons->button(QDialogButtonBox::Ok);
    m_start->setText("&Start");
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &OpeningScreen::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_count, 1);
    bottom->addWidget(m_problem, 1);
    bottom->addWidget(buttons);

    auto* rows = new QVBoxLayout(this);
    rows->addLayout(top);
    rows->addWidget(tabs, 1);
    rows->addLayout(bottom);
    m_problem->hide();
    m_start->setDefault(true);
    m_start->setFocus();
    resize(minimumSizeHint());
}

void OpeningScreen::connectFields() {
    for (const ColumnFields* fields : std::initializer_list<ColumnFields*>{m_roles, m_more})
        connect(fields, &ColumnFields::changeWanted, this, [this](const ColumnFields::Change& change) {
            OpeningAnswers answers = m_answers;
            answers.changeColumns(change);
            ask(std::move(answers), nullptr);
        });
    connect(m_more, &MoreFields::conditionWanted, this, [this](const QString& text) {
        m_answers.condition = text;
        m_answers.unsettled.insert(OpeningAnswers::Unsettled::Condition);
        ask(m_answers, nullptr);
    });
    connect(m_more, &MoreFields::readingWanted, this, &OpeningScreen::readAgain);
    connect(m_area, &AreaFields::chosen, this, [this](const AreaAnswer& area) {
        m_answers.area = area;
        refresh();
    });
    connect(m_area, &AreaFields::fileWanted, this, &OpeningScreen::askForAreaFile);
    connect(m_area, &AreaFields::refused, this, &OpeningScreen::showProblem);
}

void OpeningScreen::ask(OpeningAnswers answers, std::shared_ptr<const DataSet> known) {
    m_answers = std::move(answers);
    m_data = std::move(known);
    showAnswers();
    refresh();
}

void OpeningScreen::showAnswers() {
    const Table& table = m_answers.source->table;
    setWindowTitle(table.fileName + ": " + counted(table.rowCount(), "row"));
    m_roles->present(m_answers);
    m_more->present(m_answers);
    m_rows->present(m_answers);
}

void OpeningScreen::readAgain(const ReadOptions& options) {
    // The list goes on naming the layer that is loaded, in case the other cannot be read.
    showAnswers();
    m_opening.reset();
    m_work.start([paths = m_answers.source->files,
                  options] { return OpeningAnswers::guessedFor(readSources(paths, options), {}); },
                 [this](const OpeningAnswers& answers) { ask(answers, nullptr); });
}

void OpeningScreen::askForAreaFile() {
    // Until a file is chosen the present area stays, and its button is set again.
    refresh();
    const DataSet beside{.source = m_answers.source};
    askForFile(this, beside, "Searched Area",
               QString("Polygons and tables (%1)").arg(dataFilePatterns().join(' ')),
               [this](const QString& path) {
                   m_answers.area = AreaFromFile{path};
                   refresh();
               });
}

void OpeningScreen::refresh() {
    m_opening.reset();
    m_problem->clear();
    m_problem->hide();
    m_count->setText("Counting…");
    m_count->show();
    m_work.start(
        [answers = m_answers, known = m_data, area = m_map->rect(), theme = Theme::of(palette(), font()),
         density = devicePixelRatio()] {
            const Opening opening = workOut(answers, known);
            const MapScene scene = MapScene::of(opening.data, {.scope = opening.scope}, false);
            return Preview{opening,
                           mapPicture(scene, Viewport::fitting(scene.extent(), area, 5), theme, density),
                           opening.summary(), importReport(*opening.data, opening.scope).text};
        },
        [this](const Preview& preview) { showPreview(preview); });
}

void OpeningScreen::showPreview(const Preview& preview) {
    m_opening = preview.opening;
    m_data = preview.opening.data;
    m_answers = OpeningAnswers::of(*m_data, m_answers.area);
    showAnswers();
    m_roles->offerValues(preview.opening);
    m_area->present(m_answers.area, preview.opening);
    m_map->setPixmap(QPixmap::fromImage(preview.map));
    m_report->setPlainText(preview.report);
    m_count->setText(preview.count);
    if (m_startsWhenReady)
        start();
}

void OpeningScreen::showProblem(const QString& message) {
    m_work.cancel();
    m_opening.reset();
    m_startsWhenReady = false;
    m_map->setText("There is no map until the answers work.");
    m_report->setPlainText(message);
    m_count->hide();
    m_problem->setText(message);
    m_problem->show();
}

void OpeningScreen::start() {
    // What is still being typed counts too.
    m_start->setFocus();
    for (QAbstractSpinBox* field : findChildren<QAbstractSpinBox*>())
        field->interpretText();
    m_startsWhenReady = isBusy();
    if (!m_opening)
        return;
    // Closing can make a field report a change, which would reset the original.
    const Opening opening = *m_opening;
    accept();
    emit chosen(opening);
}

} // namespace sympatry
