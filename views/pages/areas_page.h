#pragma once

#include "model/analyses/areal/areal_analysis.h"
#include "views/pages/page.h"

class QComboBox;
class QLabel;

namespace sympatry {

class PlotPane;
class TablePane;

/// The positive area proportion function of a layer of polygons, and its rival tests.
class AreasPage : public Page {
    Q_OBJECT

public:
    AreasPage(Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;
    int upperShare() const override { return 0; }

private:
    void buildSide();
    void refresh();
    void showRadii();
    void showCurve();

    PlotPane* m_envelope;
    TablePane* m_tests;
    TablePane* m_radii;
    QComboBox* m_shading;
    QComboBox* m_curve;
    QLabel* m_note;
    std::shared_ptr<const ArealResult> m_result;
};

} // namespace sympatry
