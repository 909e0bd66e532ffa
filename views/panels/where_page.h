#pragma once

#include "model/analysis/local_analysis.h"
#include "views/panels/page.h"

namespace sympatry {

class PlotPane;
class TablePane;

/// The local co-location quotients, which the map shades.
class WherePage : public Page {
    Q_OBJECT

public:
    WherePage(Document& document, const Analyses& analyses, QObject* parent);

    QWidget* mainPane() const override { return side(); }
    std::vector<Exportable> exportables() const override;

private:
    void refresh();
    void selectPoint(int index);

    TablePane* m_points;
    PlotPane* m_histogram;
    std::shared_ptr<const LocalResult> m_result;
};

} // namespace sympatry
