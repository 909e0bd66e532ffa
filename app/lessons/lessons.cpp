#include "app/lessons/lessons.h"

#include "engine/geometry/distances.h"
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/analyses/marks/fixed_pair_options.h"
#include "model/analyses/marks/sizes_analysis.h"

namespace sympatry {
namespace {

using enum LessonStep::Extra;

const Spotlight mapAlone;
const Spotlight tableAlone{.upper = true};
const Spotlight meanDistance{.lower = true, .tab = "Mean Distance"};
const Spotlight verdictAndPlot{.answer = true, .lower = true};
const Spotlight verdictAndTable{.answer = true, .upper = true};

template <CurveKind function>
void showing(Settings& settings) {
    settings.set(curveFunction, function);
}

template <NullKind null>
void under(Settings& settings) {
    settings.null.kind = null;
    settings.focus = {"A", "B"};
}

Lesson pValues() {
    const Recipe random{"binomial", {{"n", 60}}, 3};
    const Recipe clustered{"thomas", {{"kappa", 15}, {"mu", 4}}, 3};
    return {"What a p-value is",
            {{"These 60 points were scattered completely at random (CSR). Even so, the eye finds clumps and "
              "gaps. Can you tell this map from 19 others made by chance?",
              random, distancesPage, mapAlone, nullptr, LineUp},
             {"To go beyond the eye, take one number: the mean distance from each point to its nearest "
              "neighbour. Then let chance make many maps, and take the same number from each. Watch them "
              "drop into a histogram.",
              random, distancesPage, mapAlone, nullptr, Watch},
             {"This histogram holds 999 such maps, and the thick line is ours. The "
              "p-value is the share of maps at least as far out as ours, doubled because either side would "
              "count. Here it is large: nothing needs explaining.",
              random, distancesPage, meanDistance},
             {"Now the points come from clusters. Neighbours are closer than in any chance map, so p is as "
              "small as 999 simulations allow.\n\nA small p says that CSR would rarely give such a map. It "
              "is not the chance that CSR is true.",
              clustered, distancesPage, meanDistance, nullptr, LineUp}}};
}

Lesson functions() {
    const Recipe clustered{"thomas", {{"kappa", 15}, {"mu", 8}}};
    const Recipe regular{"ssi", {{"r", 0.06}}};
    return {"G, F and L",
            {{"G(r) is the share of points whose nearest neighbour is within r. In clusters, neighbours are "
              "close, so G rises early and runs above the band of random patterns.",
              clustered, distancesPage, verdictAndPlot, showing<CurveKind::G>},
             {"F(r) is the share of the area within r of a point. Clusters leave wide gaps, so F rises late "
              "and runs below the band: the opposite of G.",
              clustered, distancesPage, verdictAndPlot, showing<CurveKind::F>},
             {"L(r) counts all the neighbours within r, not only the nearest. It peaks near the width of a "
              "cluster. Point at the curve to see r on the map.",
              clustered, distancesPage, verdictAndPlot},
             {"Now no two points may be closer than 0.06. G stays at 0 up to that distance, below the band.",
              regular, distancesPage, verdictAndPlot, showing<CurveKind::G>},
             {"Regular points leave few large gaps, so F runs above the band.", regular, distancesPage,
              verdictAndPlot, showing<CurveKind::F>},
             {"L dips to its lowest at 0.06, which reveals the spacing. On the Generate tab, move the slider "
              "and watch the dip follow.",
              regular, distancesPage, verdictAndPlot}}};
}

Lesson envelopes() {
    const Recipe random{"binomial", {}, 2};
    return {"Pointwise and global envelopes",
            {{"This pattern is truly random. The darker, pointwise band holds 95% of the simulated curves at "
              "each distance taken alone. Yet the observed curve leaves it in places.",
              random, distancesPage, verdictAndPlot},
             {"That is no surprise: the curve has 100 distances at which to stray. Far more than 5% of "
              "random patterns leave the pointwise band somewhere. Watch how often the latest curve wanders "
              "to the edge.",
              random, distancesPage, verdictAndPlot, nullptr, Watch},
             {"The paler, global band holds 95% of the simulated curves from end to end. Only leaving that "
              "band is a test, and this curve stays inside it.",
              random, distancesPage, verdictAndPlot},
             {"A clustered pattern does leave the global band. The orange stretches are the distances that "
              "the verdict names.",
              {"matern-cluster", {{"kappa", 30}, {"mu", 4}}},
              distancesPage,
              verdictAndPlot}}};
}

Lesson nulls() {
    const Recipe clumped{"rrl-clustered-clustering", {{"n", 400}, {"sigma", 0.02}}};
    return {
        "Why the null model matters",
        {{"Three species share patches of good ground, and each reseeds next to itself. None of them "
          "affects another.\n\nYet under random labelling, B is too rare beside A. It only looks so "
          "because A's neighbours are mostly A.",
          clumped, neighboursPage, verdictAndTable, under<NullKind::RandomLabelling>, Watch},
         {"A toroidal shift slides B as a whole, off the good ground. Against that chance, B is too "
          "common beside A: the opposite answer, from the same data.",
          clumped, neighboursPage, verdictAndTable, under<NullKind::ToroidalShift>, Watch},
         {"Restricted random labelling (rRL) holds A in place and shuffles only B and C. It asks whether "
          "A's other neighbours favour B over C. They do not, which is the truth.",
          clumped, neighboursPage, verdictAndTable, under<NullKind::RowFixed>, Watch},
         {"Here A and B really do seed each other. No one null model is safe: the shift is fooled by shared "
          "ground, and rRL by two clumped species among others that are not.\n\nSo, with all four side by "
          "side, trust a pair only if it holds under the shift and under both forms of rRL, on the same "
          "side.",
          {"rrl-clustered-interaction", clumped.values},
          comparePage,
          verdictAndPlot,
          under<NullKind::RandomLabelling>}}};
}

Lesson sizes() {
    const Recipe free{"size-spacing", {{"spacing", 0}}, 2};
    const Recipe spaced{"size-spacing", {}, 2};
    // Hardly any pair is closer, and their wide band would flatten the rest.
    constexpr auto fromClose = [](Settings& settings) {
        settings.set(fixedPairDistances, evenDistances(0.03, 0.2, 69));
    };
    return {
        "Sizes and spacing",
        {{"Each circle is a tree, and these were given their sizes at random. The curve multiplies the sizes "
          "of two trees r apart, and compares that with any two. It stays near 1, inside the band.",
          free, sizesPage, verdictAndPlot, fromClose},
         {"The band comes from leaving every tree where it stands and dealing the sizes out again. So it "
          "does not matter whether the trees are clumped or evenly spaced. Watch the circles change places.",
          free, sizesPage, verdictAndPlot, fromClose, Watch},
         {"Now a tree needs room in proportion to its size. Only small ones can stand close together, so the "
          "curve dips at short distances.\n\nPatches of young trees would make it dip too. The curve shows a "
          "pattern, not its cause.",
          spaced, sizesPage, verdictAndPlot, fromClose, Watch},
         {"The variogram asks whether neighbours are alike. Close pairs are, since both must be small. With "
          "the first curve, it tells small pairs from pairs of one large and one small tree.",
          spaced, sizesPage, verdictAndPlot, [](Settings& settings) {
              settings.set(sizeFunction, CurveKind::MarkVariogram)
                  .set(fixedPairDistances, evenDistances(0.03, 0.2, 69));
          }}}};
}

Lesson habitat() {
    const Recipe shared{"shared-habitat", {}, 2};
    const auto allowingForSoil = [](Settings& settings) {
        settings.focus = {"A", "B"};
        chooseNull(settings.set(curveDistances, evenDistances(0.005, 0.1, 39)), NullKind::Covariates);
    };
    return {
        "Shared habitat or attraction?",
        {{"A and B never affect each other, but both do better on the darker soil. A toroidal shift "
          "slides B off that soil, so against it the two seem to attract.\n\nThe lighter line of the answer "
          "warns of this: shared ground could explain it.",
          shared, distancesPage, verdictAndPlot, under<NullKind::ToroidalShift>, Watch},
         {"With a map of the soil we can ask about it directly. The solid line is where A stands, and "
          "the dashed one what there is to stand on. A keeps to good soil; B does too.",
          shared, habitatPage, verdictAndPlot, under<NullKind::ToroidalShift>},
         {"Now chance keeps each class's liking for the soil, and the curve is weighted by it. No sign of "
          "attraction is left: the soil is enough to explain the map. That does not prove that there is "
          "none.",
          shared, distancesPage, verdictAndPlot, allowingForSoil, Watch},
         {"Here half of B really do settle beside an A. The shift finds it, as in the first step. But this "
          "time it remains when the curve is weighted for the soil, so the answer gives it a higher "
          "grade.\n\n"
          "A shared liking for small spots that nobody mapped would pass too.",
          {"shared-habitat", {{"attraction", 0.5}}, 3},
          distancesPage,
          verdictAndPlot,
          under<NullKind::ToroidalShift>}}};
}

Lesson centroids() {
    const Recipe random{"areal-grid-I3"};
    const auto withCsr = [](Settings& settings) { settings.set(centroidTests, true); };
    return {"Why centroids mislead for areas",
            {{"Half of these cells were made positive at random. The positive area proportion function "
              "(PAPF) finds no pattern, and there is none.",
              random, areasPage, verdictAndPlot, nullptr, LineUp},
             {"It is tempting to take the positive cells' centroids for points. The last two rows of the "
              "table do so, and both reject strongly.\n\nCentroids can never be closer than one cell, as "
              "random points can. These tests have only discovered the grid.",
              random, areasPage, tableAlone, withCsr},
             {"The right chance keeps the cells and shuffles which of them are positive. Watch it at work.",
              random, areasPage, mapAlone, nullptr, Watch},
             {"Here positives do draw their neighbours with them. The PAPF finds that, and says at which "
              "distances.",
              {"areal-grid-C8"},
              areasPage,
              verdictAndPlot}}};
}

} // namespace

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all{pValues(), functions(), envelopes(), nulls(),
                                         habitat(), sizes(),     centroids()};
    return all;
}

} // namespace sympatry
