#pragma once

#include "engine/statistics/local_quotient.h"
#include "model/run/analysis.h"
#include "model/run/scope.h"
#include "model/settings/options.h"

namespace sympatry {

/// The co-location quotient at each point of one class.
class LocalResult : public Result {
public:
    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::shared_ptr<const void> mapSource() const override;
    MapLayers mapLayers(const Focus& selected) const override;
    Methods methods() const override;

    ResultTable plotTable(const Focus& focus) const override;

    /// By the adjusted p.
    bool isSignificant(const LocalQuotient& point) const { return point.adjustedP <= settings.alpha; }
    /// One point to a row, in the order of `points`.
    ResultTable table() const;

    std::shared_ptr<const Scope> scope;
    /// Smallest p first.
    std::vector<LocalQuotient> points;

private:
    Verdict ownVerdict() const override;
};

inline constexpr PageId wherePage{"where"};
extern const NeighbourhoodOption localNeighbourhood;

const Analysis& localAnalysis();
void addLocalQuotients(Registry& registry);

} // namespace sympatry
