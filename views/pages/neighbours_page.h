#pragma once

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_model.h"
#include "model/analyses/neighbours/tests_model.h"
#include "model/document/analyses.h"
#include "views/pages/page.h"

class QLabel;

namespace sympatry {

class ContentOrMessage;
class FollowUpBar;
class MatrixGuide;
class MatrixView;
class PlotPane;

/// The neighbour matrix with its tests, and the envelope and histogram of the selected cell.
class NeighboursPage : public Page {
    Q_OBJECT

public:
    NeighboursPage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return side(); }
    std::vector<Exportable> exportables() const override;

    int upperShare() const override;

private:
    void buildSide();
    void buildBottom();
    QWidget* makeTestsView();
    void showKey();
    void explainTests(const MatrixResult* result);
    void showTable();
    void showCurve();

    MatrixModel* m_matrix;
    TestsModel* m_tests;

    MatrixView* m_matrixView = nullptr;
    MatrixGuide* m_guide = nullptr;
    ContentOrMessage* m_tablePane = nullptr;
    QLabel* m_key = nullptr;
    QLabel* m_sharing = nullptr;
    FollowUpBar* m_toLabelling = nullptr;

    PlotPane* m_envelope = nullptr;
    PlotPane* m_histogram = nullptr;
    std::shared_ptr<const CurveResult> m_curve;
    Focus m_histogramFocus;
};

} // namespace sympatry
