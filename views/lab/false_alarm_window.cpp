#include "views/lab/false_alarm_window.h"

#include "model/analyses/false_alarms/false_alarms.h"
#include "model/settings/common_settings.h"
#include "views/export/export_menu.h"
#include "views/fields/setting_fields.h"
#include "views/panes/plot_pane.h"
#include "views/panes/run_message.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace sympatry {

bool FalseAlarmWindow::appliesTo(const Document& document, const Analyses& analyses) {
    return document.data() &&
           canCountFalseAlarms(registry(), analyses.page(), *document.data(), document.settings());
}

FalseAlarmWindow::FalseAlarmWindow(QWidget* parent, Document& document, const Analyses& analyses)
    : QDialog(parent), m_analyses(analyses), m_note(plainLabel()) {
    setWindowTitle("False Alarms");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1100, 600).boundedTo(screen()->availableSize() - QSize(40, 60)));

    auto* plots = new QHBoxLayout;
    for (const Analysis* analysis : registry().analyses) {
        if (!countsFalseAlarms(*analysis) || std::ranges::count(analysis->pages, analyses.page()) == 0)
            continue;
        m_parts.push_back({analysis, new PlotPane(toQString(analysis->id))});
        plots->addWidget(m_parts.back().pane, 1);
    }
    auto* copy = new QPushButton("Copy &Methods");
    copy->setToolTip("The sentences for a paper. The report has them too, once the count has finished.");
    connect(copy, &QPushButton::clicked, this, [this] {
        QStringList lines;
        for (const Part& part : m_parts)
            if (part.result)
                lines << part.result->methods().paragraph() + ' ' + part.result->verdict().text()
                      << part.result->methods().references();
        QGuiApplication::clipboard()->setText(lines.join('\n'));
    });
    auto* exports = new QPushButton("&Export");
    exports->setMenu(new ExportMenu([this] { return exportables(); }, document, this));
    auto* close = new QPushButton("Close");
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    auto* controls = new QHBoxLayout;
    addFields(controls, document, falseAlarmTrials);
    controls->addStretch();
    for (QPushButton* button : {copy, exports, close}) {
        button->setAutoDefault(false);
        controls->addWidget(button);
    }

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading("How often would these tests cry wolf on data like yours?"));
    layout->addWidget(plainLabel("Each test is run on made-up maps in which there is nothing to find. A fair "
                                 "test follows the diagonal; one that runs above it rejects too often."));
    layout->addLayout(plots, 1);
    layout->addWidget(m_note);
    layout->addLayout(controls);

    connect(&analyses, &Analyses::changed, this, &FalseAlarmWindow::refresh);
    connect(this, &QDialog::finished, this, [&document] { document.countFalseAlarms(0); });
    document.countFalseAlarms(99);
}

void FalseAlarmWindow::refresh() {
    QStringList notes;
    for (Part& part : m_parts) {
        const Runner& runner = m_analyses.runnerOf(*part.analysis);
        const bool isNew = std::exchange(part.result, runner.result()) != runner.result();
        if (!part.result) {
            part.pane->showNothing(runMessage(runner));
            continue;
        }
        if (isNew)
            part.pane->showPlot(*part.result->mainPlot(), part.result->verdict().text());
        notes << part.result->note() << part.result->cautions.texts();
    }
    notes.removeDuplicates();
    m_note->setText(notes.join('\n'));
}

std::vector<Exportable> FalseAlarmWindow::exportables() const {
    std::vector<Exportable> items;
    for (const Part& part : m_parts) {
        const QString side = &part == m_parts.data() ? "Left" : "Right";
        items.push_back(part.pane->figure(side + " Plot"));
        items.push_back(part.pane->values(side + " Plot’s Values"));
    }
    return items;
}

} // namespace sympatry
