#include "model/document/attention.h"

#include "model/analyses/marks/fates_analysis.h"
#include "model/analyses/neighbours/matrix_overview.h"
#include "model/data/fate_classes.h"
#include "model/data/fates.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

Focus commonestPair(const DataSet& data, QStringList names) {
    std::ranges::stable_sort(names, std::greater(),
                             [&](const QString& name) { return data.classSizes[data.labelOf(name)]; });
    return {names.value(0), names.value(1, names.value(0))};
}

/// The dead, or the class that is wanted, against the commonest of the other classes.
Focus fatePair(const DataSet& data, QStringList names, const QString& wanted) {
    if (names.contains(fates::died) && names.contains(fates::survived))
        return wanted == fates::survived ? Focus{fates::survived, fates::died}
                                         : Focus{fates::died, fates::survived};
    const auto dead = std::ranges::find_if(names, namesTheDead);
    if (names.size() < 2 || (dead == names.end() && !names.contains(wanted)))
        return commonestPair(data, names);
    const QString first = names.contains(wanted) ? wanted : *dead;
    names.removeAll(first);
    return {first, commonestPair(data, names).from};
}

bool needsPair(PageId page, const Settings& settings) {
    return std::ranges::any_of(registry().analyses, [&](const Analysis* analysis) {
        return analysis->uses(pairSetting) && analysis->runsOn(page, settings);
    });
}

} // namespace

void Attention::turnTo(PageId page, const DataSet& data, const Settings& settings) {
    const auto canBeAsked = [&](PageId id) { return !registry().whyNot(id, data, settings); };
    // The last page takes any data, so there is always one to turn to.
    m_page = canBeAsked(page) ? page : std::ranges::find_if(registry().pages, canBeAsked, &PageInfo::id)->id;
}

Focus Attention::focus(const DataSet& data, const Settings& settings) const {
    const bool isOwn = registry().page(m_page).hasOwnFocus;
    Focus wanted = m_sharedFocus;
    if (isOwn)
        wanted = m_ownFocus.contains(m_page) ? m_ownFocus.at(m_page) : Focus();
    QStringList names = settings.scope.classes.value_or(data.classNames);
    if (m_page == fatesPage)
        names << fatesBesideClasses(data);
    const bool hasSecond =
        wanted.to.isEmpty() || names.contains(wanted.to) || (wanted.to == Focus::rest && names.size() > 1);
    if (m_page == fatesPage && !names.isEmpty()) {
        // Only the connection can be asked of one class.
        const bool suits = wanted.isPair() || settings[fateFunction] == CurveKind::Connection;
        if (names.contains(wanted.from) && hasSecond && suits)
            return wanted;
        const Focus pair = fatePair(data, names, wanted.isPair() ? QString() : wanted.from);
        return settings[fateFunction] == CurveKind::Connection ? Focus{pair.from, pair.from} : pair;
    }
    if (names.isEmpty() || (names.contains(wanted.from) && hasSecond))
        return wanted;
    if ((wanted.from.isEmpty() || isOwn) && !needsPair(m_page, settings))
        return {};
    return commonestPair(data, names);
}

void Attention::setFocus(const Focus& focus) {
    if (registry().page(m_page).hasOwnFocus)
        m_ownFocus[m_page] = focus;
    else
        m_sharedFocus = focus;
}

void Attention::startAfresh(const DataSet& data) {
    m_ownFocus.clear();
    // Among many classes the two commonest are no answer to anything, so no pair is chosen for the user.
    m_sharedFocus = hasManyClasses(data.classSizes.size()) ? Focus() : commonestPair(data, data.classNames);
}

} // namespace sympatry
