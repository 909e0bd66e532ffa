#include "model/analyses/fit/fit_analysis.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/fit/each_fit.h"
#include "model/analyses/fit/fit_check.h"
#include "model/analyses/fit/habitat_fit.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/run/habitat_scope.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr Concern smallQuadrats{"small-quadrats", Weight::CouldChange};

bool fitsClusters(const Settings& settings) {
    return settings[fitModel] == NullKind::Thomas || settings[fitModel] == NullKind::Matern;
}

bool fitsHabitat(const Settings& settings) {
    return settings[fitModel] == NullKind::Covariates;
}

bool usesLayers(const Settings& settings) {
    return fitsHabitat(settings) ||
           (fitsClusters(settings) && settings[fitWeighting] == Weighting::Covariates);
}

std::shared_ptr<FitResult> fit(std::shared_ptr<const Scope> scope, const Settings& settings,
                               const std::stop_token& stop) {
    const std::optional<Label> label = scope->classPair({settings.focus.from}).from;
    const std::vector<Point> points = label ? scope->pattern.pointsOf(*label) : scope->pattern.points;
    const std::string name = scope->pattern.nameOf(label);
    auto result = std::make_shared<FitResult>();
    if (settings[fitModel] == NullKind::Trend) {
        result->trend = fitTrend(points, *scope->window, name);
        if (result->trend)
            result->quadrats = quadratTest(points, *scope->window, *result->trend, settings[fitQuadrats]);
        if (result->quadrats && result->quadrats->smallQuadrats > 0)
            result->cautions.add(
                smallQuadrats,
                QString("%1 fewer than five points, so the χ² p is rough. A coarser grid helps.")
                    .arg(counted(result->quadrats->smallQuadrats, "quadrat expects", "quadrats expect")));
    } else {
        const ClusterKind kind =
            settings[fitModel] == NullKind::Thomas ? ClusterKind::Thomas : ClusterKind::Matern;
        const Window& window = *scope->window;
        requireEnoughToFit(points.size(), name);
        if (settings[fitWeighting] == Weighting::Kernel) {
            const double bandwidth = bandwidthIn(settings, window);
            result->cluster = fitWeightedClusters(kind, points, window, kernelEstimator(window, bandwidth),
                                                  fitDistances(window, bandwidth), stop);
        } else if (settings[fitWeighting] == Weighting::Covariates) {
            const auto model = habitatModelOf(*scope, settings.null.habitat);
            // The estimator would hide a model that cannot be fitted.
            model->fit(points, name);
            result->cluster =
                fitWeightedClusters(kind, points, window, model->estimator(), fitDistances(window), stop);
        } else {
            result->cluster = fitClusterProcess(kind, points, window, name, stop);
        }
    }
    result->scope = std::move(scope);
    return result;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope =
        makeTestScope(data, {.scope = settings.scope, .null = {.habitat = settings.null.habitat}},
                      usesLayers(settings) ? Weighting::Covariates : Weighting::None);
    Cautions cautions = scopeCautions(*scope);
    cautions += windowCautions(*scope);
    if (usesLayers(settings))
        cautions += layerCautions(*scope, settings.null.habitat, settings.focus);
    if (settings[fitOfEachClass])
        return prepareEachFit(scope, settings, cautions);
    return withoutSimulation(fitsHabitat(settings) ? fitHabitat(scope, settings, stop)
                                                   : fit(scope, settings, stop),
                             settings, cautions);
}

/// Each is named by the null model that simulates the fit.
constexpr std::array fitModels{Choice{NullKind::Thomas, "thomas", "Thomas process"},
                               Choice{NullKind::Matern, "matern", "Matérn cluster process"},
                               Choice{NullKind::Trend, "trend", "Log-linear trend"},
                               Choice{NullKind::Covariates, "covariates", "Habitat model"}};

bool fitsTrend(const Settings& settings) {
    return settings[fitModel] == NullKind::Trend;
}

class QuadratsOption : public Option<QuadratGrid> {
public:
    QuadratsOption()
        : Option({.key = "quadrat_columns",
                  .flag = "quadrats",
                  .value = "COLUMNSxROWS",
                  .help = "the grid of the trend's χ² test (default: 3x3)"}) {}

    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        const auto text = flags.text(names().flag);
        if (!text)
            return;
        if (!fitsTrend(settings))
            refuse("--quadrats goes with --model trend.");
        const QStringList parts = text->toLower().split('x');
        const QuadratGrid grid{parts.value(0).toUInt(), parts.value(1).toUInt()};
        if (parts.size() != 2 || !isInRange(grid))
            refuse(QString("--quadrats takes COLUMNSxROWS, such as 3x3, each from 1 to %1.")
                       .arg(QuadratGrid::most));
        settings.set(*this, grid);
    }

    std::vector<Field> fields() const override {
        return {{"&Quadrats across", {}, inputFor(&QuadratGrid::columns), fitsTrend},
                {"and up", {}, inputFor(&QuadratGrid::rows), fitsTrend}};
    }

protected:
    void storeValue(Archive& archive, QuadratGrid& grid) const override {
        archive("quadrat_columns", grid.columns);
        archive("quadrat_rows", grid.rows);
        Archive::require(isInRange(grid));
    }

