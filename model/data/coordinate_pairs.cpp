#include "model/data/coordinate_pairs.h"

#include "model/data/column_names.h"
#include "model/data/coordinates.h"

#include <QHash>

namespace sympatry {
namespace {

using Kind = CoordinatePair::Kind;

struct KnownPair {
    const char* x;
    const char* y;
    Kind kind;
};

constexpr KnownPair lonLatNames{"(decimal|location|dec|gps)?(lon|long|lng|longitude)(wgs84)?",
                                "(decimal|location|dec|gps)?(lat|latitude)(wgs84)?", Kind::LonLat};

// In order of preference. ForestGEO's gx and gy are plot-wide, where its x and y may be within a quadrat.
constexpr std::array standardPairs{
    KnownPair{"gx", "gy", Kind::Plane},
    KnownPair{"x", "y", Kind::Plane},
    KnownPair{"(x(coord|coordinate|pos|position|utm)|(coord|point|pos|utm|p)x)",
              "(y(coord|coordinate|pos|position|utm)|(coord|point|pos|utm|p)y)", Kind::Plane},
    KnownPair{"(utm)?east(ing)?s?|utme", "(utm)?north(ing)?s?|utmn", Kind::Plane},
    lonLatNames,
};

constexpr std::array lastResorts{
    KnownPair{"e|este|rechtswert", "n|norte|hochwert", Kind::Plane},
    KnownPair{"longitud|längengrad", "latitud|breitengrad", Kind::LonLat},
    KnownPair{"(stem|tree|horizontal|horiz|h)?dist(ance)?(to(plot)?cent(re|er))?|hd",
              "(stem|tree)?(azimuth?|azim|azi|azm|az|bearing)", Kind::Polar},
};

/// Names that are the same but for one word, as Xfield and Yfield are.
constexpr std::array twinWords{
    KnownPair{"x", "y", Kind::Plane},
    KnownPair{"east", "north", Kind::Plane},
    KnownPair{"longitude", "latitude", Kind::LonLat},
    KnownPair{"long", "lat", Kind::LonLat},
    KnownPair{"lon", "lat", Kind::LonLat},
    KnownPair{"lng", "lat", Kind::LonLat},
};

/// Twins that measure something else than a place.
constexpr const char* otherMeasures =
    ".*(err|accura|precis|uncert|std|sigma|size|diam|crown|canopy|width|radius|speed|vel|accel|scale|dim|"
    "min|max|sec).*|(sd|se|d|v)x|x(sd|se)";

std::optional<qsizetype> twinOf(const QString& stem, const KnownPair& words,
                                const QHash<QString, qsizetype>& all) {
    const QString word = words.x;
    for (qsizetype at = stem.indexOf(word); at >= 0; at = stem.indexOf(word, at + 1))
        if (const auto twin = all.find(QString(stem).replace(at, word.size(), words.y)); twin != all.end())
            return *twin;
    return std::nullopt;
}

/// R writes its row names in a column X, which a subset leaves with gaps.
bool countsRows(const Column& column) {
    double last = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        const std::optional<double> number = parseNumber(column.at(row));
        if (!number || *number != std::floor(*number) || *number <= last)
            return false;
        last = *number;
    }
    return true;
}

bool holdsPlaces(const Column& column) {
    return looksLikeNumber(firstValueOf(column)) || holdsAngles(column);
}

bool isOneSpot(const Column& x, const Column& y) {
    return x.size() > 1 && distinctValuesOf(x, 2).size() == 1 && distinctValuesOf(y, 2).size() == 1;
}

} // namespace

std::vector<CoordinatePair> pairsNamed(const QStringList& names) {
    QStringList stems;
    QHash<QString, qsizetype> byStem;
    for (const QString& name : names)
        if (!byStem.contains(stems.emplace_back(stemOf(name))))
            byStem[stems.back()] = stems.size() - 1;

    std::vector<CoordinatePair> pairs;
    const auto add = [&](const CoordinatePair& pair) {
        constexpr std::size_t plenty = 50;
        if (pairs.size() < plenty && std::ranges::none_of(pairs, [&](const CoordinatePair& known) {
                return known.x == pair.x && known.y == pair.y;
            }))
            pairs.push_back(pair);
    };
    const auto addKnown = [&](const KnownPair& known, bool isStandard) {
        QStringList xs;
        QStringList ys;
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (xs.size() < 5 && stemIs(stems[i], known.x))
                xs << names[i];
            else if (ys.size() < 5 && stemIs(stems[i], known.y))
                ys << names[i];
        }
        // Of X, x and y, the two that are written alike belong together.
        for (const bool isAlike : {true, false})
            for (const QString& x : xs)
                for (const QString& y : ys)
                    if ((x.front().isUpper() == y.front().isUpper()) == isAlike)
                        add({x, y, known.kind, isStandard});
    };
    for (const KnownPair& known : standardPairs)
        addKnown(known, true);
    for (const KnownPair& words : twinWords)
        for (qsizetype i = 0; i < names.size(); ++i)
            if (const auto twin = twinOf(stems[i], words, byStem); twin && !stemIs(stems[i], otherMeasures))
                add({names[i], names[*twin], words.kind, false});
    for (const KnownPair& known : lastResorts)
        addKnown(known, false);
    return pairs;
}

std::vector<CoordinatePair> coordinatePairsIn(const Table& table) {
    std::vector<std::pair<int, CoordinatePair>> ranked;
    for (const CoordinatePair& pair : pairsNamed(table.columnNames())) {
        const Column& x = table.column(pair.x);
        const Column& y = table.column(pair.y);
        const bool holdsText = !holdsPlaces(x) || !holdsPlaces(y);
        if (firstValueOf(x).empty() || (holdsText && !pair.isStandard))
            continue;
        const bool isRowNumber =
            pair.x == "X" && countsRows(x) && (pair.y != "Y" || table.column("x").name() == "x");
        // R renames the true X where its row names have taken the name.
        if (const Column* renamed = table.find("X.1");
            renamed && pair.x == "X" && countsRows(x) && !countsRows(*renamed))
            ranked.emplace_back(0, CoordinatePair{renamed->name(), pair.y});
        ranked.emplace_back(4 * holdsText + 2 * isRowNumber + isOneSpot(x, y), pair);
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<int, CoordinatePair>::first);
    std::vector<CoordinatePair> pairs;
    pairs.reserve(ranked.size());
    for (const auto& [faults, pair] : ranked)
        pairs.push_back(pair);
    return pairs;
}

bool isRowNumbers(const Column& column) {
    return column.size() >= 10 && countsRows(column) &&
           parseNumber(column.at(column.size() - 1)) == static_cast<double>(column.size());
}

bool namesLonLat(const QString& x, const QString& y) {
    return !x.isEmpty() && !y.isEmpty() &&
           std::ranges::any_of(pairsNamed({x, y}), [&](const CoordinatePair& pair) {
               return pair.kind == Kind::LonLat && pair.x == x;
           });
}

} // namespace sympatry
