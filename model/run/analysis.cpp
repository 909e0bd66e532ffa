#include "model/run/analysis.h"

#include "model/run/plots.h"
#include "model/settings/common_settings.h"

namespace sympatry {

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
