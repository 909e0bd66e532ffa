#include "model/analyses/groups/group_sample.h"

#include "model/analyses/groups/group_options.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/settings/common_settings.h"

#include <map>

namespace sympatry {
namespace {

QStringList loneGroupsIn(const Scope& scope) {
    QStringList lone;
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    for (qsizetype group = 0; group < scope.classNames.size(); ++group)
        if (sizes[group] == 1)
            lone << scope.classNames[group];
    return lone;
}

void requireGroups(const Scope& scope) {
    if (scope.classNames.size() < 2)
        refuse(QString("There is only one group, %1, and this test compares two or more. Choose a class "
                       "column with several values, or open several files together.")
                   .arg(inQuotes(scope.classNames.front())),
               "--class");
    requireNoLoneGroup(scope);
}

[[noreturn]] void refuseMissing(const Table& table, std::uint32_t row, const QString& column) {
    refuse(QString("%1 has no value in column %2. Fill it in, or read only the rows that meet a condition on "
                   "that column.")
               .arg(table.locate(row), inQuotes(column)),
           "--where");
}

std::vector<double> valuesOf(const Scope& scope, const QString& column) {
    const Table& table = scope.data->table();
    const auto numbers = readNumbers(table, table.column(column));
    std::vector<double> values;
    for (const std::uint32_t row : scope.rows) {
        if (!numbers[row])
            refuseMissing(table, row, column);
        values.push_back(*numbers[row]);
    }
    return values;
}

/// A block for each stratum, and one for each group's restricted points.
std::vector<std::uint32_t> blocksOf(const Scope& scope, const Settings& settings) {
    constexpr std::size_t mostStrata = 5000;
    const Table& table = scope.data->table();
    const Column* strata = settings[strataColumn].isEmpty() ? nullptr : &table.column(settings[strataColumn]);
    const auto stratumOf = [strata](std::uint32_t row) { return strata ? strata->at(row) : "all"; };
    std::map<std::string_view, std::uint32_t> numbers;
    for (const std::uint32_t row : scope.rows) {
        if (isMissing(stratumOf(row)))
            refuseMissing(table, row, strata->name());
        numbers[stratumOf(row)];
    }
    if (numbers.size() > mostStrata)
        refuse(QString("Column %1 makes more than %2 strata. Choose a coarser one.")
                   .arg(inQuotes(strata->name()), countText(mostStrata)),
               "--strata");
    auto next = static_cast<std::uint32_t>(scope.pattern.classCount);
    for (auto& [name, number] : numbers)
        number = next++;
    const PointMask restricted = scope.nullModel(settings.null).restricted;
    std::vector<std::uint32_t> blocks(scope.rows.size());
    for (std::size_t i = 0; i < blocks.size(); ++i)
        blocks[i] = !restricted.empty() && restricted[i] ? scope.pattern.labels[i]
                                                         : numbers[stratumOf(scope.rows[i])];
    return blocks;
}

/// Returns the largest snap.
double checkNetwork(const Scope& scope, const Settings& settings) {
    const Network& network = *settings[groupNetwork];
    const std::vector<Point>& points = scope.pattern.points;
    const auto placeOf = [&](auto found, const std::vector<double>& among) {
        return scope.data->table().locate(scope.rows[found - among.begin()]);
    };
    const auto lengthText = [&](double value) {
        return withUnit(significant(value), scope.data->frame.unit);
    };
    std::vector<double> snaps(points.size());
    std::ranges::transform(points, snaps.begin(), [&](Point point) { return network.snap(point).distance; });
    const auto farthest = std::ranges::max_element(snaps);
    const double limit = longestSnap(settings);
    if (*farthest > limit)
        refuse(QString("%1 more than %2 off the network (farthest, by %3: %4). Check that both are in the "
                       "same coordinates, or allow a longer snap.")
                   .arg(counted(static_cast<std::size_t>(std::ranges::count_if(
                                    snaps, [limit](double snap) { return snap > limit; })),
                                "point lies", "points lie"),
                        lengthText(limit), lengthText(*farthest), placeOf(farthest, snaps)),
               "--snap");

    std::vector<double> paths(points.size());
    PathLengths(network, points).from(0, paths);
    if (const auto cutOff = std::ranges::find(paths, std::numeric_limits<double>::infinity());
        cutOff != paths.end())
        refuse(QString("No path along the network connects %1 with %2. Lines join only where they share a "
                       "vertex: close the gaps in a GIS, or leave out the points on the separate part.")
                   .arg(placeOf(paths.begin(), paths), placeOf(cutOff, paths)),
               "--network");
    return *farthest;
}

} // namespace

std::optional<std::string> whyNotForGroups(NullKind kind) {
    if (kind == NullKind::RandomLabelling || kind == NullKind::RestrictionSet)
        return std::nullopt;
    return "Whole patterns are compared by shuffling all the groups' labels at once. Choose random "
           "labelling, with or without a restriction set.";
}

void requireNoLoneGroup(const Scope& scope) {
    QStringList lone = loneGroupsIn(scope);
    std::ranges::transform(lone, lone.begin(), inQuotes);
    if (!lone.isEmpty())
        refuse(QString("%1 only one point, so there is no distance within the group. Drop %2 to go on.")
                   .arg(listed(lone, 8) + (lone.size() == 1 ? " has" : " each have"),
                        lone.size() == 1 ? "it" : "them"),
               "--keep");
}

std::shared_ptr<const Scope> makeGroupScope(const std::shared_ptr<const DataSet>& data,
                                            ScopeSettings settings) {
    auto whole = makeScope(data, settings);
    const QStringList lone = loneGroupsIn(*whole);
    if (lone.isEmpty() || whole->classNames.size() - lone.size() < 2)
        return whole;
    settings.classes = whole->classNames;
    settings.classes->removeIf([&](const QString& name) { return lone.contains(name); });
    Scope scope = *makeScope(data, settings);
    scope.warnings = whole->warnings;
    scope.warnings << QString("Left out, having only one point and so no distance within the group: %1.")
                          .arg(listed(lone, 12));
    return std::make_shared<const Scope>(std::move(scope));
}

GroupSample makeGroupSample(const Scope& scope, const Settings& settings) {
    requireGroups(scope);
    if (const auto reason = whyNotForGroups(settings.null.kind))
        refuse(toQString(*reason), "--null");
    if (!settings[usesLocation] && settings[responseColumns].isEmpty())
        refuse("Without location there is nothing to compare. Choose at least one response.", "--responses");
    const bool isPlanar = !settings[groupNetwork] && scope.pattern.surface == Surface::Plane;
    if (settings[usesLocation] && !isPlanar &&
        (!settings[heightColumn].isEmpty() || settings[locationPower] != 2))
        refuse("A z column and a Minkowski power of location go with plane coordinates only, not with great "
               "circles or a network. Take z as a response instead.",
               "--z and --location-power");

    GroupSample made{{.pattern = scope.pattern,
                      .usesLocation = settings[usesLocation],
                      .locationPower = settings[locationPower],
                      .network = settings[groupNetwork],
                      .power = settings[combiningPower],
                      .blocks = blocksOf(scope, settings)}};
    if (settings[usesLocation] && !settings[heightColumn].isEmpty())
        made.sample.heights = valuesOf(scope, settings[heightColumn]);
    for (const QString& name : settings[responseColumns]) {
        const std::vector<double>& values = made.sample.responses.emplace_back(valuesOf(scope, name));
        if (std::ranges::min(values) == std::ranges::max(values))
            refuse(QString(
                       "The response %1 is %2 for every point, so it cannot tell groups apart. Leave it out.")
                       .arg(inQuotes(name), exactText(values.front())),
                   "--responses");
    }
    if (settings[usesLocation] && settings[groupNetwork])
        made.largestSnap = checkNetwork(scope, settings);
    return made;
}

} // namespace sympatry
