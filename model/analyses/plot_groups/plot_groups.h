#pragma once

#include "engine/statistics/curves/plot_comparison.h"
#include "model/analyses/curve/plot_curves.h"
#include "model/run/analysis.h"
#include "model/settings/options.h"

namespace sympatry {

/// Whether groups of plots differ in a curve.
class PlotGroupsResult : public Result {
public:
    struct Group {
        QString name;
        QStringList plots;
        Curve pooled;
        /// Its plots' mean less the mean of the groups, on the scale of the test.
        Curve difference;
        Envelope envelope;
    };

    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::optional<Plot> plotFor(std::size_t pane, const Settings& view) const override;
    QString remarkFor(std::size_t pane, const Settings& view) const override;
    std::optional<FollowUp> onRow(std::size_t row) const override;
    void visitLongTable(const std::function<void(const ResultTable&)>& take) const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    std::shared_ptr<const Scope> scope;
    CurveRequest request;
    std::vector<Group> groups;
    Value p;
    std::shared_ptr<const PlotComparison> comparison;

private:
    Verdict ownVerdict() const override;
    /// Set where the test was not made, or could not have rejected.
    std::optional<Verdict> withoutTest() const;
    Evidence evidence() const;
    QString subject() const;
    QString shufflesText() const;
    QString rangesOf(const Group& group, Departure::Side side) const;
    Plot differencePlot(const Group& group) const;
    Plot curvesPlot() const;
    ResultTable valuesTable() const;
};

inline constexpr PageId plotsPage{"plots"};
extern const ColumnOption plotGroupColumn;
extern const ColumnOption shownPlotGroup;
/// After the curves, whose command it extends.
void addPlotGroups(Registry& registry);

} // namespace sympatry
