#include "model/analyses/fit/fit_analysis.h"

#include "model/analyses/fit/fit_check.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/cautions.h"
#include "model/settings/common_settings.h"

#include <numbers>

namespace sympatry {
namespace {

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
                Gravity::Weakens,
                QString("%1 fewer than five points, so the χ² p is rough. A coarser grid helps.")
                    .arg(counted(result->quadrats->smallQuadrats, "quadrat expects", "quadrats expect")));
    } else {
        const ClusterKind kind =
            settings[fitModel] == NullKind::Thomas ? ClusterKind::Thomas : ClusterKind::Matern;
        result->cluster = fitClusterProcess(kind, points, *scope->window, name, stop);
    }
    result->scope = std::move(scope);
    result->settings = settings;
    if (!result->converged())
        result->cautions.add(Gravity::Weakens, result->verdict());
    return result;
}

Prepared prepare(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                 const std::stop_token& stop) {
    const auto scope = makeScope(data, settings.scope);
    Cautions cautions = scopeCautions(*scope);
    cautions += windowCautions(*scope);
    return withoutSimulation(fit(scope, settings, stop), settings, cautions);
}

/// Each is named by the null model that simulates the fit.
constexpr std::array fitModels{Choice{NullKind::Thomas, "thomas", "Thomas process"},
                               Choice{NullKind::Matern, "matern", "Matérn cluster process"},
                               Choice{NullKind::Trend, "trend", "Log-linear trend"}};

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

QString introductionFor(const Settings& settings) {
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

const Analysis& fitAnalysis() {
    static const Analysis analysis{
        "fit", {fitPage}, {&fitModel, &classSetting, &fitQuadrats}, prepare, {"Fit", "Fitted Values"}};
    return analysis;
}

void addFits(Registry& registry) {
    registry.analyses.push_back(&fitAnalysis());
    registry.analyses.push_back(&fitCheckAnalysis());
    registry.pages.push_back({.id = fitPage,
                              .name = "Fit",
                              .question = "How big are the clumps?",
                              .shortcut = 5,
                              .needs = Needs::Points,
                              .subject = [](const Settings& settings) -> QString {
                                  return toQString(fitModel.chosenIn(settings).name) + ", " +
                                         Focus{settings.focus.from}.text();
                              },
                              .help = [](const Settings&) { return HelpTopic{"methods", "Fits"}; },
                              .ownNull = "This page fits a model, which can then serve as the null.",
                              .introduction = introductionFor,
                              .tableName = "Parameters"});
    registry.commands.push_back({"fit", "fit a cluster process or a trend", Needs::Points, {&fitAnalysis()}});
}

} // namespace sympatry
