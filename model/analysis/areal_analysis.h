#pragma once

#include "engine/statistics/areas/areal_simulation.h"
#include "model/analysis/result.h"
#include "model/report/text_table.h"

namespace sympatry {

inline constexpr std::array arealTails{Choice{Tail::TwoSided, "either", "Clustering or dispersion"},
                                       Choice{Tail::Upper, "clustering", "Clustering"},
                                       Choice{Tail::Lower, "dispersion", "Dispersion"}};
inline constexpr std::array arealCentres{
    Choice{AreaSettings::Centres::Centroids, "centroids", "Centroids"},
    Choice{AreaSettings::Centres::RandomPoints, "random", "Random points"}};

inline const QString csrTestsWarning =
    "Ripley’s K and Clark–Evans on centroids are invalid for areas: centroids can never lie at random, so "
    "these tests reject far too often. They are shown only as a caution.";

/// What is known of the units before any simulation.
struct ArealStudy {
    std::shared_ptr<const DataSet> data;
    /// The table row of each unit that has a value.
    std::vector<std::uint32_t> rows;
    std::shared_ptr<const ArealSimulation> simulation;

    const std::vector<double>& radii() const { return simulation->geometry().radii; }
    const UnitMap& units() const { return *simulation->geometry().units; }
    const std::vector<double>& ownValues() const { return simulation->ownValues(); }
};

std::shared_ptr<const ArealStudy> makeArealStudy(const std::shared_ptr<const DataSet>& data,
                                                 const Settings& settings, const std::stop_token& stop);

/// The positive area proportion function, and its rivals.
class ArealResult : public Result {
public:
    QString verdict() const override;
    QString text() const override;
    QJsonObject json() const override;
    std::vector<NamedTable> tables() const override {
        return {{"tests", testTable(), 1}, {"radii", radiusTable()}};
    }
    QString methods() const override;
    QStringList replicateNames() const override;

    /// "PAPF, rate > 2.5"
    QString title() const;
    /// The PAPF and its tests, one radius to a row.
    TextTable radiusTable() const;
    /// One test to a row.
    TextTable testTable() const;
    /// M_i, one positive unit to a row.
    TextTable unitTable() const;

    std::shared_ptr<const ArealStudy> study;
    ArealSummary summary;
};

Job arealJob(std::shared_ptr<const DataSet> data, const Settings& settings);

/// Why a null model cannot apply to areal units, if it cannot.
std::optional<std::string> whyNotForAreas(NullKind kind);

} // namespace sympatry
