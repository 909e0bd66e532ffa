#include "views/lab/line_up.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/document/document.h"
#include "model/messages.h"
#include "views/lab/realisation_picture.h"
#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QRandomGenerator>
#include <QScreen>
#include <QTimer>
#include <QToolButton>

namespace sympatry {

LineUp::LineUp(QWidget* parent, const Document& document, const Analyses& analyses)
    : QDialog(parent), m_scene(MapScene::of(document, false)), m_settings(analyses.settingsInUse()),
      m_text(verdictLabel()) {
    setWindowTitle("Line-up");
    setAttribute(Qt::WA_DeleteOnClose);
    const int height = std::min(screen()->availableSize().height() - 60, 900);
    setFixedSize(std::min(screen()->availableSize().width() - 40, height * 6 / 5), height);
    auto* wall = new QWidget;
    auto* grid = new QGridLayout(wall);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    for (int place = 0; place < maps; ++place) {
        QToolButton* map = m_maps.emplace_back(new QToolButton);
        map->setAccessibleName(QString("Map %1").arg(place + 1));
        map->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        map->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        map->setAutoRaise(true);
        connect(map, &QToolButton::clicked, this, [this, place] { reveal(place); });
        grid->addWidget(map, place / 5, place % 5);
    }
    auto* show = new QPushButton("&Reveal");
    auto* again = new QPushButton("&New Line-up");
    connect(show, &QPushButton::clicked, this, [this] { reveal(std::nullopt); });
    connect(again, &QPushButton::clicked, this, &LineUp::deal);
    m_text->setObjectName("line-up text");
    showToAudience(m_text);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_text, 1);
    footer->addWidget(show);
    footer->addWidget(again);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_pane = new ContentOrMessage(wall), 1);
    layout->addLayout(footer);
    connect(&m_task, &BackgroundTask::failed, m_pane, &ContentOrMessage::setMessage);
    // Once the buttons have their size.
    QTimer::singleShot(0, this, &LineUp::deal);
}

void LineUp::deal() {
    m_real.reset();
    m_revealed = false;
    m_text->setText("Drawing the maps…");
    // Not from the document's seed: the audience must not be able to learn the place.
    const int real = QRandomGenerator::global()->bounded(maps);
    m_settings.seed = QRandomGenerator::global()->generate();
    const QSize size = m_maps.front()->size() - QSize(8, fontMetrics().height() + 12);
    m_task.start(
        [scene = m_scene, settings = m_settings, real, size, density = devicePixelRatio(),
         theme = Theme::of(palette(), font())] {
            const auto null = realisationsOf(scene.data, settings, distancesPage);
            QList<QImage> pictures;
            for (int place = 0; place < maps; ++place)
                pictures << pictureOf(place == real ? null->observed
                                                    : null->simulated(static_cast<std::size_t>(place)),
                                      scene, size, density, theme);
            return std::pair(pictures, null->title);
        },
        [this, real, size](const std::pair<QList<QImage>, QString>& drawn) {
            for (int place = 0; place < maps; ++place) {
                m_maps[place]->setIconSize(size);
                m_maps[place]->setIcon(QPixmap::fromImage(drawn.first[place]));
                m_maps[place]->setText(QString::number(place + 1));
                m_maps[place]->setDown(false);
            }
            m_real = real;
            m_text->setText(QString("One map is real, and 19 are simulations of %1. Click the odd one out.")
                                .arg(drawn.second));
        });
}

void LineUp::reveal(std::optional<int> guess) {
    if (!m_real)
        return;
    m_maps[*m_real]->setText(QString("%1: the real data").arg(*m_real + 1));
    m_maps[*m_real]->setDown(true);
    if (std::exchange(m_revealed, true))
        return;
    QString text = QString("The real data is map %1.").arg(*m_real + 1);
    if (guess == m_real)
        text += " You found it. If you had not seen it before, luck would do that one time in 20: p = 0.05.";
    else if (guess)
        text += " You picked a simulation, so your eye found no evidence against this null model.";
    m_text->setText(text);
}

} // namespace sympatry
