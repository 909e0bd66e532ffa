#include "app/file_opener.h"

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/data/role_proposal.h"
#include "model/io/file_kinds.h"
#include "model/io/files.h"
#include "model/io/read_source.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"
#include "model/user_files.h"
#include "views/dialogs/layer_dialogs.h"
#include "views/dialogs/reading_questions.h"
#include "views/opening/opening_screen.h"
#include "views/style/task_progress.h"
#include "views/style/widgets.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace sympatry {
namespace {

Settings startingSettings(const DataSet& data, std::shared_ptr<const Positives> positives) {
    Settings settings{.scope = {.staysNearby = true}};
    settings.set(positiveUnits, std::move(positives));
    if (data.classNames.size() > 12 && std::ranges::max(data.classSizes) >= 100)
        settings.set(leastPoints, 50);
    return settings;
}

PageId startingPage(const DataSet& data) {
    if (data.units)
        return areasPage;
    if (data.classNames.size() > 1)
        return neighboursPage;
    return data.sizeColumn.isEmpty() ? distancesPage : sizesPage;
}

void takeArea(Settings& settings, const Opening& opening) {
    settings.scope.window = opening.scope.window;
    settings.scope.plotWindows = opening.scope.plotWindows;
    settings.scope.clip = opening.scope.clip;
}

QStringList recentFiles() {
    return userSettings().value("recentFiles").toStringList();
}

} // namespace

/// What was made of a file.
struct FileOpener::Reading {
    OpeningAnswers answers;
    /// Null if the answers give none, in which case the opening screen says why.
    std::shared_ptr<const DataSet> data = {};
    /// Only the user can settle it.
    std::optional<Doubt> doubt = {};
    std::shared_ptr<const Positives> positives = {};

    static Reading of(const std::shared_ptr<const Source>& source, const ColumnChoice& given) {
        Reading reading{OpeningAnswers::guessedFor(source, given)};
        try {
            auto data = makeDataSet(source, source->outlines ? given : proposeRoles(source, given));
            reading = {OpeningAnswers::of(*data, AreaFromPoints()), data, data->doubt};
            if (data->units)
                reading.positives = guessPositives(*data);
        } catch (const DoubtError& error) {
            reading.doubt = error.doubt();
        } catch (const InputError&) {
            if (source->outlines)
                throw;
        }
        return reading;
    }
};

FileOpener::FileOpener(Document& document, ProjectKeeper& keeper, QWidget* window)
    : m_document(document), m_keeper(keeper), m_window(window), m_progress(new TaskProgress(m_reading)) {
    connect(&m_reading, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(m_window, "Not opened", message); });
    connect(&keeper, &ProjectKeeper::saved, this, &FileOpener::remember);
}

QWidget* FileOpener::progress() const {
    return m_progress;
}

void FileOpener::open(const QStringList& paths) {
    if (isProjectPath(paths.front()))
        openProject(paths.front(), false);
    else if (rasterEndings().contains(endingOf(paths.front())) && m_document.data() &&
             !m_document.data()->units)
        askToAddLayers(m_window, m_document, paths);
    else
        read(QFileInfo(paths.front()).fileName(), [paths] { return readSources(paths); });
}

void FileOpener::dropOnMap(const QStringList& paths) {
    if (m_document.data()->units || paths.size() > 1 || isProjectPath(paths.front()) ||
        rasterEndings().contains(endingOf(paths.front()))) {
        open(paths);
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Question, "Data or layer?",
                                QString("Is %1 new data, or a map of habitat for these points?")
                                    .arg(QFileInfo(paths.front()).fileName()),
                                QMessageBox::Open | QMessageBox::Apply | QMessageBox::Cancel, m_window);
    box->setTextFormat(Qt::PlainText);
    box->button(QMessageBox::Open)->setText("&Open as Data");
    box->button(QMessageBox::Apply)->setText("&Add as a Layer");
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QMessageBox::finished, this, [this, paths](int answer) {
        if (answer == QMessageBox::Open)
            open(paths);
        else if (answer == QMessageBox::Apply)
            askToAddLayers(m_window, m_document, paths);
    });
    box->open();
}

void FileOpener::paste() {
    read("the clipboard", [text = QGuiApplication::clipboard()->text()] {
        if (text.trimmed().isEmpty())
            refuse("The clipboard holds no text. In your spreadsheet, copy the columns together with their "
                   "headings.");
        return readSourceFrom(text.toUtf8(), "pasted data");
    });
}

void FileOpener::read(const QString& name, const std::function<std::shared_ptr<const Source>()>& readSource) {
    m_reading.start(readSource, [this, name](const std::shared_ptr<const Source>& source) {
        if (source->legacyText.samples.isEmpty() || !source->options.encoding.isEmpty()) {
            interpret(source, {});
            return;
        }
        askForEncoding(m_window, *source, [this, name, paths = source->files](const QString& encoding) {
            read(name, [paths, encoding] { return readSources(paths, {.encoding = encoding}); });
        });
    });
    m_progress->follow("Reading " + name);
}

void FileOpener::interpret(const std::shared_ptr<const Source>& source, const ColumnChoice& given) {
    m_reading.start([source, given] { return Reading::of(source, given); },
                    [this](const Reading& reading) { present(reading); });
    m_progress->follow("Reading " + source->table.fileName);
}

