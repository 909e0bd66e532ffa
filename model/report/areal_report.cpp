#include "model/analysis/areal_analysis.h"

#include "model/data/numbers.h"
#include "model/messages.h"
#include "model/report/envelope_report.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

QJsonObject testJson(const QString& statistic, const SingleTest& test) {
    return {{statistic, toJson(test.statistic)},
            {"z", toJson(test.z)},
            {"p", toJson(test.normalP)},
            {"p_mc", toJson(test.monteCarloP)}};
}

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

} // namespace

QString ArealResult::title() const {
    return "PAPF, " + settings.areas.positives->text();
}

QString ArealResult::verdict() const {
    const Tail tail = settings.areas.tail;
    if (const auto reason = whyNoTest(tail))
        return *reason;
    const Envelope& envelope = summary.papf.envelope;
    if (!envelope.p)
        return "M is the same for every labelling at these radii, so there is no test. Choose radii that "
               "reach beyond a unit but not across the whole map.";
    const QString& unit = study->data->frame.unit;
    const QString null = toQString(infoOf(settings.null.kind).phrase);
    const QString evidence =
        QString("(global PAPF test, %1 %2, %3)")
            .arg(tail == Tail::TwoSided ? "two-sided" : "one-sided", pClause(*envelope.p), progress.text());
    QStringList findings;
    for (const auto& [side, word] :
         {std::pair(Departure::Side::Above, "clustered"), {Departure::Side::Below, "dispersed"}})
        if (const QString ranges = rangesOutside(envelope, side, study->radii(), unit); !ranges.isEmpty())
            findings << QString("more %1 at %2").arg(word, ranges);
    if (!findings.isEmpty())
        return QString("The positive units are %1 than expected under %2 %3.")
            .arg(findings.join(", and "), null, evidence);
    return QString("No evidence of %1 among the positive units under %2 over r = %3 %4.")
        .arg(toQString(chosen(arealTails, tail).name).toLower(), null,
             rangeText(study->radii(), 0, study->radii().size() - 1, unit), evidence);
}

TextTable ArealResult::radiusTable() const {
    const Curve observed = curveOf(study->simulation->observedPapf());
    TextTable table{{"r", "M", "p_clustering", "p_dispersion", "p_either"}};
    for (std::size_t k = 0; k < observed.size(); ++k) {
        const TailPs& p = summary.papf.atDistance[k];
        table << QStringList{exactText(study->radii()[k]), exactOrMissing(observed[k]),
                             exactOrMissing(p.upper), exactOrMissing(p.lower), exactOrMissing(p.either)};
    }
    return table;
}

TextTable ArealResult::testTable() const {
    TextTable table{{"Test", "Statistic", "z", "Normal p", "Monte Carlo p"}};
    const auto cell = [](Value value) {
        return value || value.reason() != Undefined::NoSimulations ? exactOrMissing(value) : QString();
    };
    const auto add = [&](const QString& name, const SingleTest& test) {
        table << QStringList{name, cell(test.statistic), cell(test.z), cell(test.normalP),
                             cell(test.monteCarloP)};
    };
    add("PAPF, global", {.monteCarloP = summary.papf.envelope.p});
    add("Moran’s I", summary.moran);
    add("General G", summary.generalG);
    add("Scan (clustering only)", summary.scan);
    add("Ripley’s D, global", {.monteCarloP = summary.ripleyD.envelope.p});
    if (summary.againstCsr) {
        add("Ripley’s K (invalid)", {.monteCarloP = summary.againstCsr->ripleyK.envelope.p});
        add("Clark–Evans (invalid)", summary.againstCsr->clarkEvans);
    }
    return table;
}

TextTable ArealResult::unitTable() const {
    const Table& source = study->data->table();
    TextTable table{{source.placeName, source.columns.front().name()}};
    for (const double r : study->radii())
        table.front() << "M " + significant(r, 6);
    auto value = study->ownValues().begin();
    for (std::size_t unit = 0; unit < study->rows.size(); ++unit) {
        if (study->simulation->labels()[unit] == 0)
            continue;
        table << QStringList{QString::number(source.places[study->rows[unit]]),
                             toQString(source.columns.front().at(study->rows[unit]))};
        for (std::size_t k = 0; k < study->radii().size(); ++k, ++value)
            table.back() << (std::isnan(*value) ? missingText : exactText(*value));
    }
    return table;
}

QStringList ArealResult::replicateNames() const {
    const auto atRadii = [this](const QString& function) {
        QStringList names;
        for (const double r : study->radii())
            names << function + " " + exactText(r);
        return names;
    };
    return atRadii("M") + atRadii("D") + QStringList{"moran_i", "general_g", "scan_llr"} +
           (summary.againstCsr ? atRadii("K") : QStringList());
}

QString ArealResult::text() const {
    return QString("%1: %2 positive of %3, %4, seed %5.\n\n%6\nTests for %7:\n%8")
        .arg(title(), countText(study->simulation->positives()), counted(study->rows.size(), "unit"),
             progress.text(), QString::number(settings.seed), aligned(forReading(radiusTable())),
             toQString(chosen(arealTails, settings.areas.tail).name).toLower(),
             aligned(forReading(testTable())));
}

QJsonObject ArealResult::json() const {
    const ArealSimulation& simulation = *study->simulation;
    const MapFrame& frame = study->data->frame;
    QJsonObject scan{{"llr", toJson(summary.scan.statistic)},
                     {"p_mc", toJson(summary.scan.monteCarloP)},
                     {"cluster", QJsonValue()}};
    if (const ScanCluster& cluster = simulation.cluster(); cluster.units > 0) {
        const Point centre = frame.toFile(study->units().centroids()[cluster.centre]);
        scan["cluster"] = QJsonObject{{"x", centre.x},
                                      {"y", centre.y},
                                      {"radius", study->radii()[cluster.radius]},
                                      {"units", static_cast<qint64>(cluster.units)},
                                      {"positives", static_cast<qint64>(cluster.positives)}};
    }
    QJsonObject json = commonJson();
    json["units"] = static_cast<qint64>(study->rows.size());
    json["positives"] = static_cast<qint64>(simulation.positives());
    json["islands"] = static_cast<qint64>(simulation.geometry().contiguity.islands());
    json["tail"] = toQString(chosen(arealTails, settings.areas.tail).id);
    json["centres"] = toQString(chosen(arealCentres, settings.areas.centres).id);
    json["r"] = toJsonNumbers(study->radii());
    json["papf"] = curveJson(study->radii(), simulation.observedPapf(), summary.papf);
    json["ripley_d"] = curveJson(study->radii(), simulation.observedD(), summary.ripleyD);
    json["moran"] = testJson("i", summary.moran);
    json["getis_ord"] = testJson("g", summary.generalG);
    json["scan"] = scan;
    if (summary.againstCsr)
        json["invalid_for_areas"] =
            QJsonObject{{"ripley_k", QJsonObject{{"p", toJson(summary.againstCsr->ripleyK.envelope.p)}}},
                        {"clark_evans", testJson("ratio", summary.againstCsr->clarkEvans)}};
    if (frame.projection)
        json["projection"] = frame.projectionName();
    return json;
}

} // namespace sympatry
