#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/fit/fit_analysis.h"
#include "model/format.h"
#include "model/run/bandwidth_setting.h"
#include "model/run/habitat_scope.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr Reference diggle1983{
    "Diggle 1983", "Diggle P (1983) Statistical Analysis of Spatial Point Patterns. Academic Press, London."};

} // namespace

QString FitResult::title() const {
    return toQString(fitModel.chosenIn(settings).name) +
           (cluster && settings[fitWeighting] != Weighting::None ? " on uneven density, " : ", ") +
           Focus{settings.focus.from}.text();
}

Verdict FitResult::ownVerdict() const {
    using enum Verdict::Outcome;
    if (cluster && !converged())
        return {Withheld, "There is no fit: " + toQString(cluster->problem)};
    if (cluster)
        return {
            .outcome = Described,
            .statement =
                QString("The fitted clumps of %1 have a %2 of %3")
                    .arg(Focus{settings.focus.from}.text(),
                         cluster->process.kind == ClusterKind::Thomas ? "standard deviation" : "radius",
                         withUnit(significant(cluster->process.scale), scope->data->frame.unit)),
            .qualifiers = {QString("There are about %1 in the window, of %2 points each.")
                               .arg(significant(cluster->process.parentIntensity * scope->window->area(), 2),
                                    significant(cluster->offspringPerParent, 2)),
                           "A fit is no test."}};
    if (!trend)
        return {
            Withheld,
            "There is no fit: it does not converge, since the points crowd against one edge of the window"};
    const Evidence test{
        .test = QString("Quadrat test, χ² = %1 on %2 df")
                    .arg(fixed(quadrats->chiSquare, 2), QString::number(quadrats->degreesOfFreedom)),
        .p = quadrats->p,
        .tail = Tail::Upper};
    if (quadrats->p <= settings.alpha)
        return {.outcome = More,
                .statement = "The counts vary more than a Poisson pattern with this trend would",
                .evidence = test};
    return {.outcome = NoEvidence,
            .statement = "No evidence that the counts depart from a Poisson pattern with this trend",
            .evidence = test};
}

ResultTable FitResult::parameters() const {
    ResultTable table{"parameters", {{"parameter", "Parameter"}, {"value", "Value"}, {"meaning", "Meaning"}}};
    const QString& unit = scope->data->frame.unit;
    const QString length = unit.isEmpty() ? "unit" : unit;
    const QString inUnit = unit.isEmpty() ? "" : ", " + unit;
    if (cluster && converged()) {
        table.add({TableCell::named("kappa", "κ"), cluster->process.parentIntensity,
                   "clusters per " + length + "²"});
        table.add({TableCell::named("mu", "μ"), cluster->offspringPerParent, "points in a cluster"});
        if (cluster->process.kind == ClusterKind::Thomas)
            table.add({TableCell::named("sigma", "σ"), cluster->process.scale,
                       "spread around a cluster's centre" + inUnit});
        else
            table.add({"radius", cluster->process.scale, "radius of a cluster" + inUnit});
    } else if (trend) {
        table.add({"intercept", trend->intercept(), "log of points per " + length + "² at (0, 0)"});
        table.add({"x", trend->slope.x, "its rise per " + length + " of x"});
        table.add({"y", trend->slope.y, "its rise per " + length + " of y"});
    }
    return table;
}

ResultTable FitResult::table() const {
    if (cluster) {
        ResultTable table{"fitted",
                          {{"r"}, {"observed", "Observed K"}, {"fitted", "Fitted K"}, {"csr", "Under CSR"}}};
        for (std::size_t i = 0; i < cluster->distances.size(); ++i) {
            const double r = cluster->distances[i];
            table.add({r, cluster->observedK[i],
                       converged() ? std::optional(cluster->process.k(r)) : std::nullopt,
                       std::numbers::pi * r * r});
        }
        return table;
    }
    ResultTable table{
        "fitted", {{"quadrat", "Quadrat"}, {"x"}, {"y"}, {"observed", "Observed"}, {"expected", "Fitted"}}};
    for (std::size_t cell = 0; quadrats && cell < quadrats->expected.values.size(); ++cell)
        if (const Point centre = quadrats->expected.placeIn(cell); quadrats->expected.values[cell] > 0)
            table.add({cell + 1, centre.x, centre.y, quadrats->observed.values[cell],
                       quadrats->expected.values[cell]});
    return table;
}

