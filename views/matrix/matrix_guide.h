#pragma once

#include "model/analyses/neighbours/matrix_overview.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QSpinBox;

namespace sympatry {

class MatrixView;

/// Beside a matrix of many classes: their order, the rare ones folded away, and the strongest findings.
class MatrixGuide : public QWidget {
    Q_OBJECT

public:
    explicit MatrixGuide(MatrixView& view);

    /// Null leaves everything as it is, so that a rerun does not move the view.
    void setResult(std::shared_ptr<const MatrixResult> result);

signals:
    void focusChosen(const sympatry::Focus& focus);

private:
    void refresh();

    MatrixView& m_view;
    std::shared_ptr<const MatrixResult> m_result;
    QComboBox* m_order;
    QSpinBox* m_least;
    QLabel* m_folded;
    QComboBox* m_association;
    QListWidget* m_findings;
    std::vector<Focus> m_listed;
};

} // namespace sympatry
