#pragma once

#include "model/document/document.h"
#include "views/dialogs/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace sympatry {

class BreaksView;

/// Cuts a numeric column into classes, at breaks on its histogram.
class SizeClassDialog : public FormDialog {
    Q_OBJECT

public:
    SizeClassDialog(QWidget* parent, Document& document);

private:
    void readColumn();
    void showBreaks();
    /// The column of species that sizes can be joined with; empty if there is none.
    QString speciesColumn() const;
    void apply(const std::shared_ptr<const DataSet>& data, bool asksAboutSeedlings);

    Document& m_document;
    QComboBox* m_column;
    BreaksView* m_view;
    QLineEdit* m_typed;
    QSpinBox* m_equal;
    QLabel* m_counts;
    QCheckBox* m_joins;
    QCheckBox* m_seedlings;
    /// In increasing order.
    std::vector<double> m_values;
};

} // namespace sympatry
