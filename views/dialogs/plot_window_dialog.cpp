#include "views/dialogs/plot_window_dialog.h"

#include "model/document/document.h"
#include "model/io/plot_windows.h"
#include "model/io/read_source.h"
#include "model/run/scope.h"
#include "views/dialogs/form_dialog.h"
#include "views/dialogs/row_dialogs.h"
#include "views/dialogs/window_dialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {

void askForPlotWindows(QWidget* parent, Document& document) {
    auto* dialog = new FormDialog(
        parent, "Windows of the Plots",
        "Each plot has its own window. Give them in a file: polygons with the plots' names; a table with the "
        "columns plot, xmin, ymin, xmax and ymax; or one with plot, x and y, and a row for each corner.");
    auto* path = new QLineEdit;
    auto* browse = new QPushButton("Choose &File…");
    auto* same = new QPushButton("&One Window for All…");
    auto* clip = new QCheckBox("&Clip: leave out the points outside their window");
    path->setAccessibleName("File");
    browse->setAutoDefault(false);
    same->setAutoDefault(false);
    same->setObjectName("one window");
    clip->setChecked(document.settings().scope.clip);
    dialog->form()->addRow(browse, path);
    dialog->form()->addRow(clip);
    dialog->form()->addRow("Or, if all have the same limits", same);
    QObject::connect(browse, &QPushButton::clicked, dialog, [=, &document] {
        askForFile(dialog, *document.data(), "Windows",
                   QString("Tables and layers (%1)").arg(dataFilePatterns().join(' ')),
                   [path](const QString& chosen) { path->setText(chosen); });
    });
    QObject::connect(same, &QPushButton::clicked, dialog, [=, &document] {
        dialog->reject();
        (new WindowDialog(parent, document))->open();
    });
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        const QString file = path->text().trimmed();
        dialog->attempt(
            [file, data = document.data(), clips = clip->isChecked()] {
                if (file.isEmpty())
                    refuse("Choose the file of windows.");
                ScopeSettings scope{.clip = clips, .plotWindows = readPlotWindows(file, *data)};
                makeScope(data, scope);
                return scope;
            },
            [file, &document](const ScopeSettings& scope) {
                document.noteInput(file);
                document.edit("Set windows", [&](Settings& settings) {
                    settings.scope = {settings.scope.classes, nullptr, scope.clip, scope.plotWindows,
                                      settings.scope.onlyPlot};
                });
            });
    });
    dialog->open();
}

} // namespace sympatry
