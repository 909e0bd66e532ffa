#include "model/analysis/table_analysis.h"
#include "model/messages.h"
#include "model/report/format.h"
#include "model/report/measures.h"

namespace sympatry {
namespace {

QJsonArray matrixJson(const TableSummary& summary,
                      const std::function<QJsonValue(const CellSummary&)>& read) {
    QJsonArray rows;
    for (std::size_t row = 0; row < summary.classCount; ++row) {
        QJsonArray cells;
        for (std::size_t column = 0; column < summary.classCount; ++column)
            cells.append(read(summary.at(row, column)));
        rows.append(cells);
    }
    return rows;
}

QJsonObject testJson(const TestSummary& test) {
    return {{"chi2", toJson(test.chiSquare)},
            {"df", test.chiSquare ? QJsonValue(static_cast<qint64>(test.degreesOfFreedom)) : QJsonValue()},
            {"p", toJson(test.p)},
            {"p_mc", toJson(test.monteCarloP)}};
}

QList<std::pair<QString, TestSummary>> namedTests(const TableResult& result) {
    QList<std::pair<QString, TestSummary>> tests{{"Dixon overall", result.summary.dixon},
                                                 {"Type III overall", result.summary.typeThree}};
    for (qsizetype i = 0; i < result.study->classNames.size(); ++i)
        tests.append({result.study->classNames[i], result.summary.perClass[i]});
    return tests;
}

} // namespace

QString TableResult::neighbourhoodText() const {
    return sympatry::neighbourhoodText(settings.table.neighbourhood, study->data->frame.unit);
}

QString TableResult::verdict() const {
    const QString null = toQString(infoOf(settings.null.kind).phrase);
    const auto cellsWith = [this](Value CellSummary::* p, double most) {
        return static_cast<std::size_t>(std::ranges::count_if(
            summary.cells, [&](const CellSummary& cell) { return cell.*p && *(cell.*p) <= most; }));
    };
    if (const auto reason = whyNoTest(Tail::TwoSided))
        return *reason;
    const std::size_t tested = cellsWith(&CellSummary::monteCarloP, 1);
    if (tested == 0)
        return QString("No cell of this table varies under %1.").arg(null);
    return QString("Under %1, of %2, %3 two-sided p ≤ %4: %5 after false-discovery and %6 after family-wise "
                   "adjustment (%7).")
        .arg(null, counted(tested, "cell"),
             counted(cellsWith(&CellSummary::monteCarloP, settings.alpha), "has", "have"),
             significant(settings.alpha),
             countText(cellsWith(&CellSummary::monteCarloFalseDiscovery, settings.alpha)),
             countText(cellsWith(&CellSummary::familyWiseP, settings.alpha)), progress.text());
}

QString TableResult::cellVerdict(std::size_t row, std::size_t column) const {
    const CellSummary& cell = summary.at(row, column);
    const QString& from = study->classNames[static_cast<qsizetype>(row)];
    const QString& to = study->classNames[static_cast<qsizetype>(column)];
    const QString null = toQString(infoOf(settings.null.kind).phrase);
    if (const auto reason = whyNoTest(Tail::TwoSided))
        return *reason;
    if (!cell.monteCarloP)
        return QString("%1 → %2 has no Monte Carlo test. %3")
            .arg(from, to, toQString(explain(cell.monteCarloP.reason())));
    const QString evidence = QString("(%1 against %2; two-sided %3, %4)")
                                 .arg(measure("observed").text(cell), measure("expected").text(cell),
                                      pClause(*cell.monteCarloP), progress.text());
    if (!isSignificant(row, column))
        return QString(
                   "No evidence that %1 is a neighbour of %2 more or less often than expected under %3 %4.")
            .arg(to, from, null, evidence);
    return QString("As a neighbour of %1, %2 is %3 than expected under %4 %5.")
        .arg(from, to, cell.observed > *cell.simulatedMean ? "commoner" : "rarer", null, evidence);
}

TextTable TableResult::cellTable() const {
    TextTable table{{"from", "to"}};
    for (const Measure& each : measures())
        table.front() << each.id;
    const QStringList& names = study->classNames;
    for (qsizetype i = 0; i < names.size() * names.size(); ++i) {
        QStringList row{names[i / names.size()], names[i % names.size()]};
        for (const Measure& each : measures())
            row << exactOrMissing(each.read(summary.cells[i]));
        table << row;
    }
    return table;
}

TextTable TableResult::testTable() const {
    TextTable table{{"test", "chi2", "df", "p", "p_mc"}};
    for (const auto& [name, test] : namedTests(*this))
        table << QStringList{name, exactOrMissing(test.chiSquare),
                             test.chiSquare ? QString::number(test.degreesOfFreedom) : missingText,
                             exactOrMissing(test.p), exactOrMissing(test.monteCarloP)};
    return table;
}

QStringList TableResult::replicateNames() const {
    QStringList names;
    for (const QString& from : study->classNames)
        for (const QString& to : study->classNames)
            names << from + " -> " + to;
    for (const auto& [name, test] : namedTests(*this))
        names << "chi2 " + name;
    return names;
}

QString TableResult::text() const {
    QString text =
        QString("Neighbour table: %1, under %2, %3, seed %4.\nEach row is a class; each column is a "
                "class among its neighbours.\n")
            .arg(neighbourhoodText(), toQString(infoOf(settings.null.kind).phrase), progress.text(),
                 QString::number(settings.seed));
    for (const char* id : {"observed", "expected", "clq", "z", "type3_z", "p_mc", "p_fwer"}) {
        if (isHuge()) {
            text += "\nThe cells are too many to print. --json has them all.\n";
            break;
        }
        const Measure& shown = measure(id);
        TextTable table{QStringList("") + study->classNames};
        for (std::size_t row = 0; row < summary.classCount; ++row) {
            table << QStringList(study->classNames[static_cast<qsizetype>(row)]);
            for (std::size_t column = 0; column < summary.classCount; ++column) {
                const CellSummary& cell = summary.at(row, column);
                table.back() << shown.text(cell) + (shown.isDoubtful(cell) ? "†" : "");
            }
        }
        text += QString("\n%1. %2\n").arg(shown.name, shown.meaning) + aligned(table);
    }
    TextTable tests{{"Test (upper tail)", "χ²", "df", "p", "Monte Carlo p"}};
    for (const auto& [name, test] : namedTests(*this))
        tests << (test.chiSquare
                      ? QStringList{name, fixed(*test.chiSquare, 2), QString::number(test.degreesOfFreedom),
                                    pText(*test.p) + (test.hasSmallCells ? "†" : ""),
                                    test.monteCarloP ? pText(*test.monteCarloP) : undefinedText}
                      : QStringList{name, undefinedText});
    return text + "\n" + aligned(tests);
}

QJsonObject TableResult::json() const {
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(study->classNames);
    json["counts"] = toJsonNumbers(simulation->classSizes());
    json["tail"] = "two-sided";
    const Neighbourhood& neighbourhood = settings.table.neighbourhood;
    if (neighbourhood.kind == Neighbourhood::Kind::Radius)
        json["radius"] = neighbourhood.radius;
    else
        json["neighbours"] = static_cast<qint64>(neighbourhood.count);

    QJsonObject typeThree = testJson(summary.typeThree);
    for (const Measure& each : measures()) {
        QString key = each.id;
        const auto values =
            matrixJson(summary, [&](const CellSummary& cell) { return toJson(each.read(cell)); });
        if (key.startsWith("type3_"))
            typeThree[key == "type3_z" ? "z" : "cell_p"] = values;
        else
            json[key] = values;
    }
    json["small"] = matrixJson(summary, &CellSummary::tooSmallForDixon);
    typeThree["small"] = matrixJson(summary, &CellSummary::tooSmallForTypeThree);
    json["type3"] = typeThree;

    QJsonObject dixon = testJson(summary.dixon);
    for (const QString& key : dixon.keys()) {
        QJsonArray values;
        for (const TestSummary& test : summary.perClass)
            values.append(testJson(test).value(key));
        dixon["class_" + key] = values;
    }
    json["dixon"] = dixon;
    return json;
}

} // namespace sympatry
