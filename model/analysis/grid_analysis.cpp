#include "model/analysis/grid_analysis.h"

#include "engine/statistics/curves/grid_simulation.h"
#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

std::shared_ptr<GridResult> summariseGrid(const std::shared_ptr<const Study>& study,
                                          const GridSimulation& simulation, const Settings& settings,
                                          const Progress& progress) {
    auto result = std::make_shared<GridResult>();
    result->classNames = study->classNames;
    std::vector<Value> p;
    for (const GridSimulation::Entry& entry : simulation.entries()) {
        const auto [from, to] = entry.request.classes;
        GridResult::Pair& pair = result->pairs.emplace_back();
        pair.focus = {study->classNames[*from], study->classNames[*to]};
        pair.problem = toQString(entry.problem.value_or(""));
        p.emplace_back();
        if (entry.problem)
            continue;
        const std::size_t width = entry.request.distances.size();
        Progress own{progress.replicates.slice(entry.offset, width), progress.requested, progress.state};
        const auto curve = summariseCurve(study, entry.request, simulation.null(),
                                          simulation.observed().subspan(entry.offset, width), own.replicates,
                                          settings.alpha);
        curve->settings = settings;
        curve->settings.curve.focus = pair.focus;
        curve->progress = std::move(own);
        pair.curve = curve;
        p.back() = curve->envelope.p;
    }
    p = benjaminiHochberg(p);
    for (std::size_t i = 0; i < p.size(); ++i)
        result->pairs[i].adjustedP = p[i];
    return result;
}

} // namespace

Job gridJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeStudy(data, settings.study);
        const CurveSettings& curve = settings.curve;
        const auto simulation = std::make_shared<const GridSimulation>(
            study->pattern, *study->window,
            CurveRequest{curve.function, {}, curve.distances, curve.correction},
            study->nullModel(settings.null), stop);
        return Prepared{
            simulation, curve.simulations, settings, study->distanceWarnings(settings.null.kind),
            [=](const Progress& progress) { return summariseGrid(study, *simulation, settings, progress); }};
    };
}

QString GridResult::title() const {
    return QString("%1 for all pairs, under %2")
        .arg(toQString(infoOf(settings.curve.function).id), toQString(infoOf(settings.null.kind).phrase));
}

QString GridResult::verdict() const {
    if (const auto reason = whyNoTest(Tail::Upper))
        return *reason;
    std::size_t tested = 0;
    std::size_t rejected = 0;
    std::size_t discovered = 0;
    for (const Pair& pair : pairs) {
        if (!pair.adjustedP)
            continue;
        ++tested;
        rejected += *pair.curve->envelope.p <= settings.alpha ? 1 : 0;
        discovered += *pair.adjustedP <= settings.alpha ? 1 : 0;
    }
    return QString(
               "Of %1, %2 from what is expected under %3, and %4 after false-discovery adjustment (global "
               "envelope tests, two-sided p ≤ %5, %6).")
        .arg(counted(tested, "curve"), counted(rejected, "differs", "differ"),
             toQString(infoOf(settings.null.kind).phrase), countText(discovered), significant(settings.alpha),
             progress.text());
}

TextTable GridResult::table() const {
    TextTable table{{"from", "to", "global_p", "global_p_bh", "mad_p", "dclf_p", "above", "below"}};
    for (const Pair& pair : pairs)
        if (const auto& curve = pair.curve)
            table << QStringList{pair.focus.from,
                                 pair.focus.to,
                                 exactOrMissing(curve->envelope.p),
                                 exactOrMissing(pair.adjustedP),
                                 exactOrMissing(curve->envelope.madP),
                                 exactOrMissing(curve->envelope.dclfP),
                                 curve->rangesOn(Departure::Side::Above),
                                 curve->rangesOn(Departure::Side::Below)};
    return table;
}

QString GridResult::text() const {
    return QString("%1, seed %2.\n\n").arg(title(), QString::number(settings.seed)) +
           aligned(forReading(table(), 2));
}

QStringList GridResult::replicateNames() const {
    QStringList names;
    for (const Pair& pair : pairs)
        for (const QString& r : pair.curve ? pair.curve->replicateNames() : QStringList())
            names << QString("%1 -> %2 at %3").arg(pair.focus.from, pair.focus.to, r);
    return names;
}

QJsonObject GridResult::json() const {
    QJsonArray curves;
    for (const Pair& pair : pairs) {
        QJsonObject object = pair.curve ? pair.curve->json() : QJsonObject{{"problem", pair.problem}};
        object["from"] = pair.focus.from;
        object["to"] = pair.focus.to;
        object["p_bh"] = toJson(pair.adjustedP);
        curves.append(object);
    }
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(classNames);
    json["pairs"] = curves;
    return json;
}

std::optional<std::size_t> GridResult::indexOf(const Focus& focus) const {
    const auto found =
        std::ranges::find(pairs, Focus{focus.from, focus.isPair() ? focus.to : focus.from}, &Pair::focus);
    return found == pairs.end() ? std::nullopt : std::optional<std::size_t>(found - pairs.begin());
}

} // namespace sympatry
