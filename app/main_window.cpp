#include "app/main_window.h"

#include "app/lab.h"
#include "model/user_files.h"
#include "views/dialogs/plot_window_dialog.h"
#include "views/dialogs/unit_dialogs.h"
#include "views/dialogs/window_dialog.h"
#include "views/docks/data_panel.h"
#include "views/docks/history_panel.h"
#include "views/docks/restriction_panel.h"
#include "views/docks/run_status.h"
#include "views/docks/simulation_panel.h"
#include "views/map/map_view.h"
#include "views/pages/work_area.h"
#include "views/style/fold.h"
#include "views/style/icons.h"
#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMimeData>
#include <QRegularExpression>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>

namespace sympatry {
namespace {

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    // The parts of a Shapefile are often dragged together.
    const QStringList shapefiles =
        paths.filter(QRegularExpression(R"(\.(shp|mif)$)", QRegularExpression::CaseInsensitiveOption));
    return shapefiles.isEmpty() ? paths : shapefiles;
}

} // namespace

MainWindow::MainWindow()
    : m_chooseColumns(new QAction("&Columns…", this)), m_setWindow(new QAction("&Window…", this)),
      m_joinTable(new QAction("&Join Table…", this)), m_workArea(new WorkArea(m_document, m_analyses)),
      m_restrictions(new RestrictionPanel(m_document)), m_status(new RunStatus(m_analyses)) {
    setWindowTitle("Sympatry");
    setWindowIcon(icon("sympatry"));
    setAcceptDrops(true);
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 30)));

    QSplitter* body = split(Qt::Horizontal, makeSidebar(), m_workArea, {235, 1130});
    body->setStretchFactor(1, 1);
    connect(projectorAction(), &QAction::toggled, body, [body](bool isOn) {
        const int sidebar = isOn ? 330 : 260;
        body->setSizes({sidebar, body->width() - sidebar});
    });
    body->setContentsMargins(6, 4, 6, 0);
    auto* content = new ContentOrMessage(body);
    content->setMessage("Open a file of points or polygons, drop one here, or choose an example.");
    setCentralWidget(content);
    statusBar()->addPermanentWidget(m_opener.progress());
    statusBar()->addPermanentWidget(m_status);
    statusBar()->setSizeGripEnabled(false);
    makeMenusAndToolBar();

    m_chooseColumns->setToolTip(
        "Change the roles of the columns, the rows that are kept and the searched area");
    m_setWindow->setToolTip("Set the area that was searched");
    m_joinTable->setToolTip("Add the columns of a table, matched by a code");
    connect(m_joinTable, &QAction::triggered, this, [this] { askToJoin(this, m_document); });
    connect(m_chooseColumns, &QAction::triggered, &m_opener, &FileOpener::askForColumns);
    connect(m_setWindow, &QAction::triggered, this, [this] {
        if (!m_document.data()->plots.isEmpty()) {
            askForPlotWindows(this, m_document);
            return;
        }
        auto* dialog = new WindowDialog(this, m_document);
        connect(dialog, &WindowDialog::drawingWanted, m_workArea, &WorkArea::drawWindow);
        dialog->open();
    });
    connect(&m_opener, &FileOpener::reported, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&m_document, &Document::dataReplaced, content, [content] { content->setMessage({}); });
    followDocument();
}

void MainWindow::followDocument() {
    connect(&m_document, &Document::dataReplaced, this, [this] {
        const bool hasUnits = m_document.data()->units != nullptr;
        m_chooseColumns->setEnabled(!hasUnits);
        m_setWindow->setEnabled(!hasUnits);
        m_joinTable->setEnabled(hasUnits);
    });
    connect(&m_document, &Document::opened, this, [this] {
        statusBar()->clearMessage();
        if (m_document.data()->source->isGenerated)
            m_keeper.startAfresh(true);
    });
    connect(m_workArea, &WorkArea::columnsWanted, m_chooseColumns, &QAction::trigger);
    connect(&m_keeper, &ProjectKeeper::saved, this, [this](const QString& path) {
        statusBar()->showMessage("Saved " + QFileInfo(path).fileName(), 8000);
    });
    QLabel* noCopy = heading("Autosave failed");
    noCopy->setObjectName("autosave failed");
    noCopy->setWordWrap(false);
    statusBar()->insertPermanentWidget(0, noCopy);
    noCopy->hide();
    connect(&m_keeper, &ProjectKeeper::statusChanged, this, [this, noCopy] {
        noCopy->setVisible(m_keeper.lacksCopy());
        if (!m_document.data())
            return;
        setWindowTitle((m_keeper.path().isEmpty() ? m_document.data()->fileName()
                                                  : QFileInfo(m_keeper.path()).fileName()) +
                       "[*] – Sympatry");
        setWindowModified(m_keeper.isModified());
    });
}

