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
              {"K, {from}", "Counting all neighbours within r, {points} are", "more clustered",
               "more evenly spread",
               "K adds up all shorter distances, so g shows better where the effect lies."},
              {"Cross-K, {from} → {to}", "Within distance r of {from}, {to} is", "commoner", "rarer"},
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
              {"L, {from}", "Counting all neighbours within r, {points} are", "more clustered",
               "more evenly spread",
               "L adds up all shorter distances, so g shows better where the effect lies."},
              {"Cross-L, {from} → {to}", "Within distance r of {from}, {to} is", "commoner", "rarer"},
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
              {"g, {from}", "Among {points}, pairs at distance r are", "commoner", "rarer"},
              {"Cross-g, {from} → {to}", "At distance r from {from}, {to} is", "commoner", "rarer"},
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
              {"O, {from}", "Among {points}, pairs at distance r are", "commoner", "rarer"},
              {"Cross-O, {from} → {to}", "At distance r from {from}, {to} is", "commoner", "rarer"}},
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
              {"G, {from}", "Among {points}, a nearest neighbour within r is", "commoner", "rarer"},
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
