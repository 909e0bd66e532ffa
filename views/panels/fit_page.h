#pragma once

#include "model/analysis/fit_analysis.h"
#include "views/panels/page.h"

class QLabel;
class QPushButton;

namespace sympatry {

class PlotPane;
class TablePane;

/// A cluster process or a trend, fitted to one class.
class FitPage : public Page {
    Q_OBJECT

public:
    FitPage(Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;

private:
    void buildSide();
    void refresh();
    void useAsNull();

    PlotPane* m_plot;
    TablePane* m_parameters;
    QWidget* m_quadrats;
    QLabel* m_method;
    QPushButton* m_use;
    std::shared_ptr<const FitResult> m_result;
};

} // namespace sympatry
