#include "model/analyses/groups/mrpp_analysis.h"
#include "model/format.h"
#include "model/run/plot_parts.h"

#include "model/run/powerless.h"

namespace sympatry {
namespace {

QString locationMethod(const Settings& settings, bool isOnGlobe) {
    if (settings[groupNetwork])
        return "shortest-path distance along the network";
    if (isOnGlobe)
        return "great-circle distance";
    QString method = "Euclidean distance";
    if (settings[locationPower] != 2)
        method = "Minkowski distance of power " + significant(settings[locationPower]);
    if (!settings[heightColumn].isEmpty())
        method += " with " + settings[heightColumn] + " as a third coordinate";
    return method;
}

QString distanceMethod(const Settings& settings, bool isOnGlobe) {
    QStringList parts = settings[responseColumns];
    if (settings[usesLocation])
        parts.prepend(locationMethod(settings, isOnGlobe));
    if (parts.size() == 1)
        return parts.front();
    return listed(parts) + ", each divided by its sum over all pairs and combined with Minkowski power " +
           significant(settings[combiningPower]);
}

QString spreadText(const MrppResult& result) {
    const auto xi = result.simulation->xi();
    const auto [least, most] = std::ranges::minmax_element(xi);
    const QStringList& names = result.scope->classNames;
    return QString("Their spread differs, which alone could cause this: ξ of %1 is %2 and of %3 is %4.")
        .arg(names[least - xi.begin()], significant(*least), names[most - xi.begin()],
             withUnit(significant(*most), result.unit()));
}

} // namespace

QString MrppResult::distanceText() const {
    QStringList parts = settings[responseColumns];
    if (settings[usesLocation])
        parts.prepend(settings[groupNetwork] ? "location along the network" : "location");
    return listed(parts);
}

QString MrppResult::unit() const {
    if (!settings[responseColumns].isEmpty())
        return {};
    return scope->data->frame.projection ? "km" : scope->data->frame.unit;
}

Verdict MrppResult::ownVerdict() const {
    using enum Verdict::Outcome;
    if (simulation->isExact() && !p)
        return {progress.state == Progress::State::Running ? Undecided : Withheld,
                "The exact test needs every labelling, and has only a part of them"};
    const QString count = countText(simulation->replicates());
    Evidence test{.test = "SMRPP",
                  .null = toQString(infoOf(settings.null.kind).phrase),
                  .tail = Tail::Lower,
                  .simulations =
                      simulation->isExact() ? "exact over all " + count + " labellings" : progress.text()};
    if (!settings[strataColumn].isEmpty())
        test.null += " within levels of " + settings[strataColumn];
    if (p)
        test.p = *p;
    if (simulation->isExact() && settings.alpha * static_cast<double>(simulation->replicates()) < 1)
        return {.outcome = Withheld,
                .statement = QString("With only %1 distinct labellings, no p can reach the %2 level")
                                 .arg(count, percent(settings.alpha)),
                .evidence = test};
    if (const auto none = tooFewSimulations(Tail::Lower))
        return *none;
    if (*p > settings.alpha &&
        extremesAreTooCommon(simulation->delta(), progress.replicates.column(0), Tail::Lower, settings.alpha))
        return powerlessVerdict(
            "Too many of the labellings give the same distance within the groups. The test "
            "needs more points that differ, or larger strata.");

    QStringList parts = settings[responseColumns];
    if (settings[usesLocation])
        parts.prepend(settings[groupNetwork] ? "how they lie along the network" : "how they lie in space");
    Verdict verdict{.outcome = NoEvidence,
                    .statement = "No evidence that the groups differ in " + parts.join(" or in "),
                    .evidence = test};
    if (const Value agreement = simulation->agreement())
        verdict.qualifiers
            << QString("The agreement within groups is A = %1.").arg(significant(*agreement, 2));
    if (*p > settings.alpha)
        return verdict;
    verdict.outcome = Differs;
    verdict.statement = "The groups differ in " + parts.join(" or in ");
    // The test pools its parts, and cannot tell a shifted centre from another spread or shape.
    if (parts.size() > 1)
        verdict.qualifiers.prepend("Test each part to see which.");
    else if (differsInSpread)
        verdict.qualifiers.prepend(spreadText(*this));
    if (settings[usesLocation] && scope->data->columns.meaning != ClassMeaning::States)
        verdict.qualifiers
            << "Groups that each form clumps of their own give this result too, wherever the clumps lie.";
    return verdict;
}

ResultTable MrppResult::table() const {
    ResultTable table{"smrpp", {{"Quantity"}, {"Value"}, {"Points"}}};
    table.add({"δ, mean distance within groups", simulation->delta(), scope->pattern.size()});
    table.add({"δ expected by chance", simulation->expectedDelta(), ""});
    table.add({"A = 1 − δ / expected", simulation->agreement(), ""});
    table.add({simulation->isExact() ? "p, exact" : "p, Monte Carlo", TableCell::ofP(p), ""});
    for (qsizetype group = 0; group < scope->classNames.size(); ++group)
        table.add({"ξ " + scope->classNames[group], simulation->xi()[group], simulation->sizes()[group]});
    return table;
}

std::vector<ResultTable> MrppResult::tables() const {
    if (responses.rows.empty())
        return {table()};
    return {table(), responses};
}

ResultTable MrppResult::overview() const {
    ResultTable all = table();
    for (const ResultTable::Row& row : responses.rows) {
        all.add({QString("mean %1, %2").arg(row[0].exact(), row[1].exact()), row[2], ""});
        all.add({QString("s.d. of %1, %2").arg(row[0].exact(), row[1].exact()), row[3], ""});
    }
    return all;
}

QString MrppResult::text() const {
    return QString("SMRPP on %1%2, seed %3.\n\n")
               .arg(distanceText(), unit().isEmpty() ? "" : ", in " + unit(),
                    QString::number(settings.seed)) +
           table().forTerminal() + (responses.rows.empty() ? "" : "\n" + responses.forTerminal());
}

QStringList MrppResult::replicateNames() const {
    QStringList names{"delta"};
    for (const QString& name : scope->classNames)
        names << "xi " + name;
    return names;
}

QJsonObject MrppResult::json() const {
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(scope->classNames);
    json["counts"] = toJsonNumbers(simulation->sizes());
    json["xi"] = toJson(curveOf(simulation->xi()));
    json["delta"] = simulation->delta();
    json["expected_delta"] = simulation->expectedDelta();
    json["a"] = toJson(simulation->agreement());
    json["p"] = toJson(p);
    json["exact"] = simulation->isExact();
    json["tail"] = "lower";
    json["differs_in_spread"] = differsInSpread;
    json["unit"] = unit().isEmpty() ? QJsonValue() : unit();
    QJsonArray means;
    for (const ResultTable::Row& row : responses.rows)
        means.append(QJsonObject{{"response", row[0].exact()},
                                 {"class", row[1].exact()},
                                 {"mean", *row[2].number()},
                                 {"sd", *row[3].number()}});
    json["responses"] = means;
    if (largestSnap)
        json["largest_snap"] = *largestSnap;
    return json;
}

Methods MrppResult::methods() const {
    Methods methods;
    methods.add(QString("We compared %1 (%2) with the spatial multi-response permutation procedure (%3), "
                        "weighting groups by their size and using %4.")
                    .arg(counted(scope->pattern.classCount, "group"), counted(scope->pattern.size(), "point"),
                         methods.cite(merton2008),
                         distanceMethod(settings, scope->data->frame.projection.has_value())));
    methods.addReading(*scope->data);
    if (simulation->isExact())
        methods.add(QString("The lower-tail p-value is exact over all %1 permitted labellings.")
                        .arg(countText(simulation->replicates())));
    else
        methods.addNull(*this, *scope->data);
    methods.addShuffling(*scope, settings, settings[strataColumn]);
    return methods;
}

Plot MrppResult::histogram() const {
    HistogramOptions words;
    if (simulation->isExact())
        words = {.thing = "labelling", .axis = "Labellings"};
    Plot plot = histogramPlot(progress.replicates.column(0), simulation->delta(), words);
    plot.title = "SMRPP, " + distanceText();
    plot.xTitle = axisTitle("δ, mean distance within groups", unit(), 1);
    return plot;
}

Plot MrppResult::cloud() const {
    // More dots would only slow the chart. They are taken evenly, since labellings are listed in order.
    constexpr std::size_t mostDots = 1000;
    const Replicates& replicates = progress.replicates;
    const std::size_t dots = std::min(replicates.size(), mostDots);
    Plot::Layer cloud{Plot::Role::Cloud, "null"};
    for (std::size_t dot = 0; dot < dots; ++dot) {
        const auto row = replicates.row(dot * replicates.size() / dots);
        cloud.x.push_back(row[1]);
        cloud.y.emplace_back(row[2]);
    }
    const QStringList& names = scope->classNames;
    const auto xi = simulation->xi();
    const auto table = [cloud, names] {
        ResultTable rows{"cloud", {{"xi " + names[0], "ξ " + names[0]}, {"xi " + names[1], "ξ " + names[1]}}};
        for (std::size_t dot = 0; dot < cloud.x.size(); ++dot)
            rows.add({cloud.x[dot], cloud.y[dot]});
        return rows;
    };
    return {"Mean distance within each group",
            axisTitle("ξ " + names[0], unit(), 1),
            axisTitle("ξ " + names[1], unit(), 1),
            {cloud, {Plot::Role::Mark, "observed", {xi[0]}, {xi[1]}}},
            [text = QString("observed: %1, %2").arg(significant(xi[0], 5), significant(xi[1], 5))](double) {
                return text;
            },
            table,
            {},
            names};
}

std::vector<Picture> MrppResult::pictures() const {
    if (scope->classNames.size() == 2)
        return {histogram(), cloud()};
    return {histogram()};
}

} // namespace sympatry
