#include "model/analysis/areal_analysis.h"
#include "model/analysis/curve_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/grid_analysis.h"
#include "model/analysis/local_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/mrpp_analysis.h"
#include "model/analysis/mrpp_pairs.h"
#include "model/analysis/study_analysis.h"
#include "model/analysis/table_analysis.h"
#include "model/messages.h"
#include "model/report/envelope_report.h"
#include "model/report/info_report.h"
#include "model/report/null_report.h"

// The methods paragraph of each kind of result. They are together so that they share one voice and one list
// of sources.

namespace sympatry {
namespace {

struct Reference {
    const char* citation;
    const char* entry;
};

constexpr std::array references{
    Reference{"Ceyhan 2013", "Ceyhan E (2013) Simulation and characterization of multi-class spatial "
                             "patterns from stochastic point processes of randomness, clustering and "
                             "regularity. Stochastic Environmental Research and Risk Assessment."},
    Reference{"Clark and Evans 1954", "Clark PJ, Evans FC (1954) Distance to nearest neighbor as a measure "
                                      "of spatial relationships in populations. Ecology 35:445–453."},
    Reference{"Diggle 1983",
              "Diggle P (1983) Statistical Analysis of Spatial Point Patterns. Academic Press, London."},
    Reference{"Diggle and Chetwynd 1991",
              "Diggle P, Chetwynd A (1991) Second-order analysis of spatial clustering for inhomogeneous "
              "populations. Biometrics 47:1155–1163."},
    Reference{"Dixon 2002", "Dixon PM (2002) Nearest-neighbor contingency table analysis of spatial "
                            "segregation for several species. Ecoscience 9:142–151."},
    Reference{"Getis and Ord 1992", "Getis A, Ord JK (1992) The analysis of spatial association by use of "
                                    "distance statistics. Geographical Analysis 24:189–206."},
    Reference{"Kronenfeld and Leslie 2015",
              "Kronenfeld BJ, Leslie TF (2015) Restricted random labeling: testing for between-group "
              "interaction after controlling for joint population and within-group spatial structure. "
              "Journal of Geographical Systems."},
    Reference{"Kulldorff 1997", "Kulldorff M (1997) A spatial scan statistic. Communications in Statistics: "
                                "Theory and Methods 26:1481–1496."},
    Reference{"Merton et al. 2008", "Merton AA, Hoeting JA, Webb CT (2008) Distribution-free comparison of "
                                    "multiple spatial point patterns. Colorado State University."},
    Reference{"Moran 1950",
              "Moran PAP (1950) Notes on continuous stochastic phenomena. Biometrika 37:17–23."},
    Reference{"Myllymäki et al. 2017",
              "Myllymäki M, Mrkvička T, Grabarnik P, Seijo H, Hahn U (2017) Global envelope tests for "
              "spatial processes. Journal of the Royal Statistical Society B 79:381–404."},
    Reference{"Baddeley et al. 2015", "Baddeley A, Rubak E, Turner R (2015) Spatial Point Patterns: "
                                      "Methodology and Applications with R. Chapman and Hall/CRC, London."},
    Reference{
        "Self et al. 2023",
        "Self S, Overby A, Zgodic A, White D, McLain A, Dyckman C (2023) A hypothesis test for detecting "
        "distance-specific clustering and dispersion in areal data. Spatial Statistics 55:100757."},
};

/// Adds the program, and then a line for each source that the text cites.
QString finished(const QStringList& sentences) {
    QString text =
        sentences.filter(".").join(' ') + " The analysis was run in Sympatry " SYMPATRY_VERSION ".";
    for (const auto& [citation, entry] : references)
        if (text.contains(citation))
            text += QString("\n") + entry;
    return text;
}

QString nullSentence(const Result& result) {
    const NullKind kind = result.settings.null.kind;
    const NullInfo& null = infoOf(kind);
    const bool isRestricted = !null.movesPoints() && kind != NullKind::RandomLabelling;
    const QString name = toQString(null.phrase).replace("rRL", "restricted random labelling");
    const QString how =
        kind == NullKind::RestrictionSet
            ? "Keeps every location, and the labels within the restriction set. Shuffles the other labels."
            : toQString(null.description);
    return QString("The null model was %1%2, which %3; it %4")
               .arg(name, isRestricted ? " (Kronenfeld and Leslie 2015)" : "",
                    how.section(". ", 0, 0).replace(0, 1, 'k'),
                    how.section(". ", 1).replace(0, 1, how.section(". ", 1).first(1).toLower())) +
           QString(" We used %1 with seed %2, at the %3 level.")
               .arg(result.progress.text(), QString::number(result.settings.seed),
                    percent(result.settings.alpha));
}

QString windowSentence(const Study& study) {
    const MapFrame& frame = study.data->frame;
    return QString("The study area (%1%2) held %3.")
               .arg(windowText(*study.window, frame.unit),
                    study.windowIsGuessed ? ", the bounding box of the points" : "",
                    counted(study.pattern.size(), "point")) +
           (frame.projection ? " Coordinates were projected (" + frame.projectionName() + ")." : "");
}

QString curveSentence(const CurveResult& curve, const QString& subject) {
    const CurveRequest& request = curve.request;
    const CurveInfo& function = infoOf(request.function);
    const QString edges = request.correction == Correction::None
                              ? "without edge correction"
                              : "with the " + toQString(idOf(*request.correction)) + " edge correction";
    return QString("We estimated %1 (%2; %3) for %4 at %5 (r = %6), %7.")
        .arg(toQString(function.formula) + (request.function == CurveKind::L ? " = √(K(r)/π) − r" : ""),
             toQString(function.name),
             request.function == CurveKind::D ? "Diggle and Chetwynd 1991" : "Baddeley et al. 2015", subject,
             counted(request.distances.size(), "distance"),
             rangeText(request.distances, 0, request.distances.size() - 1, curve.study->data->frame.unit),
             edges);
}

const QString envelopeSentence = "Departures were judged by the two-sided global extreme-rank-length "
                                 "envelope test (Myllymäki et al. 2017).";

QString conservativeSentence(const Result& result) {
    return infoOf(result.settings.null.kind).isFitted
               ? "The null model was fitted to the same data, so the test is conservative."
               : "";
}

QString groupDistance(const GroupSettings& groups, bool isOnGlobe) {
    QString location = groups.locationPower == 2
                           ? "Euclidean distance"
                           : "Minkowski distance of power " + significant(groups.locationPower);
    if (groups.network || isOnGlobe)
        location = groups.network ? "shortest-path distance along the network" : "great-circle distance";
    QStringList parts = groups.responses;
    if (groups.usesLocation)
        parts.prepend(location +
                      (groups.height.isEmpty() ? "" : " with " + groups.height + " as a third coordinate"));
    return listed(parts) +
           (parts.size() > 1 ? ", each divided by its sum over all pairs and combined with Minkowski power " +
                                   significant(groups.power)
                             : "");
}

} // namespace

QString TableResult::methods() const {
    const bool moves = infoOf(settings.null.kind).movesPoints();
    return finished(
        {QString("We tabulated the classes among the neighbours of %1 (%2%3%4), without edge correction, and "
                 "compared each count with its expectation as a co-location quotient and by Dixon’s and the "
                 "type III tests (Dixon 2002; Ceyhan 2013).")
             .arg(counted(study->pattern.size(), "point"), neighbourhoodText(),
                  settings.table.neighbourhood.kind == Neighbourhood::Kind::Nearest ? ", ties shared equally"
                                                                                    : "",
                  study->data->frame.projection ? ", by great-circle distance" : ""),
         moves ? windowSentence(*study) : "Expectations and variances were exact.", nullSentence(*this),
         conservativeSentence(*this),
         QString(
             "Monte Carlo p-values of cells are two-sided; family-wise p-values use the largest |z| of each "
             "simulation.")});
}

QString CurveResult::methods() const {
    return finished({curveSentence(*this, settings.curve.focus.text()), windowSentence(*study),
                     nullSentence(*this), parametersText(*study, parameters).simplified(), envelopeSentence,
                     conservativeSentence(*this)});
}

QString GridResult::methods() const {
    const auto some = std::ranges::find_if(pairs, [](const Pair& pair) { return pair.curve != nullptr; });
    if (some == pairs.end())
        return {};
    return finished({curveSentence(*some->curve, "every ordered pair of " + listed(classNames)),
                     windowSentence(*some->curve->study), nullSentence(*this), envelopeSentence,
                     "The p-values were adjusted over all pairs by the Benjamini–Hochberg method.",
                     conservativeSentence(*this)});
}

QString MeanDistanceResult::methods() const {
    return finished({QString("We compared the mean nearest-neighbour distance (%1) with its simulated "
                             "distribution in a %2 test; its ratio to the Poisson expectation (Clark and "
                             "Evans 1954) is given without edge correction.")
                         .arg(settings.curve.focus.text(),
                              settings.distanceTail == Tail::TwoSided ? "two-sided" : "one-sided"),
                     windowSentence(*study), nullSentence(*this), conservativeSentence(*this)});
}

QString FitResult::methods() const {
    const QString subject = Focus{settings.curve.focus.from}.text();
    const QuadratGrid grid = settings.fit.quadrats;
    return finished({cluster ? QString("We fitted a %1 to %2 by minimum contrast (Diggle 1983) on K with the "
                                       "isotropic edge correction, with exponents q = 1/4 and p = 2, up to a "
                                       "quarter of the window’s shorter side.")
                                   .arg(toQString(chosen(fitModels, settings.fit.model).name), subject)
                             : QString("We fitted a Poisson process whose log intensity is linear in x and y "
                                       "to %1 by maximum likelihood, and checked it with an upper-tailed χ² "
                                       "test on %2 × %3 quadrats (Baddeley et al. 2015).")
                                   .arg(subject, countText(grid.columns), countText(grid.rows)),
                     windowSentence(*study)});
}

QString LocalResult::methods() const {
    return finished({QString("We computed the local co-location quotient (%1) at each of %2, using %3, "
                             "without edge correction.")
                         .arg(settings.curve.focus.text(), counted(points.size(), "point"),
                              neighbourhoodText(settings.localNeighbourhood, study->data->frame.unit)),
                     "Two-sided p-values are exact over all permutations of the other points’ labels, and "
                     "were adjusted by the Benjamini–Hochberg method at a false-discovery rate of " +
                         percent(settings.alpha) + "."});
}

QString ArealResult::methods() const {
    const MapFrame& frame = study->data->frame;
    return finished(
        {QString("Of %1, %2 were positive (%3).")
             .arg(counted(study->rows.size(), "unit"), countText(study->simulation->positives()),
                  settings.areas.positives->text()),
         QString(
             "We computed the positive area proportion function (Self et al. 2023) from exact disc–polygon "
             "areas around %1 at %2 (r = %3), and tested for %4 by the extreme standardised deviation%5.")
             .arg(settings.areas.centres == AreaSettings::Centres::Centroids ? "centroids"
                                                                             : "a random point in each unit",
                  counted(study->radii().size(), "radius", "radii"),
                  rangeText(study->radii(), 0, study->radii().size() - 1, frame.unit),
                  toQString(chosen(arealTails, settings.areas.tail).name).toLower(),
                  settings.areas.tail == Tail::TwoSided ? ", with a Bonferroni factor of 2" : ""),
         frame.projection ? "Coordinates were projected (" + frame.projectionName() + ")." : "",
         nullSentence(*this),
         QString("For comparison we give Moran’s I with row-standardised queen weights (Moran 1950), General "
                 "G with binary queen weights (Getis and Ord 1992), the Bernoulli scan statistic on discs of "
                 "the same radii (Kulldorff 1997), and D on centroids without edge correction (Diggle and "
                 "Chetwynd 1991)."),
         QString("Units counted as touching across slivers narrower than %1 of the root of the smaller one’s "
                 "area.")
             .arg(percent(sliverShare))});
}

QString MrppResult::methods() const {
    const QString within = settings.groups.strata.isEmpty()
                               ? ""
                               : "Labels were permuted only within levels of " + settings.groups.strata + ".";
    return finished(
        {QString("We compared %1 (%2) with the spatial multi-response permutation procedure (Merton et al. "
                 "2008), weighting groups by their size and using %3.")
             .arg(counted(study->pattern.classCount, "group"), counted(study->pattern.size(), "point"),
                  groupDistance(settings.groups, study->data->frame.projection.has_value())),
         simulation->isExact() ? QString("The lower-tail p-value is exact over all %1 permitted labellings.")
                                     .arg(countText(simulation->replicates()))
                               : nullSentence(*this),
         within});
}

QString MrppPairsResult::methods() const {
    return finished({"We repeated the spatial multi-response permutation procedure (Merton et al. 2008) for "
                     "each pair of groups and each part of the distance, and adjusted the pairs’ p-values "
                     "for each distance by the Bonferroni and Holm methods.",
                     nullSentence(*this)});
}

QString StudyResult::methods() const {
    return finished({QString("We generated %1 for each of %2 (%3), with seed %4, and tested each at the %5 "
                             "level, using %6 for Monte Carlo tests.")
                         .arg(counted(plan().trials, "data set"), counted(plan().cases.size(), "case"),
                              toQString(plan().name), QString::number(settings.seed), percent(settings.alpha),
                              counted(plan().simulations, "simulation")),
                     "Rejection rates have Wilson 95% confidence intervals."});
}

} // namespace sympatry
