#include "views/lab/watch_window.h"

#include "model/document/document.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"
#include "model/run/plot_parts.h"
#include "views/export/export_menu.h"
#include "views/lab/realisation_picture.h"
#include "views/panes/plot_pane.h"
#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace sympatry {

WatchWindow::WatchWindow(QWidget* parent, Document& document, const Analyses& analyses)
    : QDialog(parent), m_scene(MapScene::of(document, true)), m_caption(heading("")), m_map(new QLabel),
      m_curvePlot(new PlotPane("watched curves")), m_histogram(new PlotPane("watched statistic")) {
    setWindowTitle("Watch the Null");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1150, 680).boundedTo(screen()->availableSize() - QSize(40, 60)));
    m_caption->setObjectName("caption");
    showToAudience(m_caption);
    showToAudience(m_map);
    m_map->setAlignment(Qt::AlignCenter);
    m_histogram->enlargeVerdictForAudience();
    m_scene.namesClasses = m_scene.data->classNames.size() > 1 && !document.settings().focus.from.isEmpty();
    m_map->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text) {
        auto* button = new QPushButton(text);
        button->setObjectName(QString(text).remove('&'));
        buttons->addWidget(button);
        return button;
    };
    connect(addButton("&Step"), &QPushButton::clicked, this, &WatchWindow::step);
    QPushButton* play = addButton("&Play");
    play->setCheckable(true);
    connect(play, &QPushButton::toggled, this, [this, play](bool on) {
        play->setText(on ? "&Pause" : "&Play");
        if (on)
            m_player.start(150);
        else
            m_player.stop();
    });
    connect(addButton("&Real Data"), &QPushButton::clicked, this, [this, play] {
        play->setChecked(false);
        if (m_null)
            showMap([null = m_null] { return null->observed; }, false);
    });
    addButton("&Export")->setMenu(new ExportMenu(
        [this] { return std::vector{m_curvePlot->figure("Curves"), m_histogram->figure("Histogram")}; },
        document, this));

    auto* body = new QWidget;
    auto* left = new QVBoxLayout;
    left->addWidget(m_caption);
    left->addWidget(plainLabel(toQString(infoOf(analyses.settingsInUse().null.kind).description)));
    left->addWidget(m_map, 1);
    left->addLayout(buttons);
    auto* right = new QVBoxLayout;
    right->addWidget(m_histogram, 1);
    right->addWidget(m_curvePlot, 1);
    auto* row = new QHBoxLayout(body);
    row->addLayout(left, 4);
    row->addLayout(right, 5);
    (new QVBoxLayout(this))->addWidget(m_pane = new ContentOrMessage(body));
    layout()->setContentsMargins({});

    connect(&m_player, &QTimer::timeout, this, &WatchWindow::step);
    connect(&m_task, &BackgroundTask::failed, m_pane, &ContentOrMessage::setMessage);
    m_task.start([data = document.data(), settings = analyses.settingsInUse(),
                  page = analyses.page()] { return realisationsOf(data, settings, page); },
                 [this](const std::shared_ptr<const Realisations>& null) {
                     m_null = null;
                     m_curvePlot->setVisible(!null->distances.empty());
                     showMap([null] { return null->observed; }, false);
                 });
}

void WatchWindow::step() {
    if (m_null && !m_task.isRunning())
        showMap([null = m_null, next = shown()] { return null->simulated(next); }, true);
}

void WatchWindow::showMap(const std::function<Realisation()>& make, bool isSimulated) {
    m_task.start(
        [make, scene = m_scene, size = m_map->size(), density = devicePixelRatio(),
         theme = Theme::of(palette(), m_map->font())] {
            const Realisation made = make();
            return std::pair(made, pictureOf(made, scene, size, density, theme));
        },
        [this, isSimulated](const std::pair<Realisation, QImage>& drawn) {
            if (isSimulated) {
                const auto batch = std::make_shared<Batch>(0, shown(), 1, drawn.first.curve.size());
                std::ranges::copy(drawn.first.curve, batch->row(0).begin());
                m_curves.append(batch);
                m_statistics.push_back(drawn.first.statistic);
            }
            m_map->setPixmap(QPixmap::fromImage(drawn.second));
            m_caption->setText((isSimulated ? "Simulation " + countText(shown()) : "The real data") + ": " +
                               m_null->title);
            showHistogram();
            if (!m_null->distances.empty())
                showCurves();
        });
}

void WatchWindow::showCurves() {
    using Role = Plot::Role;
    const std::vector<double>& r = m_null->distances;
    const Curve observed = curveOf(m_null->observed.curve);
    const Envelope envelope = makeEnvelope(r, m_null->observed.curve, m_curves, m_null->settings.alpha);
    Plot curves{"Each simulation adds a curve",
                axisTitle("Distance r", m_scene.data->frame.unit, 1),
                m_null->curveName,
                {{Role::Global, "global envelope", r, envelope.global.upper, envelope.global.lower}}};
    for (std::size_t i = shown() - std::min<std::size_t>(shown(), 15); i < shown(); ++i)
        curves.layers.push_back({i + 1 == shown() ? Role::Fitted : Role::Simulated,
                                 i + 1 == shown() ? "latest" : "", r, curveOf(m_curves.row(i))});
    curves.layers.push_back({Role::Observed, "real data", r, observed});
    curves.table = [=] { return envelopeTable(r, observed, envelope); };
    m_curvePlot->showPlot(
        curves, std::ranges::any_of(envelope.global.upper, &std::optional<double>::has_value)
                    ? "Global rank envelope test so far: " + pClause(*envelope.p) + "."
                    : "The envelope appears once there are enough simulations for a test at this level.");
}

void WatchWindow::showHistogram() {
    using Role = Plot::Role;
    const double real = m_null->observed.statistic;
    Plot histogram = histogramPlot(m_statistics, real, {.mark = "real data"});
    histogram.title = "Each simulation adds a number";
    histogram.xTitle = m_null->statisticName;
    if (shown() > 0)
        histogram.layers.push_back({Role::Estimate, "latest", {m_statistics.back()}, {0.5}});
    const Value lower = monteCarloP(real, m_statistics, Tail::Lower);
    const Value upper = monteCarloP(real, m_statistics, Tail::Upper);
    const auto count = static_cast<double>(shown() + 1);
    m_histogram->showPlot(
        histogram, shown() == 0
                       ? "Press Step to let chance make one map, or Play to keep going."
                       : QString("Of %1 maps, the real one included, %2 as low as the real value and %3 as "
                                 "high: two-sided %4.")
                             .arg(countText(shown() + 1),
                                  counted(static_cast<std::size_t>(std::round(*lower * count)), "is", "are"),
                                  significant(*upper * count, 1),
                                  pClause(*monteCarloP(real, m_statistics, Tail::TwoSided))));
}

} // namespace sympatry
