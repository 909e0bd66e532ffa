#include "model/document/analyses.h"

#include "engine/neighbours/neighbour_table.h"

namespace sympatry {
namespace {

/// More lines than this would only blacken the map.
constexpr std::size_t mostPairsShown = 200'000;

} // namespace

Analyses::Analyses(const Document& document, QObject* parent)
    : QObject(parent), m_document(document),
      m_table{Page::Neighbours, tableJob, [](Settings& settings) { settings.curve = {}; }},
      m_curve{Page::Neighbours, curveJob, [](Settings& settings) { settings.table = {}; }},
      m_all{&m_table, &m_curve} {
    for (std::size_t i = 0; i < comparedNulls.size(); ++i) {
        Live& live = m_compared.at(i);
        live.page = Page::Compare;
        live.makeJob = tableJob;
        live.narrow = [kind = comparedNulls.at(i)](Settings& settings) {
            settings.curve = {};
            settings.null = {kind};
        };
        m_all.push_back(&live);
    }
    for (const Live* live : m_all) {
        connect(&live->runner, &Runner::changed, this, &Analyses::changed);
        connect(&live->runner, &Runner::progressed, this, &Analyses::progressed);
    }
    connect(this, &Analyses::changed, this, &Analyses::findPairs);
    connect(&document, &Document::changed, this, &Analyses::update);
    update();
}

void Analyses::setPage(Page page) {
    m_page = page;
    update();
}

const Runner& Analyses::compared(NullKind kind) const {
    return m_compared
        .at(static_cast<std::size_t>(std::ranges::find(comparedNulls, kind) - comparedNulls.begin()))
        .runner;
}

std::vector<const Runner*> Analyses::runners() const {
    std::vector<const Runner*> shown;
    for (const Live* live : m_all)
        if (live->page == m_page)
            shown.push_back(&live->runner);
    return shown;
}

void Analyses::stop() {
    for (Live* live : m_all)
        live->runner.stop();
}

void Analyses::run() {
    for (Live* live : m_all)
        if (live->page == m_page && live->runner.state() == Runner::State::Stopped)
            live->data = nullptr;
    update();
}

void Analyses::update() {
    if (!m_document.data())
        return;
    {
        // Listeners hear of it once, when no runner is left with a stale result.
        const QSignalBlocker blocker(this);
        for (Live* live : m_all) {
            Settings settings = m_document.settings();
            if (settings.null.kind != NullKind::RestrictionSet)
                settings.null.restriction = nullptr;
            live->narrow(settings);
            const bool stale = live->data != m_document.data() || live->settings != settings;
            if (live->page == m_page && stale) {
                live->data = m_document.data();
                live->settings = settings;
                live->runner.start(live->makeJob(live->data, settings));
            } else if (live->page != m_page && (stale || live->runner.isBusy())) {
                live->data = nullptr;
                live->runner.clear();
            }
        }
    }
    emit changed();
}

void Analyses::findPairs() {
    const auto result =
        (m_page == Page::Compare ? compared(NullKind::RandomLabelling) : table()).result<TableResult>();
    const Focus& focus = m_document.settings().curve.focus;
    if (result && result->simulation == m_pairSource.lock() && focus == m_pairFocus)
        return;
    m_pairSearch.cancel();
    m_pairSource = result ? result->simulation : nullptr;
    m_pairFocus = focus;
    if (std::exchange(m_pairs, nullptr))
        emit pairsChanged();
    const auto cell = result ? result->cellOf(focus) : std::nullopt;
    if (!cell)
        return;
    m_pairSearch.start(
        [result, cell] {
            return std::make_shared<const std::vector<Segment>>(pairsInCell(result->simulation->graph(),
                                                                            result->study->pattern, cell->row,
                                                                            cell->column, mostPairsShown));
        },
        [this](std::shared_ptr<const std::vector<Segment>> pairs) {
            m_pairs = std::move(pairs);
            emit pairsChanged();
        });
}

} // namespace sympatry
