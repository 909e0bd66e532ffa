#pragma once

#include "model/analysis/curve_analysis.h"
#include "model/analysis/runner.h"
#include "model/analysis/table_analysis.h"
#include "model/background.h"
#include "model/document/document.h"

namespace sympatry {

/// Keeps the analyses of the page in view up to date with a document. Each reruns only when a setting that
/// it uses changes, and never shows a result for other settings than the current ones.
class Analyses : public QObject {
    Q_OBJECT

public:
    enum class Page { Neighbours, Compare };

    static constexpr std::array comparedNulls{NullKind::ToroidalShift, NullKind::RandomLabelling,
                                              NullKind::RowFixed, NullKind::ColumnFixed};

    explicit Analyses(const Document& document, QObject* parent = nullptr);

    Page page() const { return m_page; }
    void setPage(Page page);

    const Runner& table() const { return m_table.runner; }
    const Runner& curve() const { return m_curve.runner; }
    const Runner& compared(NullKind kind) const;
    /// Those of the page in view.
    std::vector<const Runner*> runners() const;

    void stop();
    /// Starts again whatever was stopped.
    void run();

    /// The neighbour pairs of the selected cell. Null while they are being found.
    const std::shared_ptr<const std::vector<Segment>>& pairs() const { return m_pairs; }

signals:
    /// A runner's state or result, or the page.
    void changed();
    void progressed();
    void pairsChanged();

private:
    struct Live {
        Page page;
        Job (*makeJob)(std::shared_ptr<const DataSet>, const Settings&);
        /// Resets the settings that the analysis does not use.
        std::function<void(Settings&)> narrow;
        Runner runner;
        std::shared_ptr<const DataSet> data;
        Settings settings;
    };

    void update();
    void findPairs();

    const Document& m_document;
    Page m_page = Page::Neighbours;
    Live m_table;
    Live m_curve;
    std::array<Live, comparedNulls.size()> m_compared;
    std::vector<Live*> m_all;

    BackgroundTask m_pairSearch;
    std::weak_ptr<const TableSimulation> m_pairSource;
    Focus m_pairFocus;
    std::shared_ptr<const std::vector<Segment>> m_pairs;
};

} // namespace sympatry
