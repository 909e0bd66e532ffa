#include "model/analysis/mrpp_analysis.h"

#include "model/analysis/group_sample.h"
#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

/// The weighted variance of the groups' ξ, up to a constant factor.
double spreadOf(std::span<const double> xi, const std::vector<std::size_t>& sizes) {
    double total = 0;
    double sum = 0;
    for (std::size_t group = 0; group < xi.size(); ++group) {
        total += static_cast<double>(sizes[group]);
        sum += static_cast<double>(sizes[group]) * xi[group];
    }
    double squares = 0;
    for (std::size_t group = 0; group < xi.size(); ++group)
        squares += static_cast<double>(sizes[group]) * std::pow(xi[group] - sum / total, 2);
    return squares;
}

} // namespace

Job mrppJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const GroupSample groups = makeGroupSample(*study, settings);
        const auto simulation =
            std::make_shared<const MrppSimulation>(groups.sample, settings.table.simulations, stop);
        const auto summarise = [study, simulation, snap = groups.largestSnap,
                                alpha = settings.alpha](const Progress& progress) {
            auto result = std::make_shared<MrppResult>();
            result->study = study;
            result->simulation = simulation;
            result->largestSnap = snap;
            result->p = simulation->p(progress.replicates.column(0));
            TailCount spread(spreadOf(simulation->xi(), simulation->sizes()));
            for (std::size_t i = 0; i < progress.replicates.size(); ++i)
                spread.add(spreadOf(progress.replicates.row(i).subspan(1), simulation->sizes()));
            const auto [least, most] = std::ranges::minmax(simulation->xi());
            result->differsInSpread = result->p && *spread.p(Tail::Upper) <= alpha && most >= 1.1 * least;
            return result;
        };
        QStringList warnings = study->warnings;
        if (groups.largestSnap > 10 * study->pattern.tieTolerance())
            warnings << QString("Each point was snapped to the nearest line, by at most %1.")
                            .arg(withUnit(significant(*groups.largestSnap), data->frame.unit));
        return Prepared{simulation, simulation->replicates(), settings, warnings, summarise};
    };
}

QString MrppResult::distanceText() const {
    const GroupSettings& groups = settings.groups;
    QStringList parts = groups.responses;
    if (groups.usesLocation)
        parts.prepend(groups.network ? "location along the network" : "location");
    return listed(parts);
}

QString MrppResult::unit() const {
    if (!settings.groups.responses.isEmpty())
        return {};
    return study->data->frame.projection ? "km" : study->data->frame.unit;
}

QString MrppResult::verdict() const {
    if (simulation->isExact() && !p)
        return toQString(explain(p.reason()));
    const QString count = countText(simulation->replicates());
    if (simulation->isExact() && settings.alpha * static_cast<double>(simulation->replicates()) < 1)
        return QString("With only %1 distinct labellings, no p can reach the %2 level (exact %3).")
            .arg(count, percent(settings.alpha), pClause(*p));
    if (const auto reason = whyNoTest(Tail::Lower))
        return *reason;
    const QString evidence =
        QString("(A = %1; lower-tail %2, %3)")
            .arg(simulation->agreement() ? significant(*simulation->agreement(), 2) : undefinedText,
                 pClause(*p),
                 simulation->isExact() ? "exact over all " + count + " labellings" : progress.text());
    if (*p > settings.alpha)
        return QString("No evidence that the groups differ in %1 %2.").arg(distanceText(), evidence);
    QString verdict = QString("The groups differ in %1 %2").arg(distanceText(), evidence);
    if (!differsInSpread)
        return verdict + ".";
    const auto xi = simulation->xi();
    const auto [least, most] = std::ranges::minmax_element(xi);
    return verdict +
           QString(
               "; they also differ in spread, which this test detects too: ξ of %1 is %2 and of %3 is %4.")
               .arg(study->classNames[least - xi.begin()], significant(*least),
                    study->classNames[most - xi.begin()], withUnit(significant(*most), unit()));
}

TextTable MrppResult::table() const {
    const QString all = QString::number(study->pattern.size());
    TextTable table{{"Quantity", "Value", "Points"},
                    {"δ, mean distance within groups", exactText(simulation->delta()), all},
                    {"δ expected by chance", exactText(simulation->expectedDelta()), ""},
                    {"A = 1 − δ / expected", exactOrMissing(simulation->agreement()), ""},
                    {simulation->isExact() ? "p, exact" : "p, Monte Carlo", exactOrMissing(p), ""}};
    for (qsizetype group = 0; group < study->classNames.size(); ++group)
        table << QStringList{"ξ " + study->classNames[group], exactText(simulation->xi()[group]),
                             QString::number(simulation->sizes()[group])};
    return table;
}

QString MrppResult::text() const {
    return QString("SMRPP on %1%2, seed %3.\n\n")
               .arg(distanceText(), unit().isEmpty() ? "" : ", in " + unit(),
                    QString::number(settings.seed)) +
           aligned(forReading(table(), 1));
}

QStringList MrppResult::replicateNames() const {
    QStringList names{"delta"};
    for (const QString& name : study->classNames)
        names << "xi " + name;
    return names;
}

QJsonObject MrppResult::json() const {
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(study->classNames);
    json["counts"] = toJsonNumbers(simulation->sizes());
    json["xi"] = toJson(curveOf(simulation->xi()));
    json["delta"] = simulation->delta();
    json["expected_delta"] = simulation->expectedDelta();
    json["a"] = toJson(simulation->agreement());
    json["p"] = toJson(p);
    json["exact"] = simulation->isExact();
    json["tail"] = "lower";
    json["differs_in_spread"] = differsInSpread;
    json["unit"] = unit().isEmpty() ? QJsonValue() : unit();
    if (largestSnap)
        json["largest_snap"] = *largestSnap;
    return json;
}

} // namespace sympatry
