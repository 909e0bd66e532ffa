#include "model/analysis/realisations.h"

#include "engine/random.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/mean_distance.h"
#include "model/analysis/areal_analysis.h"
#include "model/analysis/study.h"
#include "model/messages.h"

namespace sympatry {
namespace {

std::vector<double> replicateOf(const Simulation& simulation, std::uint64_t seed, std::size_t replicate) {
    Batch batch(seed, replicate, 1, simulation.width());
    simulation.simulate(batch, {});
    return {batch.row(0).begin(), batch.row(0).end()};
}

std::shared_ptr<const DataSet> mapOf(const DataSet& real, CurvePoints points, const Focus& focus) {
    auto data = std::make_shared<DataSet>(DataSet{.source = real.source,
                                                  .columns = real.columns,
                                                  .frame = real.frame,
                                                  .classNames = real.classNames,
                                                  .classSizes = real.classSizes,
                                                  .bounds = real.bounds});
    std::vector<std::pair<Point, Label>> all;
    for (const Point point : points.from)
        all.emplace_back(point, focus.from.isEmpty() ? Label{0} : real.labelOf(focus.from));
    for (const Point point : focus.isPair() ? points.to : std::span<const Point>())
        all.emplace_back(point, real.labelOf(focus.to));
    // Sorted, so that the order of drawing does not give the real map away.
    std::ranges::sort(all);
    for (const auto& [point, label] : all) {
        data->pattern.points.push_back(point);
        data->pattern.labels.push_back(label);
    }
    data->rows.resize(all.size());
    return data;
}

Realisations ofPoints(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto study = makeStudy(data, settings.study);
    const Focus focus = settings.curve.focus;
    const ClassPair classes = study->classPair(focus);
    const NullModel null = study->nullModel(settings.null);
    const auto curve = std::make_shared<const CurveSimulation>(
        study->pattern, *study->window,
        CurveRequest{settings.curve.function, classes, settings.curve.distances, settings.curve.correction},
        null);
    const auto mean =
        std::make_shared<const MeanDistanceSimulation>(study->pattern, *study->window, classes, null);
    return {.title = focus.text(),
            .curveName = toQString(infoOf(settings.curve.function).formula),
            .statisticName = "Mean nearest-neighbour distance",
            .distances = curve->request().distances,
            .observed = {mapOf(*data, curve->null().observed(classes), focus),
                         nullptr,
                         {curve->observed().begin(), curve->observed().end()},
                         mean->observed()},
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                CurveNull::Draw draw(curve->null(), seed, replicate);
                return Realisation{mapOf(*study->data, draw.pointsOf(classes), focus), nullptr,
                                   replicateOf(*curve, seed, replicate),
                                   replicateOf(*mean, seed, replicate).front()};
            }};
}

Realisations ofUnits(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto study = makeArealStudy(data, settings, {});
    const auto realised = [study, real = settings.areas.positives](const std::vector<Label>& labels) {
        Positives positives{RowMask(real->rows.size()), real->missing};
        for (std::size_t unit = 0; unit < labels.size(); ++unit)
            positives.rows[study->rows[unit]] = labels[unit] != 0;
        const ArealGeometry& geometry = study->simulation->geometry();
        std::vector<double> curve(geometry.radii.size());
        geometry.proportion.evaluate(labels, curve, {});
        return Realisation{study->data, std::make_shared<const Positives>(std::move(positives)), curve,
                           geometry.contiguity.isEmpty() ? curve.back() : geometry.contiguity.moranI(labels)};
    };
    return {.title = "Positive units",
            .curveName = "M(r)",
            .statisticName =
                study->simulation->geometry().contiguity.isEmpty() ? "M at the largest radius" : "Moran’s I",
            .distances = study->radii(),
            .observed = realised(study->simulation->labels()),
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                Random random(seed, replicate);
                return realised(study->simulation->shuffle().draw(random));
            }};
}

} // namespace

std::shared_ptr<const Realisations> realisationsOf(const std::shared_ptr<const DataSet>& data,
                                                   const Settings& settings) {
    Realisations made = data->units ? ofUnits(data, settings) : ofPoints(data, settings);
    made.settings = settings;
    made.title += ", under " + toQString(infoOf(settings.null.kind).phrase);
    return std::make_shared<const Realisations>(std::move(made));
}

} // namespace sympatry
