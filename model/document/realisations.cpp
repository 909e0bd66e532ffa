#include "model/document/realisations.h"

#include "engine/neighbours/neighbour_matrix.h"
#include "engine/random.h"
#include "engine/statistics/curves/mark_curve.h"
#include "engine/statistics/curves/simulated_curve.h"
#include "engine/statistics/mean_distance.h"
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/areal/areal_options.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"
#include "model/run/marks.h"
#include "model/run/plots.h"
#include "model/run/scope.h"

namespace sympatry {
namespace {

std::vector<double> replicateOf(const Simulation& simulation, std::uint64_t seed, std::size_t replicate) {
    Batch batch(seed, replicate, 1, simulation.width());
    simulation.simulate(batch, {});
    return {batch.row(0).begin(), batch.row(0).end()};
}

/// The rest all wear the marker of one of them.
Label labelInData(const DataSet& data, const QString& name, const Focus& focus) {
    if (data.classNames.contains(name))
        return data.labelOf(name);
    return data.classNames.front() == focus.from ? 1 : 0;
}

using LabelledPoints = std::vector<std::pair<Point, Label>>;

// Sorted, so that the order of drawing does not give the real map away.
Pattern sortedPattern(LabelledPoints all) {
    std::ranges::sort(all);
    Pattern pattern;
    for (const auto& [point, label] : all) {
        pattern.points.push_back(point);
        pattern.labels.push_back(label);
    }
    return pattern;
}

std::shared_ptr<const DataSet> mapOf(const DataSet& real, LabelledPoints all) {
    auto data = std::make_shared<DataSet>(DataSet{.source = real.source,
                                                  .columns = real.columns,
                                                  .frame = real.frame,
                                                  .pattern = sortedPattern(std::move(all)),
                                                  .classNames = real.classNames,
                                                  .classSizes = real.classSizes,
                                                  .bounds = real.bounds});
    data->rows.resize(data->pattern.size());
    return data;
}

std::shared_ptr<const DataSet> mapOf(const DataSet& real, const Sample& sample, const Focus& focus) {
    LabelledPoints all;
    for (const Point point : sample.from.places)
        all.emplace_back(point, focus.from.isEmpty() ? Label{0} : real.labelOf(focus.from));
    const Label second = labelInData(real, focus.to, focus);
    for (const Point point : focus.isPair() ? sample.to.places : std::span<const Point>())
        all.emplace_back(point, second);
    return mapOf(real, std::move(all));
}

/// Every class is drawn, since any of them can be the nearer neighbour.
Realisations ofCell(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto scope = makePairScope(data, settings);
    const ClassPair cell = scope->classPair(settings.focus);
    const Label row = *cell.from;
    const Label column = cell.to.value_or(row);
    const NullInfo& null = infoOf(settings.null.kind);
    std::vector<ClassPair> pairs{cell};
    for (std::size_t other = 0; null.movesPoints() && other < scope->pattern.classCount; ++other)
        if (other != row)
            pairs.push_back({row, static_cast<Label>(other)});
    const auto sampler = std::make_shared<const Sampler>(scope->pattern, *scope->window, pairs,
                                                         scope->stratifiedNull(settings), std::stop_token());
    const auto realised = [=, neighbourhood = settings[matrixNeighbourhood]](LabelledPoints all) {
        Pattern pattern = sortedPattern(all);
        pattern.classCount = scope->pattern.classCount;
        pattern.surface = scope->pattern.surface;
        const double count = neighbourMatrix(NeighbourGraph(pattern, neighbourhood),
                                             pattern)[row * pattern.classCount + column];
        std::vector<Label> inData;
        for (const QString& name : scope->classNames)
            inData.push_back(data->labelOf(name));
        for (auto& [point, label] : all)
            label = inData[label];
        return Realisation{mapOf(*data, std::move(all)), nullptr, {}, count};
    };
    const auto inPlace = [scope](const std::vector<Label>& labels) {
        LabelledPoints all;
        for (std::size_t i = 0; i < labels.size(); ++i)
            all.emplace_back(scope->pattern.points[i], labels[i]);
        return all;
    };
    const auto drawn = [=, seed = settings.seed](std::size_t replicate) {
        if (const LabelShuffle* shuffle = sampler->shuffleFor(cell)) {
            Random random(seed, replicate);
            return inPlace(shuffle->draw(random));
        }
        Sampler::Draw draw(*sampler, seed, replicate);
        LabelledPoints all;
        for (const Point point : draw.sampleOf(cell).from.places)
            all.emplace_back(point, row);
        for (const ClassPair pair : std::span(pairs).subspan(1))
            for (const Point point : draw.sampleOf(pair).to.places)
                all.emplace_back(point, *pair.to);
        return all;
    };
    return {.title = settings.focus.text(),
            .statisticName =
                QString("Count of %1 beside %2").arg(scope->classNames[column], scope->classNames[row]),
            .observed = realised(inPlace(scope->pattern.labels)),
            .simulated = [=](std::size_t replicate) { return realised(drawn(replicate)); }};
}

Realisations ofPoints(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const auto scope = makePairScope(data, settings, settings[curveWeighting]);
    const Focus focus = settings.focus;
    const ClassPair classes = scope->classPair(focus);
    const NullModel null = scope->stratifiedNull(settings);
    const std::shared_ptr<const SimulatedCurve> curve =
        simulateCurve(scope->pattern, *scope->window, curveRequest(settings, classes, *scope), null);
    const auto mean =
        std::make_shared<const MeanDistanceSimulation>(scope->pattern, *scope->window, classes, null);
    return {.title = focus.text(),
            .curveName = toQString(infoOf(settings[curveFunction]).formula),
            .statisticName = "Mean nearest-neighbour distance",
            .distances = curve->request().distances,
            .observed = {mapOf(*scope->data, mean->null().observed(classes), focus),
                         nullptr,
                         {curve->observed().begin(), curve->observed().end()},
                         mean->observed()},
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                Sampler::Draw draw(mean->null(), seed, replicate);
                return Realisation{mapOf(*scope->data, draw.sampleOf(classes), focus), nullptr,
                                   replicateOf(*curve, seed, replicate),
                                   replicateOf(*mean, seed, replicate).front()};
            }};
}

Realisations ofMarks(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    const MarkedScope marked = makeMarkedScope(data, settings);
    const auto scope = marked.scope;
    const auto curve = std::make_shared<const MarkCurve>(
        scope->pattern, *scope->window, curveRequest(settings, scope->classPair(settings.focus), *scope),
        scope->stratifiedNull(settings));
    const std::vector<double>& r = curve->request().distances;
    const std::size_t shortest = (r.size() + 3) / 4;
    // The points are in order already, so the marks keep theirs.
    DataSet drawn{.source = data->source,
                  .columns = data->columns,
                  .frame = data->frame,
                  .pattern = scope->pattern,
                  .rows = scope->rows,
                  .classNames = data->classNames,
                  .classSizes = data->classSizes,
                  .bounds = data->bounds};
    for (std::size_t i = 0; i < drawn.pattern.size(); ++i)
        drawn.pattern.labels[i] =
            labelInData(*data, scope->classNames[scope->pattern.labels[i]], settings.focus);
    const auto realised = [=, map = std::make_shared<const DataSet>(std::move(drawn))](
                              const std::vector<double>& marks, std::vector<double> values) {
        double sum = 0;
        double count = 0;
        for (const double value : std::span(values).first(shortest)) {
            if (!std::isnan(value)) {
                sum += value;
                ++count;
            }
        }
        if (count == 0)
            refuse("No two points are as close as the shortest distances. Choose longer ones, or a wider "
                   "kernel.");
        const auto [least, most] = std::ranges::minmax(marks);
        return Realisation{map, nullptr, std::move(values), sum / count,
                           std::make_shared<const MapLayers::Sizes>(MapLayers::Sizes{
                               map, marked.column, {marks.begin(), marks.end()}, std::max(-least, most)})};
    };
    const QString formula = toQString(infoOf(settings[curveFunction]).formula);
    return {.title = settings.focus.text(),
            .curveName = formula,
            .statisticName =
                "Mean of " + formula + " up to " + rangeText(r, shortest - 1, shortest - 1, data->frame.unit),
            .distances = r,
            .observed = realised(scope->pattern.marks, {curve->observed().begin(), curve->observed().end()}),
            .simulated = [=, seed = settings.seed](std::size_t replicate) {
                Random random(seed, replicate);
                std::vector<double> marks = scope->pattern.marks;
                for (std::size_t i = 0; const double mark : curve->draw(random))
                    marks[curve->targetIds()[i++]] = mark;
                return realised(marks, replicateOf(*curve, seed, replicate));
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
                                                   const Settings& settings, PageId page) {
    requireOnePlot(*data, settings.scope);
    const bool isOfCell = page == neighboursPage && data->classNames.contains(settings.focus.from) &&
                          data->classNames.contains(settings.focus.to);
    auto ofPlaces = isOfCell ? ofCell : ofPoints;
    if (settings.null.kind == NullKind::Marks)
        ofPlaces = ofMarks;
    Realisations made = data->units ? ofUnits(data, settings) : ofPlaces(data, settings);
    made.settings = settings;
    made.title += ", under " + toQString(infoOf(settings.null.kind).phrase);
    return std::make_shared<const Realisations>(std::move(made));
}

} // namespace sympatry
