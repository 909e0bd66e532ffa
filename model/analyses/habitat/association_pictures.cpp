#include "model/analyses/habitat/association_analysis.h"
#include "model/format.h"
#include "model/run/plot_parts.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

enum class Shown { Shares, Density };

struct BinValues {
    double from;
    double to;
    std::optional<double> used;
    double available;
    std::optional<double> low;
    std::optional<double> high;
};

std::vector<BinValues> binValuesOf(const AssociationResult& result, const AssociationResult::Test& test,
                                   Shown shown) {
    const AssociationSimulation::Entry& entry = *test.entry;
    const LayerBins& bins = shown == Shown::Shares ? entry.offer->even : entry.offer->equalArea;
    const std::size_t first = shown == Shown::Shares ? entry.evenAt() : entry.equalAreaAt();
    const double points = result.simulation->observed()[entry.offset];
    std::vector<BinValues> all;
    for (std::size_t i = 0; i < bins.size(); ++i) {
        BinValues& bin = all.emplace_back(BinValues{
            bins.edges[i],
            bins.edges[i + 1],
            {},
            shown == Shown::Shares ? 100 * bins.areas[i] / entry.offer->area : points / entry.offer->area,
            {},
            {}});
        if (bins.areas[i] == 0 || points == 0)
            continue;
        const double scale = shown == Shown::Shares ? 100 : points / bins.areas[i];
        bin.used = scale * result.simulation->observed()[first + i];
        std::vector<double> values =
            result.simulation->comparable(entry, first + i, result.progress.replicates);
        std::erase_if(values, [](double value) { return std::isnan(value); });
        const auto rank = static_cast<std::ptrdiff_t>(
            result.settings.alpha / 2 * static_cast<double>(values.size() + 1) + 1e-9);
        if (rank == 0)
            continue;
        std::ranges::nth_element(values, values.begin() + rank - 1);
        bin.low = scale * std::max(0.0, values[rank - 1]);
        std::ranges::nth_element(values, values.end() - rank);
        bin.high = scale * *(values.end() - rank);
    }
    return all;
}

Plot associationPlot(const AssociationResult& result, const AssociationResult::Test& test, Shown shown) {
    using enum Plot::Role;
    const std::vector<BinValues> bins = binValuesOf(result, test, shown);
    const Layer& layer = test.layer();
    const QString& unit = result.scope->data->frame.unit;
    Plot::Layer band{.role = Pointwise, .name = percent(1 - result.settings.alpha) + " of moved maps"};
    Plot::Layer available{.role = Mean, .name = shown == Shown::Shares ? "available" : "mean density"};
    Plot::Layer used{.role = layer.isCategorical() ? Estimate : Observed,
                     .name = shown == Shown::Shares ? "used" : "observed"};
    Plot plot{.title = QString(shown == Shown::Shares ? "Used and available %1, %2" : "Density by %1, %2")
                           .arg(toQString(layer.name), test.className),
              .xTitle = toQString(layer.name),
              .yTitle = shown == Shown::Shares ? "Share (%)"
                                               : "Points per " + (unit.isEmpty() ? "unit" : unit) + "²",
              .names = result.scope->classNames};
    ResultTable table{"bins",
                      {{"bin", "Bin"},
                       {"observed", "Observed"},
                       {"available", "Available"},
                       {"lower", "Lower"},
                       {"upper", "Upper"}}};
    for (std::size_t i = 0; const BinValues& bin : bins) {
        const double middle = layer.isCategorical() ? static_cast<double>(i + 1) : (bin.from + bin.to) / 2;
        const QString name = layer.isCategorical()
                                 ? toQString(layer.categories[i++])
                                 : significant(bin.from, 4) + " to " + significant(bin.to, 4);
        table.add({name, bin.used, bin.available, bin.low, bin.high});
        used.x.push_back(middle);
        used.y.push_back(bin.used);
        if (layer.isCategorical())
            plot.categories << name;
        addStep(band, middle, bin.high, bin.low, layer.isCategorical());
        addStep(available, middle, bin.available, {}, layer.isCategorical());
    }
    available.floor.clear();
    plot.layers = {band, available, used};
    plot.table = [table] { return table; };
    plot.readout = [table, xs = used.x](double x) {
        const ResultTable::Row& row = table.rows[nearestIndex(xs, x)];
        return QString("<nobr><b>%1</b><br>observed %2<br>available %3<br>moved %4 to %5</nobr>")
            .arg(row[0].exact().toHtmlEscaped(), row[1].rounded(), row[2].rounded(), row[3].rounded(),
                 row[4].rounded());
    };
    return plot;
}

