#pragma once

#include "app/examples/examples.h"
#include "app/project_keeper.h"
#include "model/background.h"

#include <QObject>

class QMenu;
class QWidget;

namespace sympatry {

class TaskProgress;
struct Opening;

/// Reads files off the GUI thread. The document changes only when one has been read in full and understood,
/// and once nothing unsaved would be lost.
class FileOpener : public QObject {
    Q_OBJECT

public:
    FileOpener(Document& document, ProjectKeeper& keeper, QWidget* window);

    /// For the status bar.
    QWidget* progress() const;
    bool isBusy() const { return m_reading.isRunning(); }

    /// A project, or data files. Several become a class each.
    void open(const QStringList& paths);
    void open(const QString& path) { open(QStringList{path}); }
    void open(const Example& example);
    /// Over points, a table or polygons could also be a habitat layer, so it asks.
    void dropOnMap(const QStringList& paths);
    void paste();
    void askForFile();
    /// Returns to the opening screen, with the present answers.
    void askForColumns();
    /// Asks about a project that a crash left behind, if there is one.
    void offerRecovery();
    void listRecent(QMenu& menu);
    static void remember(const QString& path);

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    struct Reading;

    void read(const QString& name, const std::function<std::shared_ptr<const Source>()>& readSource);
    void interpret(const std::shared_ptr<const Source>& source, const ColumnChoice& given);
    void present(const Reading& reading);
    void openProject(const QString& path, bool isRecovery);
    void startWith(const Opening& opening);
    void adopt(const Opened& opened, PageId page, const QString& areaFile = {});

    Document& m_document;
    ProjectKeeper& m_keeper;
    QWidget* m_window;
    BackgroundTask m_reading;
    TaskProgress* m_progress;
};

} // namespace sympatry
