#include "model/run/part_cautions.h"

#include "model/messages.h"

#include <algorithm>

namespace sympatry {
namespace {

constexpr qsizetype mostPartsNamed = 6;
constexpr std::size_t mostWordingsKept = 40;

/// One step for each name, which takes in turn all the steps of that name.
std::vector<FollowUp> joinedByName(const std::vector<FollowUp>& steps) {
    std::vector<FollowUp> joined;
    std::map<QString, std::vector<std::function<void(Settings&)>>> changes;
    for (const FollowUp& step : steps) {
        if (std::ranges::count(joined, step.text, &FollowUp::text) == 0)
            joined.push_back(step);
        if (step.change)
            changes[step.text].push_back(step.change);
    }
    for (FollowUp& step : joined) {
        if (!step.change)
            continue;
        step.change = [all = changes[step.text]](Settings& settings) {
            for (const auto& change : all)
                change(settings);
        };
    }
    return joined;
}

} // namespace

void PartCautions::add(const QString& part, const Cautions& cautions) {
    ++m_parts;
    if (!cautions.ofWeight(Weight::Withholds).isEmpty())
        ++m_withheldParts;
    for (const Caution& each : cautions.all()) {
        auto own = std::ranges::find_if(m_concerns, [&](const OfConcern& known) {
            return known.wordings.front().caution.concern == each.concern;
        });
        if (own == m_concerns.end())
            own = m_concerns.emplace(own);
        const auto [place, isNew] = own->places.try_emplace(each.text, own->wordings.size());
        if (isNew)
            own->wordings.push_back({each, {}});
        own->wordings[place->second].parts << part;
        own->remedies.insert(own->remedies.end(), each.remedies.begin(), each.remedies.end());
    }
}

Cautions PartCautions::merged() const {
    const auto named = [this](const Wording& wording) -> QString {
        if (wording.parts.size() == m_parts)
            return wording.caution.text;
        return QString("For %1: %2").arg(listed(wording.parts, mostPartsNamed), wording.caution.text);
    };
    Cautions all;
    for (const OfConcern& own : m_concerns) {
        const Wording& lead = *std::ranges::min_element(
            own.wordings, {}, [](const Wording& wording) { return wording.caution.concern.weight; });
        Concern concern = lead.caution.concern;
        if (concern.weight == Weight::Withholds && m_withheldParts < m_parts)
            concern.weight = own.remedies.empty() ? Weight::ForTheRecord : Weight::CouldChange;

        QStringList others;
        for (const Wording& wording : own.wordings)
            if (&wording != &lead)
                others << wording.parts;
        others.removeDuplicates();
        QString text = named(lead);
        const bool isPressing = concern.weight != Weight::ForTheRecord;
        if (!others.isEmpty() && lead.parts.size() < m_parts &&
            (isPressing || own.wordings.size() > mostWordingsKept))
            text += QString(" Likewise for %1.").arg(listed(others, mostPartsNamed));
        all.add(concern, text, joinedByName(own.remedies));
        for (std::size_t i = 0; i < std::min(own.wordings.size(), mostWordingsKept); ++i)
            if (&own.wordings[i] != &lead)
                all.add({concern.id, Weight::ForTheRecord}, named(own.wordings[i]));
    }
    return all;
}

} // namespace sympatry
