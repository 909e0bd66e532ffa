#include "views/dialogs/import_preview.h"

#include "model/messages.h"
#include "model/report/import_report.h"
#include "views/map/map_painter.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableWidget>

namespace sympatry {

ImportPreview::ImportPreview() : m_rows(new QTableWidget), m_map(new QLabel), m_report(new QPlainTextEdit) {
    m_rows->setAccessibleName("First rows");
    m_rows->setEditTriggers(QTableWidget::NoEditTriggers);
    m_rows->setFocusPolicy(Qt::NoFocus);
    m_rows->verticalHeader()->hide();
    m_rows->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 3);
    m_rows->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    m_map->setAccessibleName("Preview of the map");
    m_map->setFixedSize(200, 200);
    m_report->setAccessibleName("Preview of the import report");
    m_report->setReadOnly(true);
    m_report->setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(460);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_rows, 0, 0, 1, 2);
    grid->addWidget(m_map, 1, 0);
    grid->addWidget(m_report, 1, 1);
    connect(&m_reading, &BackgroundTask::failed, this, [this](const QString& message) {
        m_map->clear();
        m_report->setPlainText(message);
    });
}

void ImportPreview::showRows(const Table& table) {
    m_rows->setColumnCount(static_cast<int>(table.columns.size()));
    m_rows->setRowCount(static_cast<int>(std::min<std::size_t>(table.rowCount(), 20)));
    m_rows->setHorizontalHeaderLabels(table.columnNames());
    for (int row = 0; row < m_rows->rowCount(); ++row)
        for (int column = 0; column < m_rows->columnCount(); ++column)
            m_rows->setItem(row, column,
                            new QTableWidgetItem(toQString(table.columns[column].at(row)).left(60)));
    m_rows->resizeColumnsToContents();
}

void ImportPreview::showReading(const std::function<std::shared_ptr<const DataSet>()>& read) {
    m_reading.start(
        [read, area = m_map->rect(), theme = Theme::of(palette(), font()), density = devicePixelRatio()] {
            const MapScene scene = MapScene::of(read(), {}, false);
            return std::pair(mapPicture(scene, Viewport::fitting(scene.extent(), area, 5), theme, density),
                             importReport(*scene.data, {}).text);
        },
        [this](const std::pair<QImage, QString>& shown) {
            m_map->setPixmap(QPixmap::fromImage(shown.first));
            m_report->setPlainText(shown.second);
        });
}

} // namespace sympatry
