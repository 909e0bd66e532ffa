#pragma once

#include "model/document/analyses.h"
#include "views/export/exportable.h"
#include "views/pages/answer.h"

#include <QObject>

class QAction;
class QBoxLayout;
class QTabWidget;
class QWidget;

namespace sympatry {

class TablePane;

/// One kind of analysis in the window: two panes beside the map, one above the other.
class Page : public QObject {
    Q_OBJECT

public:
    Page(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* side() const { return m_side; }
    QWidget* bottom() const { return m_bottom; }
    /// Which of the two panes gets the whole window when the page is enlarged.
    virtual QWidget* mainPane() const { return bottom(); }
    virtual std::vector<Exportable> exportables() const = 0;
    /// The answer to the page's question, or why there is none. Usually the verdict of its first analysis.
    virtual Answer answer() const;
    /// The share of the height that the upper pane starts with, in per cent; 0 for no more than it needs.
    virtual int upperShare() const { return 50; }
    /// The per cent of the width that the map starts with.
    virtual int mapShare() const { return 44; }

    /// Of the lower pane; an empty name for its first. With nothing, all are on offer again.
    void showOnlyTab(const std::optional<QString>& name) const;

    /// For the Edit menu too.
    virtual QList<QAction*> commands() const { return {}; }

signals:
    /// The pointer is over this distance in a plot.
    void distanceHovered(std::optional<double> distance);
    /// Its shares have changed.
    void rearranged();

protected:
    Document& document() const { return m_document; }
    const Analyses& analyses() const { return m_analyses; }
    void follow(const FollowUp& step) { m_document.follow(step); }

    /// For a figure of the page's whole result: its caption then ends with the answer.
    Figure withAnswer(Figure figure) const;

    /// A column in the side pane, and a row in the bottom one.
    QBoxLayout* layOutSide();
    QBoxLayout* layOutBottom();
    /// For a bottom pane that shows one thing at a time.
    QTabWidget* tabsAtBottom();
    /// In a tab of the lower pane, which is there only while plots are pooled.
    void showPlotTable(ResultTable table);
    /// A row of controls at the end of a column.
    static QBoxLayout* addRow(QBoxLayout* column);

private:
    Document& m_document;
    const Analyses& m_analyses;
    QWidget* m_side;
    QWidget* m_bottom;
    QTabWidget* m_bottomTabs = nullptr;
    TablePane* m_plotTable = nullptr;
};

} // namespace sympatry
