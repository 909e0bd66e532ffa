#include "model/document/generation.h"

#include "engine/random.h"
#include "model/analyses/areal/areal_options.h"
#include "model/data/layer_edits.h"
#include "model/data/numbers.h"
#include "model/data/unit_set.h"
#include "model/messages.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

Opened withPositives(DataSet data, const std::vector<Label>& labels) {
    const QString name = "generated";
    Source source = *data.source;
    std::erase_if(source.table.columns, [&](const Column& column) { return column.name() == name; });
    source.table.addColumn(name);
    source.isGenerated = true;
    for (const bool positive : data.rowsWhere([&](std::size_t unit) { return labels[unit] != 0; }))
        source.table.columns.back().append(positive ? "1" : "0");
    data.source = std::make_shared<const Source>(std::move(source));
    Opened opened{std::make_shared<const DataSet>(std::move(data))};
    opened.settings.set(
        positiveUnits,
        positivesWhere(opened.data->table(), Condition::of({name, Comparison::Operator::Equal, {"1"}})));
    return opened;
}

/// Points that coincide share a row, with a count.
std::shared_ptr<const DataSet> pointsOf(const Generator& generator, const Generated& made,
                                        const DataSet* base) {
    std::map<std::pair<Label, Point>, std::size_t> counts;
    for (std::size_t i = 0; i < made.pattern.size(); ++i)
        ++counts[{made.pattern.labels[i],
                  base ? base->frame.toFile(made.pattern.points[i]) : made.pattern.points[i]}];
    const bool inDegrees = made.inDegrees || (base && base->frame.projection);
    const bool hasCounts =
        generator.family == Generator::Family::Groups && counts.size() < made.pattern.size();
    Source source{.table = {.fileName = toQString(generator.id), .placeName = "point"}, .isGenerated = true};
    Table& table = source.table;
    for (const char* name : {inDegrees ? "lon" : "x", inDegrees ? "lat" : "y", "class"})
        table.addColumn(name);
    std::map<Point, double> sizes;
    for (std::size_t i = 0; i < made.pattern.marks.size(); ++i)
        sizes[made.pattern.points[i]] = made.pattern.marks[i];
    if (hasCounts || !sizes.empty())
        table.addColumn(hasCounts ? "count" : "size");
    for (const auto& [entry, count] : counts) {
        const auto& [label, place] = entry;
        const QStringList cells{exactText(place.x), exactText(place.y),
                                base ? base->classNames[label] : QString(QChar('A' + label)),
                                sizes.contains(place) ? exactText(sizes[place]) : QString::number(count)};
        for (std::size_t copy = 0; copy < (hasCounts ? 1 : count); ++copy)
            table.appendRow(cells);
    }
    return makeDataSet(std::make_shared<const Source>(std::move(source)),
                       {.label = "class",
                        .unit = base ? base->frame.unit : QString(),
                        .count = hasCounts ? "count" : "",
                        .asWritten = true,
                        .meaning = base ? base->columns.meaning : ClassMeaning::Species});
}

} // namespace

BaseData baseDataOf(const std::shared_ptr<const DataSet>& base) {
    if (!base || base->units)
        return {base ? base->units : nullptr};
    return {.points = {base, &base->pattern}};
}

Opened generate(const Recipe& recipe) {
    const Generator& generator = generatorCalled(recipe.generator);
    const BaseData baseData = generator.baseFrom(baseDataOf(recipe.base));
    Random random(recipe.seed, 0, Random::generatorPart);
    const Generated made = generator.draw({generator.completed(recipe.values), baseData, random, {}});
    if (baseData.units)
        return withPositives(baseData.units == baseDataOf(recipe.base).units
                                 ? *recipe.base
                                 : *makeDataSet(gridSource(20, 20, 1)),
                             made.pattern.labels);
    if (made.pattern.size() == 0)
        refuse("This draw has no points in the square. Raise the counts, or make a new draw.");

    Opened opened{pointsOf(generator, made, baseData.points ? recipe.base.get() : nullptr)};
    if (made.habitat) {
        opened.data = withLayer(*opened.data, {made.habitat, "generated"});
        opened.settings.set(shownLayer, toQString(made.habitat->name));
    }
    if (made.window)
        opened.settings.scope.window = std::make_shared<const Window>(Window::rectangle(*made.window));
    opened.settings.scope.staysNearby = true;
    return opened;
}

} // namespace sympatry
