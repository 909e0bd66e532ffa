#pragma once

#include "app/examples/examples.h"
#include "model/background.h"

class QWidget;

namespace sympatry {

class Document;

/// Reads files off the GUI thread. The document changes only when one has been read in full and understood.
class FileOpener : public QObject {
    Q_OBJECT

public:
    FileOpener(Document& document, QWidget* window);

    /// Several files become a class each.
    void open(const QStringList& paths);
    void open(const QString& path) { open(QStringList{path}); }
    void open(const Example& example);
    void askForFile();
    /// For the open file.
    void askForColumns();

signals:
    /// For the status bar; empty when done.
    void reported(const QString& message);
    void pageWanted(Analyses::Page page);

private:
    Document& m_document;
    QWidget* m_window;
    BackgroundTask m_reading;
    QString m_folder;
};

} // namespace sympatry
