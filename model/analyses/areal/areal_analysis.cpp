#include "model/analyses/areal/areal_analysis.h"

#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/settings/common_settings.h"

namespace sympatry {

std::shared_ptr<const ArealScope> makeArealScope(const std::shared_ptr<const DataSet>& data,
                                                 const Settings& settings, const std::stop_token& stop) {
    if (!data->units)
        refuse(QString("%1 holds points, and the areal tests are for polygons. Open a layer of polygons.")
                   .arg(data->fileName()));
    if (!settings[positiveUnits])
        refuse("Choose the positive units: by a condition on a column, or by picking them on the map.",
               "--positive");
    if (const auto reason = whyNotForAreas(settings.null.kind))
        refuse(toQString(*reason), "--null");

    auto scope = std::make_shared<ArealScope>(ArealScope{.data = data});
    const RowMask* restriction =
        settings.null.kind == NullKind::RestrictionSet ? settings.null.restriction.get() : nullptr;
    PointMask kept;
    PointMask restricted;
    std::vector<Label> labels;
    for (const std::uint32_t row : data->rows) {
        kept.push_back(!settings[positiveUnits]->missing[row]);
        if (!kept.back())
            continue;
        scope->rows.push_back(row);
        labels.push_back(settings[positiveUnits]->rows[row] ? 1 : 0);
        restricted.push_back(restriction && (*restriction)[row]);
    }
    if (labels.empty())
        refuse(QString("No unit has a value for %1. Choose another column.")
                   .arg(settings[positiveUnits]->text()),
               "--positive");
    if (settings.null.kind == NullKind::RestrictionSet && std::ranges::count(restricted, true) == 0)
        refuse("The restriction set holds none of the units. Add those that keep their value.",
               "--restrict and --restrict-region");

    const auto geometry = std::make_shared<const ArealGeometry>(
        labels.size() == kept.size() ? data->units : std::make_shared<const UnitMap>(data->units->only(kept)),
        settings[arealRadii],
        settings[discCentres] == DiscCentres::RandomPoints ? std::optional(settings.seed) : std::nullopt,
        stop);
    scope->simulation = std::make_shared<const ArealSimulation>(
        geometry, labels, restricted,
        settings[centroidTests] ? ArealSimulation::CsrTests::Yes : ArealSimulation::CsrTests::No, stop);
    return scope;
}

namespace {

constexpr Concern distortedUnits{"distorted-units", Weight::ForTheRecord};
constexpr Concern unitsWithoutValue{"units-without-value", Weight::ForTheRecord};
constexpr Concern unitsWithoutNeighbour{"units-without-neighbour", Weight::ForTheRecord};
constexpr Concern centroidsOutside{"centroids-outside", Weight::ForTheRecord};
constexpr Concern halfPositive{"half-positive", Weight::ForTheRecord};
constexpr Concern invalidOnCentroids{"invalid-on-centroids", Weight::ForTheRecord};
constexpr Concern rivalsDisagree{"rivals-disagree", Weight::ForTheRecord};

Cautions arealCautions(const ArealScope& scope, const Settings& settings) {
    const DataSet& data = *scope.data;
    Cautions found = readingCautions(data);
    found += {distortedUnits, data.frame.distortionWarning(scope.units().centroids())};
    if (const std::size_t missing = data.rows.size() - scope.rows.size(); missing > 0)
        found.add(
            unitsWithoutValue,
            QString("Left out of the study area: %1 with a missing value.").arg(counted(missing, "unit")));
    const Contiguity& contiguity = scope.simulation->geometry().contiguity;
    if (contiguity.isEmpty())
        found.add(unitsWithoutNeighbour,
                  "No unit has a neighbour that touches it, so there is no Moran’s I or General G. The "
                  "PAPF needs no neighbours; for the others, close the gaps in a GIS.");
    else if (contiguity.islands() > 0)
        found.add(unitsWithoutNeighbour,
                  QString("%1 no neighbour. Such islands add no pairs to Moran’s I and General G.")
                      .arg(counted(contiguity.islands(), "unit has", "units have")));
    if (std::ranges::any_of(scope.ownValues(), [](double value) { return std::isnan(value); }))
        found.add(centroidsOutside,
                  "Some centroids lie outside the study area, and their smallest discs miss it. Those "
                  "units are left out of M at those radii; random points as centres avoid this.");
    if (const double share =
            static_cast<double>(scope.simulation->positives()) / static_cast<double>(scope.rows.size());
        share >= 0.4 && share <= 0.6)
        found.add(halfPositive,
                  "About half the units are positive. When they cluster the others do too, so Ripley’s D, "
                  "which is the difference of the two, can miss it.");
    if (settings[centroidTests])
        found.add(invalidOnCentroids, centroidTestsWarning());
    return found;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeArealScope(data, settings, stop);
    const auto summarise = [scope, tail = settings[arealTail],
                            alpha = settings.alpha](const Progress& progress) {
        auto result = std::make_shared<ArealResult>();
        result->scope = scope;
        result->summary = scope->simulation->summarise(progress.replicates, tail, alpha);
        const Value papf = result->summary.papf.envelope.p;
        const Value moran = result->summary.moran.monteCarloP;
        if (papf && moran && (*papf <= alpha) != (*moran <= alpha) &&
            progress.state != Progress::State::Running)
            result->cautions.add(
                rivalsDisagree,
                "The PAPF and Moran’s I disagree, as they can: Moran’s I looks only at units that touch, "
                "and counts a pair of negative ones as much as a pair of positive ones. The PAPF weighs "
                "the area around positive units, and allows for looking at several radii.");
        return result;
    };
    return Prepared{scope->simulation, settings[testSimulations], settings, arealCautions(*scope, settings),
                    summarise};
}

} // namespace

std::vector<std::pair<std::uint32_t, std::vector<double>>> ArealScope::valuesByRow() const {
    std::vector<std::pair<std::uint32_t, std::vector<double>>> values;
    for (std::size_t unit = 0; unit < rows.size(); ++unit) {
        if (simulation->labels()[unit] == 0)
            continue;
        const auto own = std::span(ownValues()).subspan(values.size() * radii().size(), radii().size());
        values.emplace_back(rows[unit], std::vector(own.begin(), own.end()));
    }
    return values;
}

std::optional<std::string> whyNotForAreas(NullKind kind) {
    if (kind == NullKind::RandomLabelling || kind == NullKind::RestrictionSet)
        return std::nullopt;
    return "Areal units stay where they are, and have only two values. Use random labelling, with or without "
           "a restriction set.";
}

const Analysis& arealAnalysis() {
    static const Analysis analysis{"areal",
                                   {areasPage},
                                   {&positiveUnits, &arealRadii, &arealTail, &discCentres, &centroidTests,
                                    &nullSetting, &testSimulations, &seedOption},
                                   prepare};
    return analysis;
}

void addAreas(Registry& registry) {
    registry.analyses.push_back(&arealAnalysis());
    registry.pages.push_back({.id = areasPage,
                              .name = "Areas",
                              .question = "Do the areas cluster?",
                              .shortcut = 8,
                              .needs = Needs::Areas,
                              .subject =
                                  [](const Settings& settings) {
                                      return settings[positiveUnits] ? settings[positiveUnits]->text()
                                                                     : QString();
                                  },
                              .help = [](const Settings&) { return HelpTopic{"methods", "Areas"}; },
                              .whyNotNull = whyNotForAreas,
                              .viewSettings = {&shadedRadius}});
    registry.commands.push_back({"areal",
                                 "whether some polygons are clustered, and at what distance",
                                 Needs::Areas,
                                 {&arealAnalysis()}});
}

} // namespace sympatry
