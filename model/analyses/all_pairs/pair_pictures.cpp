#include "engine/statistics/curves/grid_simulation.h"
#include "model/analyses/all_pairs/all_pairs_analysis.h"
#include "model/format.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"
#include "model/run/plot_parts.h"

namespace sympatry {
namespace {

/// To follow a picture's note. Empty where no pair can have a grade.
QString cornerNote(const Settings& settings) {
    if (!keepsClumps(settings.null.kind) || !relatesPlaces(settings[curveFunction]))
        return {};
    return " Corners: " + gradeKey(Grade::HoldsWeighted);
}

} // namespace

bool GridResult::hasGrid() const {
    return firstCurve() && std::cmp_less_equal(classNames.size(), GridSimulation::mostClasses) &&
           std::ssize(pairs) == classNames.size() * classNames.size();
}

PlotGrid GridResult::grid() const {
    const CurveResult& first = *firstCurve();
    PlotGrid grid{
        .title = title(),
        .names = classNames,
        .note =
            QString(
                "%1 from row to column, r up to %2; %3 global envelopes, unadjusted, each on its own scale")
                .arg(toQString(infoOf(first.request.function).id),
                     withUnit(significant(first.request.distances.back()), first.scope->data->frame.unit),
                     percent(1 - settings.alpha)),
        .table = lazily(&CurveFamily::table)};
    if (const QString key = cornerNote(settings); !key.isEmpty())
        grid.note += "." + key;
    for (const Pair& pair : pairs) {
        grid.corners.push_back(pair.curve ? cornerFor(pair.curve->grade()) : Corner::None);
        Plot& plot = grid.plots.emplace_back(pair.curve ? pair.curve->plot() : Plot());
        std::erase_if(plot.layers, [](const Plot::Layer& layer) {
            return layer.role == Plot::Role::Pointwise || layer.role == Plot::Role::Thin;
        });
    }
    return grid;
}

std::size_t GridResult::distanceIn(const Settings& view) const {
    const std::vector<double>& r = firstCurve()->request.distances;
    return view[shownDistance] > 0 ? nearestIndex(r, view[shownDistance]) : (r.size() - 1) / 4;
}

std::optional<HeatTable> GridResult::heatTableFor(const Settings& view) const {
    const CurveResult* first = firstCurve();
    if (!first)
        return std::nullopt;
    const std::size_t at = distanceIn(view);
    const auto count = static_cast<std::size_t>(classNames.size());
    const QString place =
        "r = " + rangeText(first->request.distances, at, at, first->scope->data->frame.unit);
    HeatTable heat{
        .title = title() + ", at " + place,
        .rows = classNames,
        .columns = classNames,
        .cells = std::vector<HeatTable::Cell>(count * count),
        .scaleLabels = {"÷4", "as expected", "×4"},
        .note =
            QString(
                "From row to column. Dot: outside its %1 global envelope here, unadjusted. Grey: no test.")
                .arg(percent(1 - settings.alpha)),
        .table = lazily(&CurveFamily::table)};
    heat.note += cornerNote(settings);
    for (std::size_t i = 0; i < pairs.size(); ++i)
        if (const auto& curve = pairs[i].curve; curve && !pairs[i].isWithheld())
            heat.cells[i] = {curve->heatAt(at), curve->sideAt(at).has_value(), cornerFor(curve->grade())};
    if (const auto index = indexOf(view.focus))
        heat.current = {*index / count, *index % count};
    heat.tip = [self = std::static_pointer_cast<const GridResult>(shared_from_this()), count, at,
                place](std::size_t row, std::size_t column) -> QString {
        if (row * count + column >= self->pairs.size())
            return "Not done yet.";
        const Pair& pair = self->pairs[row * count + column];
        if (!pair.curve)
            return pair.focus.text() + ": " + pair.problem;
        const auto ratio = pair.curve->ratioAt(at);
        return pair.focus.text() +
               (ratio ? QString(": %1 times chance at %2. ").arg(significant(*ratio), place) : ". ") +
               self->briefRemarkOn(pair);
    };
    heat.choose = [names = classNames](Settings& all, std::size_t row, std::size_t column) {
        all.focus = {names[static_cast<qsizetype>(row)], names[static_cast<qsizetype>(column)]};
    };
    return heat;
}

std::optional<Plot> GridResult::sharesPlot() const {
    const CurveResult* first = firstCurve();
    if (!first)
        return std::nullopt;
    const std::vector<double>& r = first->request.distances;
    std::array<Curve, 3> shares;
    shares.fill(Curve(r.size(), 0.0));
    auto& [above, below, within] = shares;
    std::size_t tested = 0;
    for (const Pair& pair : pairs) {
        if (!pair.focus.isPair() || !pair.adjustedP || pair.isWithheld())
            continue;
        ++tested;
        for (const Departure& departure : pair.curve->envelope.departures)
            for (std::size_t i = departure.first; i <= departure.last; ++i)
                ++*(departure.side == Departure::Side::Above ? above : below)[i];
    }
    if (tested == 0)
        return std::nullopt;
    ResultTable table{"shares",
                      {{"r"},
                       {"above_percent", "Above (%)"},
                       {"below_percent", "Below (%)"},
                       {"within_percent", "Within (%)"}}};
    for (std::size_t i = 0; i < r.size(); ++i) {
        *above[i] *= 100 / static_cast<double>(tested);
        *below[i] *= 100 / static_cast<double>(tested);
        within[i] = 100 - *above[i] - *below[i];
        table.add({r[i], above[i], below[i], within[i]});
    }
    using enum CurveKind;
    const bool risesWithNeighbours =
        std::ranges::count(std::array{K, L, PairCorrelation, ORing, G}, first->request.function) > 0;
    Plot plot{.title = QString("%1 of %2, under %3")
                           .arg(toQString(infoOf(first->request.function).id),
                                counted(tested, "ordered pair"), nullPhrase()),
              .xTitle = axisTitle("Distance r", first->scope->data->frame.unit, 1),
              .yTitle = "Pairs (%)",
              .table = [table] { return table; },
              .isOverDistance = true};
    plot.addSeries(risesWithNeighbours ? "repelled" : "below", r, below);
    plot.addSeries(risesWithNeighbours ? "attracted" : "above", r, above);
    plot.addSeries("neither", r, within);
    plot.readout = [table, r](double x) {
        const ResultTable::Row& row = table.rows[nearestIndex(r, x)];
        return QString("<nobr><b>r = %1</b><br>above %2%<br>below %3%</nobr>")
            .arg(row[0].rounded(), row[1].rounded(), row[2].rounded());
    };
    return plot;
}

std::vector<Picture> GridResult::pictures() const {
    std::vector<Picture> all;
    if (hasGrid())
        all.emplace_back(grid());
    if (auto heat = heatTableFor({}))
        all.emplace_back(std::move(*heat));
    if (auto shares = sharesPlot())
        all.emplace_back(std::move(*shares));
    return all;
}

} // namespace sympatry
