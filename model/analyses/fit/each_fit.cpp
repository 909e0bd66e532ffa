#include "model/analyses/fit/each_fit.h"

#include "engine/inference/p_values.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/format.h"
#include "model/run/item_work.h"
#include "model/run/part_cautions.h"
#include "model/run/plot_parts.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr Concern classNotFitted{"class-not-fitted", Weight::ForTheRecord};

struct ClassFit {
    QString name;
    std::size_t points = 0;
    /// Null if there is a problem.
    std::shared_ptr<const Result> result;
    QString problem;

    bool hasVerdict() const { return result && result->verdict().outcome != Verdict::Outcome::Withheld; }
    const ClusterFit* clusters() const {
        const auto* fit = dynamic_cast<const FitResult*>(result.get());
        return fit && fit->cluster && fit->converged() ? &*fit->cluster : nullptr;
    }
};

/// g(0) − 1: by how many times its mean density a point's nearest surroundings are denser.
double strengthOf(const ClusterProcess& process) {
    return 1 / ((process.kind == ClusterKind::Thomas ? 4 : 1) * std::numbers::pi * process.parentIntensity *
                process.scale * process.scale);
}

/// Adjusts the cautious p-values of all the rows together, in a column beside them.
void addAdjustedP(ResultTable& table) {
    const auto found = std::ranges::find(table.columns, QString("p_cautious"), &ResultTable::Column::key);
    if (found == table.columns.end())
        return;
    const std::ptrdiff_t column = found - table.columns.begin();
    std::vector<Value> p;
    for (const ResultTable::Row& row : table.rows) {
        const std::optional<double> own = row.begin()[column].number();
        p.push_back(own ? Value(*own) : Value());
    }
    p = benjaminiHochberg(p);
    table.columns.insert(found + 1, ResultTable::pColumn("p_cautious_bh", "Adjusted p"));
    for (std::size_t i = 0; i < p.size(); ++i)
        table.rows[i].insert(table.rows[i].begin() + column + 1, TableCell(p[i]));
}

class EachFitResult : public Result {
public:
    QString text() const override {
        return toQString(fitModel.chosenIn(settings).name) + ", each class\n\n" + table().forTerminal();
    }
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override { return {table()}; }
    std::vector<Picture> pictures() const override;
    Methods methods() const override;
    std::optional<Plot> plotFor(std::size_t /*pane*/, const Settings& view) const override {
        const auto fit = std::ranges::find(fits, view.focus.from, &ClassFit::name);
        return fit != fits.end() && fit->result ? fit->result->mainPlot() : std::nullopt;
    }
    QString remarkFor(std::size_t pane, const Settings& view) const override;
    std::optional<FollowUp> onRow(std::size_t row) const override {
        return FollowUp{"Show class", {}, [name = table().rows[row].front().exact()](Settings& all) {
                            all.focus = {name, name};
                        }};
    }

    std::shared_ptr<const Scope> scope;
    std::vector<ClassFit> fits;

private:
    Verdict ownVerdict() const override;
    bool isOfClusters() const {
        return settings[fitModel] == NullKind::Thomas || settings[fitModel] == NullKind::Matern;
    }
    ResultTable table() const;
};

ResultTable EachFitResult::table() const {
    ResultTable table{"fits", {{"from", "Class"}}};
    if (!isOfClusters()) {
        for (const ClassFit& fit : fits) {
            ResultTable own = fit.result ? fit.result->overview() : ResultTable();
            if (table.columns.size() == 1)
                std::ranges::copy(own.columns, std::back_inserter(table.columns));
            for (ResultTable::Row& row : own.rows) {
                row.insert(row.begin(), fit.name);
                table.add(std::move(row));
            }
        }
        addAdjustedP(table);
        return table;
    }
    table.columns.insert(table.columns.end(),
                         {{"points", "Points"},
                          {settings[fitModel] == NullKind::Thomas ? "sigma" : "radius",
                           axisTitle(settings[fitModel] == NullKind::Thomas ? "Size σ" : "Radius",
                                     scope->data->frame.unit, 1)},
                          {"strength", "Strength"},
                          {"mu", "Points each"},
                          {"clusters", "Clusters"},
                          {"problem", "Why no fit"}});
    for (const ClassFit& fit : fits) {
        if (const ClusterFit* own = fit.clusters())
            table.add({fit.name, fit.points, own->process.scale, strengthOf(own->process),
                       own->offspringPerParent, own->process.parentIntensity * scope->area(), ""});
        else
            table.add({fit.name, fit.points, Value(), Value(), Value(), Value(),
                       fit.result ? fit.result->verdict().text() : fit.problem});
    }
    return table;
}

