#include "model/analyses/study/study_analysis.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/plot_parts.h"

#include <set>

namespace sympatry {
namespace {

using Role = Plot::Role;

struct Entry {
    QString name;
    std::optional<double> x;
    Estimate estimate;
    std::optional<double> published;
};

Plot entriesPlot(const std::vector<Entry>& entries, bool isRate) {
    const bool isCurve = entries.front().x.has_value();
    Plot plot;
    Plot::Layer band{Role::Pointwise, isRate ? "95% confidence" : "95% of trials"};
    Plot::Layer ours{isCurve ? Role::Observed : Role::Estimate, "this study"};
    Plot::Layer theirs{Role::Mark, "published"};
    for (const Entry& entry : entries) {
        const double x = entry.x.value_or(static_cast<double>(ours.x.size() + 1));
        const auto known = [&](double value) {
            return entry.estimate.value ? std::optional(value) : std::nullopt;
        };
        ours.x.push_back(x);
        ours.y.push_back(known(*entry.estimate.value));
        theirs.y.push_back(entry.published);
        for (const double offset : isCurve ? std::vector{0.0} : std::vector{-0.12, 0.12, 0.5}) {
            band.x.push_back(x + offset);
            band.y.push_back(offset < 0.5 ? known(entry.estimate.high) : std::nullopt);
            band.floor.push_back(offset < 0.5 ? known(entry.estimate.low) : std::nullopt);
        }
        if (!isCurve)
            plot.categories << entry.name;
    }
    theirs.x = ours.x;
    plot.readout = [entries, xs = ours.x](double x) {
        const Entry& entry = entries[nearestIndex(xs, x)];
        return entry.estimate.value
                   ? QString("<nobr><b>%1</b><br>%2 (%3 to %4)</nobr>")
                         .arg(entry.name.toHtmlEscaped(), significant(*entry.estimate.value),
                              significant(entry.estimate.low), significant(entry.estimate.high))
                   : QString();
    };
    plot.layers = {band, theirs, ours};
    return plot;
}

/// Halfway to the neighbouring values.
Range tileAround(const std::set<double>& all, double value) {
    const auto at = all.find(value);
    if (all.size() == 1)
        return {value - 0.5, value + 0.5};
    const double before = at != all.begin() ? value - *std::prev(at) : *std::next(at) - value;
    const double after = std::next(at) != all.end() ? *std::next(at) - value : before;
    return {value - before / 2, value + after / 2};
}

Plot heatMap(const StudyPlan& plan, const std::vector<Entry>& entries, bool isRate) {
    std::set<double> xs;
    std::set<double> ys;
    double largest = isRate ? 1 : 1e-300;
    for (std::size_t each = 0; each < entries.size(); ++each) {
        xs.insert(*plan.cases[each].x);
        ys.insert(*plan.cases[each].y);
        largest = std::max(largest, std::abs(*entries[each].estimate.value));
    }
    Plot plot;
    for (std::size_t each = 0; each < entries.size(); ++each) {
        const Range across = tileAround(xs, *plan.cases[each].x);
        const Range up = tileAround(ys, *plan.cases[each].y);
        if (const Value value = entries[each].estimate.value)
            plot.layers.push_back({Role::Tile,
                                   "",
                                   {across.low, across.high},
                                   {up.high, up.high},
                                   {up.low, up.low},
                                   *value / largest});
    }
    // The legend shows the highest and lowest tiles, and the one nearest to halfway between them.
    std::ranges::stable_sort(plot.layers, std::greater(), &Plot::Layer::heat);
    QStringList named;
    for (const double share : {0.0, 1.0, 0.5}) {
        if (plot.layers.empty())
            break;
        const double heat = std::lerp(plot.layers.front().heat, plot.layers.back().heat, share);
        Plot::Layer& tile = *std::ranges::min_element(
            plot.layers, {}, [heat](const Plot::Layer& layer) { return std::abs(layer.heat - heat); });
        if (const QString name = significant(tile.heat * largest, 2); !named.contains(name))
            named << (tile.name = name);
    }
    return plot;
}

} // namespace

Plot StudyResult::plot(std::size_t column) const {
    const StudyPlan& plan = this->plan();
    const std::vector<StudyResult::Column> columns = this->columns();
    const Outcome& outcome = simulation->outcomes()[columns[column].outcome];
    const bool isRate = outcome.kind == Outcome::Kind::P;
    std::vector<Entry> entries;
    for (std::size_t each = 0; plan.cases.size() > 1 && each < plan.cases.size(); ++each)
        entries.push_back({toQString(plan.cases[each].label), plan.cases[each].x, estimates[each][column],
                           published(each, columns[column])});
    for (std::size_t other = 0; plan.cases.size() == 1 && other < columns.size(); ++other) {
        const Outcome& its = simulation->outcomes()[columns[other].outcome];
        const bool isSingle = outcome.shape == Outcome::Shape::Single;
        if (isSingle ? its.shape == outcome.shape && its.kind == outcome.kind : &its == &outcome)
            entries.push_back({columns[other].part, {}, estimates[0][other], published(0, columns[other])});
    }

    Plot plot = plan.yName.empty() ? entriesPlot(entries, isRate) : heatMap(plan, entries, isRate);
    plot.title = toQString(outcome.shape == Outcome::Shape::Single ? plan.name : outcome.name);
    if (plan.cases.size() > 1)
        plot.title = columns[column].name;
    plot.yTitle = isRate ? "Rejection rate" : "Mean";
    if (!plan.yName.empty()) {
        plot.title += isRate ? ": rejection rate" : ": mean";
        plot.yTitle = toQString(plan.yName);
    }
    plot.xTitle = toQString(plan.xName);

    if (isRate && plan.yName.empty()) {
        const double level = outcome.level.value_or(settings.alpha);
        const double pad = plot.categories.isEmpty() ? 0 : 0.5;
        const std::vector<double>& xs = plot.layers.back().x;
        plot.layers.push_back({Role::Mean, "level", {xs.front() - pad, xs.back() + pad}, {level, level}});
    }
    plot.table = lazily(&StudyResult::table);
    return plot;
}

std::optional<Plot> StudyResult::plotOfAllTests() const {
    if (plan().cases.size() < 2 || !plan().yName.empty())
        return std::nullopt;
    Plot plot{.title = toQString(plan().name),
              .xTitle = toQString(plan().xName),
              .yTitle = "Rejection rate",
              .table = lazily(&StudyResult::table)};
    std::vector<double> xs;
    for (const StudyCase& each : plan().cases) {
        xs.push_back(each.x.value_or(static_cast<double>(xs.size() + 1)));
        if (!each.x)
            plot.categories << toQString(each.label);
    }
    for (std::size_t outcome = 0; outcome < simulation->outcomes().size(); ++outcome) {
        const Outcome& test = simulation->outcomes()[outcome];
        if (test.kind != Outcome::Kind::P || test.shape != Outcome::Shape::Single)
            continue;
        Curve rates;
        for (const std::vector<Estimate>& ofCase : estimates) {
            const Value rate = ofCase[simulation->startOf(outcome)].value;
            rates.push_back(rate ? std::optional(*rate) : std::nullopt);
        }
        plot.addSeries(toQString(test.name), xs, rates);
    }
    if (plot.layers.size() < 2)
        return std::nullopt;
    plot.layers.push_back({Role::Mean, "level", {xs.front(), xs.back()}, {settings.alpha, settings.alpha}});
    return plot;
}

} // namespace sympatry
