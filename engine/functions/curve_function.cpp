#include "engine/functions/curve_function.h"

#include "engine/functions/estimators.h"

#include <numbers>

namespace sympatry {
namespace {

using enum CurveBasis;

double discArea(double r, double /*intensity*/) {
    return std::numbers::pi * r * r;
}

double chanceOfAPoint(double r, double intensity) {
    return -std::expm1(-intensity * discArea(r, intensity));
}

template <int value>
double constant(double /*r*/, double /*intensity*/) {
    return value;
}

struct FunctionNames {
    std::string_view id;
    std::string_view name;
    std::string_view formula;
};

constexpr CurveInfo ofFixedPairs(CurveKind kind, CurveSubject subject, FunctionNames names,
                                 std::string_view description, CurveWording ofOneClass, CurveWording ofPair) {
    return {kind,        names.id,
            names.name,  names.formula,
            0,           Rings,
            nullptr,     nullptr,
            description, ofOneClass,
            ofPair,      false,
            "",          subject == CurveSubject::Marks ? baddeley2015 : wiegandMoloney2014,
            subject};
}

constexpr CurveWording alike{"Mark variogram, {from}", "{Things} {near} each other are", "less alike",
                             "more alike"};
constexpr CurveWording shareNear{"Share of {to}, by distance from {from}",
                                 "At {r} from “{from}”, the share of “{to}” is", "higher", "lower"};
constexpr CurveWording moreCrowded{"Crowding, {from} − {to}", "Compared with “{to}”, the class “{from}” has",
                                   "more neighbours", "fewer neighbours"};

constexpr std::array functions{
    CurveInfo{CurveKind::K,
              "K",
              "Ripley’s K",
              "K(r)",
              2,
              Discs,
              makeK,
              discArea,
              "The mean number of neighbours within distance r, divided by their density. Higher means more "
              "clustered.",
              {"K, {from}", "Within {r}, {points} are", "more clustered", "more evenly spread",
               "K adds up all shorter distances, so g shows better where the effect lies."},
              {"Cross-K, {from} → {to}", "Within {r} of {from}, {to} is", "commoner", "rarer"},
              true},
    CurveInfo{CurveKind::L,
              "L",
              "Besag’s L",
              "L(r) − r",
              1,
              Discs,
              makeL,
              constant<0>,
              "K straightened, √(K/π) − r, so that a random scatter gives 0. Higher means more clustered.",
              {"L, {from}", "Within {r}, {points} are", "more clustered", "more evenly spread",
               "L adds up all shorter distances, so g shows better where the effect lies."},
              {"Cross-L, {from} → {to}", "Within {r} of {from}, {to} is", "commoner", "rarer"},
              true,
              " = √(K(r)/π) − r"},
    CurveInfo{CurveKind::PairCorrelation,
              "g",
              "Pair correlation",
              "g(r)",
              0,
              Rings,
              makePairCorrelation,
              constant<1>,
              "The density of neighbours at distance r, against their mean density. Unlike K, it carries "
              "nothing over from shorter distances.",
              {"g, {from}", "Among {points}, pairs {r} apart are", "commoner", "rarer"},
              {"Cross-g, {from} → {to}", "At {r} from {from}, {to} is", "commoner", "rarer"},
              true},
    CurveInfo{CurveKind::ORing,
              "O",
              "O-ring",
              "O(r)",
              -2,
              Rings,
              makeORing,
              [](double, double intensity) { return intensity; },
              "The number of neighbours per unit area in a ring of radius r.",
              {"O, {from}", "Among {points}, pairs {r} apart are", "commoner", "rarer"},
              {"Cross-O, {from} → {to}", "At {r} from {from}, {to} is", "commoner", "rarer"}},
    CurveInfo{CurveKind::D,
              "D",
              "Diggle–Chetwynd D",
              "D(r)",
              2,
              Discs,
              makeD,
              constant<0>,
              "The first class’s K less the second’s. Above 0, the first is the more clustered: cases "
              "against controls.",
              {"D, {from} − {to}", "Compared with {to}, {from} is", "more clustered", "less clustered"},
              {"D, {from} − {to}", "Compared with {to}, {from} is", "more clustered", "less clustered"},
              false,
              "",
              diggleChetwynd1991},
    CurveInfo{CurveKind::G,
              "G",
              "Nearest neighbour",
              "G(r)",
              0,
              Nearest,
              makeG,
              chanceOfAPoint,
              "The share of points whose nearest neighbour is within r. Higher means more clustered.",
              {"G, {from}", "Among {points}, a nearest neighbour within {r} is", "commoner", "rarer"},
              {"Cross-G, {from} → {to}", "From {from}, the nearest {to} is", "closer", "farther"}},
    CurveInfo{CurveKind::F,
              "F",
              "Empty space",
              "F(r)",
              0,
              Nearest,
              makeF,
              chanceOfAPoint,
              "The share of the window within r of a point (for a pair, of the second class). Lower means "
              "larger gaps.",
              {"F, {to}", "The gaps between {points} are", "smaller", "larger"},
              {"F, {to}", "The gaps between {points} are", "smaller", "larger"}},
    CurveInfo{CurveKind::J,
              "J",
              "van Lieshout–Baddeley J",
              "J(r)",
              0,
              Nearest,
              makeJ,
              constant<1>,
              "(1 − G) / (1 − F). Below 1 means clustered. It is erratic at distances where F nears 1, so "
              "keep the range short.",
              {"J, {from}", "Against random places, {points} have nearest neighbours that are", "farther",
               "closer"},
              {"Cross-J, {from} → {to}", "From {from}, the nearest {to} is", "farther", "closer"}},
    ofFixedPairs(CurveKind::MarkCorrelation, CurveSubject::Marks, {"kmm", "Mark correlation", "kmm(r)"},
                 "The mean product of the marks of two points r apart, against that of any two. Below 1, "
                 "such pairs are small.",
                 {"Mark correlation, {from}", "{Things} {near} each other are", "larger", "smaller"},
                 {"Mark correlation, {from} → {to}",
                  "Weighted by the marks of {from}, {things} {near} it are", "larger", "smaller"}),
    ofFixedPairs(CurveKind::MeanMark, CurveSubject::Marks, {"km", "Neighbours’ mean mark", "km(r)"},
                 "The mean mark of the neighbours at distance r, against that of their whole class. Below 1, "
                 "they are small.",
                 {"Neighbours’ mean mark, {from}", "{Things} {near} another are", "larger", "smaller"},
                 {"Neighbours’ mean mark, {from} → {to}", "{Things} {near} {from} are", "larger", "smaller"}),
    ofFixedPairs(CurveKind::MarkVariogram, CurveSubject::Marks, {"variogram", "Mark variogram", "γ(r)"},
                 "Half the squared difference between the marks of two points r apart, over their variance. "
                 "Below 1, such pairs are alike.",
                 alike, alike),
    ofFixedPairs(CurveKind::Connection, CurveSubject::Labels, {"connection", "Mark connection", "p(r)"},
                 "Of all the pairs that are r apart, the share that lead from the first class to the second. "
                 "From the dead to the dead, it shows whether deaths come in patches.",
                 {"Mark connection, {from}", "Among all pairs {r} apart, those of “{from}” with “{from}” are",
                  "commoner", "rarer"},
                 {"Mark connection, {from} → {to}",
                  "Among all pairs {r} apart, those of “{from}” with “{to}” are", "commoner", "rarer"}),
    ofFixedPairs(CurveKind::Share, CurveSubject::Labels, {"share", "Share near a third class", "Share"},
                 "Of the points at distance r from the first class, the share that are of the second, such "
                 "as the dead round adult trees.",
                 shareNear, shareNear),
    ofFixedPairs(CurveKind::Crowding, CurveSubject::Labels, {"crowding", "Crowding", "Difference in g(r)"},
                 "The density of all neighbours at distance r round the first class, less that round the "
                 "second. Above 0, the first is the more crowded.",
                 moreCrowded, moreCrowded),
};

} // namespace

void PairFunction::evaluate(const Sample& sample, std::span<double> values,
                            const std::stop_token& stop) const {
    const auto pointsOf = [&](Role role) {
        return role == Role::From ? sample.from.places : sample.to.places;
    };
    std::vector<PairTotals> totals;
    totals.reserve(m_passes.size());
    for (const auto& [centres, targets] : m_passes)
        totals.push_back(m_counter.count(pointsOf(centres), pointsOf(targets), centres == targets, stop));
    finish(totals, values);
}

std::span<const CurveInfo> curveFunctions() {
    return functions;
}

const CurveInfo& infoOf(CurveKind kind) {
    return *std::ranges::find(functions, kind, &CurveInfo::kind);
}

} // namespace sympatry
