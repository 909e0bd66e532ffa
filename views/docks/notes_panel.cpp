#include "views/docks/notes_panel.h"

#include "model/document/analyses.h"
#include "model/messages.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>

namespace sympatry {

NotesPanel::NotesPanel(const Document& document, const Analyses& analyses) {
    QLabel* title = heading("Notes");
    auto* text = new QPlainTextEdit;
    text->setAccessibleName("Notes");
    text->setReadOnly(true);
    text->setPlaceholderText("No warnings.");
    text->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(title);
    layout->addWidget(text, 1);

    connect(&analyses, &Analyses::changed, this, [&document, &analyses, title, text] {
        QStringList notes;
        for (const Runner* runner : analyses.runners())
            if (const auto result = runner->result())
                notes << result->warnings;
        notes << document.data()->warnings;
        for (const SkippedRows& each : document.data()->omissions)
            notes << QString("Left out %1 %2.").arg(counted(each.rows.size(), "row"), each.reason);
        if (document.data()->frame.projection)
            notes
                << QString(
                       "Longitude and latitude: neighbours follow great circles. The map and curves use %1.")
                       .arg(document.data()->frame.projectionName());
        notes.removeDuplicates();
        title->setText(notes.isEmpty() ? "Notes" : QString("Notes (%1)").arg(notes.size()));
        if (const QString joined = notes.join("\n\n"); joined != text->toPlainText())
            text->setPlainText(joined);
    });
}

} // namespace sympatry
