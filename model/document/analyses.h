#pragma once

#include "model/document/document.h"
#include "model/document/past_result.h"
#include "model/run/runner.h"

#include <deque>

namespace sympatry {

/// Keeps the analyses of the page in view up to date with a document. Each reruns only when a setting that
/// it uses changes, and never shows a result for other settings than the current ones.
class Analyses : public QObject {
    Q_OBJECT

public:
    explicit Analyses(const Document& document, QObject* parent = nullptr);

    PageId page() const { return m_page; }
    const PageInfo& pageInfo() const { return registry().page(m_page); }
    /// Whether the page in view runs under the chosen null model.
    bool usesNullModel() const { return pageInfo().ownNull == nullptr; }

    /// The document's, or those of the curve that the page runs in a way of its own.
    Settings settingsInUse() const {
        return pageInfo().curveSettings ? pageInfo().curveSettings(m_document.settings())
                                        : m_document.settings();
    }

    const Runner& runnerOf(const Analysis& analysis) const {
        return std::ranges::find(m_all, &analysis, &Live::analysis)->runner;
    }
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
    void pageChanged();

private:
    struct Live {
        const Analysis* analysis = nullptr;
        Runner runner;
        std::shared_ptr<const DataSet> data;
        Settings settings;
    };

    bool inView(const Live& live) const { return live.analysis->runsOn(m_page, m_document.settings()); }
    void update();
    void announce();

    const Document& m_document;
    PageId m_page = registry().pages.front().id;
    std::deque<Live> m_all;
    bool m_isUpdating = false;
};

} // namespace sympatry
