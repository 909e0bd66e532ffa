#include "model/analyses/areal/areal_analysis.h"

#include "engine/units/adjacency.h"
#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"

namespace sympatry {
namespace {

QJsonObject curveJson(std::span<const double> radii, std::span<const double> observed,
                      const DeviationTest& test) {
    QJsonObject json;
    addEnvelope(json, radii, curveOf(observed), test.envelope);
    QJsonObject global = json["global"].toObject();
    for (const auto& tail : arealTails) {
        QJsonArray atRadii;
        for (const TailPs& p : test.atDistance)
            atRadii.append(toJson(p.of(tail.kind)));
        json["p_" + toQString(tail.id)] = atRadii;
        global["p_" + toQString(tail.id)] = toJson(test.global.of(tail.kind));
    }
    json["global"] = global;
    return json;
}

constexpr Reference self2023{
    "Self et al. 2023",
    "Self S, Overby A, Zgodic A, White D, McLain A, Dyckman C (2023) A hypothesis test for detecting "
    "distance-specific clustering and dispersion in areal data. Spatial Statistics 55:100757."};
constexpr Reference moran1950{
    "Moran 1950", "Moran PAP (1950) Notes on continuous stochastic phenomena. Biometrika 37:17–23."};
constexpr Reference getisOrd1992{"Getis and Ord 1992",
                                 "Getis A, Ord JK (1992) The analysis of spatial association by use of "
                                 "distance statistics. Geographical Analysis 24:189–206."};
constexpr Reference kulldorff1997{
    "Kulldorff 1997", "Kulldorff M (1997) A spatial scan statistic. Communications in Statistics: "
                      "Theory and Methods 26:1481–1496."};

QJsonObject scanJson(const ArealScope& scope, const SingleTest& test, const ScanCluster& cluster) {
    QJsonObject scan{
        {"llr", toJson(test.statistic)}, {"p_mc", toJson(test.monteCarloP)}, {"cluster", QJsonValue()}};
    if (cluster.units > 0) {
        const Point centre = scope.data->frame.toFile(scope.units().centroids()[cluster.centre]);
        scan["cluster"] = QJsonObject{{"x", centre.x},
                                      {"y", centre.y},
                                      {"radius", scope.radii()[cluster.radius]},
                                      {"units", static_cast<qint64>(cluster.units)},
                                      {"positives", static_cast<qint64>(cluster.positives)}};
    }
    return scan;
}

} // namespace

QString ArealResult::title() const {
    return "PAPF, " + settings[positiveUnits]->text();
}

ResultTable ArealResult::radiusTable() const {
    const Curve observed = curveOf(scope->simulation->observedPapf());
    ResultTable table{"radii",
                      {{"r"},
                       {"M"},
                       ResultTable::pColumn("p_clustering", "p, clustering"),
                       ResultTable::pColumn("p_dispersion", "p, dispersion"),
                       ResultTable::pColumn("p_either", "p, either")}};
    for (std::size_t k = 0; k < observed.size(); ++k) {
        const TailPs& p = summary.papf.atDistance[k];
        table.add({scope->radii()[k], observed[k], p.upper, p.lower, p.either});
    }
    return table;
}

ResultTable ArealResult::testTable() const {
    ResultTable table{"tests",
                      {{"Test"},
                       {"Statistic"},
                       {"z"},
                       ResultTable::pColumn("Normal p"),
                       ResultTable::pColumn("Monte Carlo p")}};
    const auto cell = [](Value value) {
        return value || value.reason() != Undefined::NoSimulations ? TableCell(value) : TableCell();
    };
    const auto add = [&](const QString& name, const SingleTest& test) {
        table.add({name, cell(test.statistic), cell(test.z), cell(test.normalP), cell(test.monteCarloP)});
    };
    add("PAPF, global", {.monteCarloP = summary.papf.envelope.p});
    add("Moran’s I", summary.moran);
    add("General G", summary.generalG);
    add("Scan (clustering only)", summary.scan);
    add("Scan for low rates", summary.lowScan);
    add("Ripley’s D, global", {.monteCarloP = summary.ripleyD.envelope.p});
    for (const auto& [name, test] : centroidTestsOf(summary))
        add(name, test);
    return table;
}

ResultTable ArealResult::unitTable() const {
    const Table& source = scope->data->table();
    ResultTable table{"units", {{source.placeName}, {source.columns.front().name()}}};
    for (const double r : scope->radii())
        table.columns.push_back({"M " + significant(r, 6)});
    for (const auto& [row, values] : scope->valuesByRow()) {
        table.dataRows.push_back(row);
        table.add({TableCell::asWritten(QString::number(source.places[row])),
                   toQString(source.columns.front().at(row))});
        table.rows.back().insert(table.rows.back().end(), values.begin(), values.end());
    }
    return table;
}

std::vector<ResultTable> ArealResult::tables() const {
    return {testTable(), radiusTable()};
}

QString ArealResult::note() const {
    if (summary.againstCsr)
        return centroidTestsWarning();
    const ScanCluster& cluster = scope->simulation->cluster();
    if (cluster.units == 0)
        return "No disc has a higher rate than the rest.";
    return QString("The scan's likeliest cluster has %1 positive of %2.")
        .arg(countText(cluster.positives), counted(cluster.units, "unit"));
}

QStringList ArealResult::replicateNames() const {
    const auto atRadii = [this](const QString& function) {
        QStringList names;
        for (const double r : scope->radii())
            names << function + " " + exactText(r);
        return names;
    };
    return atRadii("M") + atRadii("D") + QStringList{"moran_i", "general_g", "scan_llr"} +
           (summary.againstCsr ? atRadii("K") : QStringList()) + QStringList("low_scan_llr");
}

QString ArealResult::text() const {
    return QString("%1: %2 positive of %3, %4, seed %5.\n\n%6\nTests for %7:\n%8")
        .arg(title(), countText(scope->simulation->positives()), counted(scope->rows.size(), "unit"),
             progress.text(), QString::number(settings.seed), radiusTable().forTerminal(),
             toQString(arealTail.chosenIn(settings).name).toLower(), testTable().forTerminal());
}

QJsonObject ArealResult::json() const {
    const ArealSimulation& simulation = *scope->simulation;
    const MapFrame& frame = scope->data->frame;
    QJsonObject json = commonJson();
    json["units"] = static_cast<qint64>(scope->rows.size());
    json["positives"] = static_cast<qint64>(simulation.positives());
    json["islands"] = static_cast<qint64>(simulation.geometry().contiguity.islands());
    json["tail"] = toQString(arealTail.chosenIn(settings).id);
    json["centres"] = toQString(discCentres.chosenIn(settings).id);
    json["r"] = toJsonNumbers(scope->radii());
    json["papf"] = curveJson(scope->radii(), simulation.observedPapf(), summary.papf);
    json["ripley_d"] = curveJson(scope->radii(), simulation.observedD(), summary.ripleyD);
    json["moran"] = testJson("i", summary.moran);
    json["getis_ord"] = testJson("g", summary.generalG);
    json["scan"] = scanJson(*scope, summary.scan, simulation.cluster());
    json["scan_low"] = scanJson(*scope, summary.lowScan, simulation.lowCluster());
    if (summary.againstCsr)
        json["invalid_for_areas"] = centroidTestsJson(summary);
    if (frame.projection)
        json["projection"] = frame.projectionName();
    return json;
}

Methods ArealResult::methods() const {
    const MapFrame& frame = scope->data->frame;
    Methods methods;
    methods.add(QString("Of %1, %2 were positive (%3).")
                    .arg(counted(scope->rows.size(), "unit"), countText(scope->simulation->positives()),
                         settings[positiveUnits]->text()));
    methods.add(
        QString("We computed the positive area proportion function (%1) from exact disc–polygon areas around "
                "%2 at %3 (r = %4), and tested for %5 by the extreme standardised deviation%6.")
            .arg(methods.cite(self2023),
                 settings[discCentres] == DiscCentres::Centroids ? "centroids"
                                                                 : "a random point in each unit",
                 counted(scope->radii().size(), "radius", "radii"),
                 rangeText(scope->radii(), 0, scope->radii().size() - 1, frame.unit),
                 toQString(arealTail.chosenIn(settings).name).toLower(),
                 settings[arealTail] == Tail::TwoSided ? ", with a Bonferroni factor of 2" : ""));
    if (frame.projection)
        methods.add("Coordinates were projected (" + frame.projectionName() + ").");
    methods.addNull(*this, *scope->data);
    if (settings.null.kind == NullKind::RestrictionSet)
        methods.add(QString("The restriction set held %1.")
                        .arg(counted(static_cast<std::size_t>(
                                         std::ranges::count_if(scope->rows,
                                                               [this](std::uint32_t row) -> bool {
                                                                   return (*settings.null.restriction)[row];
                                                               })),
                                     "unit")));
    methods.add(QString("For comparison we give Moran’s I with row-standardised queen weights (%1), General "
                        "G with binary queen weights (%2), the Bernoulli scan statistic on discs of the same "
                        "radii (%3), and D on centroids without edge correction (%4).")
                    .arg(methods.cite(moran1950), methods.cite(getisOrd1992), methods.cite(kulldorff1997),
                         methods.cite(diggleChetwynd1991)));
    methods.add(QString("Units counted as touching across slivers narrower than %1 of the root of the "
                        "smaller one’s area.")
                    .arg(percent(sliverShare)));
    return methods;
}

} // namespace sympatry
