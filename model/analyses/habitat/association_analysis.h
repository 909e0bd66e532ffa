#pragma once

#include "engine/habitat/association.h"
#include "model/run/analysis.h"
#include "model/run/scope.h"
#include "model/settings/options.h"

namespace sympatry {

enum class HabitatTest { Shift, Torus };

/// Whether classes lie on some layers otherwise than chance would have it.
class AssociationResult : public Result {
public:
    /// Of a numeric layer's mean, or of one category.
    struct Statistic {
        double observed;
        double available;
        Value p;
        Value adjustedP;
        /// Against the replicates.
        bool isHigh = false;
        /// Whether even the most extreme value would have had a p within the level.
        bool couldReject = false;
    };

    /// One class on one layer.
    struct Test {
        const AssociationSimulation::Entry* entry;
        QString className;
        std::vector<Statistic> statistics;

        const Layer& layer() const { return *entry->offer->layer; }
        bool couldReject() const { return std::ranges::any_of(statistics, &Statistic::couldReject); }
    };

    QString text() const override;
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override;
    std::vector<Picture> pictures() const override;
    std::optional<Plot> plotFor(std::size_t pane, const Settings& view) const override;
    std::optional<HeatTable> heatTableFor(const Settings& view) const override;
    QString remarkFor(std::size_t pane, const Settings& view) const override;
    Methods methods() const override;
    QStringList replicateNames() const override;

    ResultTable table() const;
    bool isFound(const Statistic& statistic) const {
        return statistic.adjustedP && *statistic.adjustedP <= settings.alpha;
    }
    /// "higher slope (mean 0.1 against 0.08, p = 0.01)"
    QString findingText(const Test& test, std::size_t statistic) const;
    /// The one that a page's plots are of.
    const Test& testFor(const Settings& view) const;

    std::shared_ptr<const Scope> scope;
    std::shared_ptr<const AssociationSimulation> simulation;
    /// Layer by layer within each class.
    std::vector<Test> tests;

private:
    Verdict ownVerdict() const override;
    Verdict ownVerdictOn(const Focus& focus) const override;
    /// The statistics that have a p.
    std::size_t testCount() const;
    /// "p = 0.01", which says so if it is adjusted.
    QString pTextOf(const Statistic& statistic) const;
    std::optional<Verdict> whyNoVerdict() const;
    Verdict classVerdict(const QString& className) const;
    Verdict verdictOfAllClasses() const;
    Evidence evidence() const;
};

inline constexpr PageId habitatPage{"habitat"};
extern const ChoiceOption<HabitatTest> habitatTest;
extern const SwitchOption habitatOfEachClass;
void addHabitat(Registry& registry);

} // namespace sympatry
