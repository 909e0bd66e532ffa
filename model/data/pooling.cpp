#include "model/data/pooling.h"

#include "model/data/column_names.h"
#include "model/data/plant_key.h"
#include "model/data/reading_concerns.h"
#include "model/messages.h"

#include <numbers>
#include <numeric>
#include <unordered_map>

namespace sympatry {
namespace {

constexpr const char* censusNames = "(census|survey|inventory|inv|visit|sampling|sample|meas|measurement|obs)"
                                    "?(year|yr)|jahr|año|ano|année|annee|"
                                    "(plot)?(census|survey|inventory|visit|campaign)(id|n|no|nr|num|number)?";
constexpr const char* timeNames = ".*(date|year|census|season|month|period|round|time|week|day).*";

/// Two rows on one spot.
struct Repeat {
    std::uint32_t earlier;
    std::uint32_t later;
    bool isOfOneClass;
};

// The points are sorted by place. Those of a row with a count are no repeats.
std::vector<Repeat> repeatsIn(const DataSet& data) {
    std::vector<Repeat> repeats;
    for (std::size_t i = 1; i < data.rows.size(); ++i)
        if (data.pattern.points[i] == data.pattern.points[i - 1] && data.rows[i] != data.rows[i - 1] &&
            data.plots.of(data.rows[i]) == data.plots.of(data.rows[i - 1]))
            repeats.push_back(
                {data.rows[i - 1], data.rows[i], data.pattern.labels[i - 1] == data.pattern.labels[i]});
    // Rounding puts the odd pair on one spot in any large map.
    if (repeats.size() < 2 || repeats.size() * 100 < data.rows.size())
        repeats.clear();
    return repeats;
}

double shareDiffering(const Column& column, std::span<const Repeat> repeats) {
    const auto differing = std::ranges::count_if(
        repeats, [&](const Repeat& repeat) { return column.at(repeat.earlier) != column.at(repeat.later); });
    return static_cast<double>(differing) / static_cast<double>(std::max<std::size_t>(repeats.size(), 1));
}

/// Those of the columns that could split the points, and are not already their classes or plots.
std::vector<const Column*> groupings(const DataSet& data, std::vector<const Column*> columns,
                                     const RowMask& used) {
    std::erase_if(columns, [&](const Column* column) {
        return data.columns.plot.names().contains(column->name()) || column->name() == data.columns.label ||
               column->name() == data.columns.secondLabel || distinctValuesOf(*column, 2, used).size() < 2;
    });
    return columns;
}

std::vector<const Column*> censusColumnsOf(const DataSet& data, const RowMask& used) {
    return groupings(data, columnsNamed(data.table(), censusNames), used);
}

QString valuesText(const Column& column, const RowMask& used) {
    QStringList values = distinctValuesOf(column, 5, used);
    std::ranges::sort(values, naturallyBefore);
    for (QString& value : values)
        value = value.left(30);
    return values.size() < 5 ? listed(values) : values.first(3).join(", ") + " and more";
}

FollowUp onePointASpot() {
    return {.text = "One Point a Spot",
            .tip = "Keep one row of each class on each spot",
            .reread = [](ColumnChoice& columns) { columns.coincident = Coincident::DropRepeats; }};
}

Cautions stackCautions(const DataSet& data, std::span<const Repeat> repeats) {
    Cautions found;
    if (repeats.empty())
        return found;
    const QString finding = QString("Stacked rows: %1 on the spot of another. Each counts as an individual, "
                                    "which looks like clustering.")
                                .arg(counted(repeats.size(), "row is", "rows are"));
    const bool hasPlants = !data.columns.onePer.isEmpty();
    if (const PlantKey key = hasPlants ? PlantKey() : proposePlantKey(data); !key.isEmpty()) {
        const QString stems = plantKeyText(key, data.frame.unit);
        found.add(concerns::stackedStems,
                  finding +
                      QString(" Rows with %1 seem to be stems of one plant: keep one of each.").arg(stems),
                  {{.text = "One Stem a Tree",
                    .tip = QString("Of the rows with %1, keep the largest").arg(stems),
                    .reread = [key](ColumnChoice& columns) { columns.onePer = key; }}});
        return found;
    }
    // Plants that have tags of their own can share a spot. States are shuffled among places that stay put.
    const auto alike = static_cast<std::size_t>(std::ranges::count(repeats, true, &Repeat::isOfOneClass));
    const bool matters =
        alike * (hasPlants ? 10 : 50) >= data.rows.size() && data.columns.meaning != ClassMeaning::States;
    if (matters)
        found.add(concerns::repeatedRows, finding + " To count them as one, drop coincident points.",
                  {onePointASpot()});
    else
        found.add(concerns::sharedSpots, finding);
    return found;
}

bool recurs(const Column& individuals, const Column& times, const DataSet& data) {
    std::unordered_map<std::string_view, std::string_view> firstTime;
    std::size_t again = 0;
    const auto sample = std::span(data.rows).first(std::min<std::size_t>(data.rows.size(), 200'000));
    for (const std::uint32_t row : sample)
        if (!isMissing(individuals.at(row)))
            again +=
                firstTime.emplace(individuals.at(row), times.at(row)).first->second != times.at(row) ? 1 : 0;
    return again * 10 > sample.size();
}

/// A census that has only begun is passed over: the one taken has at least half as many rows as any other.
Comparison latestIn(const Column& censuses, const DataSet& data) {
    std::unordered_map<std::string_view, std::size_t> sizes;
    std::size_t largest = 0;
    for (const std::uint32_t row : data.rows)
        if (!isMissing(censuses.at(row)))
            largest = std::max(largest, ++sizes[censuses.at(row)]);
    QStringList whole;
    for (const auto& [census, size] : sizes)
        if (2 * size >= largest)
            whole << toQString(census);
    return {censuses.name(), Comparison::Operator::Equal, {std::ranges::max(whole, naturallyBefore)}};
}

Cautions censusCautions(const DataSet& data, std::span<const Repeat> repeats, const RowMask& used) {
    const auto finding = [&](const Column& column) {
        return QString("Column %1 has several values (%2), and all are analysed as one map. ")
            .arg(inQuotes(column.name()), valuesText(column, used));
    };
    const char* repeated =
        "The same individuals or places recur, as in repeated censuses, so they count more "
        "than once and p comes out too small. Read the rows of one census.";
    Cautions found;
    const auto censuses = censusColumnsOf(data, used);
    const auto individuals = tagColumnsOf(data.table());
    for (const Column* column : censuses) {
        if (shareDiffering(*column, repeats) <= 0.25 &&
            std::ranges::none_of(individuals, [&](const Column* ids) { return recurs(*ids, *column, data); }))
            continue;
        const Comparison latest = latestIn(*column, data);
        found.add(concerns::repeatedCensuses, finding(*column) + repeated,
                  {{.text = "Keep the Latest Census",
                    .tip = "Read only the rows where " + Condition::of(latest).text(),
                    .reread = [latest](ColumnChoice& columns) { columns.census = latest; }}});
        return found;
    }
    if (!censuses.empty())
        return {
            concerns::severalYears,
            {finding(*censuses.front()) + "If they were not there at the same time, read the rows of one."}};
    if (repeats.size() * 5 <= data.rows.size())
        return found;
    // One census takes many days, so the latest date is no census.
    for (const Column* column : groupings(data, columnsNamed(data.table(), timeNames), used))
        if (found.isEmpty() && shareDiffering(*column, repeats) > 0.5)
            found.add(concerns::repeatedCensuses, finding(*column) + repeated, {onePointASpot()});
    return found;
}

/// Whether a fifth of the points stand where the same tag, or else the same class, stood in another census.
bool recursInPlace(const DataSet& data, const Column& censuses) {
    const auto isMany = [&](std::ptrdiff_t count) { return 5 * count >= std::ssize(data.rows); };
    const double reach = usualPlantReach(data.pattern.points, data.frame.unit);
    for (const Column* tags : tagColumnsOf(data.table())) {
        const Plants plants =
            plantsAmong(data, data.pattern.points, data.rows, {{tags->name()}, reach}, data.frame.unit);
        std::ptrdiff_t again = 0;
        for (std::size_t i = 0; i < data.rows.size(); ++i)
            again += censuses.at(data.rows[i]) != censuses.at(data.rows[plants.ofStem[i]]) ? 1 : 0;
        if (isMany(again))
            return true;
    }
    // Records in degrees are mostly sightings, which recur at the same sites without being the same
    // individuals.
    if (*data.columns.lonLat)
        return false;
    return isMany(std::ranges::count_if(repeatsIn(data), [&](const Repeat& repeat) {
        return repeat.isOfOneClass && censuses.at(repeat.earlier) != censuses.at(repeat.later);
    }));
}

/// How far a group reaches in each of eight directions, less its strays. Two boxes could overlap though the
/// plots, set at an angle, do not.
class Reach {
public:
    explicit Reach(std::span<const Point> points) {
        for (std::size_t i = 0; i < m_spans.size(); ++i) {
            const double angle =
                std::numbers::pi * static_cast<double>(i) / static_cast<double>(m_spans.size());
            std::vector<double> along;
            for (const Point point : points)
                along.push_back(dot(point, {std::cos(angle), std::sin(angle)}));
            std::ranges::sort(along);
            m_spans[i] = {along[along.size() / 20], along[along.size() - 1 - along.size() / 20]};
        }
    }

    /// By at least half of the smaller one, in every direction.
    bool overlaps(const Reach& other) const {
        return std::ranges::equal(m_spans, other.m_spans, [](Span a, Span b) {
            return std::min(a.high, b.high) - std::max(a.low, b.low) >=
                   std::min(a.high - a.low, b.high - b.low) / 2;
        });
    }

private:
    struct Span {
        double low = 0;
        double high = 0;
    };

    std::array<Span, 8> m_spans;
};

/// Whether most groups lie on the same ground as the largest, or as the next largest.
bool areOverlaid(const DataSet& data, const Column& column) {
    std::unordered_map<std::string_view, std::vector<Point>> byValue;
    for (std::size_t i = 0; i < data.rows.size(); i += data.rows.size() / 50'000 + 1)
        if (const std::string_view value = column.at(data.rows[i]); !isMissing(value))
            byValue[value].push_back(data.pattern.points[i]);
    std::vector<std::vector<Point>> groups;
    for (auto& [value, points] : byValue)
        if (points.size() >= 3)
            groups.push_back(std::move(points));
    std::ranges::sort(groups, [](const auto& a, const auto& b) {
        return a.size() != b.size() ? a.size() > b.size() : a < b;
    });
    const std::vector<Reach> reaches(groups.begin(), groups.end());
    for (std::size_t large = 0; large < 2 && large + 1 < reaches.size(); ++large) {
        const auto others =
            std::ranges::count_if(reaches, [&](const Reach& each) { return each.overlaps(reaches[large]); }) -
            1;
        if (others > 0 && 2 * others >= std::ssize(reaches) - 1)
            return true;
    }
    return false;
}

/// Whether each value of `inner` lies in one value of `outer`.
bool isNestedIn(const Column& inner, const Column& outer, const DataSet& data) {
    std::unordered_map<std::string_view, std::string_view> outerOf;
    return std::ranges::all_of(data.rows, [&](std::uint32_t row) {
        return outerOf.emplace(inner.at(row), outer.at(row)).first->second == outer.at(row);
    });
}

Cautions plotCautions(const DataSet& data, const RowMask& used) {
    Cautions found;
    const ColumnKey key = overlaidPlots(data);
    if (!key.isEmpty())
        found.add(concerns::overlaidPlots,
                  QString("%1 %2 %3 several values (%4) whose points lie on top of each other. If they are "
                          "separate plots, each with its own coordinates, points that never met count as "
                          "neighbours. Take them as plots, read the rows of one, or choose coordinates that "
                          "they share.")
                      .arg(key.second.isEmpty() ? "Column" : "Columns", key.quoted(),
                           key.second.isEmpty() ? "has" : "have",
                           valuesText(key.cellsIn(data.table()), used)),
                  {{.text = "Take It as the Plot",
                    .tip = "Analyse each plot by itself, and pool the results",
                    .reread = [key](ColumnChoice& columns) { columns.plot = key; }}});
    return found;
}

} // namespace

ColumnKey overlaidPlots(const DataSet& data) {
    if (*data.columns.lonLat || !data.plots.isEmpty())
        return {};
    std::vector<const Column*> columns = groupings(data, plotColumnsOf(data.table()), data.usedRows());
    std::erase_if(columns, [&](const Column* column) { return !areOverlaid(data, *column); });
    if (columns.empty())
        return {};
    const Column* finest = columns.front();
    for (const Column* other : columns) {
        if (isNestedIn(*finest, *other, data))
            continue;
        // Plots are numbered again in each site.
        if (!isNestedIn(*other, *finest, data))
            return {finest->name(), other->name()};
        finest = other;
    }
    return {finest->name()};
}

bool namesPlotsOrCensuses(const Table& table, const Column& column) {
    return std::ranges::count(plotColumnsOf(table), &column) > 0 ||
           stemIs(stemOf(column.name()), censusNames);
}

QString censusColumnOf(const DataSet& data) {
    if (data.columns.census)
        return data.columns.census->column;
    const auto censuses = censusColumnsOf(data, data.usedRows());
    return censuses.empty() ? QString() : censuses.front()->name();
}

std::optional<Comparison> latestOfRepeatedCensuses(const DataSet& data) {
    for (const Column* column : censusColumnsOf(data, data.usedRows()))
        if (recursInPlace(data, *column))
            return latestIn(*column, data);
    return std::nullopt;
}

Cautions poolingCautions(const DataSet& data) {
    const RowMask used = data.usedRows();
    const std::vector<Repeat> repeats = repeatsIn(data);
    Cautions found = censusCautions(data, repeats, used);
    // The rows of repeated censuses are stacked for that reason.
    const bool stacksAreExplained = found.has(concerns::repeatedCensuses);
    found += plotCautions(data, used);
    if (!stacksAreExplained)
        found += stackCautions(data, repeats);
    return found;
}

} // namespace sympatry
