#include "views/map/map_panel.h"

#include "model/analyses/all_pairs/each_class.h"
#include "model/analyses/density/density_analysis.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/document/analyses.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/marks.h"
#include "model/run/scope.h"
#include "views/map/edit_bar.h"
#include "views/map/layer_menu.h"
#include "views/map/map_view.h"
#include "views/style/icons.h"
#include "views/style/widgets.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>

namespace sympatry {

MapPanel::MapPanel(Document& document, const Analyses& analyses, QWidget* parent)
    : QWidget(parent), m_document(document), m_analyses(analyses), m_overlays(document, analyses),
      m_view(new MapView), m_tools(new QToolBar), m_readout(new QLabel) {
    addTools();
    m_readout->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QHBoxLayout;
    top->addWidget(m_tools);
    top->addWidget(m_readout, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(0);
    layout->addLayout(top);
    auto* edits = new EditBar(document);
    edits->hide();
    layout->addWidget(edits);
    layout->addWidget(m_view, 1);

    connect(m_edit, &QAction::toggled, edits, &QWidget::setVisible);
    connect(m_view, &MapView::pointAdded, edits, &EditBar::addPoint);
    connect(m_view, &MapView::pointMoved, edits, &EditBar::movePoint);
    connect(m_view, &MapView::deleteWanted, edits, &EditBar::deleteSelection);

    connect(&document, &Document::changed, this, &MapPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &MapPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &MapPanel::showSelectionCount);
    connect(&analyses, &Analyses::pageChanged, this, &MapPanel::refresh);
    connect(&m_overlays, &Overlays::changed, this, &MapPanel::refresh);
    connect(m_view, &MapView::outlined, this, &MapPanel::useOutline);
    connect(&document, &Document::dataReplaced, &m_checking, &BackgroundTask::cancel);
    connect(&m_checking, &BackgroundTask::failed, this, [this](const QString& message) {
        showError(this, "Window unchanged",
                  message + "\n\nBackspace takes back the last corner, and Esc all of them.");
    });
    connect(m_view, &MapView::selected, &document, &Document::select);
    connect(m_view, &MapView::pointerMoved, this, [this](std::optional<Point> place) {
        if (!place || m_document.selection() || m_outline->isChecked()) {
            showSelectionCount();
            return;
        }
        const MapFrame& frame = m_document.data()->frame;
        const double unitsPerPixel = (frame.projection ? 1e-5 : 1) / m_view->viewport().pixelsPerUnit;
        const int decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(unitsPerPixel))), 0, 9);
        const Point inFile = frame.toFile(*place);
        m_readout->setText(QString(frame.projection ? "%1°, %2°" : "%1, %2")
                               .arg(fixed(inFile.x, decimals), fixed(inFile.y, decimals)));
    });
}

