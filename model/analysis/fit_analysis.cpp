#include "model/analysis/fit_analysis.h"

#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

#include <numbers>

namespace sympatry {
namespace {

std::shared_ptr<FitResult> fit(std::shared_ptr<const Study> study, const Settings& settings,
                               const std::stop_token& stop) {
    const std::optional<Label> label = study->classPair({settings.curve.focus.from}).from;
    const std::vector<Point> points = label ? study->pattern.pointsOf(*label) : study->pattern.points;
    const std::string name = study->pattern.nameOf(label);
    auto result = std::make_shared<FitResult>();
    if (settings.fit.model == NullKind::Trend) {
        result->trend = fitTrend(points, *study->window, name);
        if (result->trend)
            result->quadrats = quadratTest(points, *study->window, *result->trend, settings.fit.quadrats);
        if (result->quadrats && result->quadrats->smallQuadrats > 0)
            result->warnings << QString(
                                    "%1 fewer than five points, so the χ² p is rough. A coarser grid helps.")
                                    .arg(counted(result->quadrats->smallQuadrats, "quadrat expects",
                                                 "quadrats expect"));
    } else {
        const ClusterKind kind =
            settings.fit.model == NullKind::Thomas ? ClusterKind::Thomas : ClusterKind::Matern;
        result->cluster = fitClusterProcess(kind, points, *study->window, name, stop);
    }
    result->study = std::move(study);
    result->settings = settings;
    if (!result->converged())
        result->warnings << result->verdict();
    return result;
}

} // namespace

Job fitJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        return withoutSimulation(fit(study, settings, stop), settings,
                                 study->warnings + study->windowWarnings());
    };
}

QString FitResult::title() const {
    return toQString(chosen(fitModels, settings.fit.model).name) + ", " +
           Focus{settings.curve.focus.from}.text();
}

QString FitResult::verdict() const {
    const QString& unit = study->data->frame.unit;
    if (cluster && !converged())
        return QString("There is no fit: %1.").arg(toQString(cluster->problem));
    if (cluster)
        return QString("The fit has about %1 clusters in the window, of %2 points each, with %3 %4; test it "
                       "as a null "
                       "model to see whether it holds.")
            .arg(significant(cluster->process.parentIntensity * study->window->area(), 2),
                 significant(cluster->offspringPerParent, 2),
                 cluster->process.kind == ClusterKind::Thomas ? "standard deviation" : "radius",
                 withUnit(significant(cluster->process.scale), unit));
    if (!trend)
        return "There is no fit: it does not converge, since the points crowd against one edge of the "
               "window.";
    return QString("%1 (quadrat χ² = %2, %3 df, upper-tail %4).")
        .arg(quadrats->p <= settings.alpha
                 ? "The counts vary more than a Poisson pattern with this trend would"
                 : "No evidence that the counts depart from a Poisson pattern with this trend",
             fixed(quadrats->chiSquare, 2), QString::number(quadrats->degreesOfFreedom),
             pClause(quadrats->p));
}

TextTable FitResult::parameters() const {
    TextTable table{{"parameter", "value", "meaning"}};
    const QString& unit = study->data->frame.unit;
    const QString length = unit.isEmpty() ? "unit" : unit;
    if (cluster && converged()) {
        const bool thomas = cluster->process.kind == ClusterKind::Thomas;
        table << QStringList{"kappa", exactText(cluster->process.parentIntensity),
                             "clusters per " + length + "²"}
              << QStringList{"mu", exactText(cluster->offspringPerParent), "points in a cluster"}
              << QStringList{thomas ? "sigma" : "radius", exactText(cluster->process.scale),
                             (thomas ? "spread around a cluster's centre" : "radius of a cluster") +
                                 (unit.isEmpty() ? QString() : ", " + unit)};
    } else if (trend) {
        table << QStringList{"intercept", exactText(trend->intercept()),
                             "log of points per " + length + "² at (0, 0)"}
              << QStringList{"x", exactText(trend->slope.x), "its rise per " + length + " of x"}
              << QStringList{"y", exactText(trend->slope.y), "its rise per " + length + " of y"};
    }
    return table;
}

TextTable FitResult::table() const {
    if (cluster) {
        TextTable table{{"r", "observed", "fitted", "csr"}};
        for (std::size_t i = 0; i < cluster->distances.size(); ++i) {
            const double r = cluster->distances[i];
            table << QStringList{exactText(r), exactText(cluster->observedK[i]),
                                 converged() ? exactText(cluster->process.k(r)) : missingText,
                                 exactText(std::numbers::pi * r * r)};
        }
        return table;
    }
    TextTable table{{"quadrat", "x", "y", "observed", "expected"}};
    for (std::size_t cell = 0; quadrats && cell < quadrats->expected.values.size(); ++cell)
        if (const Point centre = quadrats->expected.placeIn(cell); quadrats->expected.values[cell] > 0)
            table << QStringList{QString::number(cell + 1), exactText(centre.x), exactText(centre.y),
                                 exactText(quadrats->observed.values[cell]),
                                 exactText(quadrats->expected.values[cell])};
    return table;
}

QString FitResult::text() const {
    QString text = title() + "\n";
    if (converged())
        text += "\n" + aligned(forReading(parameters()));
    return quadrats ? text + "\n" + aligned(forReading(table())) : text;
}

QJsonObject FitResult::json() const {
    const bool atLimit = cluster && cluster->status == FitStatus::PoissonLimit;
    const QString& from = settings.curve.focus.from;
    QJsonObject json{{"model", toQString(chosen(fitModels, settings.fit.model).id)},
                     {"from", from.isEmpty() ? QJsonValue() : from},
                     {"status", converged() ? "converged" : (atLimit ? "poisson-limit" : "not-converged")},
                     {"verdict", verdict()}};
    if (cluster) {
        const auto number = [this](double value) { return converged() ? QJsonValue(value) : QJsonValue(); };
        QJsonArray fitted;
        for (const double r : cluster->distances)
            fitted.append(number(cluster->process.k(r)));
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

} // namespace sympatry
