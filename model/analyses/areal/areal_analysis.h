#pragma once

#include "engine/statistics/areas/areal_simulation.h"
#include "model/analyses/areal/areal_options.h"
#include "model/analyses/areal/centroid_tests.h"
#include "model/run/analysis.h"

namespace sympatry {

/// What is known of the units before any simulation.
struct ArealScope {
    std::shared_ptr<const DataSet> data;
    /// The table row of each unit that has a value.
    std::vector<std::uint32_t> rows;
    std::shared_ptr<const ArealSimulation> simulation;

    const std::vector<double>& radii() const { return simulation->geometry().radii; }
    const UnitMap& units() const { return *simulation->geometry().units; }
    const std::vector<double>& ownValues() const { return simulation->ownValues(); }
    /// For each positive unit, its row and its own M at each radius.
    std::vector<std::pair<std::uint32_t, std::vector<double>>> valuesByRow() const;
};

std::shared_ptr<const ArealScope> makeArealScope(const std::shared_ptr<const DataSet>& data,
                                                 const Settings& settings, const std::stop_token& stop);

/// The positive area proportion function, and its rivals.
class ArealResult : public Result {
public:
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::shared_ptr<const void> mapSource() const override;
    MapLayers mapLayers(const Focus& selected) const override;
    QString note() const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    /// "PAPF, rate > 2.5"
    QString title() const;
    Plot plot() const;
    Plot ripleyDPlot() const;
    Verdict ripleyDVerdict() const;
    ResultTable ripleyDTable() const;
    /// The curve with its envelopes.
    ResultTable curveTable() const;
    /// The PAPF and its tests, one radius to a row.
    ResultTable radiusTable() const;
    /// One test to a row.
    ResultTable testTable() const;
    /// M_i, one positive unit to a row.
    ResultTable unitTable() const;

    std::shared_ptr<const ArealScope> scope;
    ArealSummary summary;

private:
    Verdict ownVerdict() const override;
};

inline constexpr PageId areasPage{"areas"};

const Analysis& arealAnalysis();
void addAreas(Registry& registry);

/// Why a null model cannot apply to areal units, if it cannot.
std::optional<std::string> whyNotForAreas(NullKind kind);

} // namespace sympatry
