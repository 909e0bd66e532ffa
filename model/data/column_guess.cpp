#include "model/data/column_guess.h"

#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

#include <map>
#include <mutex>
#include <unordered_set>

namespace sympatry {
namespace {

struct KnownPair {
    const char* x;
    const char* y;
    bool lonLat;
};

// In order of preference. ForestGEO's gx and gy are plot-wide, where its x and y may be within a quadrat.
constexpr std::array knownPairs{
    KnownPair{"gx", "gy", false},
    KnownPair{"x", "y", false},
    KnownPair{"(x(coord|coordinate|pos|position|utm)|(coord|point|pos|utm|p)x)",
              "(y(coord|coordinate|pos|position|utm)|(coord|point|pos|utm|p)y)", false},
    KnownPair{"(utm)?east(ing)?s?|utme", "(utm)?north(ing)?s?|utmn", false},
    KnownPair{"(decimal|location|dec|gps)?(lon|long|lng|longitude)(wgs84)?",
              "(decimal|location|dec|gps)?(lat|latitude)(wgs84)?", true},
};

constexpr std::array knownLabels{"species|sp|spp|sp(ecies)?(code|name)|taxon|latin", "scientificname",
                                 "class|type|category|marks?|label|group", "individuallocalidentifier"};

struct ParsedName {
    QString stem;
    QString unit;
};

/// "X (m)" and "x_m" both have the stem "x".
ParsedName parseName(const QString& name) {
    static const QRegularExpression suffix(R"([\s_.(\[-]+(mm|cm|km|m|ft|µm|um|deg|dd|°)[.)\]]*$)");
    static const QRegularExpression punctuation(R"([^\p{L}\p{N}])");
    QString stem = name.toLower();
    const auto match = suffix.match(stem);
    if (match.hasMatch())
        stem.truncate(match.capturedStart());
    return {stem.remove(punctuation), match.captured(1)};
}

/// Compiling a pattern takes longer than reading a small file, and every line tried as a header needs them
/// all.
QRegularExpression compiled(std::string_view pattern) {
    static std::mutex mutex;
    static std::map<std::string_view, QRegularExpression> known;
    const std::scoped_lock lock(mutex);
    return known.try_emplace(pattern, QRegularExpression::anchoredPattern(toQString(pattern))).first->second;
}

/// Names with their stems, which are slow to find.
class Names {
public:
    explicit Names(QStringList names) : m_names(std::move(names)) {
        for (const QString& name : std::as_const(m_names))
            m_stems << parseName(name).stem;
    }

    std::optional<QString> firstMatch(std::string_view pattern) const {
        const QRegularExpression expression = compiled(pattern);
        for (qsizetype i = 0; i < m_names.size(); ++i)
            if (expression.match(m_stems[i]).hasMatch())
                return m_names[i];
        return std::nullopt;
    }

private:
    QStringList m_names;
    QStringList m_stems;
};

std::vector<std::pair<QString, QString>> namedPairs(const QStringList& columns) {
    const Names names(columns);
    std::vector<std::pair<QString, QString>> pairs;
    for (const KnownPair& known : knownPairs)
        if (const auto x = names.firstMatch(known.x))
            if (const auto y = names.firstMatch(known.y))
                pairs.emplace_back(*x, *y);
    return pairs;
}

std::size_t distinctValues(const Column& column, std::size_t enough) {
    std::unordered_set<std::string_view> values;
    for (std::size_t row = 0; row < column.size() && values.size() < enough; ++row)
        if (!isMissing(column.at(row)))
            values.insert(column.at(row));
    return values.size();
}

void guessCoordinates(const Source& source, ColumnGuess& guess) {
    const Table& table = source.table;
    auto pairs = namedPairs(table.columnNames());
    std::erase_if(pairs, [&](const auto& pair) { return distinctValues(table.column(pair.first), 1) == 0; });
    if (source.geometry) {
        pairs = {{source.geometry->xColumn, source.geometry->yColumn}};
    } else if (!table.hasHeader) {
        QStringList numeric;
        for (const Column& column : table.columns)
            if (isNumeric(column))
                numeric << column.name();
        if (numeric.size() == 2) {
            pairs = {{numeric[0], numeric[1]}};
            guess.warnings
                << QString("The file has no header row. Its numbers, %1 and %2, were taken as x and y.")
                       .arg(numeric[0], numeric[1]);
        }
    }
    if (pairs.empty())
        return;
    if (pairs.size() > 1)
        guess.warnings << QString("The coordinates were taken from %1 and %2. The file also has %3 and %4.")
                              .arg(pairs[0].first, pairs[0].second, pairs[1].first, pairs[1].second);
    guess.choice.x = guess.choice.x.value_or(pairs.front().first);
    guess.choice.y = guess.choice.y.value_or(pairs.front().second);
}

QString guessLabel(const Table& table, const ColumnChoice& choice) {
    if (!table.origins.empty())
        return table.columns.front().name();
    const Names names(table.columnNames());
    for (const char* pattern : knownLabels)
        if (const auto name = names.firstMatch(pattern))
            if (distinctValues(table.column(*name), 1) > 0)
                return *name;
    // Failing a known name: text that repeats, unlike a tag or a date.
    const std::size_t most = std::clamp<std::size_t>(table.rowCount() * 2 / 3, 2, 200);
    for (const Column& column : table.columns) {
        const std::size_t distinct = distinctValues(column, most + 1);
        if (column.name() != choice.x && column.name() != choice.y && distinct >= 2 && distinct <= most &&
            !isNumeric(column))
            return column.name();
    }
    return {};
}

bool namesLonLat(const QString& x, const QString& y) {
    return Names({x}).firstMatch(knownPairs.back().x) && Names({y}).firstMatch(knownPairs.back().y);
}

} // namespace

bool namesCoordinates(const QStringList& names) {
    return !namedPairs(names).empty();
}

UnitGuess guessUnits(const Source& source, const QString& x, const QString& y) {
    if (const auto& geometry = source.geometry; geometry && x == geometry->xColumn && y == geometry->yColumn)
        return {geometry->lonLat, geometry->unit};
    const Column* column = source.table.find(x);
    return {namesLonLat(x, y) || namesLonLat(y, x) || (column && holdsAngles(*column)), parseName(x).unit};
}

ColumnGuess guessColumns(const Source& source, ColumnChoice choice) {
    ColumnGuess guess{.choice = std::move(choice)};
    ColumnChoice& made = guess.choice;
    for (auto* name : {&made.x, &made.y, &made.label})
        if (*name && !(*name)->isEmpty())
            *name = source.table.column(**name).name();
    if (!made.x || !made.y)
        guessCoordinates(source, guess);
    if (!made.label)
        made.label = guessLabel(source.table, made);

    const QString x = made.x.value_or("");
    const QString y = made.y.value_or("");
    if (made.lonLat != false && namesLonLat(y, x))
        refuse(QString("%1 is given as x and %2 as y. Longitude is x and latitude is y: swap them.")
                   .arg(inQuotes(x), inQuotes(y)),
               "--x and --y");
    const UnitGuess units = guessUnits(source, x, y);
    guess.isSureOfUnits = made.lonLat || made.unit || units.lonLat || !units.unit.isEmpty() ||
                          (source.geometry && !source.geometry->crs.isEmpty());
    made.lonLat = made.lonLat.value_or(units.lonLat);
    made.unit = made.unit.value_or(units.unit);
    return guess;
}

} // namespace sympatry
