#pragma once

#include "model/background.h"
#include "model/data/data_set.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QTableWidget;

namespace sympatry {

/// The first rows of a file, and the map and report that a choice of columns gives.
class ImportPreview : public QWidget {
public:
    ImportPreview();

    void showRows(const Table& table);
    /// `read` runs off the GUI thread, and may throw.
    void showReading(const std::function<std::shared_ptr<const DataSet>()>& read);

private:
    QTableWidget* m_rows;
    QLabel* m_map;
    QPlainTextEdit* m_report;
    BackgroundTask m_reading;
};

} // namespace sympatry
