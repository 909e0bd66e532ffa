#include "model/analysis/mean_distance_analysis.h"

#include "engine/statistics/mean_distance.h"
#include "model/messages.h"
#include "model/report/format.h"
#include "model/report/null_report.h"

#include <numeric>

namespace sympatry {

Job meanDistanceJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const auto simulation = std::make_shared<const MeanDistanceSimulation>(
            study->pattern, *study->window, study->classPair(settings.curve.focus),
            study->nullModel(settings.null), stop);
        const auto summarise = [study, simulation, tail = settings.distanceTail](const Progress& progress) {
            auto result = std::make_shared<MeanDistanceResult>();
            const std::vector<double> means = progress.replicates.column(0);
            result->study = study;
            result->meanDistance = simulation->observed();
            result->ratio = simulation->observed() / simulation->poissonMean();
            if (!means.empty())
                result->simulatedMean =
                    std::accumulate(means.begin(), means.end(), 0.0) / static_cast<double>(means.size());
            result->p = monteCarloP(simulation->observed(), means, tail);
            result->parameters = simulation->null().parameters();
            return result;
        };
        return Prepared{simulation, settings.table.simulations, settings,
                        study->distanceWarnings(settings.null.kind), summarise};
    };
}

QString MeanDistanceResult::verdict() const {
    const Tail tail = settings.distanceTail;
    if (const auto reason = whyNoTest(tail))
        return *reason;
    const QString null = toQString(infoOf(settings.null.kind).phrase);
    const QString evidence = QString("(Clark–Evans ratio %1; %2 %3, %4)")
                                 .arg(fixed(ratio, 2), tail == Tail::TwoSided ? "two-sided" : "one-sided",
                                      pClause(*p), progress.text());
    if (*p > settings.alpha)
        return QString("No evidence that nearest neighbours are %1 than expected under %2 %3.")
            .arg(tail == Tail::TwoSided ? "closer or farther" : (tail == Tail::Lower ? "closer" : "farther"),
                 null, evidence);
    const bool closer = tail == Tail::TwoSided ? meanDistance < *simulatedMean : tail == Tail::Lower;
    return QString("Nearest neighbours are %1 than expected under %2 %3.")
        .arg(closer ? "closer" : "farther", null, evidence);
}

QString MeanDistanceResult::text() const {
    const QString& unit = study->data->frame.unit;
    return QString("Mean nearest-neighbour distance, %1, seed %2.\n")
               .arg(settings.curve.focus.text(), QString::number(settings.seed)) +
           parametersText(*study, parameters) + "\n" +
           aligned({{"Observed", withUnit(significant(meanDistance, 6), unit)},
                    {"Simulated mean",
                     simulatedMean ? withUnit(significant(*simulatedMean, 6), unit) : undefinedText},
                    {"Clark–Evans ratio, without edge correction", fixed(ratio, 4)}});
}

QJsonObject MeanDistanceResult::json() const {
    QJsonObject json = commonJson();
    addFocus(json, settings.curve.focus);
    json["mean_distance"] = meanDistance;
    json["ratio"] = ratio;
    json["simulated_mean"] = toJson(simulatedMean);
    json["p_mc"] = toJson(p);
    json["tail"] = toQString(chosen(distanceTails, settings.distanceTail).id);
    json["null_parameters"] = parametersJson(*study, parameters);
    return json;
}

} // namespace sympatry
