#include "model/analyses/habitat/association_analysis.h"
#include "model/format.h"
#include "model/run/habitat_scope.h"

#include <QJsonArray>

namespace sympatry {
namespace {

constexpr Reference mrkvicka2021{
    "Mrkvička et al. 2021", "Mrkvička T, Dvořák J, González JA, Mateu J (2021) Revisiting the random shift "
                            "approach for testing in spatial statistics. Spatial Statistics 42:100430."};
constexpr Reference harms2001{
    "Harms et al. 2001", "Harms KE, Condit R, Hubbell SP, Foster RB (2001) Habitat associations of trees and "
                         "shrubs in a 50-ha neotropical forest plot. Journal of Ecology 89:947–959."};

} // namespace

ResultTable AssociationResult::table() const {
    ResultTable table{"tests",
                      {{"from", "Class"},
                       {"layer", "Layer"},
                       {"category", "Category"},
                       {"points", "Points"},
                       {"observed", "Observed"},
                       {"available", "Available"},
                       ResultTable::pColumn("p"),
                       ResultTable::pColumn("p_bh", "Adjusted p")}};
    for (const Test& test : tests)
        for (std::size_t i = 0; const Statistic& each : test.statistics)
            table.add({test.className, toQString(test.layer().name),
                       test.layer().isCategorical() ? toQString(test.layer().categories[i++])
                                                    : TableCell::named("mean", "(mean)"),
                       simulation->observed()[test.entry->offset], each.observed, each.available, each.p,
                       each.adjustedP});
    return table;
}

std::vector<ResultTable> AssociationResult::tables() const {
    return {table()};
}

QString AssociationResult::text() const {
    return QString("Association with habitat, seed %1.\n\n").arg(settings.seed) + table().forTerminal();
}

QJsonObject AssociationResult::json() const {
    QJsonArray all;
    for (const Test& test : tests) {
        const auto listOf = [&](const auto& valueOf) {
            QJsonArray list;
            for (const Statistic& each : test.statistics)
                list.append(toJson(valueOf(each)));
            return list;
        };
        QJsonArray categories;
        for (const std::string& name : test.layer().categories)
            categories.append(toQString(name));
        const bool isPooled = !settings[habitatOfEachClass] && settings.focus.from.isEmpty();
        all.append(QJsonObject{{"from", isPooled ? QJsonValue() : test.className},
                               {"layer", toQString(test.layer().name)},
                               {"points", simulation->observed()[test.entry->offset]},
                               {"categories", categories},
                               {"observed", listOf([](const Statistic& each) {
                                    return std::isnan(each.observed) ? Value() : each.observed;
                                })},
                               {"available", listOf(std::mem_fn(&Statistic::available))},
                               {"p", listOf(std::mem_fn(&Statistic::p))},
                               {"p_bh", listOf(std::mem_fn(&Statistic::adjustedP))}});
    }
    QJsonObject json = commonJson();
    json["null"] = toQString(habitatTest.chosenIn(settings).id);
    json["tail"] = "two-sided";
    json["tests"] = all;
    return json;
}

QStringList AssociationResult::replicateNames() const {
    QStringList names;
    for (const Test& test : tests) {
        const QString start = test.className + " on " + toQString(test.layer().name) + ": ";
        names << start + "points";
        for (std::size_t i = 0; i < test.statistics.size(); ++i)
            names << start + (test.layer().isCategorical() ? toQString(test.layer().categories[i]) : "mean");
        for (const LayerBins* bins : {&test.entry->offer->even, &test.entry->offer->equalArea})
            for (std::size_t i = 0; i < bins->size(); ++i)
                names << start + QString("share in %1 bin %2")
                                     .arg(bins == &test.entry->offer->even ? "even" : "equal-area")
                                     .arg(i + 1);
    }
    return names;
}

Methods AssociationResult::methods() const {
    Methods methods;
    describeLayers(methods, *scope->data, settings.null.habitat);
    methods.addWindow(*scope);
    methods.addCounts(*scope, settings.focus);
    const QString subject = settings[habitatOfEachClass]
                                ? "each of " + counted(tests.back().entry->group + 1, "class", "classes")
                                : settings.focus.text();
    if (settings[habitatTest] == HabitatTest::Shift)
        methods.add(
            QString("For %1, we compared the mean of a numeric layer at the points, and the share of the "
                    "points in each category, with those of the pattern shifted at random by up to half the "
                    "window’s shorter side, without wrapping and with the variance correction (%2). We used "
                    "%3 with seed %4; the test is approximate.")
                .arg(subject, methods.cite(mrkvicka2021), progress.text(), QString::number(settings.seed)));
    else
        methods.add(
            QString("For %1, we compared its share of all the stems in each category with that under all %2 "
                    "of the map, by whole cells and in four orientations (%3). Ties counted as extreme.")
                .arg(subject, counted(progress.requested + 1, "torus translation"), methods.cite(harms2001)));
    methods.add(QString("The p-values are two-sided%1, and were judged at the %2 level.")
                    .arg(testCount() > 1 ? ", were adjusted together by the Benjamini–Hochberg method" : "",
                         percent(settings.alpha)));
    return methods;
}

} // namespace sympatry
