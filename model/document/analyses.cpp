#include "model/document/analyses.h"

#include <QScopedValueRollback>

namespace sympatry {

Analyses::Analyses(const Document& document, QObject* parent) : QObject(parent), m_document(document) {
    for (const Analysis* analysis : registry().analyses) {
        Live& live = m_all.emplace_back();
        live.analysis = analysis;
        connect(&live.runner, &Runner::changed, this, &Analyses::announce);
        connect(&live.runner, &Runner::progressed, this, &Analyses::progressed);
    }
    connect(&document, &Document::changed, this, &Analyses::update);
    update();
}

std::optional<PastResult> Analyses::finished() const {
    const Settings& settings = m_document.settings();
    PastResult past{m_page, m_document.data(), settings, pageInfo().title(settings)};
    QStringList verdicts;
    std::vector<std::shared_ptr<const Result>> results;
    for (const Live& live : m_all) {
        if (!inView(live) || live.runner.state() == Runner::State::Failed)
            continue;
        if (live.runner.state() != Runner::State::Complete || live.data != past.data ||
            live.settings != live.analysis->settingsFrom(settings))
            return std::nullopt;
        verdicts << live.runner.result()->verdictOn(settings.focus).text();
        results.push_back(live.runner.result());
        past.results.emplace_back(live.analysis->id, live.runner.result());
    }
    const auto joint = pageInfo().jointVerdict ? pageInfo().jointVerdict(results) : std::nullopt;
    past.verdict = joint ? joint->text() : verdicts.join(' ');
    return verdicts.isEmpty() ? std::nullopt : std::optional(past);
}

std::vector<const Runner*> Analyses::runners() const {
    std::vector<const Runner*> shown;
    for (const Live& live : m_all)
        if (inView(live))
            shown.push_back(&live.runner);
    return shown;
}

void Analyses::stop() {
    for (Live& live : m_all)
        live.runner.stop();
}

void Analyses::run() {
    for (Live& live : m_all)
        if (inView(live) && live.runner.state() == Runner::State::Stopped)
            live.data = nullptr;
    update();
}

void Analyses::update() {
    if (!m_document.data())
        return;
    const bool isOtherPage = std::exchange(m_page, m_document.page()) != m_document.page();
    {
        // Listeners hear of it once, when no runner is left with a stale result.
        const QScopedValueRollback updating(m_isUpdating, true);
        const Settings& all = m_document.settings();
        for (Live& live : m_all) {
            const Settings own = live.analysis->settingsFrom(all);
            const bool stale = live.data != m_document.data() || live.settings != own;
            if (inView(live) && stale) {
                live.data = m_document.data();
                live.settings = own;
                live.runner.start(live.analysis->job(live.data, all));
            } else if (!inView(live) && (stale || live.runner.isBusy())) {
                live.data = nullptr;
                live.runner.clear();
            }
        }
    }
    announce();
    if (isOtherPage)
        emit pageChanged();
}

void Analyses::announce() {
    if (!m_isUpdating)
        emit changed();
}

} // namespace sympatry