std::vector<ResultTable> FitResult::tables() const {
    return {parameters(), table()};
}

QString FitResult::text() const {
    QString text = title() + "\n";
    if (converged())
        text += "\n" + parameters().forTerminal();
    return quadrats ? text + "\n" + table().forTerminal() : text;
}

QJsonObject FitResult::json() const {
    QString status = converged() ? "converged" : "not-converged";
    if (cluster && cluster->status == FitStatus::PoissonLimit)
        status = "poisson-limit";
    const QString& from = settings.focus.from;
    QJsonObject json{{"model", toQString(fitModel.chosenIn(settings).id)},
                     {"from", from.isEmpty() ? QJsonValue() : from},
                     {"status", status},
                     {"verdict", verdict().text()}};
    if (cluster) {
        const auto number = [this](double value) { return converged() ? QJsonValue(value) : QJsonValue(); };
        QJsonArray fitted;
        for (const double r : cluster->distances)
            fitted.append(number(cluster->process.k(r)));
        if (settings[fitWeighting] != Weighting::None)
            json["intensity"] = toQString(fitWeighting.chosenIn(settings).id);
        json["kappa"] = number(cluster->process.parentIntensity);
        json["mu"] = number(cluster->offspringPerParent);
        json[cluster->process.kind == ClusterKind::Thomas ? "sigma" : "radius"] =
            number(cluster->process.scale);
        json["r"] = toJsonNumbers(cluster->distances);
        json["observed"] = toJsonNumbers(cluster->observedK);
        json["fitted"] = fitted;
        return json;
    }
    json["coefficients"] =
        trend ? QJsonArray{trend->intercept(), trend->slope.x, trend->slope.y} : QJsonValue();
    json["quadrat"] = quadrats ? QJsonObject{{"chi2", quadrats->chiSquare},
                                             {"df", static_cast<qint64>(quadrats->degreesOfFreedom)},
                                             {"p", quadrats->p},
                                             {"p_two_sided", 2 * std::min(quadrats->p, 1 - quadrats->p)},
                                             {"observed", toJsonNumbers(quadrats->observed.values)},
                                             {"expected", toJsonNumbers(quadrats->expected.values)}}
                               : QJsonValue();
    return json;
}

Methods FitResult::methods() const {
    Methods methods;
    if (cluster) {
        methods.add(
            QString("We fitted a %1 to %2 by minimum contrast (%3) on K with the isotropic edge correction, "
                    "with exponents q = 1/4 and p = 2, up to %4a quarter of the shorter side of the window’s "
                    "largest part.")
                .arg(toQString(fitModel.chosenIn(settings).name), settings.focus.text(),
                     methods.cite(diggle1983),
                     settings[fitWeighting] == Weighting::Kernel ? "the bandwidth, or at most " : ""));
        if (settings[fitWeighting] == Weighting::Kernel)
            methods.add(QString("K was weighted by a leave-one-out Gaussian kernel estimate of the "
                                "intensity, with standard deviation %1.")
                            .arg(withUnit(significant(bandwidthIn(settings, *scope->window), 4),
                                          scope->data->frame.unit)));
        if (settings[fitWeighting] == Weighting::Covariates) {
            methods.add("K was weighted by the intensity of a habitat model.");
            describeHabitatModel(methods, *scope->data, settings.null.habitat);
        }
    } else {
        const QuadratGrid grid = settings[fitQuadrats];
        methods.add(
            QString("We fitted a Poisson process whose log intensity is linear in x and y to %1 by maximum "
                    "likelihood, and checked it with an upper-tailed χ² test on %2 × %3 quadrats (%4).")
                .arg(settings.focus.text(), countText(grid.columns), countText(grid.rows),
                     methods.cite(baddeley2015)));
    }
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    return methods;
}

std::vector<FollowUp> FitResult::followUps() const {
    return converged() && nullOfFit(settings) ? std::vector{useFitAsNull()} : std::vector<FollowUp>();
}

} // namespace sympatry
