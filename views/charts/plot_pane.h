#pragma once

#include "views/charts/plot.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace sympatry {

class ContentOrMessage;
class PlotView;

/// A plot with its verdict below, or a message in the place of both.
class PlotPane : public QWidget {
public:
    explicit PlotPane(const QString& name);

    PlotView* view() const { return m_view; }
    bool hasPlot() const;

    void showPlot(Plot plot, const QString& verdict);
    /// Without a message, the result is on its way.
    void showNothing(const QString& message);
    /// To the left of the verdict.
    void addControl(QWidget* control);

private:
    PlotView* m_view;
    ContentOrMessage* m_stack;
    QLabel* m_verdict;
    QBoxLayout* m_footer;
};

} // namespace sympatry
