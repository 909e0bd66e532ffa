#pragma once

#include "model/analysis/areal_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/grid_analysis.h"
#include "model/analysis/local_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/mrpp_analysis.h"
#include "model/analysis/mrpp_pairs.h"
#include "model/analysis/runner.h"
#include "model/analysis/table_analysis.h"
#include "model/document/analysis_kinds.h"
#include "model/document/document.h"

#include <deque>

namespace sympatry {

/// Keeps the analyses of the page in view up to date with a document. Each reruns only when a setting that
/// it uses changes, and never shows a result for other settings than the current ones.
class Analyses : public QObject {
    Q_OBJECT

public:
    using Page = AnalysisPage;

    explicit Analyses(const Document& document, QObject* parent = nullptr);

    Page page() const { return m_page; }
    void setPage(Page page);
    /// Whether the page in view runs under the chosen null model.
    bool usesNullModel() const {
        return m_page != Page::Compare && m_page != Page::Fit && m_page != Page::Where &&
               m_page != Page::Table;
    }
    const Runner& table() const { return runnerOf(tableJob); }
    const Runner& curve() const { return runnerOf(curveJob); }
    const Runner& meanDistance() const { return runnerOf(meanDistanceJob); }
    const Runner& grid() const { return runnerOf(gridJob); }
    const Runner& fit() const { return runnerOf(fitJob); }
    const Runner& local() const { return runnerOf(localJob); }
    const Runner& areal() const { return runnerOf(arealJob); }
    const Runner& mrpp() const { return runnerOf(mrppJob); }
    const Runner& mrppPairs() const { return runnerOf(mrppPairsJob); }
    const Runner& compared(NullKind kind) const;
    /// Those of the page in view.
    std::vector<const Runner*> runners() const;

    /// Once everything in view has run to its end. Its numbers are not yet filled in.
    std::optional<PastResult> finished() const;

    void stop();
    /// Starts again whatever was stopped.
    void run();

signals:
    /// A runner's state or result, the page, or the document.
    void changed();
    void progressed();

private:
    struct Live {
        const AnalysisKind* kind = nullptr;
        Runner runner;
        std::shared_ptr<const DataSet> data;
        Settings settings;
    };

    const Runner& runnerOf(AnalysisKind::JobMaker makeJob) const {
        return std::ranges::find(m_all, makeJob, [](const Live& live) { return live.kind->makeJob; })->runner;
    }
    bool inView(const Live& live) const { return live.kind->runsOn(m_page, m_document.settings()); }
    void update();

    const Document& m_document;
    Page m_page = Page::Neighbours;
    /// The compared tables come last.
    std::deque<Live> m_all;
};

} // namespace sympatry
