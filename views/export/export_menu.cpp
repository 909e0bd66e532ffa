#include "views/export/export_menu.h"

#include "model/document/document.h"
#include "model/io/output_paths.h"
#include "model/messages.h"
#include "model/run/runner.h"
#include "views/export/figure_dialog.h"
#include "views/style/task_progress.h"
#include "views/style/widgets.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

namespace sympatry {

ExportMenu::ExportMenu(Source source, Document& document, QWidget* parent)
    : QMenu("&Export", parent), m_source(std::move(source)), m_document(document) {
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::fill);
    connect(&m_writing, &BackgroundTask::failed, this, [this](const QString& message) {
        showError(parentWidget(), "Not saved", message);
        writeNext();
    });
}

QWidget* ExportMenu::progress() {
    return m_progress ? m_progress : m_progress = new TaskProgress(m_writing);
}

void ExportMenu::fill() {
    clear();
    qDeleteAll(findChildren<QMenu*>(QString(), Qt::FindDirectChildrenOnly));
    const std::vector<Exportable> items = m_source();
    for (const Exportable& item : items)
        if (item.figure)
            addAction(item.name + " as a Figure…", this, [this, name = item.name] {
                showFigures(name);
            })->setEnabled(item.ready);
    addSeparator();
    for (const Exportable& item : items)
        if (!item.figure)
            addAction("Save " + item.name + "…", this, [this, item] { save(item); })->setEnabled(item.ready);
    addSeparator();
    for (const auto& [title, markup] : {std::pair("Copy for a Spreadsheet", Markup::Tabs),
                                        {"Copy as LaTeX", Markup::Latex},
                                        {"Copy as Markdown", Markup::Markdown}}) {
        QMenu* list = addMenu(title);
        for (const Exportable& item : items)
            if (item.table)
                list->addAction(item.name, this, [this, item, as = markup] { copy(item, as); })
                    ->setEnabled(item.ready);
        list->setEnabled(!list->isEmpty());
    }
}

QString ExportMenu::unfinishedText() const {
    if (!m_runners)
        return {};
    for (const Runner* runner : m_runners())
        if (const auto result = runner->result();
            result && result->progress.state != Progress::State::Complete)
            return result->progress.unfinishedText();
    return {};
}

Figure ExportMenu::figureOf(const Exportable& item) const {
    Figure figure = item.figure();
    // The map is the one figure that shows no simulation.
    if (const QString mark = unfinishedText(); !mark.isEmpty() && item.name != "Map")
        figure.verdict = (figure.verdict + ' ' + mark).trimmed();
    return figure;
}

// A column survives every format, and stays with a row that is copied by itself.
ResultTable ExportMenu::tableOf(const Exportable& item) const {
    ResultTable table = item.table();
    const QString mark = unfinishedText();
    if (mark.isEmpty())
        return table;
    table.columns.push_back({"note", "Note"});
    for (ResultTable::Row& row : table.rows)
        row.emplace_back(mark);
    return table;
}

void ExportMenu::showFigures(const QString& name) {
    // Taken now, so that they hold what was on screen when they were asked for.
    std::vector<std::pair<QString, Figure>> figures;
    for (const Exportable& item : m_source())
        if (item.figure && item.ready)
            figures.emplace_back(item.name, figureOf(item));
    const auto wanted = std::ranges::find(figures, name, &std::pair<QString, Figure>::first);
    int chosen = static_cast<int>(wanted - figures.begin());
    if (wanted == figures.end())
        chosen = figures.size() > 1 && figures.front().first == "Map" ? 1 : 0;
    for (const Figure& figure : m_kept)
        figures.emplace_back("Kept: " + figure.title, figure);
    if (figures.empty())
        return;
    auto* dialog = new FigureDialog(*this, std::move(figures), chosen, m_document.figureStyle());
    connect(dialog, &FigureDialog::styleChanged, &m_document, &Document::setFigureStyle);
    connect(dialog, &FigureDialog::kept, this, [this](const Figure& figure) { m_kept.push_back(figure); });
    dialog->open();
}

void ExportMenu::copy(const Exportable& item, Markup markup) {
    QString text;
    if (markup == Markup::Tabs)
        text = delimited(tableOf(item).forFiles(), '\t');
    else if (markup == Markup::Latex)
        text = asLatex(tableOf(item).forReading());
    else
        text = asMarkdown(tableOf(item).forReading());
    QGuiApplication::clipboard()->setText(text);
    emit reported(markup == Markup::Tabs ? "Copied. Paste it into a spreadsheet."
                                         : "Copied. Paste it into your text.");
}

void ExportMenu::save(const Exportable& item, QWidget* over) {
    Writer writer = item.write;
    if (item.table)
        writer = [table = tableOf(item)](const QString& path) { saveTable(table.forFiles(), path); };
    const auto& data = m_document.data();
    const bool isOnDisk = data && !data->source->path.isEmpty() && !data->source->path.startsWith(':');
    auto* dialog =
        new QFileDialog(over ? over : parentWidget(), "Save " + item.name,
                        m_folder.isEmpty() && isOnDisk ? QFileInfo(data->source->path).path() : m_folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(item.filters.isEmpty()
                               ? QStringList{"Comma-separated (*.csv)", "Tab-separated (*.tsv)"}
                               : item.filters);
    const auto followFilter = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    followFilter(dialog->nameFilters().front());
    connect(dialog, &QFileDialog::filterSelected, dialog, followFilter);
    dialog->selectFile((data ? QFileInfo(data->fileName()).baseName() + "-" : "") +
                       item.name.toLower().replace(' ', '-'));
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, writer](const QString& path) { write(writer, path); });
    dialog->open();
}

void ExportMenu::write(const Writer& writer, const QString& path) {
    try {
        requireApartFrom(path, m_document.inputs());
        requireWritable(path);
    } catch (const InputError& error) {
        showError(parentWidget(), "Not saved", error.what());
        return;
    }
    m_folder = QFileInfo(path).absolutePath();
    m_queue.append({writer, path});
    if (!m_writing.isRunning())
        writeNext();
}

void ExportMenu::writeNext() {
    if (m_queue.isEmpty())
        return;
    const auto next = m_queue.takeFirst();
    const QString name = QFileInfo(next.second).fileName();
    m_writing.start(
        [next] {
            next.first(next.second);
            return true;
        },
        [this, name](bool) {
            emit reported("Saved " + name);
            writeNext();
        });
    if (m_progress)
        m_progress->follow("Writing " + name);
}

} // namespace sympatry
