#pragma once

#include "model/data/data_set.h"
#include "views/dialogs/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace sympatry {

class ImportPreview;
class NumberField;

/// Shows how a file's columns are understood, for correction.
class ColumnsDialog : public FormDialog {
    Q_OBJECT

public:
    ColumnsDialog(QWidget* parent, std::shared_ptr<const Source> source, const ColumnChoice& choice);

signals:
    void chosen(const std::shared_ptr<const DataSet>& data);

private:
    /// In the order of their list.
    enum class Coordinates { Plane, LonLat, Polar };

    void addLayerChoice(QFormLayout& fields);
    void readAgain(const ReadOptions& options);
    void showLayer();
    QLayout* conditionRow();
    Coordinates coordinates() const;
    void present(const ColumnChoice& choice);
    void addFields(QFormLayout& fields);
    std::function<std::shared_ptr<const DataSet>()> reader() const;
    void preview();

    std::shared_ptr<const Source> m_source;
    ColumnChoice m_given;
    ImportPreview* m_preview;
    QComboBox* m_x;
    QComboBox* m_y;
    QComboBox* m_label;
    QComboBox* m_secondLabel;
    QComboBox* m_datePart;
    QComboBox* m_count;
    QComboBox* m_plot;
    QComboBox* m_onePer;
    QComboBox* m_largestIn;
    QComboBox* m_coordinates;
    QComboBox* m_decimalMark;
    QCheckBox* m_asWritten;
    QCheckBox* m_merge;
    QComboBox* m_unit;
    QLineEdit* m_where;
    QComboBox* m_coincident;
    NumberField* m_jitter;
    QSpinBox* m_seed;
    QLabel* m_xName;
    QLabel* m_yName;
    /// Null where the file has only one.
    QComboBox* m_layer = nullptr;
};

} // namespace sympatry