private:
    static bool isInRange(QuadratGrid grid) {
        return std::min(grid.columns, grid.rows) >= 1 &&
               std::max(grid.columns, grid.rows) <= QuadratGrid::most;
    }

    NumberInput inputFor(std::size_t QuadratGrid::* side) const {
        return {1, QuadratGrid::most, NumberInput::Step::Whole,
                [this, side](const Settings& settings) { return static_cast<double>(settings[*this].*side); },
                [this, side](Settings& settings, double count) {
                    QuadratGrid grid = settings[*this];
                    grid.*side = static_cast<std::size_t>(count);
                    settings.set(*this, grid);
                }};
    }
};

const QuadratsOption theQuadrats;
const ClassUnlessEach fittedClass(fitOfEachClass, "fitted_class");
const ChoiceOption<Weighting>
    theFitWeighting({.key = "fit_intensity",
                     .flag = "intensity",
                     .help = "fit clusters on top of this density",
                     .label = "Densit&y",
                     .tip = "What the density explains is then not counted as clumps"},
                    weightings, Weighting::None, fitsClusters);
const ChoiceOption<FitMap>
    theFitMap({.key = "fit_map",
               .label = "Ma&p",
               .tip = "The residuals are red where there are more points than the model expects"},
              std::array{Choice{FitMap::Fitted, "fitted", "fitted density"},
                         Choice{FitMap::Residual, "residual", "residuals"}},
              FitMap::Fitted, fitsHabitat);
const HabitatSetting theFittedLayers(HabitatSetting::Squares::Offered, usesLayers);
const BandwidthSetting fitBandwidth(
    [](const Settings& settings) {
        return fitsClusters(settings) && settings[fitWeighting] == Weighting::Kernel;
    },
    BandwidthSetting::Place::Page);

void checkFitFlags(const Flags& flags, const DataSet& /*data*/, Settings& settings) {
    if (flags.has("intensity") && !fitsClusters(settings))
        refuse("--intensity goes with --model thomas or matern.");
}

QString introductionFor(const Settings& settings) {
    if (fitsHabitat(settings))
        return "The logarithm of the density is linear in the layers. The envelope shows what pattern is "
               "left.";
    if (fitsTrend(settings))
        return "Points lie independently, and the logarithm of their density is linear in x and y. Fitted by "
               "maximum likelihood; the map shows the density and the quadrats.";
    return "Unseen parents lie at random, each with a cluster of points around it. Fitted by minimum "
           "contrast: the model's K is brought as close as it will go to the observed K.";
}

} // namespace

const ChoiceOption<NullKind> fitModel({.key = "fit", .flag = "model", .help = "the model", .label = "&Model"},
                                      fitModels, NullKind::Thomas);
const Option<QuadratGrid>& fitQuadrats = theQuadrats;

const SwitchOption fitOfEachClass({.key = "fit_each_class",
                                   .flag = "each-class",
                                   .help = "fit every class",
                                   .label = "E&very class",
                                   .tip = "Fit each class by itself, and list them"});
const ChoiceOption<Weighting>& fitWeighting = theFitWeighting;
const ChoiceOption<FitMap>& fitMap = theFitMap;
const Setting& fittedLayers = theFittedLayers;

std::optional<NullKind> nullOfFit(const Settings& settings) {
    if (!fitsClusters(settings) || settings[fitWeighting] == Weighting::None)
        return settings[fitModel];
    return settings[fitModel] == NullKind::Thomas && usesLayers(settings)
               ? std::optional(NullKind::CovariatesThomas)
               : std::nullopt;
}

FollowUp useFitAsNull() {
    const auto use = [](Settings& all) {
        all.focus.to = all.focus.from;
        if (all[curveFunction] == CurveKind::D)
            all.set(curveFunction, CurveKind::L);
        chooseNull(all, nullOfFit(all).value_or(all.null.kind));
    };
    return {"&Use as Null Model",
            "Simulate the fitted model, and test this class against it on the Distances page", use,
            distancesPage};
}

const Analysis& fitAnalysis() {
    static const Analysis analysis{"fit",
                                   {fitPage},
                                   {&fitModel, &fittedClass, &fitQuadrats, &fitWeighting, &fittedLayers,
                                    &fitMap, &fitBandwidth, &fitOfEachClass, &leastPoints},
                                   prepare,
                                   {"Fit", "Fitted Values"}};
    return analysis;
}

void addFits(Registry& registry) {
    registry.analyses.push_back(&fitAnalysis());
    registry.analyses.push_back(&fitCheckAnalysis());
    registry.pages.push_back(
        {.id = fitPage,
         .name = "Fit",
         .question = "How big are the clumps?",
         .shortcut = 5,
         .needs = Needs::Points,
         .subject = [](const Settings& settings) -> QString {
             return toQString(fitModel.chosenIn(settings).name) + ", " +
                    (settings[fitOfEachClass] ? "every class" : Focus{settings.focus.from}.text());
         },
         .help =
             [](const Settings& settings) {
                 return usesLayers(settings) ? HelpTopic{"habitat", "Models"} : HelpTopic{"methods", "Fits"};
             },
         .ownNull = "This page fits a model, which can then serve as the null.",
         .introduction = introductionFor,
         .tableName = "Parameters"});
    registry.commands.push_back({"fit",
                                 "fit a cluster process, a trend or a habitat model",
                                 Needs::Points,
                                 {&fitAnalysis()},
                                 checkFitFlags});
}

} // namespace sympatry
