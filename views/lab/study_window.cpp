#include "views/lab/study_window.h"

#include "model/document/document.h"
#include "model/document/generation.h"
#include "model/messages.h"
#include "views/export/export_menu.h"
#include "views/lab/study_form.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>

namespace sympatry {

StudyWindow::StudyWindow(QWidget* parent, Document& document)
    : QDialog(parent), m_document(document), m_form(new StudyForm),
      m_onOpenData(new QCheckBox("Draw areas from the open polygons")), m_stop(new QPushButton("&Stop")),
      m_progress(new QProgressBar), m_shown(new QComboBox), m_plot(new PlotPane("study")),
      m_table(new TablePane("Study results")) {
    setWindowTitle("Simulation Studies");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1150, 720).boundedTo(screen()->availableSize() - QSize(40, 60)));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(makeControls());
    layout->addWidget(makeResults(), 1);
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
    connect(m_stop, &QPushButton::clicked, &m_runner, &Runner::stop);
    connect(m_shown, &QComboBox::activated, this, &StudyWindow::showResult);
    connect(&m_runner, &Runner::changed, this, &StudyWindow::showResult);
    connect(&m_runner, &Runner::progressed, this, &StudyWindow::showProgress);
    showResult();
}

QWidget* StudyWindow::makeControls() {
    auto* run = new QPushButton("&Run");
    run->setObjectName("run study");
    connect(run, &QPushButton::clicked, this, &StudyWindow::start);
    m_onOpenData->setVisible(false);
    m_progress->setAccessibleName("Progress of the study");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(run);
    buttons->addWidget(m_stop);
    auto* controls = new QWidget;
    controls->setFixedWidth(m_form->sizeHint().width() + 24);
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addWidget(scrolled(m_form), 1);
    column->addWidget(m_onOpenData);
    column->addLayout(buttons);
    column->addWidget(m_progress);
    const auto offerLayer = [this] {
        m_onOpenData->setVisible(m_document.data() && m_document.data()->units);
    };
    connect(&m_document, &Document::dataReplaced, this, offerLayer);
    offerLayer();
    return controls;
}

QWidget* StudyWindow::makeResults() {
    auto* exports = new QPushButton("&Export");
    exports->setMenu(new ExportMenu(
        [this] {
            return std::vector{m_plot->figure("Study"), m_plot->values("Study Results"),
                               simulationsOf("Every Trial", m_runner.result())};
        },
        m_document, this));
    m_shown->setMaxVisibleItems(25);
    auto* choice = new QHBoxLayout;
    addLabelled(choice, "S&how", m_shown);
    choice->setStretchFactor(m_shown, 1);
    choice->addWidget(exports);
    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->addLayout(choice);
    column->addWidget(split(Qt::Vertical, m_plot, m_table, {600, 400}), 1);
    return results;
}

void StudyWindow::start() {
    try {
        const auto& data = m_document.data();
        m_runner.start(studyJob(
            m_form->plan(), data && data->units && !m_onOpenData->isChecked() ? BaseData() : baseDataOf(data),
            m_document.settings()));
    } catch (const InputError& error) {
        m_runner.clear();
        m_plot->showNothing(error.what());
    }
}

void StudyWindow::showProgress() {
    m_stop->setEnabled(m_runner.isBusy());
    m_progress->setValue(
        static_cast<int>(100 * m_runner.done() / std::max<std::size_t>(m_runner.requested(), 1)));
    const auto left = m_runner.timeLeft();
    m_progress->setFormat(left ? QString("%p%, about %1 s left").arg(std::ceil(left->count())) : "%p%");
}

void StudyWindow::showResult() {
    showProgress();
    const auto result = m_runner.result<StudyResult>();
    m_table->setTable(result ? result->table() : ResultTable());
    if (!result) {
        m_plot->showNothing(m_runner.state() == Runner::State::Idle
                                ? "Choose a published study or set up your own, and press Run."
                                : runMessage(m_runner));
        return;
    }
    if (std::exchange(m_listed, result->simulation) != result->simulation) {
        m_shown->clear();
        for (const StudyResult::Column& column : result->columns())
            m_shown->addItem(column.name);
        if (result->plotOfAllTests())
            m_shown->addItem("All the tests together");
        m_shown->setCurrentIndex(static_cast<int>(result->firstColumn()));
    }
    const auto shown = static_cast<std::size_t>(m_shown->currentIndex());
    m_plot->showPlot(shown < result->columns().size() ? result->plot(shown) : *result->plotOfAllTests(),
                     (QStringList(result->verdict().text()) + result->cautions.texts()).join(' '));
}

} // namespace sympatry
