#include "app/examples/gallery.h"

#include "views/map/map_painter.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QScreen>
#include <QVBoxLayout>

namespace sympatry {
namespace {

constexpr QSize thumbnail(140, 100);

} // namespace

Gallery::Gallery(QWidget* parent) : QDialog(parent), m_list(new QListWidget) {
    setWindowTitle("Examples");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(820, 800).boundedTo(screen()->availableSize() - QSize(40, 70)));
    m_list->setAccessibleName("Examples");
    m_list->setIconSize(thumbnail);
    m_list->setAlternatingRowColors(true);
    m_list->setVerticalScrollMode(QListWidget::ScrollPerPixel);
    QPixmap blank(thumbnail);
    blank.fill(Qt::transparent);
    for (const Example& example : examples())
        new QListWidgetItem(
            blank, QString("%1\n%2\nData: %3").arg(example.name, example.question, example.credit), m_list);
    m_list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_list);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this] { emit chosen(examples()[m_list->currentRow()]); });
    drawFrom(0);
}

void Gallery::drawFrom(int row) {
    if (row == m_list->count())
        return;
    m_drawing.start(
        [row, theme = Theme::of(palette(), font()), density = devicePixelRatio()] {
            const Opened opened = readExample(examples()[row]);
            const MapScene scene = MapScene::of(opened.data, opened.settings, false);
            return mapPicture(scene, Viewport::fitting(scene.extent(), QRect({}, thumbnail), 3), theme,
                              density);
        },
        [this, row](const QImage& picture) {
            m_list->item(row)->setIcon(QPixmap::fromImage(picture));
            drawFrom(row + 1);
        });
}

} // namespace sympatry
