#include "views/pages/sizes_page.h"

#include "model/analyses/marks/mark_histogram.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/run/marks.h"
#include "views/charts/plot_view.h"
#include "views/dialogs/size_class_dialog.h"
#include "views/panes/plot_pane.h"

#include <QTabWidget>

namespace sympatry {

SizesPage::SizesPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent)
    : FormPage(info, document, analyses, parent), m_histogram(new PlotPane("marks")) {
    plotTabs()->addTab(m_histogram, "Histogram");
    m_histogram->view()->makeDragSelect();
    addCommand(
        "Si&ze Classes…", "Cut a numeric column into classes, such as seedlings and adults",
        [this, &document] { (new SizeClassDialog(side()->window(), document))->open(); },
        CommandKind::FollowsAnswer);
    connect(m_histogram->view(), &PlotView::rangeSelected, this, [this, &document](Range range) {
        m_selecting.start([data = document.data(), settings = document.settings(),
                           range] { return rowsWithMarkIn(data, settings, range); },
                          [&document](const RowMask& rows) { document.select(SetOperation::Replace, rows); });
    });
    connect(&document, &Document::dataReplaced, &m_selecting, &BackgroundTask::cancel);
    connect(&m_counting, &BackgroundTask::failed, m_histogram, &PlotPane::showNothing);
    connect(&analyses, &Analyses::changed, this, &SizesPage::showHistogram);
    connect(&document, &Document::selectionChanged, this, &SizesPage::showHistogram);
}

void SizesPage::showHistogram() {
    if (analyses().page() != sizesPage)
        return;
    const Settings& all = document().settings();
    const Settings own = Settings{.scope = all.scope, .focus = all.focus}.set(markColumn, all[markColumn]);
    const std::tuple wanted(document().data(), own, document().selection());
    if (std::exchange(m_shown, wanted) == wanted)
        return;
    m_counting.start(
        [data = document().data(), own, selection = document().selection()] {
            return markHistogram(data, own, selection.get());
        },
        [this](const Plot& plot) {
            m_histogram->showPlot(
                plot, {},
                "Drag across the bars to select those points on the map. Points selected there show here.");
        });
}

std::vector<Exportable> SizesPage::exportables() const {
    std::vector<Exportable> items = FormPage::exportables();
    items.push_back(m_histogram->figure("Histogram"));
    return items;
}

} // namespace sympatry
