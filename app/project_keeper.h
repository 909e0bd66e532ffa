#pragma once

#include "model/background.h"
#include "model/document/history.h"
#include "model/project/project.h"

#include <QLockFile>
#include <QTimer>

class QWidget;

namespace sympatry {

/// Saves the document as a project, asks before changes are lost, and keeps a copy against a crash.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    ProjectKeeper(Document& document, const Analyses& analyses, History& history, QWidget* window);
    ~ProjectKeeper() override;

    Project project() const;
    /// Without a path, as after a recovery, it counts as unsaved.
    void adopt(const Project& project, const QString& path);
    /// For data that has just been opened. Pasted data exists nowhere else, and so is unsaved from the start.
    void startAfresh(bool isOnDisk);

    const QString& path() const { return m_path; }
    bool isModified() const;
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    /// Runs `go` at once if nothing would be lost, and otherwise after asking.
    void guard(const std::function<void()>& go);

    void autosave();
    /// Whether the last autosave failed.
    bool lacksCopy() const { return m_lacksCopy; }
    bool isBusy() const { return m_saving.isRunning() || m_autosaving.isRunning(); }
    /// A copy left by a window that did not close; empty if there is none.
    static QString abandonedCopy();
    /// Takes such a copy's file as this window's own.
    void takeOver(const QString& copy);

signals:
    void statusChanged();
    void saved(const QString& path);

private:
    void write(const QString& path, const std::function<void()>& then);
    void dropCopy();

    Document& m_document;
    const Analyses& m_analyses;
    History& m_history;
    QWidget* m_window;
    QString m_path;
    /// As last saved or opened, and as last copied.
    Project m_saved;
    Project m_copied;
    BackgroundTask m_saving;
    BackgroundTask m_autosaving;
    bool m_lacksCopy = false;
    QTimer m_timer;
    QString m_copy;
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace sympatry
