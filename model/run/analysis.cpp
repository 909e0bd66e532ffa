#include "model/run/analysis.h"

#include "model/run/marks.h"
#include "model/run/plots.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

std::optional<Need> kindOfDataNeeded(const PageInfo& page, const DataSet& data, const Settings& settings) {
    if (!page.suits(data) && page.needs == Needs::Areas)
        return Need{"polygons", "This question is for areas, such as counties. Open a layer of polygons."};
    if (!page.suits(data))
        return Need{"points", "This question is for points, and centroids cannot stand in for areas."};
    if (page.needs == Needs::Classes && data.classNames.size() < 2)
        return Need{"classes", "Choose a class column with at least two values, under Edit ▸ Columns."};
    if (page.needs == Needs::Marks && data.sizeColumn.isEmpty() && settings[markColumn].isEmpty())
        return Need{"sizes", "Choose a column of sizes or other numbers, under Edit ▸ Columns."};
    if (page.needs == Needs::Plots && data.plots.isEmpty())
        return Need{"plots", "Choose the column that tells the plots apart, under Edit ▸ Columns."};
    if (page.needs == Needs::Plots && !poolsPlots(data, settings.scope))
        return Need{"all plots", "Choose all the plots in the list of plots, under the classes."};
    return std::nullopt;
}

} // namespace

Settings Analysis::settingsFrom(const Settings& all) const {
    Settings own{.scope = all.scope, .alpha = all.alpha};
    for (const Setting* setting : settings)
        setting->copy(all, own);
    if (ownNull)
        own.null.kind = *ownNull;
    own.options.limitTo(settings);
    return own;
}

Job Analysis::job(std::shared_ptr<const DataSet> data, const Settings& all) const {
    return [this, data = std::move(data), own = settingsFrom(all)](const std::stop_token& stop) {
        if (!canPool)
            requireOnePlot(*data, own.scope);
        return prepare(data, own, stop);
    };
}

std::optional<Need> Registry::whyNot(PageId id, const DataSet& data, const Settings& chosen) const {
    const PageInfo& question = page(id);
    if (auto need = kindOfDataNeeded(question, data, chosen))
        return need;
    if (auto need = question.ownNeed ? question.ownNeed(data, chosen) : std::nullopt)
        return need;
    const auto first = std::ranges::find_if(
        analyses, [id](const Analysis* analysis) { return std::ranges::count(analysis->pages, id) > 0; });
    if (first != analyses.end() && !(*first)->canPool && poolsPlots(data, chosen.scope))
        return Need{"one plot", "This question cannot be pooled over plots. Choose one in the list of plots, "
                                "under the classes."};
    return std::nullopt;
}

std::vector<const Setting*> Registry::settings() const {
    std::vector<const Setting*> all{&levelOption};
    const auto add = [&](const std::vector<const Setting*>& more) {
        for (const Setting* setting : more)
            if (std::ranges::count(all, setting) == 0)
                all.push_back(setting);
    };
    for (const Analysis* analysis : analyses)
        add(analysis->settings);
    for (const PageInfo& page : pages)
        add(page.viewSettings);
    return all;
}

} // namespace sympatry
