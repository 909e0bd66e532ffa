#include "views/panels/where_page.h"

#include "model/io/layer_writer.h"
#include "views/charts/plot_pane.h"
#include "views/charts/plot_view.h"
#include "views/charts/result_plots.h"
#include "views/panels/focus_field.h"
#include "views/panels/neighbourhood_field.h"
#include "views/panels/run_message.h"
#include "views/panels/table_pane.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace sympatry {

WherePage::WherePage(Document& document, const Analyses& analyses, QObject* parent)
    : Page(document, analyses, parent), m_points(new TablePane("Local quotients")),
      m_histogram(new PlotPane("local")) {
    QBoxLayout* column = layOutSide();
    QBoxLayout* controls = addRow(column);
    controls->addWidget(new FocusField(document, FocusField::Use::Pair), 1);
    addLabelled(controls, "Neigh&bours",
                new NeighbourhoodField(document, NeighbourhoodField::Of::LocalQuotients));
    column->addWidget(plainLabel(
        "The map shades each point of the first class: red where the second class is commoner among its "
        "neighbours than overall, blue where it is rarer. Click a row to find its point."));
    column->addWidget(m_points, 1);
    layOutBottom()->addWidget(m_histogram);
    connect(m_points, &TablePane::rowChosen, this, &WherePage::selectPoint);
    connect(&analyses, &Analyses::changed, this, &WherePage::refresh);
}

void WherePage::refresh() {
    const auto result = analyses().local().result<LocalResult>();
    if (result && result == m_result)
        return;
    m_result = result;
    m_points->setTable(result ? result->table() : TextTable(), 3);
    if (result)
        m_histogram->showPlot(localHistogram(*result), result->verdict());
    else
        m_histogram->showNothing(runMessage(analyses().local()));
}

void WherePage::selectPoint(int index) {
    const Study& study = *m_result->study;
    RowMask rows(study.data->table().rowCount());
    rows[study.rows[m_result->points[index].point]] = true;
    document().select(SetOperation::Replace, rows);
}

std::vector<Exportable> WherePage::exportables() const {
    return {
        m_histogram->figure("Histogram"),
        {.name = "Local Quotients",
         .ready = m_result != nullptr,
         .table = [this] { return m_points->table(); },
         .verbatimColumns = 3},
        layerOf("Local Quotients for a GIS", m_result != nullptr, [result = m_result](const QString& path) {
            std::vector<std::uint32_t> rows;
            for (const LocalQuotient& point : result->points)
                rows.push_back(result->study->rows[point.point]);
            saveLayer(*result->study->data, rows, result->table(), path);
        })};
}

} // namespace sympatry