void MapPanel::addTools() {
    m_tools->setIconSize({16, 16});
    const auto add = [this](const QString& name, const QString& text, const QKeySequence& key,
                            const QString& tip) {
        QAction* action = m_tools->addAction(icon(name), text);
        action->setObjectName(name);
        action->setShortcut(key);
        action->setToolTip(QString("%1 (%2)").arg(tip, key.toString(QKeySequence::NativeText)));
        return action;
    };
    auto* group = new QActionGroup(this);
    const auto addTool = [&](MapView::Tool tool, QAction* action) {
        action->setCheckable(true);
        action->setChecked(tool == MapView::Tool::Pan);
        group->addAction(action);
        connect(action, &QAction::triggered, m_view, [this, tool] {
            m_view->setTool(tool);
            if (tool != MapView::Tool::Pan)
                m_view->setFocus();
            showSelectionCount();
        });
        return action;
    };
    const QString keys = "; Shift adds, Ctrl takes away";
    m_pan = addTool(MapView::Tool::Pan,
                    add("pan", "&Pan", {"Ctrl+M"}, "Drag to move the map; click to select a point"));
    addTool(MapView::Tool::Box, add("box", "&Box Selection", {"Ctrl+B"}, "Select with a box" + keys));
    addTool(MapView::Tool::Lasso, add("lasso", "&Lasso Selection", {"Ctrl+L"}, "Select with a lasso" + keys));
    m_outline = addTool(MapView::Tool::Outline,
                        add("outline", "&Draw Window", {"Ctrl+D"},
                            "Draw the window: click its corners, then double-click or press Enter"));
    m_edit = addTool(
        MapView::Tool::Edit,
        add("edit", "Edi&t Points", {"Ctrl+T"},
            "Edit points: click to add one, drag one to move it, or select some to relabel or delete"));
    m_tools->addSeparator();
    connect(add("zoom-in", "Zoom &In", QKeySequence::ZoomIn, "Zoom in"), &QAction::triggered, m_view,
            [this] { m_view->zoom(1.5); });
    connect(add("zoom-out", "Zoom &Out", QKeySequence::ZoomOut, "Zoom out"), &QAction::triggered, m_view,
            [this] { m_view->zoom(1 / 1.5); });
    connect(add("fit", "&Fit Map", {"Ctrl+0"}, "Fit the whole map"), &QAction::triggered, m_view,
            &MapView::fit);
    m_tools->addSeparator();
    m_highlight = add("pairs", "&Highlight Selected Pair", {"Ctrl+H"},
                      "Join the neighbours of the selected cell, and fade the other classes");
    m_highlight->setCheckable(true);
    m_highlight->setChecked(true);
    connect(m_highlight, &QAction::toggled, this, &MapPanel::refresh);
    m_facets = add("facets", "One &Map per Class", {"Ctrl+G"}, "Show each class on a small map of its own");
    m_facets->setCheckable(true);
    connect(m_facets, &QAction::toggled, this, [this, group](bool on) {
        group->setDisabled(on);
        refresh();
    });
    m_sizes = add("sizes", "Circles by &Size", {"Ctrl+Shift+O"},
                  "Draw each point as a circle whose area follows its mark");
    m_sizes->setCheckable(true);
    connect(m_sizes, &QAction::toggled, &m_overlays, &Overlays::setShowsSizes);
    connect(&m_analyses, &Analyses::pageChanged, this,
            [this] { m_sizes->setChecked(m_analyses.pageInfo().needs == Needs::Marks); });
    connect(&m_document, &Document::changed, this, [this] {
        m_sizes->setEnabled(!m_document.data()->units &&
                            !(m_document.data()->sizeColumn + m_document.settings()[markColumn]).isEmpty());
    });
    QAction* layers = (new LayerMenu(m_document, this))->menuAction();
    m_tools->addAction(layers);
    static_cast<QToolButton*>(m_tools->widgetForAction(layers))->setPopupMode(QToolButton::InstantPopup);
    m_axes = add("axes", "A&xes", {"Ctrl+Shift+X"}, "Show the coordinates along the map's edges");
    m_axes->setCheckable(true);
    connect(m_axes, &QAction::toggled, this, &MapPanel::refresh);
    connect(&m_document, &Document::opened, this, [this] {
        m_view->fit();
        m_axes->setEnabled(!m_document.data()->frame.projection);
        const bool isOneMap = !m_document.data()->units && m_document.data()->plots.isEmpty();
        m_outline->setEnabled(isOneMap);
        m_edit->setEnabled(isOneMap);
        m_pan->trigger();
        m_facets->setChecked(false);
        m_facets->setEnabled(m_document.data()->classNames.size() > 1);
    });
}

QList<QAction*> MapPanel::tools() const {
    return m_tools->actions();
}

void MapPanel::addCommand(QAction* command) {
    m_tools->addAction(command);
}

void MapPanel::setNamesClasses(bool names) {
    if (std::exchange(m_namesClasses, names) != names)
        refresh();
}

void MapPanel::refresh() {
    MapScene scene =
        MapScene::of(m_document, m_highlight->isChecked() && m_analyses.pageInfo().highlightsFocus);
    // These pages are of one class, which would be lost under the points of the others.
    if (const QString& own = m_document.settings().focus.from;
        (m_analyses.page() == densityPage || m_analyses.page() == fitPage ||
         m_analyses.page() == habitatPage || m_analyses.page() == eachClassPage) &&
        !own.isEmpty())
        for (qsizetype label = 0; label < scene.data->classNames.size(); ++label)
            if (scene.data->classNames[label] != own)
                scene.emphasis[label] = MapScene::Emphasis::Hidden;
    scene.facets = scene.facets || m_facets->isChecked();
    scene.namesClasses = m_namesClasses && scene.data->classNames.size() > 1;
    scene.hasAxes = m_axes->isChecked();
    scene.setOverlay(m_overlays.current());
    if (!m_highlight->isChecked())
        scene.overlay.pairs = nullptr;
    const bool isOtherPlot = scene.plot != m_view->scene().plot;
    m_view->setScene(std::move(scene));
    if (isOtherPlot)
        m_view->fit();
}

void MapPanel::showSelectionCount() {
    const auto& selection = m_document.selection();
    if (m_outline->isChecked())
        m_readout->setText("Click corners, then Enter");
    else
        m_readout->setText(selection ? m_document.data()->countOf(m_document.data()->pointsIn(*selection)) +
                                           " selected"
                                     : "");
}

void MapPanel::useOutline(const Ring& outline) {
    m_checking.start(
        [data = m_document.data(), outline] {
            return makeScope(data,
                             {.window = std::make_shared<const Window>(Window::drawn(outline)), .clip = true})
                ->window;
        },
        [this](const std::shared_ptr<const Window>& window) {
            m_pan->trigger();
            m_document.edit("Draw window", [&](Settings& settings) {
                settings.scope.window = window;
                settings.scope.clip = true;
            });
        });
}

} // namespace sympatry