void FileOpener::present(const Reading& reading) {
    if (reading.doubt) {
        askToSettle(m_window, *reading.doubt,
                    [this, source = reading.answers.source](const ColumnChoice& choice) {
                        interpret(source, choice);
                    });
        return;
    }
    // Polygons bring their own places and their own area, so there is nothing to ask.
    if (const auto& data = reading.data; data && data->units) {
        adopt({data, startingSettings(*data, reading.positives)}, startingPage(*data));
        return;
    }
    auto* screen = new OpeningScreen(m_window);
    connect(screen, &OpeningScreen::chosen, this, &FileOpener::startWith);
    screen->ask(reading.answers, reading.data);
    screen->open();
}

void FileOpener::startWith(const Opening& opening) {
    Settings settings = startingSettings(*opening.data, nullptr);
    takeArea(settings, opening);
    adopt({opening.data, settings}, startingPage(*opening.data), opening.areaFile);
}

void FileOpener::adopt(const Opened& opened, PageId page, const QString& areaFile) {
    m_keeper.guard([this, opened, page, areaFile] {
        const QString& path = opened.data->source->path;
        m_document.take({.incoming = {opened.data, opened.settings}, .page = page});
        if (!areaFile.isEmpty())
            m_document.noteInput(areaFile);
        m_keeper.startAfresh(!path.isEmpty());
        const auto example = std::ranges::find_if(
            examples(), [&](const Example& each) { return path == QString(":/examples/") + each.file; });
        if (example != examples().end())
            emit reported(QString("%1 Data: %2.").arg(example->question, example->credit));
        else if (!path.isEmpty() && opened.data->table().origins.empty())
            remember(path);
    });
}

void FileOpener::open(const Example& example) {
    m_reading.start([example] { return readExample(example); },
                    [this, page = example.page](const Opened& opened) { adopt(opened, page); });
    m_progress->follow(QString("Reading ") + example.name);
}

void FileOpener::openProject(const QString& path, bool isRecovery) {
    m_reading.start([path] { return readProject(path); },
                    [this, path, isRecovery](const Project& project) {
                        m_keeper.guard([=, this] {
                            m_keeper.adopt(project,
                                           isRecovery ? QString() : QFileInfo(path).absoluteFilePath());
                            if (isRecovery)
                                m_keeper.takeOver(path);
                            else
                                remember(path);
                        });
                    });
    m_progress->follow("Reading the project");
}

void FileOpener::offerRecovery() {
    const QString copy = ProjectKeeper::abandonedCopy();
    if (copy.isEmpty())
        return;
    auto* box =
        new QMessageBox(QMessageBox::Question, "Recover your work?",
                        QString("Sympatry did not close properly, and has a copy of your work from %1.")
                            .arg(QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat)),
                        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box->button(QMessageBox::Open)->setText("Recover");
    box->button(QMessageBox::Discard)->setText("Delete the Copy");
    box->button(QMessageBox::Cancel)->setText("Ask Next Time");
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QMessageBox::finished, this, [this, copy](int answer) {
        if (answer == QMessageBox::Open)
            openProject(copy, true);
        else if (answer == QMessageBox::Discard)
            QFile::remove(copy);
    });
    box->open();
}

void FileOpener::remember(const QString& path) {
    QStringList paths = recentFiles();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    userSettings().setValue("recentFiles", paths.mid(0, 10));
}

void FileOpener::listRecent(QMenu& menu) {
    menu.clear();
    menu.setToolTipsVisible(true);
    for (const QString& path : recentFiles())
        menu.addAction(QFileInfo(path).fileName().replace('&', "&&"), this, [this, path] { open(path); })
            ->setToolTip("<p>" + QDir::toNativeSeparators(path).toHtmlEscaped() + "</p>");
    if (menu.isEmpty())
        menu.addAction("None yet")->setEnabled(false);
}

void FileOpener::askForFile() {
    auto* dialog = new QFileDialog(m_window, "Open", QFileInfo(recentFiles().value(0)).path(),
                                   QString("Projects, tables and GIS layers (*.sympatry %1);;All files (*)")
                                       .arg(dataFilePatterns().join(' ')));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, qOverload<const QStringList&>(&FileOpener::open));
    dialog->open();
}

void FileOpener::askForColumns() {
    m_reading.cancel();
    auto* screen = new OpeningScreen(m_window);
    connect(screen, &OpeningScreen::chosen, this, [this](const Opening& opening) {
        // Another layer or sheet starts afresh.
        if (opening.data->source != m_document.data()->source) {
            startWith(opening);
            return;
        }
        if (!opening.areaFile.isEmpty())
            m_document.noteInput(opening.areaFile);
        m_document.take({.incoming = {opening.data},
                         .kinship = Kinship::Reread,
                         .adjust = [&opening](Settings& settings) { takeArea(settings, opening); }});
    });
    const ScopeSettings& scope = m_document.settings().scope;
    screen->ask(
        OpeningAnswers::of(*m_document.data(), AreaAsSet{scope.window, scope.plotWindows, scope.clip}),
        m_document.data());
    screen->open();
}

} // namespace sympatry
