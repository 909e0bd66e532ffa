#include "views/pages/work_area.h"

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/registry.h"
#include "model/document/document.h"
#include "model/io/layer_writer.h"
#include "model/messages.h"
#include "views/map/map_panel.h"
#include "views/map/map_view.h"
#include "views/pages/all_pairs_page.h"
#include "views/pages/areas_page.h"
#include "views/pages/compare_page.h"
#include "views/pages/data_page.h"
#include "views/pages/form_page.h"
#include "views/pages/groups_page.h"
#include "views/pages/neighbours_page.h"
#include "views/style/icons.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace sympatry {

WorkArea::WorkArea(Document& document, Analyses& analyses)
    : m_map(new MapPanel(document, analyses)), m_tabs(new QTabWidget), m_bottom(new QStackedWidget),
      m_enlarge(new QAction(icon("enlarge"), "&Enlarge", this)),
      m_help(new QAction(icon("help"), "About This &Page", this)) {
    for (const PageInfo& info : registry().pages)
        addPage(info, makePage(info, document, analyses));

    m_enlarge->setCheckable(true);
    m_enlarge->setShortcut({"Ctrl+E"});
    m_enlarge->setToolTip("Give this page's main result the whole window (Ctrl+E)");
    m_help->setShortcut(QKeySequence::HelpContents);
    m_help->setToolTip("What this page's statistics mean (F1)");
    auto* corner = new QWidget;
    auto* buttons = new QHBoxLayout(corner);
    buttons->setContentsMargins({});
    buttons->setSpacing(0);
    buttons->addWidget(iconButton(m_help));
    buttons->addWidget(iconButton(m_enlarge));
    m_tabs->setCornerWidget(corner);
    m_tabs->setAccessibleName("Analyses");
    narrowTabs(m_tabs);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(
        split(Qt::Vertical, split(Qt::Horizontal, m_map, m_tabs, {4400, 6600}), m_bottom, {5600, 4400}));
    connect(&document, &Document::dataReplaced, this, [this, &document] { offerPages(*document.data()); });
    connect(m_enlarge, &QAction::toggled, this, &WorkArea::arrange);
    connect(m_tabs, &QTabWidget::currentChanged, m_bottom, [this, &analyses](int index) {
        m_bottom->setCurrentIndex(index);
        arrange();
        analyses.setPage(registry().pages[index].id);
    });
}

Page* WorkArea::makePage(const PageInfo& info, Document& document, const Analyses& analyses) {
    if (info.id == neighboursPage)
        return new NeighboursPage(document, analyses, this);
    if (info.id == comparePage)
        return new ComparePage(document, analyses, this);
    if (info.id == allPairsPage)
        return new AllPairsPage(document, analyses, this);
    if (info.id == groupsPage)
        return new GroupsPage(document, analyses, this);
    if (info.id == areasPage)
        return new AreasPage(document, analyses, this);
    if (info.id == dataPage) {
        auto* page = new DataPage(document, analyses, this);
        connect(page, &DataPage::columnsWanted, this, &WorkArea::columnsWanted);
        return page;
    }
    return new FormPage(info, document, analyses, this);
}

void WorkArea::addPage(const PageInfo& info, Page* page) {
    const QString& title = info.name;
    const int index = m_tabs->addTab(page->side(), title);
    m_bottom->addWidget(page->bottom());
    m_pages.push_back(page);
    connect(page, &Page::distanceHovered, m_map->view(), &MapView::setRuler);
    connect(page, &Page::pageWanted, this, &WorkArea::showPage);
    auto* command = new QAction(title, this);
    if (info.shortcut > 0)
        command->setShortcut({QString("Ctrl+%1").arg(info.shortcut)});
    connect(command, &QAction::triggered, this, [this, index] { m_tabs->setCurrentIndex(index); });
    m_pageCommands << command;
}

void WorkArea::arrange() {
    const Page& page = *m_pages[m_tabs->currentIndex()];
    const bool enlarged = m_enlarge->isChecked();
    const bool onlyBottom = enlarged && page.mainPane() == page.bottom();
    m_map->setVisible(!enlarged);
    m_bottom->setVisible(!enlarged || onlyBottom);
    // The tabs stay in view, as the way back.
    auto* rows = static_cast<QSplitter*>(m_bottom->parentWidget());
    m_tabs->setMinimumHeight(onlyBottom ? 1 : 0);
    rows->widget(0)->setMaximumHeight(onlyBottom ? m_tabs->tabBar()->height() : QWIDGETSIZE_MAX);
    if (!enlarged && rows->sizes().front() < height() / 3)
        rows->setSizes({5600, 4400});
}

std::vector<Exportable> WorkArea::exportables() const {
    std::vector<Exportable> items = m_pages[m_tabs->currentIndex()]->exportables();
    items.insert(items.begin(), {"Map", true, [this] { return m_map->view()->figure(); }});
    const auto data = m_map->view()->scene().data;
    QStringList filters{"GeoPackage (*.gpkg)", "Comma-separated (*.csv)"};
    filters.move(0, data->units ? 0 : 1);
    items.push_back({.name = "Data",
                     .ready = true,
                     .write = [data](const QString& path) { saveData(*data, path); },
                     .filters = filters});
    return items;
}

QList<QAction*> WorkArea::viewCommands() const {
    return m_map->tools() << m_enlarge;
}

void WorkArea::drawWindow() {
    m_enlarge->setChecked(false);
    m_map->drawWindow()->trigger();
}

void WorkArea::offerPages(const DataSet& data) {
    const auto applies = [&](int index) { return registry().pages[index].suits(data); };
    if (!applies(m_tabs->currentIndex()))
        showPage(std::ranges::find_if(registry().pages, [&](const PageInfo& page) {
                     return page.suits(data);
                 })->id);
    const QSignalBlocker blocker(m_tabs);
    const int current = m_tabs->currentIndex();
    for (int index = 0; index < m_tabs->count(); ++index) {
        m_tabs->setTabVisible(index, applies(index));
        m_pageCommands[index]->setEnabled(applies(index));
    }
    m_tabs->setCurrentIndex(current);
}

void WorkArea::showPage(PageId page) {
    m_tabs->setCurrentIndex(static_cast<int>(&registry().page(page) - registry().pages.data()));
}

} // namespace sympatry
