#include "views/charts/plot_pane.h"

#include "views/charts/plot_view.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace sympatry {

PlotPane::PlotPane(const QString& name)
    : m_view(new PlotView), m_stack(new ContentOrMessage(m_view)), m_verdict(verdictLabel()),
      m_footer(new QHBoxLayout) {
    setObjectName(name);
    m_verdict->setObjectName("verdict");
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);
    m_footer->addWidget(m_verdict, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_stack, 1);
    layout->addLayout(m_footer);
}

bool PlotPane::hasPlot() const {
    return !m_view->plot().layers.empty();
}

void PlotPane::showPlot(Plot plot, const QString& verdict) {
    m_view->setPlot(std::move(plot));
    m_stack->setMessage({});
    m_verdict->setText(verdict);
}

void PlotPane::showNothing(const QString& message) {
    m_view->setPlot({.title = m_view->plot().title});
    m_stack->setMessage(message);
    m_verdict->setText(message.isEmpty() ? "Preparing…" : "");
}

void PlotPane::addControl(QWidget* control) {
    m_footer->insertWidget(m_footer->count() - 1, control, 0, Qt::AlignTop);
}

} // namespace sympatry
