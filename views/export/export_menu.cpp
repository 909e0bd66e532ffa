#include "views/export/export_menu.h"

#include "model/background.h"
#include "views/style/widgets.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

namespace sympatry {

ExportMenu::ExportMenu(Source source, QWidget* parent)
    : QMenu("&Export", parent), m_source(std::move(source)) {
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::fill);
}

void ExportMenu::setDataFile(const QString& path) {
    m_dataFile = path;
    if (!path.isEmpty() && !path.startsWith(':'))
        m_folder = QFileInfo(path).absolutePath();
}

void ExportMenu::fill() {
    clear();
    const std::vector<Exportable> items = m_source();
    const auto addSection = [&](const QString& pattern, const auto& wanted, const auto& act) {
        addSeparator();
        for (const Exportable& item : items)
            if (wanted(item))
                addAction(pattern.arg(item.name), this, [item, act] { act(item); })->setEnabled(item.ready);
    };
    const auto saveItem = [this](const Exportable& item) { save(item); };
    addSection("Save %1 as Figure…", [](const Exportable& item) { return item.figure != nullptr; }, saveItem);
    addSection("Save %1…", [](const Exportable& item) { return item.figure == nullptr; }, saveItem);
    addSection(
        "Copy %1", [](const Exportable& item) { return item.table != nullptr; },
        [this](const Exportable& item) { copy(item); });
}

void ExportMenu::copy(const Exportable& item) {
    QGuiApplication::clipboard()->setText(delimited(item.table(), '\t'));
    emit reported("Copied. Paste it into a spreadsheet.");
}

void ExportMenu::save(const Exportable& item) {
    // Taken now, so that the file holds what was on screen when it was asked for.
    Writer writer = item.write;
    if (item.figure)
        writer = [figure = item.figure()](const QString& path) { saveFigure(figure, path); };
    else if (item.table)
        writer = [table = item.table()](const QString& path) { saveTable(table, path); };

    auto* dialog = new QFileDialog(parentWidget(), "Save " + item.name, m_folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const QStringList usual = item.figure ? QStringList{"PDF, vector (*.pdf)", "PNG, 300 dpi (*.png)"}
                                          : QStringList{"Comma-separated (*.csv)", "Tab-separated (*.tsv)"};
    dialog->setNameFilters(item.filters.isEmpty() ? usual : item.filters);
    const auto followFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    followFilter(dialog->nameFilters().front());
    connect(dialog, &QFileDialog::filterSelected, dialog, followFilter);
    dialog->selectFile((m_dataFile.isEmpty() ? "" : QFileInfo(m_dataFile).baseName() + "-") +
                       item.name.toLower().replace(' ', '-'));
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, writer](const QString& path) { write(writer, path); });
    dialog->open();
}

void ExportMenu::write(const Writer& writer, const QString& path) {
    const QFileInfo file(path);
    if (file == QFileInfo(m_dataFile)) {
        showError(parentWidget(), "Not saved",
                  "That is the open data file. Choose another name, so that it is not lost.");
        return;
    }
    m_folder = file.absolutePath();
    auto* task = new BackgroundTask(this);
    connect(task, &BackgroundTask::failed, this, [this, task](const QString& message) {
        task->deleteLater();
        showError(parentWidget(), "Not saved", message);
    });
    task->start(
        [writer, path] {
            writer(path);
            return QFileInfo(path).fileName();
        },
        [this, task](const QString& name) {
            task->deleteLater();
            emit reported("Saved " + name);
        });
}

} // namespace sympatry
