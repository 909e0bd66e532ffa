#include "app/project_keeper.h"

#include "model/analyses/areal/areal_options.h"
#include "model/user_files.h"
#include "views/style/widgets.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QScopeGuard>
#include <QUuid>

namespace sympatry {
namespace {

QDir recoveryFolder() {
    const QDir folder(userDataFolder() + "/recovery");
    folder.mkpath(".");
    return {folder.path()};
}

/// Locked, unless a running window holds it.
std::unique_ptr<QLockFile> lockOf(const QString& copy) {
    auto lock = std::make_unique<QLockFile>(copy + ".lock");
    lock->setStaleLockTime(0);
    lock->tryLock();
    return lock;
}

bool isSameWork(const Project& one, const Project& other) {
    return one.state.isSameWorkAs(other.state) && one.figureStyle == other.figureStyle;
}

} // namespace

ProjectKeeper::ProjectKeeper(Document& document, const Analyses& analyses, History& history, QWidget* window)
    : m_document(document), m_analyses(analyses), m_history(history), m_window(window) {
    takeOver(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".sympatry"));
    connect(&document, &Document::changed, this, &ProjectKeeper::statusChanged);
    connect(&document, &Document::figureStyleChanged, this, &ProjectKeeper::statusChanged);
    connect(&m_saving, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(m_window, "Not saved", message); });
    connect(&m_autosaving, &BackgroundTask::failed, this, [this](const QString& message) {
        // It is tried again every half minute, and one box is enough.
        if (!std::exchange(m_lacksCopy, true))
            showError(m_window, "No recovery copy",
                      "Your unsaved changes could not be copied aside, so a crash would lose them. Save the "
                      "project where there is room.\n\n" +
                          message);
        emit statusChanged();
    });
    connect(&m_timer, &QTimer::timeout, this, &ProjectKeeper::autosave);
    m_timer.start(std::chrono::seconds(30));
}

ProjectKeeper::~ProjectKeeper() {
    dropCopy();
}

Project ProjectKeeper::project() const {
    return {m_document.state(), m_analyses.page(), m_history.results(), m_document.figureStyle()};
}

void ProjectKeeper::adopt(const Project& project, const QString& path) {
    m_document.take({.incoming = project.state, .page = project.page, .adjust = [&](Settings& settings) {
                         settings.focus = project.state.settings.focus;
                     }});
    m_document.setFigureStyle(project.figureStyle);
    m_history.setResults(project.results);
    m_path = path;
    m_saved = path.isEmpty() ? Project() : project;
    emit statusChanged();
}

void ProjectKeeper::startAfresh(bool isOnDisk) {
    m_path.clear();
    m_saved = isOnDisk ? project() : Project();
    dropCopy();
    emit statusChanged();
}

bool ProjectKeeper::isModified() const {
    const auto& data = m_document.data();
    const auto& positives = m_document.settings()[positiveUnits];
    if (!data || (data->source->isGenerated && m_path.isEmpty() && !(positives && positives->editedOnMap)))
        return false;
    // Once there is a project, the list of results is part of the work.
    return !isSameWork(project(), m_saved) ||
           (!m_path.isEmpty() && m_history.rowCount() != std::ssize(m_saved.results));
}

void ProjectKeeper::save(const std::function<void()>& then) {
    if (m_path.isEmpty())
        saveAs(then);
    else
        write(m_path, then);
}

void ProjectKeeper::saveAs(const std::function<void()>& then) {
    const QString& dataPath = m_document.data()->source->path;
    auto* dialog =
        new QFileDialog(m_window, "Save Project",
                        QFileInfo(m_path.isEmpty() && !dataPath.startsWith(':') ? dataPath : m_path).path(),
                        "Sympatry projects (*.sympatry)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("sympatry");
    dialog->selectFile(QFileInfo(m_path.isEmpty() ? m_document.data()->fileName() : m_path).baseName() +
                       ".sympatry");
    connect(dialog, &QFileDialog::fileSelected, this, [this, then](const QString& path) {
        if (isProjectPath(path))
            write(path, then);
        else
            showError(m_window, "Not saved",
                      "Give the project the ending .sympatry, so that it cannot replace a data file.");
    });
    dialog->open();
}

void ProjectKeeper::write(const QString& path, const std::function<void()>& then) {
    m_saving.start(
        [whole = project(), path] {
            saveProject(whole, path);
            return whole;
        },
        [this, path, then](const Project& written) {
            emit saved(path);
            // Other data may have been opened meanwhile.
            if (written.state.data->fileName() != m_document.data()->fileName())
                return;
            m_path = path;
            m_saved = written;
            dropCopy();
            emit statusChanged();
            if (then)
                then();
        });
}

void ProjectKeeper::guard(const std::function<void()>& go) {
    if (!isModified()) {
        go();
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::Question, "Unsaved changes", "Save your changes as a project first?",
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QMessageBox::finished, this, [this, go](int answer) {
        if (answer == QMessageBox::Save)
            save(go);
        else if (answer == QMessageBox::Discard)
            go();
    });
    box->open();
}

void ProjectKeeper::autosave() {
    if (!isModified()) {
        dropCopy();
        emit statusChanged();
        return;
    }
    if (m_autosaving.isRunning() || isSameWork(project(), m_copied))
        return;
    m_autosaving.start(
        [whole = project(), path = m_copy] {
            saveProject(whole, path);
            // If the copy was dropped while it was being written, it must not come back.
            auto undo = qScopeGuard([&] { QFile::remove(path); });
            reportProgress(1.0);
            undo.dismiss();
            return whole;
        },
        [this](const Project& written) {
            m_copied = written;
            m_lacksCopy = false;
            emit statusChanged();
        });
}

void ProjectKeeper::dropCopy() {
    m_autosaving.cancel();
    m_copied = {};
    m_lacksCopy = false;
    QFile::remove(m_copy);
}

QString ProjectKeeper::abandonedCopy() {
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.sympatry"}, QDir::Files, QDir::Time))
        if (lockOf(copy.filePath())->isLocked())
            return copy.filePath();
    return {};
}

void ProjectKeeper::takeOver(const QString& copy) {
    m_copy = copy;
    m_lock = lockOf(copy);
}

} // namespace sympatry
