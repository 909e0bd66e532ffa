#include "views/docks/notes_panel.h"

#include "model/document/analyses.h"
#include "model/messages.h"
#include "views/panes/follow_up_bar.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QPlainTextEdit>

namespace sympatry {

NotesPanel::NotesPanel(Document& document, const Analyses& analyses) {
    auto* text = new QPlainTextEdit;
    text->setAccessibleName("Notes");
    text->setReadOnly(true);

    text->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);

    layout->addWidget(text, 1);
    auto* remedies = new FollowUpBar(Qt::Vertical);
    layout->addWidget(remedies, 0, Qt::AlignTop);
    connect(remedies, &FollowUpBar::chosen, this,
            [this, &document](const FollowUp& step) { take(document, step); });
    connect(&document, &Document::dataReplaced, &m_rereading, &BackgroundTask::cancel);
    connect(&m_rereading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Nothing changed", message); });

    connect(&analyses, &Analyses::changed, this, [this, &document, &analyses, text, remedies] {
        QStringList notes;
        std::vector<FollowUp> steps;
        for (const Runner* runner : analyses.runners()) {
            const auto result = runner->result();
            if (!result)
                continue;
            notes << result->warnings;
            for (const FollowUp& step : result->remedies)
                if (std::ranges::count(steps, step.text, &FollowUp::text) == 0)
                    steps.push_back(step);
        }
        remedies->offer(std::move(steps));
        notes << document.data()->warnings;
        for (const SkippedRows& each : document.data()->omissions)
            notes << QString("Left out %1 %2.").arg(counted(each.rows.size(), "row"), each.reason);
        if (document.data()->frame.projection)
            notes
                << QString(
                       "Longitude and latitude: neighbours follow great circles. The map and curves use %1.")
                       .arg(document.data()->frame.projectionName());
        notes.removeDuplicates();
        setVisible(!notes.isEmpty());
        for (qsizetype i = 0; i < notes.size(); ++i)
            notes[i].prepend(notes.size() == 1 ? QString("⚠ ")
                                               : QString("⚠ (%1 of %2) ").arg(i + 1).arg(notes.size()));
        if (const QString joined = notes.join('\n'); joined != text->toPlainText())
            text->setPlainText(joined);
    });
}

void NotesPanel::take(Document& document, const FollowUp& step) {
    if (!step.reread) {
        document.follow(step);
        return;
    }
    ColumnChoice columns = document.data()->columns;
    step.reread(columns);
    m_rereading.start(
        [source = document.data()->source, columns] { return makeDataSet(source, columns); },
        [&document](const std::shared_ptr<const DataSet>& data) { document.reinterpret(data); });
}

} // namespace sympatry
