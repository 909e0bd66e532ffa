#include "model/analyses/curve/pair_wording.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"

namespace sympatry {

QString lengthText(const CurveResult& result, double length) {
    const QString& unit = result.scope->data->frame.unit;
    const std::array lengths{length, result.request.distances.back()};
    return rangeText(lengths, 0, 0, unit.isEmpty() ? "units" : unit);
}

QString emptyCoreClause(const CurveResult& result) {
    const PairSupport& support = result.support;
    const std::vector<double>& r = result.request.distances;
    if (support.stretches.empty() || !support.stretches.front().isShortage)
        return {};
    const double core = support.closest.value_or(r.back());
    if (support.closest && r[support.stretches.front().departure.first] >= core)
        return {};
    const Focus& focus = result.settings.focus;
    if (focus.isPair())
        return QString("No point of %1 is closer than %2 to %3")
            .arg(focus.to, lengthText(result, core), focus.from);
    const bool isNamed = !focus.from.isEmpty() && result.scope->data->classNames.size() > 1;
    return QString("No two %1 are closer than %2")
        .arg(isNamed ? focus.from + " points" : QString("points"), lengthText(result, core));
}

QStringList fewPairSentences(const CurveResult& result, std::size_t named) {
    const PairSupport& support = result.support;
    const std::vector<double>& r = result.request.distances;
    const auto where = [&](const std::vector<Departure>& departures) {
        Envelope these;
        for (const Departure& departure : departures)
            these.departures.push_back({Departure::Side::Above, departure.first, departure.last});
        return rangesOutside(these, Departure::Side::Above, r, result.scope->data->frame.unit);
    };
    std::vector<Departure> thin;
    std::vector<Departure> empty;
    std::size_t mostPairs = 0;
    bool coversNamed = false;
    for (const auto& [departure, pairs, isShortage] : support.stretches) {
        if (isShortage && pairs == 0 && support.closest && r[departure.first] > *support.closest)
            empty.push_back(departure);
        if (isShortage || pairs >= PairSupport::few)
            continue;
        thin.push_back(departure);
        mostPairs = std::max(mostPairs, pairs);
        coversNamed = coversNamed || (departure.first <= named && named <= departure.last);
    }
    QStringList sentences;
    if (!empty.empty())
        sentences << QString("There is no pair at all at %1.").arg(where(empty));
    if (thin.size() == 1)
        sentences << QString("The departure at %1 rests on only %2 of points.")
                         .arg(where(thin), counted(mostPairs, "pair"));
    else if (!thin.empty())
        sentences << QString("The departures at %1 each rest on at most %2 of points.")
                         .arg(where(thin), counted(mostPairs, "pair"));
    if (!coversNamed && support.pairsAt[named] < PairSupport::few)
        sentences << QString("The figure at %1 rests on only %2 of points.")
                         .arg(lengthText(result, r[named]), counted(support.pairsAt[named], "pair"));
    return sentences;
}

std::optional<Verdict> untestedVerdict(const CurveResult& result) {
    using enum Verdict::Outcome;
    const bool hasNoPairs = result.support.total == 0U;
    if (!hasNoPairs && result.couldReject)
        return std::nullopt;
    if (result.progress.state == Progress::State::Running)
        return Verdict{Undecided, "The first simulations are running"};
    if (hasNoPairs)
        return Verdict{.outcome = Withheld,
                       .statement = "No pair of these points lies at these distances, so nothing was tested",
                       .qualifiers = {"Choose longer distances, or a class with more points."}};
    return Verdict{
        .outcome = Withheld,
        .statement = "So many simulations give the same curve that no result could have been "
                     "significant",
        .qualifiers = {"Chance has too little to change here. Choose more points or longer "
                       "distances; if there are strata or a restriction set, leave more points free."}};
}

} // namespace sympatry
