#include "views/panes/plot_pane.h"

#include "views/charts/plot_view.h"
#include "views/panes/table_pane.h"
#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace sympatry {

PlotPane::PlotPane(const QString& name)
    : m_view(new PlotView), m_table(new TablePane(name + " data")), m_faces(new QStackedWidget),
      m_stack(new ContentOrMessage(m_faces)), m_verdict(verdictLabel()), m_showsData(new QToolButton),
      m_controls(new QVBoxLayout) {
    setObjectName(name);
    m_faces->addWidget(m_view);
    m_faces->addWidget(m_table);
    m_verdict->setObjectName("verdict");

    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);
    m_showsData->setText("Data");
    m_showsData->setObjectName("data");
    m_showsData->setToolTip("Show the plot's numbers, to read, copy or save");
    m_showsData->setCheckable(true);
    connect(m_showsData, &QToolButton::toggled, this, &PlotPane::showFace);
    m_controls->setSpacing(1);
    m_controls->addWidget(m_showsData);
    m_controls->addStretch();

    auto* footer = new QHBoxLayout;
    footer->addLayout(m_controls);
    footer->addWidget(m_verdict, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_stack, 1);
    layout->addLayout(footer);
}

bool PlotPane::hasPlot() const {
    return !m_view->plot().layers.empty();
}

void PlotPane::showPlot(Plot plot, const QString& verdict, const QString& brief) {
    m_fullVerdict = verdict;
    m_view->setPlot(std::move(plot));
    m_stack->setMessage({});
    m_verdict->setText(brief.isEmpty() ? verdict : brief);
    showFace();
}

void PlotPane::showNothing(const QString& message) {
    m_view->setPlot({.title = m_view->plot().title});
    m_stack->setMessage(message);
    m_verdict->setText(message.isEmpty() ? "Preparing…" : "");
    showFace();
}

void PlotPane::showFace() {
    const bool showsData = m_showsData->isChecked();
    m_table->setTable(showsData && m_view->plot().table ? m_view->plot().table() : ResultTable());
    m_faces->setCurrentIndex(showsData ? 1 : 0);
}

void PlotPane::hideVerdict() {
    m_verdict->hide();
    m_controls->setDirection(QBoxLayout::LeftToRight);
}

void PlotPane::enlargeVerdictForAudience() {
    showToAudience(m_verdict);
}

void PlotPane::addControl(QWidget* control) {
    m_controls->insertWidget(0, control);
}

Exportable PlotPane::figure(const QString& name) const {
    return {name, hasPlot(), [this] {
                Figure made = m_view->figure();
                made.verdict = m_fullVerdict;
                return made;
            }};
}

Exportable PlotPane::values(const QString& name) const {
    return {.name = name, .ready = hasPlot(), .table = [this] { return m_view->plot().table(); }};
}

} // namespace sympatry
