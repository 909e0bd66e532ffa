#pragma once

#include "model/document/analyses.h"
#include "views/export/exportable.h"
#include "views/pages/spotlight.h"

#include <QAction>
#include <QWidget>

class QStackedWidget;

class QSplitter;

namespace sympatry {

class AnswerBar;
class MapPanel;
class Page;
class QuestionList;

/// The answer with its warnings, the map, and the page of results in view.
class WorkArea : public QWidget {
    Q_OBJECT

public:
    WorkArea(Document& document, const Analyses& analyses);

    std::vector<Exportable> exportables() const;
    /// For the sidebar to place.
    QWidget* questions() const;
    const Analyses& analyses() const { return m_analyses; }
    /// Puts the choice of null model under the answer.
    void addChanceRow(QWidget* row);
    /// Takes up the map tool for it.
    void drawWindow();
    /// It ends with another page or other data.
    void setSpotlight(std::optional<Spotlight> spotlight);
    bool hidesPanes() const {
        return m_spotlight || m_enlarge->isChecked() || m_enlargeOther->isChecked() ||
               m_enlargeMap->isChecked();
    }

    /// For the menu bar.

    QAction* helpCommand() const { return m_help; }
    QList<QAction*> viewCommands() const;
    QList<QAction*> editCommands() const;
    QList<QAction*> pageCommands() const { return m_pageCommands; }

signals:
    void columnsWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Page* makePage(const PageInfo& info, Document& document, const Analyses& analyses);
    void addPage(const PageInfo& info, Page* page);
    void showAnswer();
    void showPage();
    int pageNumber() const;
    const Page& currentPage() const;
    void arrange();
    void offerPages(const Document& document);

    MapPanel* m_map;
    QuestionList* m_questions;
    const Analyses& m_analyses;
    QStackedWidget* m_sides;
    QStackedWidget* m_bottom;
    QSplitter* m_panes;
    QSplitter* m_columns;
    int m_mapShare = 0;
    QAction* m_enlarge;
    QAction* m_enlargeOther;
    QAction* m_enlargeMap;
    QAction* m_help;
    AnswerBar* m_answer;
    std::optional<Spotlight> m_spotlight;
    /// In the order of the registry.
    std::vector<Page*> m_pages;
    QList<QAction*> m_pageCommands;
};

} // namespace sympatry
