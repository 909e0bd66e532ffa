#pragma once

#include "engine/statistics/groups/mrpp.h"
#include "model/run/analysis.h"
#include "model/run/scope.h"

namespace sympatry {

/// SMRPP for all the groups and for each pair: on location with the responses, on location, and on the
/// responses.
class MrppPairsResult : public Result {
public:
    struct Test {
        /// Empty for all the groups.
        QStringList pair;
        bool usesLocation;
        bool usesResponses;
        double power;
        /// Null where no label can move.
        std::shared_ptr<const MrppSimulation> simulation;
        Value p = Undefined::NoVariance;
        /// Over the pairs that use the same distance.
        Value bonferroni;
        Value holm;

        QString groupsText() const { return pair.isEmpty() ? "all groups" : pair.join(" – "); }
        QString distanceText() const;
    };

    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override { return {table()}; }
    std::vector<Picture> pictures() const override { return {}; }
    Methods methods() const override;
    QStringList replicateNames() const override;

    /// One set of groups to a row; for each distance, its p and the two adjustments.
    ResultTable table() const;

    /// For each distance in turn: all the groups, then each pair.
    std::vector<Test> tests;
    std::size_t testsPerDistance = 0;

private:
    Verdict ownVerdict() const override;
};

const Analysis& mrppPairsAnalysis();

} // namespace sympatry
