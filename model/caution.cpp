#include "model/caution.h"

#include <algorithm>

namespace sympatry {
namespace {

Weight weightOf(const Caution& caution) {
    return caution.concern.weight;
}

} // namespace

Cautions::Cautions(const Concern& concern, const QStringList& texts) {
    for (const QString& text : texts)
        add(concern, text);
}

void Cautions::add(const Concern& concern, const QString& text, std::vector<FollowUp> remedies) {
    auto place = std::ranges::find(m_all, text, &Caution::text);
    if (place == m_all.end())
        place = m_all.insert(std::ranges::upper_bound(m_all, concern.weight, {}, weightOf), {concern, text});
    for (FollowUp& step : remedies)
        if (std::ranges::count(place->remedies, step.text, &FollowUp::text) == 0)
            place->remedies.push_back(std::move(step));
}

Cautions& Cautions::operator+=(const Cautions& more) {
    for (const Caution& each : more.m_all)
        add(each.concern, each.text, each.remedies);
    return *this;
}

void Cautions::addOtherConcerns(const Cautions& more) {
    const Cautions before = *this;
    for (const Caution& each : more.m_all)
        if (!before.has(each.concern))
            add(each.concern, each.text, each.remedies);
}

const Caution* Cautions::find(std::string_view id) const {
    const auto found = std::ranges::find(m_all, id, [](const Caution& each) { return each.concern.id; });
    return found == m_all.end() ? nullptr : &*found;
}

Cautions Cautions::ofWeight(Weight weight) const {
    Cautions kept = *this;
    std::erase_if(kept.m_all, [weight](const Caution& each) { return weightOf(each) != weight; });
    return kept;
}

Cautions Cautions::pressing() const {
    return ofWeight(Weight::Withholds) += ofWeight(Weight::CouldChange);
}

QStringList Cautions::texts() const {
    QStringList texts;
    for (const Caution& each : m_all)
        texts << each.text;
    return texts;
}

} // namespace sympatry
