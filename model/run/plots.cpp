#include "model/run/plots.h"

#include "model/messages.h"

namespace sympatry {
namespace {

constexpr Concern plotsLeftOut{"plots-left-out", Weight::ForTheRecord};

} // namespace

std::vector<PlotScope> splitByPlot(const Scope& whole) {
    const PlotList& plots = whole.data->plots;
    const Pattern& all = whole.pattern;
    std::vector<Scope> parts;
    parts.reserve(whole.plotWindows.size());
    for (qsizetype plot = 0; plot < plots.names.size(); ++plot)
        parts.push_back(
            {.data = whole.data,
             .window = whole.plotWindows[plot],
             .pattern = {.classCount = all.classCount, .surface = all.surface, .classNames = all.classNames},
             .classNames = whole.classNames,
             .windowIsGuessed = whole.windowIsGuessed,
             .plotName = plots.names[plot]});
    for (std::size_t i = 0; i < all.size(); ++i) {
        Scope& part = parts[plots.of(whole.rows[i])];
        part.pattern.points.push_back(all.points[i]);
        part.pattern.labels.push_back(all.labels[i]);
        part.rows.push_back(whole.rows[i]);
        if (!all.marks.empty())
            part.pattern.marks.push_back(all.marks[i]);
    }
    std::vector<PlotScope> scopes;
    scopes.reserve(parts.size());
    for (Scope& part : parts)
        scopes.push_back({scopes.size(), std::make_shared<const Scope>(std::move(part))});
    return scopes;
}

Cautions forEachPlot(const Scope& whole, ClassPair classes,
                     const std::function<void(const PlotScope&)>& take) {
    std::map<QString, QStringList> leftOut;
    bool hasAny = false;
    bool hasPair = false;
    for (const PlotScope& plot : splitByPlot(whole)) {
        try {
            const std::vector<std::size_t> sizes = plot.scope->pattern.classSizes();
            for (const std::optional<Label> label : {classes.from, classes.to})
                if (label && sizes[*label] == 0)
                    refuse(QString("There is no point of %1.").arg(inQuotes(whole.classNames[*label])));
            hasPair = true;
            if (plot.scope->pattern.size() < 2)
                refuse("There are too few points.");
            take(plot);
            hasAny = true;
        } catch (const InputError& error) {
            leftOut[error.what()] << plot.name();
        }
    }
    if (!hasAny && !hasPair && classes.from && !classes.oneClass())
        refuse(QString("No plot holds both %1 and %2. Choose other classes, or all points.")
                   .arg(inQuotes(whole.classNames[*classes.from]), inQuotes(whole.classNames[*classes.to])));
    if (!hasAny) {
        const auto& [reason, names] =
            *std::ranges::max_element(leftOut, {}, [](const auto& entry) { return entry.second.size(); });
        refuse(QString("No plot can be analysed. For plot %1: %2").arg(listed(names, 3), reason));
    }
    Cautions cautions;
    for (const auto& [reason, names] : leftOut)
        cautions.add(plotsLeftOut, QString("Left out %1 (%2). %3")
                                       .arg(counted(static_cast<std::size_t>(names.size()), "plot"),
                                            listed(names, 40), reason));
    return cautions;
}

void requireOnePlot(const DataSet& data, const ScopeSettings& settings) {
    if (poolsPlots(data, settings))
        refuse("This cannot be pooled over plots. Take one at a time: choose it in the list of plots, under "
               "the classes.",
               "--only-plot");
}

} // namespace sympatry