// The widgets hold references to the document, so they must go first.
MainWindow::~MainWindow() {
    m_document.undoStack().disconnect();
    while (QWidget* child = findChild<QWidget*>({}, Qt::FindDirectChildrenOnly))
        delete child;
}

QWidget* MainWindow::makeSidebar() {
    auto* sidebar = new QWidget;
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(2);
    layout->addWidget(new DataPanel(m_document, {m_chooseColumns, m_setWindow, m_joinTable}), 8);
    auto* sets = new Fold("Restriction sets", m_restrictions);
    layout->addWidget(sets);
    layout->addWidget(new Fold("Simulations", new SimulationPanel(m_document)));
    layout->addStretch();
    // A selection on the map is the usual start of a set.
    const auto openIfUsed = [this, sets] {
        if (m_document.selection() || m_document.settings().null.kind == NullKind::RestrictionSet)
            sets->open();
    };
    connect(&m_document, &Document::selectionChanged, sets, openIfUsed);
    connect(&m_document, &Document::changed, sets, openIfUsed);
    auto* tabs = new QTabWidget;
    tabs->addTab(sidebar, "Data");
    tabs->addTab(
        new HistoryPanel(m_history,
                         [this](int row) {
                             const PastResult past = m_history.at(row);
                             m_document.take(
                                 {{past.data, past.settings}, Kinship::Earlier, "Reopen result", past.page});
                         }),
        "Results");
    m_lab = new Lab(this, m_document, *m_workArea, *tabs,
                    [this](const std::function<void()>& go) { m_keeper.guard(go); });
    narrowTabs(tabs);
    auto* whole = new QWidget;
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_workArea->questions());
    column->addWidget(tabs, 1);
    // A lesson's large text needs the whole column.
    const auto makeRoom = [this] {
        m_workArea->questions()->setVisible(!projectorAction()->isChecked() || !m_lab->showsLessons());
    };
    connect(tabs, &QTabWidget::currentChanged, whole, makeRoom);
    connect(projectorAction(), &QAction::toggled, whole, makeRoom);
    return whole;
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFiles(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    if (qobject_cast<MapView*>(childAt(event->position().toPoint())))
        m_opener.dropOnMap(droppedFiles(*event));
    else
        m_opener.open(droppedFiles(*event));
    event->acceptProposedAction();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    rememberLayout();
    if (m_mayClose || !m_keeper.isModified())
        return;
    event->ignore();
    m_keeper.guard([this] {
        m_mayClose = true;
        close();
    });
}

void MainWindow::rememberLayout() const {
    QVariantList panes;
    for (const QSplitter* splitter : centralWidget()->findChildren<QSplitter*>())
        panes << splitter->saveState();
    QSettings settings = userSettings();
    settings.setValue("geometry", saveGeometry());
    // Hidden panes should not come back as empty ones.
    if (!m_workArea->hidesPanes() && !projectorAction()->isChecked())
        settings.setValue("panes", panes);
}

bool MainWindow::restoreLayout() {
    const QSettings settings = userSettings();
    const QVariantList panes = settings.value("panes").toList();
    const auto splitters = centralWidget()->findChildren<QSplitter*>();
    for (qsizetype i = 0; panes.size() == splitters.size() && i < panes.size(); ++i)
        splitters[i]->restoreState(panes[i].toByteArray());
    return restoreGeometry(settings.value("geometry").toByteArray());
}

} // namespace sympatry
