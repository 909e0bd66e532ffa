#pragma once

#include "model/background.h"
#include "views/export/exportable.h"

#include <QMenu>

namespace sympatry {

class Document;
class Runner;
class TaskProgress;

/// Saves and copies whatever its source offers at the moment that it opens.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    using Source = std::function<std::vector<Exportable>()>;
    enum class Markup { Tabs, Latex, Markdown };

    /// The document gives the style of figures, and the start of the names that are suggested.
    ExportMenu(Source source, Document& document, QWidget* parent);

    /// While any of these has not run to its end, captions and tables say that their numbers are unfinished.
    void markUnfinishedRuns(std::function<std::vector<const Runner*>()> runners) {
        m_runners = std::move(runners);
    }

    /// Asks where to. The question belongs to `over`, or else to the menu's window.
    void save(const Exportable& item, QWidget* over = nullptr);
    void copy(const Exportable& item, Markup markup);
    /// Opens on the figure of this name, or else on the page's first.
    void showFigures(const QString& name = {});
    /// For the status bar.
    QWidget* progress();

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    using Writer = std::function<void(const QString&)>;

    void fill();
    QString unfinishedText() const;
    Figure figureOf(const Exportable& item) const;
    ResultTable tableOf(const Exportable& item) const;
    void write(const Writer& writer, const QString& path);
    void writeNext();

    Source m_source;
    std::function<std::vector<const Runner*>()> m_runners;
    Document& m_document;
    QString m_folder;
    std::vector<Figure> m_kept;
    /// Files that wait for the one being written.
    QList<std::pair<Writer, QString>> m_queue;
    BackgroundTask m_writing;
    TaskProgress* m_progress = nullptr;
};

} // namespace sympatry
