#include "model/run/caution_list.h"

#include <algorithm>

namespace sympatry {

Cautions::Cautions(Gravity gravity, const QStringList& texts) {
    for (const QString& text : texts)
        add(gravity, text);
}

void Cautions::add(Gravity gravity, const QString& text, std::vector<FollowUp> remedies) {
    auto place = std::ranges::find(m_all, text, &Caution::text);
    if (place == m_all.end())
        place =
            m_all.insert(std::ranges::upper_bound(m_all, gravity, {}, &Caution::gravity), {gravity, text});
    for (FollowUp& step : remedies)
        if (std::ranges::count(place->remedies, step.text, &FollowUp::text) == 0)
            place->remedies.push_back(std::move(step));
}

Cautions& Cautions::operator+=(const Cautions& more) {
    for (const Caution& each : more.m_all)
        add(each.gravity, each.text, each.remedies);
    return *this;
}

QStringList Cautions::texts() const {
    QStringList texts;
    for (const Caution& each : m_all)
        texts << each.text;
    return texts;
}

} // namespace sympatry
