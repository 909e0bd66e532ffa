#pragma once

#include "model/document/analyses.h"
#include "model/items/matrix_model.h"
#include "model/items/tests_model.h"
#include "views/panels/page.h"

class QComboBox;
class QLabel;

namespace sympatry {

class ContentOrMessage;
class MatrixView;
class PlotPane;

/// The neighbour matrix with its tests, and the envelope and histogram of the selected cell.
class NeighboursPage : public Page {
    Q_OBJECT

public:
    NeighboursPage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* side() const override { return m_side; }
    QWidget* bottom() const override { return m_bottom; }
    QWidget* mainPane() const override { return m_side; }
    std::vector<Exportable> exportables() const override;

private:
    void buildSide();
    void buildBottom();
    QWidget* makeTestsView();
    void showTable();
    void showCurve();

    Document& m_document;
    const Analyses& m_analyses;
    MatrixModel* m_matrix;
    TestsModel* m_tests;
    QWidget* m_side;
    QWidget* m_bottom;
    MatrixView* m_matrixView = nullptr;
    ContentOrMessage* m_tablePane = nullptr;
    QLabel* m_key = nullptr;
    QComboBox* m_function = nullptr;
    PlotPane* m_envelope = nullptr;
    PlotPane* m_histogram = nullptr;
    std::shared_ptr<const CurveResult> m_curve;
    Focus m_histogramFocus;
};

} // namespace sympatry