Verdict EachFitResult::ownVerdict() const {
    std::vector<double> scales;
    for (const ClassFit& fit : fits)
        if (fit.clusters())
            scales.push_back(fit.clusters()->process.scale);
    const QString all = counted(fits.size(), "class", "classes");
    Verdict verdict{progress.state == Progress::State::Running ? Verdict::Outcome::Undecided
                                                               : Verdict::Outcome::Described};
    if (progress.state != Progress::State::Complete)
        verdict.qualifiers << progress.unfinishedText();
    QStringList unjudged;
    for (const ClassFit& fit : fits)
        if (!fit.hasVerdict())
            unjudged << fit.name;
    const std::size_t judged = fits.size() - static_cast<std::size_t>(unjudged.size());
    if (verdict.outcome == Verdict::Outcome::Described && (isOfClusters() ? scales.empty() : judged == 0))
        verdict.outcome = Verdict::Outcome::Withheld;
    if (!isOfClusters() && judged == 0) {
        verdict.statement = "The model gives an answer for none of " + all;
    } else if (!isOfClusters()) {
        verdict.statement = "The table has the coefficients of " + counted(judged, "class", "classes");
        verdict.qualifiers
            << (settings[fitModel] == NullKind::Covariates
                    ? "Its adjusted p allows for false discoveries among all the cautious p-values."
                    : "No p is adjusted for the number of classes.");
    } else if (scales.empty()) {
        verdict.statement = "Clusters were fitted to none of " + all;
    } else {
        const auto [least, most] = std::ranges::minmax(scales);
        verdict.statement = QString("Clusters were fitted to %1 of %2").arg(countText(scales.size()), all);
        verdict.qualifiers << QString("Their %1 runs from %2 to %3.")
                                  .arg(settings[fitModel] == NullKind::Thomas ? "standard deviation"
                                                                              : "radius",
                                       significant(least),
                                       withUnit(significant(most), scope->data->frame.unit))
                           << "Strength is g(0) − 1. A fit is no test.";
    }
    if (!unjudged.isEmpty())
        verdict.qualifiers
            << QString("There is no answer for %1; each one's own fit says why.").arg(listed(unjudged, 5));
    return verdict;
}

QString EachFitResult::remarkFor(std::size_t /*pane*/, const Settings& view) const {
    const auto fit = std::ranges::find(fits, view.focus.from, &ClassFit::name);
    if (fit == fits.end())
        return "Click a class in the table to see its fit here.";
    if (!fit->result)
        return fit->problem;
    const Verdict own = fit->result->verdict();
    if (own.evidence && own.evidence->p)
        return own.text() + " That p is not adjusted for the number of classes.";
    return own.text();
}

QJsonObject EachFitResult::json() const {
    QJsonArray all;
    QJsonArray names;
    for (const ClassFit& fit : fits) {
        QJsonObject own =
            fit.result ? fit.result->json() : QJsonObject{{"from", fit.name}, {"problem", fit.problem}};
        if (fit.clusters())
            own["strength"] = strengthOf(fit.clusters()->process);
        all.append(own);
        names.append(fit.name);
    }
    return {{"classes", names}, {"fits", all}, {"verdict", verdict().text()}};
}

std::vector<Picture> EachFitResult::pictures() const {
    Plot::Layer dots{.role = Plot::Role::Estimate, .name = "a class"};
    for (const ClassFit& fit : fits) {
        if (fit.clusters()) {
            dots.x.push_back(fit.clusters()->process.scale);
            dots.y.emplace_back(std::log10(strengthOf(fit.clusters()->process)));
        }
    }
    if (dots.x.empty())
        return {};
    return {Plot{.title = "Size and strength of the clusters",
                 .xTitle = table().columns[2].heading,
                 .yTitle = "log₁₀ strength",
                 .layers = {dots},
                 .table = lazily(&EachFitResult::table)}};
}

Methods EachFitResult::methods() const {
    const auto first = std::ranges::find_if(fits, [](const ClassFit& fit) { return fit.result != nullptr; });
    if (first == fits.end())
        return {};
    Methods methods = first->result->methods();
    methods.add(QString("We did the same for each of the %1.")
                    .arg(counted(fits.size() - 1, "other class", "other classes")));
    return methods;
}

} // namespace

Prepared prepareEachFit(const std::shared_ptr<const Scope>& scope, const Settings& settings,
                        Cautions cautions) {
    const std::vector<Label> classes = commonClasses(*scope, settings, cautions);
    const auto work = std::make_shared<const ItemWork<ClassFit>>(
        classes.size(), 1,
        [=, sizes = scope->pattern.classSizes()](std::size_t index, std::span<ClassFit> one,
                                                 const std::stop_token& stop) {
            ClassFit& fit = one.front();
            fit.name = scope->classNames[classes[index]];
            fit.points = sizes[classes[index]];
            Settings own = settings.withoutLimit();
            own.set(fitOfEachClass, false).focus = {fit.name};
            try {
                fit.result = finishHere(fitAnalysis().job(scope->data, own), stop);
            } catch (const InputError& error) {
                fit.problem = error.what();
            }
        });
    const auto summarise = [=](const Progress& progress) {
        auto result = std::make_shared<EachFitResult>();
        result->scope = scope;
        result->fits = work->done(progress);
        PartCautions parts;
        for (const ClassFit& fit : result->fits) {
            if (fit.result)
                parts.add(fit.name, fit.result->cautions);
            else
                result->cautions.add(classNotFitted,
                                     QString("Not fitted: %1. %2").arg(fit.name, fit.problem));
        }
        result->cautions += parts.merged();
        return result;
    };
    return {work, work->size(), settings, cautions, summarise, {"class", "classes"}};
}

} // namespace sympatry
