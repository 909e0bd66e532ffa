#include "model/data/pooling.h"

#include "model/data/column_names.h"
#include "model/messages.h"

#include <numbers>
#include <numeric>
#include <unordered_map>

namespace sympatry {
namespace {

constexpr const char* individualNames =
    "(tree|plant|ind|individual|genet)?(tag|id)(no|number|id)?|tree(no|num|number|nr)?|individual|plant";
constexpr const char* stemNames = "stem(id|no|num|number|nr|tag)?|ramet";
constexpr const char* censusNames = "(census|survey|inventory|inv|visit|sampling|sample|meas|measurement|obs)"
                                    "?(year|yr)|jahr|año|ano|année|annee|"
                                    "(plot)?(census|survey|inventory|visit|campaign)(id|n|no|nr|num|number)?";
constexpr const char* timeNames = ".*(date|year|census|season|month|period|round|time|week|day).*";
constexpr const char* plotNames =
    "(sub)?(plot|quadrat|quad|site|stand|transect|block|field|patch|core|grid|replicate|rep|plt|"
    "parcel|parcela|parcelle|placette|fläche|image|slide|scene|fov|roi|sample|subject|"
    "(source)?(file|sheet|layer))(id|name|code|n|no|nr|num|number|cn)?|q20";

/// Two rows on one spot.
struct Repeat {
    std::uint32_t earlier;
    std::uint32_t later;
};

// The points are sorted by place. Those of a row with a count are no repeats.
std::vector<Repeat> repeatsIn(const DataSet& data) {
    std::vector<Repeat> repeats;
    for (std::size_t i = 1; i < data.rows.size(); ++i)
        if (data.pattern.points[i] == data.pattern.points[i - 1] && data.rows[i] != data.rows[i - 1] &&
            data.plots.of(data.rows[i]) == data.plots.of(data.rows[i - 1]))
            repeats.push_back({data.rows[i - 1], data.rows[i]});
    return repeats;
}

double shareDiffering(const Column& column, std::span<const Repeat> repeats) {
    const auto differing = std::ranges::count_if(
        repeats, [&](const Repeat& repeat) { return column.at(repeat.earlier) != column.at(repeat.later); });
    return static_cast<double>(differing) / static_cast<double>(std::max<std::size_t>(repeats.size(), 1));
}

/// Those with such names that could split the points, and are not already their classes.
std::vector<const Column*> groupings(const DataSet& data, const char* names, const RowMask& used) {
    std::vector<const Column*> columns = columnsNamed(data.table(), names);
    std::erase_if(columns, [&](const Column* column) {
        return column->name() == data.columns.plot || column->name() == data.columns.label ||
               column->name() == data.columns.secondLabel || distinctValuesOf(*column, 2, used).size() < 2;
    });
    return columns;
}

QString valuesText(const Column& column, const RowMask& used) {
    QStringList values = distinctValuesOf(column, 5, used);
    std::ranges::sort(values, naturallyBefore);
    for (QString& value : values)
        value = value.left(30);
    return values.size() < 5 ? listed(values) : values.first(3).join(", ") + " and more";
}

QString plantColumnOf(const DataSet& data, std::span<const Repeat> repeats, const RowMask& used) {
    for (const Column* column : groupings(data, individualNames, used))
        if (shareDiffering(*column, repeats) < 0.5)
            return column->name();
    return {};
}

QStringList stackWarning(const DataSet& data, std::span<const Repeat> repeats, const RowMask& used) {
    QString cause;
    for (const Column* column : groupings(data, stemNames, used))
        if (cause.isEmpty() && shareDiffering(*column, repeats) > 0.5)
            cause = QString(" Column %1 shows them to be stems of one plant.").arg(inQuotes(column->name()));
    for (const Column* column : groupings(data, individualNames, used))
        if (shareDiffering(*column, repeats) < 0.5)
            cause = QString(" Most have the same %1 as the other row there.").arg(inQuotes(column->name())) +
                    cause;
    return {
        QString("Stacked rows: %1 on the spot of another.%2 Each counts as an individual, which looks like "
                "clustering. To count them as one, %3 in the choice of columns.")
            .arg(counted(repeats.size(), "row is", "rows are"), cause,
                 plantColumnOf(data, repeats, used).isEmpty()
                     ? "drop coincident points"
                     : "keep one row for each plant, or drop coincident points,")};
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

QStringList censusWarning(const DataSet& data, std::span<const Repeat> repeats, const RowMask& used) {
    const auto warning = [&](const Column& column, const char* consequence) {
        return QStringList(QString("Column %1 has several values (%2), and all are analysed as one map. %3")
                               .arg(inQuotes(column.name()), valuesText(column, used), consequence));
    };
    const char* repeated =
        "The same individuals or places recur, as in repeated censuses, so they count more than "
        "once and p comes out too small. Read the rows of one census, by a condition in the choice of "
        "columns.";
    const auto censuses = groupings(data, censusNames, used);
    const auto individuals = columnsNamed(data.table(), individualNames);
    for (const Column* column : censuses)
        if (shareDiffering(*column, repeats) > 0.25 ||
            std::ranges::any_of(individuals, [&](const Column* ids) { return recurs(*ids, *column, data); }))
            return warning(*column, repeated);
    if (!censuses.empty())
        return warning(*censuses.front(), "If they were not there at the same time, read the rows of one.");
    if (repeats.size() * 5 > data.rows.size())
        for (const Column* column : groupings(data, timeNames, used))
            if (shareDiffering(*column, repeats) > 0.5)
                return warning(*column, repeated);
    return {};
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

QStringList plotWarning(const DataSet& data, const RowMask& used, QString& plotColumn) {
    if (*data.columns.lonLat || !data.plots.isEmpty())
        return {};
    QStringList warnings;
    for (const Column* column : groupings(data, plotNames, used)) {
        if (warnings.size() == 2 || !areOverlaid(data, *column))
            continue;
        if (warnings.isEmpty())
            plotColumn = column->name();
        warnings
            << QString("Column %1 has several values (%2) whose points lie on top of each other. If they are "
                       "separate plots, each with its own coordinates, points that never met count as "
                       "neighbours. Take it as the plot, read the rows of one, or choose coordinates that "
                       "they share.")
                   .arg(inQuotes(column->name()), valuesText(*column, used));
    }
    return warnings;
}

} // namespace

Pooling poolingIn(const DataSet& data) {
    const RowMask used = data.rowsWhere([](std::size_t) { return true; });
    std::vector<Repeat> repeats = repeatsIn(data);
    // Rounding puts the odd pair on one spot in any large map.
    if (repeats.size() < 2 || repeats.size() * 100 < data.rows.size())
        repeats.clear();
    Pooling found{censusWarning(data, repeats, used), {}, {}};
    found.plots = plotWarning(data, used, found.plotColumn);
    found.fates = data.pooling.fates;
    if (!repeats.empty()) {
        found.stacks = stackWarning(data, repeats, used);
        found.plantColumn = plantColumnOf(data, repeats, used);
    }
    if (const auto censuses = groupings(data, censusNames, used); !censuses.empty())
        found.censusColumn = censuses.front()->name();
    return found;
}

} // namespace sympatry
