#pragma once

#include "engine/studies/study_simulation.h"
#include "model/choice.h"
#include "model/run/result.h"

namespace sympatry {

inline constexpr std::array trialTests{
    Choice{TrialTest::Contingency, "nnct", "Dixon’s and type III"},
    Choice{TrialTest::Quotients, "clq", "Quotients under four nulls"},
    Choice{TrialTest::Envelope, "envelope", "L envelope, MAD and DCLF"},
    Choice{TrialTest::Mrpp, "smrpp", "SMRPP"},
    Choice{TrialTest::Areal, "areal", "PAPF and its rivals"},
    Choice{TrialTest::CentroidCsr, "centroids", "K and Clark–Evans on centroids"}};

/// How often tests reject, and what their statistics average, over many generated data sets.
class StudyResult : public Result {
public:
    /// One of the numbers that each trial gives.
    struct Column {
        std::size_t outcome;
        std::size_t index;
        QString name;
        /// What tells it from the others of its outcome.
        QString part;
    };

    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override { return {table()}; }
    std::vector<Picture> pictures() const override { return {plot(firstColumn())}; }
    Methods methods() const override;
    QStringList replicateNames() const override;

    const StudyPlan& plan() const { return simulation->plan(); }
    /// Laid out like a replicate.
    std::vector<Column> columns() const;
    /// The one that the plan shows first.
    std::size_t firstColumn() const;
    std::optional<double> published(std::size_t studyCase, const Column& column) const;
    /// One column: over the cases as a curve or as bars of uncertainty, or over two sweeps as a heat map. A
    /// study of one case shows all the columns of that column's outcome, or all its single rejection rates.
    Plot plot(std::size_t column) const;
    /// The rejection rates of all the tests that give one number, over the cases. Nothing unless there are
    /// several of each.
    std::optional<Plot> plotOfAllTests() const;
    /// Every estimate of every case.
    ResultTable table() const;

    std::shared_ptr<const StudySimulation> simulation;
    /// For each case, and each column.
    std::vector<std::vector<Estimate>> estimates;

private:
    Verdict ownVerdict() const override;
};

/// Of the settings, it takes the seed and the level.
Job studyJob(const StudyPlan& plan, const BaseData& baseData, const Settings& settings);

} // namespace sympatry
