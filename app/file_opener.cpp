#include "app/file_opener.h"

#include "model/document/document.h"
#include "model/io/read_source.h"
#include "model/messages.h"
#include "views/dialogs/columns_dialog.h"
#include "views/style/widgets.h"

#include <QFileDialog>

namespace sympatry {
namespace {

/// A file that was read. With a problem, its columns need the user's word.
struct Reading {
    std::shared_ptr<const Source> source;
    ColumnChoice guess;
    std::shared_ptr<const DataSet> data;
    QString problem;
    std::shared_ptr<const Positives> positives;
};

Reading read(const QStringList& paths) {
    Reading reading{readSources(paths)};
    reading.guess = guessColumns(*reading.source).choice;
    try {
        reading.data = makeDataSet(reading.source);
        if (reading.data->units)
            reading.positives = guessPositives(*reading.data);
        else if (reading.data->classNames.size() < 2)
            reading.problem =
                QString("All the points of %1 are of one class, and the matrix compares two or more. "
                        "Choose a class column, or press OK to study the one class.")
                    .arg(reading.data->fileName());
    } catch (const InputError& error) {
        if (reading.source->outlines)
            throw;
        reading.problem = error.what();
    }
    return reading;
}

Settings startingSettings(const DataSet& data, std::shared_ptr<const Positives> positives) {
    Settings settings{.areas = {std::move(positives)}};
    if (!data.units && data.classNames.size() < 2)
        settings.null.kind = NullKind::Csr;
    return settings;
}

} // namespace

FileOpener::FileOpener(Document& document, QWidget* window) : m_document(document), m_window(window) {
    connect(&m_reading, &BackgroundTask::failed, this, [this](const QString& message) {
        emit reported({});
        showError(m_window, "Not opened", message);
    });
}

void FileOpener::open(const QStringList& paths) {
    const QString& path = paths.front();
    m_folder = QFileInfo(path).absolutePath();
    emit reported(QString("Reading %1…").arg(QFileInfo(path).fileName()));
    m_reading.start([paths] { return read(paths); },
                    [this](const Reading& reading) {
                        emit reported({});
                        const auto adopt = [this, positives = reading.positives](
                                               const std::shared_ptr<const DataSet>& data) {
                            m_document.open(data, startingSettings(*data, positives));
                        };
                        if (reading.problem.isEmpty()) {
                            adopt(reading.data);
                            return;
                        }
                        auto* dialog = new ColumnsDialog(m_window, reading.source, reading.guess);
                        dialog->showProblem(reading.problem);
                        connect(dialog, &ColumnsDialog::chosen, this, adopt);
                        dialog->open();
                    });
}

void FileOpener::open(const Example& example) {
    m_reading.start([example] { return readExample(example); },
                    [this, example](const Opened& opened) {
                        m_document.open(opened.data, opened.settings);
                        emit pageWanted(example.page);
                        emit reported(QString("%1. Data: %2.").arg(example.name, example.credit));
                    });
}

void FileOpener::askForFile() {
    auto* dialog = new QFileDialog(m_window, "Open", m_folder,
                                   QString("Tables and GIS layers (%1);;All files (*)")
                                       .arg((textFilePatterns() + layerFilePatterns()).join(' ')));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, qOverload<const QStringList&>(&FileOpener::open));
    dialog->open();
}

void FileOpener::askForColumns() {
    m_reading.cancel();
    auto* dialog = new ColumnsDialog(m_window, m_document.data()->source, m_document.data()->columns);
    connect(dialog, &ColumnsDialog::chosen, &m_document, &Document::reinterpret);
    dialog->open();
}

} // namespace sympatry
