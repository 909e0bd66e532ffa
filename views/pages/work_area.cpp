#include "views/pages/work_area.h"

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/registry.h"
#include "model/document/document.h"
#include "model/io/layer_writer.h"
#include "model/messages.h"
#include "views/docks/notes_panel.h"
#include "views/map/map_panel.h"
#include "views/map/map_view.h"
#include "views/pages/all_pairs_page.h"
#include "views/pages/areas_page.h"
#include "views/pages/compare_page.h"
#include "views/pages/data_page.h"
#include "views/pages/form_page.h"
#include "views/pages/groups_page.h"
#include "views/pages/neighbours_page.h"
#include "views/pages/question_list.h"
#include "views/style/icons.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>

namespace sympatry {

WorkArea::WorkArea(Document& document, Analyses& analyses)
    : m_map(new MapPanel(document, analyses)), m_questions(new QuestionList), m_headline(verdictLabel()),
      m_sides(new QStackedWidget), m_bottom(new QStackedWidget),
      m_panes(split(Qt::Vertical, m_sides, m_bottom, {5000, 5000})),
      m_columns(split(Qt::Horizontal, m_map, m_panes, {1, 1})),
      m_enlarge(new QAction(icon("enlarge"), "&Enlarge", this)),
      m_enlargeMap(new QAction("Enlarge the M&ap", this)),
      m_help(new QAction(icon("help"), "About This &Page", this)) {
    for (const PageInfo& info : registry().pages)
        addPage(info, makePage(info, document, analyses));

    m_enlarge->setShortcut({"Ctrl+E"});
    m_enlarge->setToolTip("Give this page's main result the whole window (Ctrl+E)");
    m_enlargeMap->setShortcut({"Ctrl+Shift+E"});
    for (const auto& [one, other] : {std::pair(m_enlarge, m_enlargeMap), {m_enlargeMap, m_enlarge}}) {
        one->setCheckable(true);
        connect(one, &QAction::toggled, this, [this, rival = other](bool on) {
            if (on)
                rival->setChecked(false);
            arrange();
        });
    }
    m_panes->installEventFilter(this);
    m_help->setShortcut(QKeySequence::HelpContents);
    m_help->setToolTip("What this page's statistics mean (F1)");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(makeAnswer(document, analyses));
    layout->addWidget(m_columns, 1);

    connect(&document, &Document::dataReplaced, this, [this, &document] { offerPages(*document.data()); });
    connect(&analyses, &Analyses::changed, this, [this, &analyses] {
        m_headline->setText(analyses.stricterNulls().appendedTo(currentPage().headline()));
    });
    m_questions->setCurrentRow(0);
    connect(m_questions, &QListWidget::currentRowChanged, this, [this, &analyses](int index) {
        if (index < 0)
            return;
        m_sides->setCurrentIndex(index);
        m_bottom->setCurrentIndex(index);
        arrange();
        analyses.setPage(registry().pages[index].id);
    });
    arrange();
}

QWidget* WorkArea::makeAnswer(Document& document, const Analyses& analyses) {
    m_headline->setObjectName("headline");
    m_headline->setAlignment(Qt::AlignTop);
    QFont bold = m_headline->font();
    bold.setBold(true);
    m_headline->setFont(bold);
    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(iconButton(m_help));
    buttons->addWidget(iconButton(m_enlarge));
    buttons->addStretch();
    auto* answer = new QWidget;
    auto* row = new QHBoxLayout(answer);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(scrolled(m_headline), 48);
    auto* notes = new NotesPanel(document, analyses);
    notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    row->addWidget(notes, 52);
    row->addLayout(buttons);
    // The same for every verdict, so that the pictures hold still.
    answer->setFixedHeight(5 * fontMetrics().lineSpacing() + 6);
    return answer;
}

QWidget* WorkArea::questions() const {
    return m_questions;
}

const Page& WorkArea::currentPage() const {
    return *m_pages[m_sides->currentIndex()];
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
    const int index = m_sides->addWidget(page->side());
    m_bottom->addWidget(page->bottom());
    m_pages.push_back(page);
    connect(page, &Page::distanceHovered, m_map->view(), &MapView::setRuler);
    connect(page, &Page::pageWanted, this, &WorkArea::showPage);
    auto* command = new QAction(title, this);
    if (info.shortcut > 0)
        command->setShortcut({QString("Ctrl+%1").arg(info.shortcut)});
    connect(command, &QAction::triggered, this, [this, index] { m_questions->setCurrentRow(index); });
    m_pageCommands << command;
}

// A pane that takes only what it needs gives room back as it folds.
bool WorkArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) &&
        currentPage().upperShare() == 0)
        QMetaObject::invokeMethod(
            this,
            [this] {
                if (currentPage().upperShare() == 0)
                    m_panes->setSizes({1, 10'000});
            },
            Qt::QueuedConnection);
    return false;
}

void WorkArea::arrange() {
    const Page& page = currentPage();
    const bool enlarged = m_enlarge->isChecked();
    m_map->setVisible(!enlarged);
    m_panes->setVisible(!m_enlargeMap->isChecked());
    m_sides->setVisible(!enlarged || page.mainPane() == page.side());
    m_bottom->setVisible(!enlarged || page.mainPane() == page.bottom());
    // A stack would otherwise keep the room that its largest page needs.
    for (const Page* each : m_pages)
        for (QWidget* pane : {each->side(), each->bottom()})
            pane->setSizePolicy(each == &page ? QSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred)
                                              : QSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored));
    m_panes->setSizes({1 + 100 * page.upperShare(), 100 * (100 - page.upperShare())});
    // A width that the user dragged outlasts a change between pages of the same share.
    if (std::exchange(m_mapShare, page.mapShare()) != page.mapShare())
        m_columns->setSizes({100 * m_mapShare, 100 * (100 - m_mapShare)});
}

std::vector<Exportable> WorkArea::exportables() const {
    std::vector<Exportable> items = currentPage().exportables();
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
    return m_map->tools() << m_enlarge << m_enlargeMap;
}

void WorkArea::drawWindow() {
    m_enlarge->setChecked(false);
    m_map->drawWindow()->trigger();
}

void WorkArea::offerPages(const DataSet& data) {
    const std::vector<PageInfo>& pages = registry().pages;
    int row = m_sides->currentIndex();
    if (!pages[row].suits(data))
        row = static_cast<int>(
            std::ranges::find_if(pages, [&](const PageInfo& page) { return page.suits(data); }) -
            pages.begin());
    m_questions->offerFor(data);
    m_questions->setCurrentRow(row);
    for (int index = 0; index < m_pageCommands.size(); ++index)
        m_pageCommands[index]->setEnabled(pages[index].suits(data));
    arrange();
}

void WorkArea::showPage(PageId page) {
    m_questions->setCurrentRow(static_cast<int>(&registry().page(page) - registry().pages.data()));
}

} // namespace sympatry
