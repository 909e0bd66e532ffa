#pragma once

#include "model/data/data_set.h"
#include "views/dialogs/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTableWidget;

namespace sympatry {

/// Shows how a file's columns are understood, for correction.
class ColumnsDialog : public FormDialog {
    Q_OBJECT

public:
    ColumnsDialog(QWidget* parent, std::shared_ptr<const Source> source, const ColumnChoice& choice);

signals:
    void chosen(const std::shared_ptr<const DataSet>& data);

private:
    void addLayerChoice();
    void present(const ColumnChoice& choice);
    void submit();

    std::shared_ptr<const Source> m_source;
    QTableWidget* m_preview;
    QComboBox* m_x;
    QComboBox* m_y;
    QComboBox* m_label;
    QComboBox* m_datePart;
    QComboBox* m_count;
    QCheckBox* m_lonLat;
    QComboBox* m_unit;
    QLineEdit* m_where;
};

} // namespace sympatry
