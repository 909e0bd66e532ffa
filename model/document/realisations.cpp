#include "model/document/realisations.h"

#include "engine/random.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/mean_distance.h"
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/areal/areal_options.h"
#include "model/analyses/curve/curve_options.h"
#include "model/messages.h"
#include "model/run/scope.h"

namespace sympatry {
namespace {

std::vector<double> replicateOf(const Simulation& simulation, std::uint64_t seed, std::size_t replicate) {
    Batch batch(seed, replicate, 1, simulation.width());
    simulation.simulate(batch, {});
    return {batch.row(0).begin(), batch.row(0).end()};
}

std::shared_ptr<const DataSet> mapOf(const DataSet& real, const Sample& sample, const Focus& focus) {
    auto data = std::make_shared<DataSet>(DataSet{.source = real.source,
                                                  .columns = real.columns,
                                                  .frame = real.frame,
                                                  .classNames = real.classNames,
                                                  .classSizes = real.classSizes,
                                                  .bounds = real.bounds});
    std::vector<std::pair<Point, Label>> all;
    for (const Point point : sample.from.places)
        all.emplace_back(point, focus.from.isEmpty() ? Label{0} : real.labelOf(focus.from));
    for (const Point point : focus.isPair() ? sample.to.places : std::span<const Point>())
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
    const auto scope = makeScope(data, settings.scope);
    const Focus focus = settings.focus;
    const ClassPair classes = scope->classPair(focus);
    const NullModel null = scope->stratifiedNull(settings);
    const auto curve = std::make_shared<const CurveSimulation>(
        scope->pattern, *scope->window, curveRequest(settings, classes, *scope->window), null);
    const auto mean =
        std::make_shared<const MeanDistanceSimulation>(scope->pattern, *scope->window, classes, null);
    return {.title = focus.text(),
            .curveName = toQString(infoOf(settings[curveFunction]).formula),
            .statisticName = "Mean nearest-neighbour distance",
            .distances = curve->request().distances,
            .observed = {mapOf(*data, curve->null().observed(classes), focus),
                         nullptr,
                         {curve->observed().begin(), curve->observed().end()},
                         mean->observed()},
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                Sampler::Draw draw(curve->null(), seed, replicate);
                return Realisation{mapOf(*scope->data, draw.sampleOf(classes), focus), nullptr,
                                   replicateOf(*curve, seed, replicate),
                                   replicateOf(*mean, seed, replicate).front()};
            }};
}

Realisations ofUnits(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto scope = makeArealScope(data, settings, {});
    const auto realised = [scope, real = settings[positiveUnits]](const std::vector<Label>& labels) {
        Positives positives{RowMask(real->rows.size()), real->missing};
        for (std::size_t unit = 0; unit < labels.size(); ++unit)
            positives.rows[scope->rows[unit]] = labels[unit] != 0;
        const ArealGeometry& geometry = scope->simulation->geometry();
        std::vector<double> curve(geometry.radii.size());
        geometry.proportion.evaluate(labels, curve, {});
        return Realisation{scope->data, std::make_shared<const Positives>(std::move(positives)), curve,
                           geometry.contiguity.isEmpty() ? curve.back() : geometry.contiguity.moranI(labels)};
    };
    return {.title = "Positive units",
            .curveName = "M(r)",
            .statisticName =
                scope->simulation->geometry().contiguity.isEmpty() ? "M at the largest radius" : "Moran’s I",
            .distances = scope->radii(),
            .observed = realised(scope->simulation->labels()),
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                Random random(seed, replicate);
                return realised(scope->simulation->shuffle().draw(random));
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
