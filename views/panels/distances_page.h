#pragma once

#include "model/analysis/curve_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "views/panels/page.h"

class QCheckBox;
class QLabel;

namespace sympatry {

class PlotPane;
class TablePane;

/// One summary function with its envelopes and tests, and the mean nearest-neighbour distance.
class DistancesPage : public Page {
    Q_OBJECT

public:
    DistancesPage(Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;

private:
    void buildSide();
    void showCurve();
    void showMeanDistance();
    void showTests();

    PlotPane* m_envelope;
    PlotPane* m_histogram;
    TablePane* m_tests;
    QCheckBox* m_csr;
    QLabel* m_description;
    QLabel* m_parameters;
    std::shared_ptr<const CurveResult> m_curve;
    std::shared_ptr<const MeanDistanceResult> m_meanDistance;
};

} // namespace sympatry
