#include "model/analyses/marks/mark_histogram.h"

#include "model/run/marks.h"
#include "model/run/plot_parts.h"

namespace sympatry {

Plot markHistogram(std::span<const double> marks, const QString& column) {
    Plot plot = histogramPlot(marks, std::nullopt, {.bars = "", .thing = "point", .axis = "Points"});
    plot.xTitle = column;
    return plot;
}

Plot markHistogram(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                   const RowMask* selection) {
    const MarkedScope marked = makeMarkedScope(data, settings);
    const std::vector<double>& marks = marked.scope->pattern.marks;
    Plot plot = markHistogram(marks, marked.column);
    const Focus& focus = settings.focus;
    plot.title = marked.column + " of " + (focus.isPair() ? focus.from + " and " + focus.to : focus.text());
    plot.names = data->classNames;
    if (!selection)
        return plot;

    // Each bar has four corners, of which the middle two are at its top.
    Plot::Layer selected = plot.layers.front();
    selected.role = Plot::Role::Selected;
    selected.name = "selected";
    std::ranges::fill(selected.y, 0.0);
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (!(*selection)[marked.scope->rows[i]])
            continue;
        const auto corner =
            static_cast<std::size_t>(std::ranges::upper_bound(selected.x, marks[i]) - selected.x.begin());
        const std::size_t bar = std::min(corner, selected.x.size() - 1) / 4;
        selected.y[4 * bar + 2] = ++*selected.y[4 * bar + 1];
    }
    plot.layers.push_back(std::move(selected));
    return plot;
}

RowMask rowsWithMarkIn(const std::shared_ptr<const DataSet>& data, const Settings& settings, Range range) {
    const auto scope = makeMarkedScope(data, settings).scope;
    RowMask rows(data->table().rowCount());
    for (std::size_t i = 0; i < scope->rows.size(); ++i)
        rows[scope->rows[i]] = scope->pattern.marks[i] >= range.low && scope->pattern.marks[i] <= range.high;
    return rows;
}

} // namespace sympatry
