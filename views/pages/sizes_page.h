#pragma once

#include "model/background.h"
#include "views/pages/form_page.h"

namespace sympatry {

/// The functions of marks, and the mark's histogram, which is linked to the map.
class SizesPage : public FormPage {
    Q_OBJECT

public:
    SizesPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;

private:
    void showHistogram();

    PlotPane* m_histogram;
    /// What it was made from.
    std::tuple<std::shared_ptr<const DataSet>, Settings, std::shared_ptr<const RowMask>> m_shown;
    BackgroundTask m_counting;
    BackgroundTask m_selecting;
};

} // namespace sympatry
