#include "model/document/analyses.h"

namespace sympatry {
namespace {

void pickNull(const Settings& all, Settings& own) {
    own.null = all.null.inUse();
    own.seed = all.seed;
}

} // namespace

Analyses::Analyses(const Document& document, QObject* parent) : QObject(parent), m_document(document) {
    add({Page::Neighbours}, tableJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.table = all.table;
    });
    add({Page::Neighbours, Page::Distances}, curveJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve = all.curve;
    });
    add({Page::Distances}, meanDistanceJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve.focus = all.curve.focus;
        own.table.simulations = all.table.simulations;
        own.distanceTail = all.distanceTail;
    });
    add({Page::AllPairs}, gridJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.curve = all.curve;
        own.curve.focus = {};
    });
    add({Page::Fit}, fitJob, [](const Settings& all, Settings& own) {
        own.curve.focus.from = all.curve.focus.from;
        own.fit = all.fit;
    });
    add({Page::Where}, localJob, [](const Settings& all, Settings& own) {
        own.curve.focus = all.curve.focus;
        own.localNeighbourhood = all.localNeighbourhood;
    });
    for (const JobMaker makeJob : {mrppJob, mrppPairsJob}) {
        add({Page::Patterns}, makeJob, [](const Settings& all, Settings& own) {
            pickNull(all, own);
            own.table.simulations = all.table.simulations;
            own.groups = all.groups;
            own.groups.pairs = false;
        });
    }
    add({Page::Areas}, arealJob, [](const Settings& all, Settings& own) {
        pickNull(all, own);
        own.table.simulations = all.table.simulations;
        own.areas = all.areas;
        own.areas.shadedRadius.reset();
    });
    for (const NullKind kind : comparedNulls) {
        add({Page::Compare}, tableJob, [kind](const Settings& all, Settings& own) {
            own.null.kind = kind;
            own.seed = all.seed;
            own.table = all.table;
        });
    }
    connect(&document, &Document::changed, this, &Analyses::update);
    update();
}

void Analyses::add(std::vector<Page> pages, JobMaker makeJob, Picker pick) {
    Live& live = m_all.emplace_back();
    live.pages = std::move(pages);
    live.makeJob = makeJob;
    live.pick = std::move(pick);
    connect(&live.runner, &Runner::changed, this, &Analyses::changed);
    connect(&live.runner, &Runner::progressed, this, &Analyses::progressed);
}

void Analyses::setPage(Page page) {
    m_page = page;
    update();
}

const Runner& Analyses::compared(NullKind kind) const {
    return (m_all.end() - (comparedNulls.end() - std::ranges::find(comparedNulls, kind)))->runner;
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
    {
        // Listeners hear of it once, when no runner is left with a stale result.
        const QSignalBlocker blocker(this);
        const Settings& all = m_document.settings();
        for (Live& live : m_all) {
            Settings own{.study = all.study, .alpha = all.alpha};
            live.pick(all, own);
            const bool stale = live.data != m_document.data() || live.settings != own;
            if (inView(live) && stale) {
                live.data = m_document.data();
                live.settings = own;
                live.runner.start(live.makeJob(live.data, own));
            } else if (!inView(live) && (stale || live.runner.isBusy())) {
                live.data = nullptr;
                live.runner.clear();
            }
        }
    }
    emit changed();
}

bool Analyses::inView(const Live& live) const {
    return std::ranges::count(live.pages, m_page) > 0 &&
           (live.makeJob != mrppPairsJob || m_document.settings().groups.pairs);
}

} // namespace sympatry
