#pragma once

#include "model/background.h"
#include "model/items/rows_model.h"
#include "views/pages/page.h"

class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTableView;

namespace sympatry {

/// The rows of the data, linked to the map, and the report of how they were read.
class DataPage : public Page {
    Q_OBJECT

public:
    DataPage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return side(); }
    std::vector<Exportable> exportables() const override;
    Answer answer() const override;
    int upperShare() const override { return 60; }

signals:
    void columnsWanted();

private:
    void buildSide();
    void buildBottom();
    void selectOnMap();
    void showSelection();
    void refreshReport();
    void enlargeWindow();

    RowsModel* m_rows;
    QTableView* m_view;
    QLabel* m_count;
    QPlainTextEdit* m_report;
    QPushButton* m_stacks;
    QPushButton* m_merge;
    QPushButton* m_clip;
    QPushButton* m_enlarge;
    bool m_isSelecting = false;
    BackgroundTask m_reporting;
    BackgroundTask m_changing;
};

} // namespace sympatry
