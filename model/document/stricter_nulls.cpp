#include "model/document/stricter_nulls.h"

#include "model/run/scope.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

/// Beyond this, three more tables would take gigabytes.
constexpr std::size_t mostClassesToRetry = 100;

enum class Outcome { Holds, Vanishes, Reverses };

Outcome outcomeOf(const Finding& first, const Finding& again) {
    Outcome outcome = Outcome::Vanishes;
    for (std::size_t i = 0; i < std::min(first.sides.size(), again.sides.size()); ++i) {
        if (first.sides[i] == Finding::Side::Neither || again.sides[i] == Finding::Side::Neither)
            continue;
        if (first.sides[i] == again.sides[i])
            return Outcome::Holds;
        outcome = Outcome::Reverses;
    }
    return outcome;
}

QString circumstance(NullKind null, const Focus& pair) {
    if (null == NullKind::ToroidalShift)
        return "under a toroidal shift";
    return "with " + (null == NullKind::RowFixed ? pair.from : pair.to) + " held in place";
}

std::size_t classCountIn(const DataSet& data, const Settings& settings) {
    return static_cast<std::size_t>(settings.scope.classes.value_or(data.classNames).size());
}

} // namespace

StricterNulls::StricterNulls() {
    connect(&m_runner, &Runner::changed, this, &StricterNulls::takeResult);
}

void StricterNulls::follow(const Analysis* analysis, std::shared_ptr<const Result> result,
                           std::shared_ptr<const DataSet> data, const Settings& settings) {
    m_analysis = analysis;
    m_data = std::move(data);
    m_settings = settings;
    if (result != m_result) {
        m_result = std::move(result);
        m_tried.clear();
        const QSignalBlocker blocker(m_runner);
        m_runner.clear();
    }
    if (m_runner.state() == Runner::State::Idle)
        startNext();
}

void StricterNulls::resume() {
    if (m_runner.state() == Runner::State::Stopped) {
        m_runner.clear();
        startNext();
    }
}

// The stricter nulls take no strata, so they would ask another question.
Finding StricterNulls::finding() const {
    if (!m_result || m_analysis->stricterNulls.empty() || !m_settings.focus.isPair() ||
        m_settings.null.kind == NullKind::ToroidalShift || !m_settings[labelStrata].isEmpty())
        return {};
    return m_result->findingOn(m_settings.focus);
}

std::vector<NullKind> StricterNulls::applicable() const {
    const std::size_t classes = classCountIn(*m_data, m_settings);
    const auto window = windowOf(*m_data, m_settings.scope);
    std::vector<NullKind> nulls = m_analysis->stricterNulls;
    std::erase_if(nulls, [&](NullKind null) {
        return null == m_settings.null.kind || whyUnavailable(null, classes, *window) ||
               (classes > mostClassesToRetry && !m_analysis->uses(focusSetting));
    });
    return nulls;
}

void StricterNulls::startNext() {
    if (finding().isEmpty())
        return;
    for (const NullKind null : applicable()) {
        if (m_tried.contains(null))
            continue;
        Settings stricter = m_settings;
        stricter.null.kind = m_running = null;
        const QSignalBlocker blocker(m_runner);
        m_runner.start(m_analysis->job(m_data, stricter));
        return;
    }
}

void StricterNulls::takeResult() {
    if (m_runner.state() == Runner::State::Complete || m_runner.state() == Runner::State::Failed) {
        m_tried[m_running] = m_runner.result();
        m_runner.clear();
        startNext();
    }
    emit changed();
}

QString StricterNulls::appendedTo(QString verdict) const {
    const Finding first = finding();
    if (first.isEmpty())
        return verdict;
    std::map<Outcome, QStringList> found;
    for (const NullKind null : applicable()) {
        if (!m_tried.contains(null))
            return verdict + (m_runner.isBusy() ? " Trying stricter null models…" : "");
        const auto& again = m_tried.at(null);
        if (!again)
            continue;
        found[outcomeOf(first, again->findingOn(m_settings.focus))] << circumstance(null, m_settings.focus);
        // The shift keeps the clumps, and so settles whether they explain it.
        if (null == NullKind::ToroidalShift)
            verdict.remove(first.doubt);
    }
    if (found.empty())
        return verdict;
    QStringList parts;
    for (const auto& [outcome, words] : {std::pair(Outcome::Holds, "holds "),
                                         {Outcome::Vanishes, "is not significant "},
                                         {Outcome::Reverses, "is reversed "}})
        if (found.contains(outcome))
            parts << words + (outcome == Outcome::Vanishes ? found[outcome].join(" or ")
                                                           : listed(found[outcome]));
    const QString doubt = verdict.endsWith(first.doubt) ? first.doubt : QString();
    return verdict.chopped(doubt.size()) + " It " + parts.join(", but ") + "." + doubt;
}

} // namespace sympatry
