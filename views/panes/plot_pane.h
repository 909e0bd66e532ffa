#pragma once

#include "model/run/plot.h"
#include "views/export/exportable.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QStackedWidget;
class QToolButton;

namespace sympatry {

class ContentOrMessage;
class PlotView;
class TablePane;

/// A plot, or its numbers, with its verdict below; or a message in the place of both.
class PlotPane : public QWidget {
public:
    explicit PlotPane(const QString& name);

    PlotView* view() const { return m_view; }
    bool hasPlot() const;
    /// With `brief`, the whole verdict goes only into a figure's caption.
    void showPlot(Plot plot, const QString& verdict, const QString& brief = {});
    /// Without a message, the result is on its way.
    void showNothing(const QString& message);
    /// For a pane whose verdict is the page's headline.
    void hideVerdict();
    void enlargeVerdictForAudience();
    /// To the left of the verdict.
    void addControl(QWidget* control);

    Exportable figure(const QString& name) const;
    Exportable values(const QString& name) const;

private:
    void showFace();

    PlotView* m_view;
    TablePane* m_table;
    QStackedWidget* m_faces;
    ContentOrMessage* m_stack;
    QLabel* m_verdict;
    QString m_fullVerdict;
    QToolButton* m_showsData;
    QBoxLayout* m_controls;
};

} // namespace sympatry
