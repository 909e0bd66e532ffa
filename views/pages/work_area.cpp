#include "views/pages/work_area.h"

#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/analyses/marks/fates_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/registry.h"
#include "model/document/document.h"
#include "model/io/layer_writer.h"
#include "model/messages.h"
#include "views/map/map_panel.h"
#include "views/map/map_view.h"
#include "views/pages/all_pairs_page.h"
#include "views/pages/answer_bar.h"
#include "views/pages/areas_page.h"
#include "views/pages/compare_page.h"
#include "views/pages/data_page.h"
#include "views/pages/fates_page.h"
#include "views/pages/form_page.h"
#include "views/pages/groups_page.h"
#include "views/pages/habitat_page.h"
#include "views/pages/neighbours_page.h"
#include "views/pages/question_list.h"
#include "views/pages/sizes_page.h"
#include "views/style/icons.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QActionGroup>
#include <QBoxLayout>
#include <QSplitter>
#include <QToolButton>

namespace sympatry {

WorkArea::WorkArea(Document& document, const Analyses& analyses)
    : m_map(new MapPanel(document, analyses)), m_questions(new QuestionList), m_analyses(analyses),
      m_sides(new QStackedWidget), m_bottom(new QStackedWidget),
      m_panes(split(Qt::Vertical, m_sides, m_bottom, {5000, 5000})),
      m_columns(split(Qt::Horizontal, m_map, m_panes, {1, 1})),
      m_enlarge(new QAction(icon("enlarge"), "&Enlarge", this)),
      m_enlargeOther(new QAction("Enlarge the Othe&r Pane", this)),
      m_enlargeMap(new QAction(icon("enlarge"), "Enlarge the M&ap", this)),
      m_help(new QAction(icon("help"), "About This &Page", this)),
      m_answer(new AnswerBar(document, analyses, {m_help, m_enlarge})) {
    for (const PageInfo& info : registry().pages)
        addPage(info, makePage(info, document, analyses));

    m_enlarge->setShortcut({"Ctrl+E"});
    m_enlarge->setToolTip("Give this page's main result the whole window (Ctrl+E)");
    m_enlargeMap->setShortcut({"Ctrl+Shift+E"});
    m_enlargeMap->setToolTip("Give the map the whole window (Ctrl+Shift+E)");
    m_enlargeOther->setShortcut({"Ctrl+Alt+E"});
    m_map->addCommand(m_enlargeMap);
    auto* enlargements = new QActionGroup(this);
    enlargements->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (QAction* action : {m_enlarge, m_enlargeOther, m_enlargeMap}) {
        action->setCheckable(true);
        enlargements->addAction(action);
        connect(action, &QAction::toggled, this, &WorkArea::arrange);
    }
    connect(&document, &Document::opened, this, [this] { setSpotlight(std::nullopt); });
    m_panes->installEventFilter(this);
    m_help->setShortcut(QKeySequence::HelpContents);
    m_help->setToolTip("What this page's statistics mean (F1)");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_answer);
    layout->addWidget(m_columns, 1);

    connect(&document, &Document::dataReplaced, this, &WorkArea::arrange);
    connect(&document, &Document::changed, this, [this, &document] { offerPages(document); });
    connect(&analyses, &Analyses::changed, this, &WorkArea::showAnswer);
    connect(&analyses, &Analyses::pageChanged, this, &WorkArea::showPage);
    m_questions->setCurrentRow(0);
    connect(m_questions, &QListWidget::currentRowChanged, this, [&document](int index) {
        if (index >= 0)
            document.turnTo(registry().pages[index].id);
    });
    arrange();
}

void WorkArea::addChanceRow(QWidget* row) {
    static_cast<QBoxLayout*>(layout())->insertWidget(1, row);
}

void WorkArea::showAnswer() {
    m_answer->setAnswer(currentPage().answer());
}

void WorkArea::setSpotlight(std::optional<Spotlight> spotlight) {
    if (!spotlight && !m_spotlight)
        return;
    m_spotlight = std::move(spotlight);
    arrange();
    showAnswer();
}

QWidget* WorkArea::questions() const {
    return m_questions;
}

const Page& WorkArea::currentPage() const {
    return *m_pages[pageNumber()];
}

int WorkArea::pageNumber() const {
    return static_cast<int>(&m_analyses.pageInfo() - registry().pages.data());
}

Page* WorkArea::makePage(const PageInfo& info, Document& document, const Analyses& analyses) {
    if (info.id == neighboursPage)
        return new NeighboursPage(document, analyses, this);
    if (info.id == comparePage)
        return new ComparePage(document, analyses, this);
    if (info.id == allPairsPage)
        return new AllPairsPage(document, analyses, this);
    if (info.id == sizesPage)
        return new SizesPage(info, document, analyses, this);
    if (info.id == habitatPage)
        return new HabitatPage(info, document, analyses, this);
    if (info.id == fatesPage)
        return new FatesPage(info, document, analyses, this);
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
    connect(page, &Page::rearranged, this, &WorkArea::arrange);
    auto* command = new QAction(title + ": " + info.question, this);
    command->setObjectName(title);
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
    Spotlight shown = m_spotlight.value_or(Spotlight{true, true, true});
    const bool hidesMap = m_enlarge->isChecked() || m_enlargeOther->isChecked();
    if (hidesMap && shown.upper == shown.lower) {
        shown.upper = (page.mainPane() == page.side()) == m_enlarge->isChecked();
        shown.lower = !shown.upper;
    }
    m_answer->setVisible(shown.answer);
    m_answer->setShowsWarnings(!m_spotlight);
    m_map->setVisible(!hidesMap);
    m_map->setNamesClasses(m_spotlight.has_value());
    m_panes->setVisible(!m_enlargeMap->isChecked() && (shown.upper || shown.lower));
    m_sides->setVisible(shown.upper);
    m_bottom->setVisible(shown.lower);
    page.showOnlyTab(m_spotlight ? std::optional(shown.tab) : std::nullopt);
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
    return m_map->tools() << m_enlarge << m_enlargeOther;
}

QList<QAction*> WorkArea::editCommands() const {
    QList<QAction*> all;
    for (const Page* page : m_pages)
        all << page->commands();
    return all;
}

void WorkArea::drawWindow() {
    m_enlarge->setChecked(false);
    m_enlargeOther->setChecked(false);
    m_map->drawWindow()->trigger();
}

void WorkArea::offerPages(const Document& document) {
    // Disabling the current row would move the list on, and so turn to a question that nobody chose.
    const QSignalBlocker quiet(m_questions);
    m_questions->offerFor(*document.data(), document.settings());
    m_questions->setCurrentRow(pageNumber());
    for (int row = 0; row < m_pageCommands.size(); ++row)
        m_pageCommands[row]->setEnabled(m_questions->isOffered(row));
}

void WorkArea::showPage() {
    m_spotlight.reset();
    const QSignalBlocker quiet(m_questions);
    m_questions->setCurrentRow(pageNumber());
    m_sides->setCurrentIndex(pageNumber());
    m_bottom->setCurrentIndex(pageNumber());
    arrange();
}

} // namespace sympatry