/// Of a category, log₂ of used over available, by 2; of a mean, its distance from the available one in
/// standard deviations.
std::optional<double> heatOf(const AssociationResult::Test& test,
                             const AssociationResult::Statistic& statistic) {
    if (std::isnan(statistic.observed) || (test.layer().isCategorical() && statistic.available == 0))
        return std::nullopt;
    return std::clamp(test.layer().isCategorical()
                          ? std::log2(statistic.observed / statistic.available) / 2
                          : (statistic.observed - statistic.available) / test.entry->offer->deviation,
                      -1.0, 1.0);
}

} // namespace

const AssociationResult::Test& AssociationResult::testFor(const Settings& view) const {
    return *std::ranges::max_element(tests, {}, [&](const Test& test) {
        return std::pair(test.className == view.focus.from, toQString(test.layer().name) == view[shownLayer]);
    });
}

std::optional<Plot> AssociationResult::plotFor(std::size_t pane, const Settings& view) const {
    return associationPlot(*this, testFor(view), pane == 0 ? Shown::Shares : Shown::Density);
}

QString AssociationResult::remarkFor(std::size_t pane, const Settings& view) const {
    if (pane == 0)
        return verdictOn({testFor(view).className}).text();
    return "The band holds for each step taken alone, and is no test.";
}

std::optional<HeatTable> AssociationResult::heatTableFor(const Settings& view) const {
    if (!settings[habitatOfEachClass])
        return std::nullopt;
    HeatTable heat{
        .title = "Association with habitat, by " +
                 QString(settings[habitatTest] == HabitatTest::Shift ? "random shifts" : "torus translation"),
        .scaleLabels = {"less",
                        settings[habitatTest] == HabitatTest::Shift ? "as the area" : "as all the stems",
                        "more"},
        .note = QString("• Adjusted p ≤ %1. Full colour: ×4 or ÷4 in a category; 1 standard deviation of a "
                        "numeric layer.")
                    .arg(significant(settings.alpha))};
    std::vector<std::pair<const Test*, std::size_t>> sources;
    for (const Test& test : tests) {
        if (heat.rows.size() == static_cast<qsizetype>(test.entry->group))
            heat.rows << test.className;
        for (std::size_t i = 0; i < test.statistics.size(); ++i) {
            if (test.entry->group == 0)
                heat.columns << toQString(test.layer().name) +
                                    (test.layer().isCategorical()
                                         ? " " + toQString(test.layer().categories[i])
                                         : "");
            heat.cells.push_back({heatOf(test, test.statistics[i]), isFound(test.statistics[i])});
            sources.emplace_back(&test, i);
        }
    }
    heat.current = {testFor(view).entry->group, {}};
    const auto self = std::static_pointer_cast<const AssociationResult>(shared_from_this());
    const auto sourceOf = [sources, self, columns = static_cast<std::size_t>(heat.columns.size())](
                              std::size_t row, std::size_t column) {
        return sources[row * columns + column];
    };
    heat.tip = [=](std::size_t row, std::size_t column) {
        const auto [test, statistic] = sourceOf(row, column);
        return test->className + ": " +
               (test->statistics[statistic].couldReject ? self->findingText(*test, statistic) : "no test");
    };
    heat.choose = [=](Settings& all, std::size_t row, std::size_t column) {
        const Test& test = *sourceOf(row, column).first;
        all.focus = {test.className, test.className};
        all.set(shownLayer, toQString(test.layer().name));
    };
    heat.table = lazily(&AssociationResult::table);
    return heat;
}

std::vector<Picture> AssociationResult::pictures() const {
    std::vector<Picture> all;
    if (auto heat = heatTableFor({}))
        all.emplace_back(std::move(*heat));
    for (const Test& test : tests) {
        if (!settings[habitatOfEachClass]) {
            all.emplace_back(associationPlot(*this, test, Shown::Shares));
            all.emplace_back(associationPlot(*this, test, Shown::Density));
        }
        if (test.entry->group == 0)
            all.emplace_back(ResultMap{scope->data, settings.focus.from, toQString(test.layer().name)});
    }
    return all;
}

} // namespace sympatry
