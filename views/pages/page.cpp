#include "views/pages/page.h"

#include "model/run/scope.h"
#include "views/panes/run_message.h"
#include "views/panes/table_pane.h"

#include <QBoxLayout>
#include <QTabBar>
#include <QTabWidget>
#include <QWidget>

namespace sympatry {

Page::Page(Document& document, const Analyses& analyses, QObject* parent)
    : QObject(parent), m_document(document), m_analyses(analyses), m_side(new QWidget),
      m_bottom(new QWidget) {}

QBoxLayout* Page::layOutSide() {
    auto* layout = new QVBoxLayout(m_side);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    return layout;
}

QBoxLayout* Page::layOutBottom() {
    auto* layout = new QHBoxLayout(m_bottom);
    layout->setContentsMargins({});
    return layout;
}

QBoxLayout* Page::addRow(QBoxLayout* column) {
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    return row;
}

QTabWidget* Page::tabsAtBottom() {
    QTabWidget* tabs = m_bottomTabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setTabBarAutoHide(true);
    layOutBottom()->addWidget(tabs);
    return tabs;
}

void Page::showOnlyTab(const std::optional<QString>& name) const {
    if (!m_bottomTabs)
        return;
    m_bottomTabs->tabBar()->setVisible(!name && m_bottomTabs->count() > 1);
    for (int tab = 0; name && tab < m_bottomTabs->count(); ++tab)
        if (tab == 0 || m_bottomTabs->tabText(tab) == *name)
            m_bottomTabs->setCurrentIndex(tab);
}

Answer Page::answer() const {
    const std::vector<const Runner*> runners = m_analyses.runners();
    if (runners.empty())
        return {};
    if (const auto result = runners.front()->result())
        return Answer::of(result->verdictOn(m_document.settings().focus));
    return {workingOrRunMessage(*runners.front())};
}

Figure Page::withAnswer(Figure figure) const {
    const Answer own = answer();
    figure.verdict = QStringList{own.headline, own.detail}.join(' ').trimmed();
    return figure;
}

void Page::showPlotTable(ResultTable table) {
    const bool isPooled = poolsPlots(*m_document.data(), m_document.settings().scope);
    if (!table.isEmpty() && !m_plotTable)
        m_bottomTabs->addTab(m_plotTable = new TablePane("Each Plot"), "Each Plot");
    if (m_plotTable && !isPooled)
        delete std::exchange(m_plotTable, nullptr);
    if (m_plotTable)
        m_plotTable->setTable(std::move(table));
}

} // namespace sympatry
