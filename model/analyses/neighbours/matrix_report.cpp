#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/neighbours/matrix_model.h"
#include "model/analyses/neighbours/measures.h"
#include "model/format.h"
#include "model/messages.h"
#include "model/run/grading.h"
#include "model/run/plot_parts.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

QJsonArray matrixJson(const MatrixSummary& summary,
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

/// Null under a null model that grades nothing.
QJsonValue gradesJson(const MatrixResult& result) {
    if (!result.isGraded)
        return {};
    const MatrixSummary& summary = result.summary;
    return matrixJson(summary, [&](const CellSummary& cell) {
        const auto index = static_cast<std::size_t>(&cell - summary.cells.data());
        return gradeJson(result.gradeOf({static_cast<Label>(index / summary.classCount),
                                         static_cast<Label>(index % summary.classCount)}));
    });
}

/// The pairs that are beyond their own clumping, for a terminal.
QString gradesText(const MatrixResult& result) {
    TextTable table{{"Class", "Neighbour", "Grade"}};
    const std::size_t classes = result.summary.classCount;
    for (std::size_t i = 0; result.isGraded && i < classes * classes; ++i) {
        const Cell cell{static_cast<Label>(i / classes), static_cast<Label>(i % classes)};
        if (const auto grade = result.gradeOf(cell); grade && grade != Grade::WithinClumping)
            table << QStringList{result.focusOf(cell).from, result.focusOf(cell).to,
                                 gradeJson(grade).toString()};
    }
    if (table.size() == 1)
        return {};
    return "\nPairs beyond their own clumping. Unless one holds, shared ground could explain it.\n" +
           aligned(table);
}

QJsonObject testJson(const TestSummary& test) {
    return {{"chi2", toJson(test.chiSquare)},
            {"df", test.chiSquare ? QJsonValue(static_cast<qint64>(test.degreesOfFreedom)) : QJsonValue()},
            {"p", toJson(test.p)},
            {"p_mc", toJson(test.monteCarloP)}};
}

QList<std::pair<QString, TestSummary>> namedTests(const MatrixResult& result) {
    QList<std::pair<QString, TestSummary>> tests{{"Dixon overall", result.summary.dixon},
                                                 {"Type III overall", result.summary.typeThree}};
    for (qsizetype i = 0; i < result.scope->classNames.size(); ++i)
        tests.append({result.scope->classNames[i], result.summary.perClass[i]});
    return tests;
}

constexpr Reference dixon2002{"Dixon 2002",
                              "Dixon PM (2002) Nearest-neighbor contingency table analysis of spatial "
                              "segregation for several species. Ecoscience 9:142–151."};
constexpr Reference ceyhan2013{"Ceyhan 2013",
                               "Ceyhan E (2013) Simulation and characterization of multi-class spatial "
                               "patterns from stochastic point processes of randomness, clustering and "
                               "regularity. Stochastic Environmental Research and Risk Assessment."};

} // namespace

QString MatrixResult::neighbourhoodText() const {
    return sympatry::neighbourhoodText(settings[matrixNeighbourhood], scope->data->frame.unit);
}

ResultTable MatrixResult::cellTable() const {
    ResultTable table{.name = "cells",
                      .columns = {{"from", "Class"}, {"to", "Neighbour"}},
                      .brief = {"from", "to", "observed", "expected", "clq", "z", "p_mc", "p_fwer"}};
    for (const Measure& each : measures())
        table.columns.push_back({each.id, each.name, each.scale == Measure::Scale::P});
    const QStringList& names = scope->classNames;
    for (qsizetype i = 0; i < names.size() * names.size(); ++i) {
        table.add({names[i / names.size()], names[i % names.size()]});
        for (const Measure& each : measures())
            table.rows.back().emplace_back(each.read(summary.cells[i]));
    }
    return table;
}

ResultTable MatrixResult::testTable() const {
    ResultTable table{"tests",
                      {{"test", "Test"},
                       {"chi2", "χ²"},
                       {"df"},
                       ResultTable::pColumn("p"),
                       ResultTable::pColumn("p_mc", "Monte Carlo p")}};
    for (const auto& [name, test] : namedTests(*this))
        table.add({name, test.chiSquare,
                   test.chiSquare ? TableCell(test.degreesOfFreedom) : TableCell(test.chiSquare), test.p,
                   test.monteCarloP});
    return table;
}

std::vector<ResultTable> MatrixResult::tables() const {
    std::vector all{testTable(), cellTable(), totalsTable()};
    if (!plots.empty())
        all.push_back(plotTable({}));
    return all;
}

ResultTable MatrixResult::plotTable(const Focus& focus) const {
    if (plots.empty())
        return {};
    ResultTable table{"plots",
                      {{"plot", "Plot"},
                       {"from", "Class"},
                       {"to", "Neighbour"},
                       {"observed", "Observed"},
                       {"expected", "Expected"},
                       {"clq", "Quotient"},
                       {"z"}}};
    const std::optional<Cell> only = cellOf(focus);
    const QStringList& names = scope->classNames;
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        const PlotMatrix& own = *simulation->plots()[plot];
        for (qsizetype cell = only ? only->row * names.size() + only->column : 0,
                       end = only ? cell + 1 : names.size() * names.size();
             cell < end; ++cell) {
            const auto [mean, variance] = own.moments(cell);
            const double observed = own.observed(cell);
            if (only || observed > 0 || !mean || *mean > 0)
                table.add({plots[plot].name(), names[cell / names.size()], names[cell % names.size()],
                           observed, mean, mean && *mean > 0 ? Value(observed / *mean) : Value(),
                           mean && variance && *variance > 0
                               ? Value((observed - *mean) / std::sqrt(*variance))
                               : Value()});
        }
    }
    return table;
}

ResultTable MatrixResult::totalsTable() const {
    ResultTable table{"totals",
                      {{"class", "Class"},
                       {"points", "Points"},
                       {"row_total", "Row total"},
                       {"column_total", "Column total"}}};
    for (std::size_t own = 0; own < summary.classCount; ++own) {
        double row = 0;
        double column = 0;
        for (std::size_t other = 0; other < summary.classCount; ++other) {
            row += summary.at(own, other).observed;
            column += summary.at(other, own).observed;
        }
        table.add({scope->classNames[static_cast<qsizetype>(own)], simulation->classSizes()[own],
                   rounded(row, 12), rounded(column, 12)});
    }
    return table;
}

QString MatrixResult::sharingText() const {
    return QString("Q = %1 shared and R = %2 mutual neighbours")
        .arg(significant(sharing.shared, 5), significant(sharing.mutual, 5));
}

QStringList MatrixResult::replicateNames() const {
    QStringList names;
    for (const QString& from : scope->classNames)
        for (const QString& to : scope->classNames)
            names << from + " -> " + to;
    for (const auto& [name, test] : namedTests(*this))
        names << "chi2 " + name;
    return names;
}

QString MatrixResult::text() const {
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
        TextTable table{QStringList("") + scope->classNames};
        for (std::size_t row = 0; row < summary.classCount; ++row) {
            table << QStringList(scope->classNames[static_cast<qsizetype>(row)]);
            for (std::size_t column = 0; column < summary.classCount; ++column) {
                const CellSummary& cell = summary.at(row, column);
                table.back() << shown.text(cell) + (shown.isDoubtful(cell) ? "†" : "");
            }
        }
        text += QString("\n%1. %2\n").arg(shown.name, shown.meaning) + aligned(table);
    }
    text += gradesText(*this);
    TextTable tests{{"Test (upper tail)", "χ²", "df", "p", "Monte Carlo p"}};
    for (const auto& [name, test] : namedTests(*this))
        tests << (test.chiSquare
                      ? QStringList{name, fixed(*test.chiSquare, 2), QString::number(test.degreesOfFreedom),
                                    pText(*test.p) + (test.hasSmallCells ? "†" : ""),
                                    test.monteCarloP ? pText(*test.monteCarloP) : undefinedText}
                      : QStringList{name, undefinedText});
    return text + "\n" + totalsTable().forTerminal() + sharingText() + ".\n\n" + aligned(tests);
}

QJsonObject MatrixResult::json() const {
    QJsonObject json = commonJson();
    json["classes"] = QJsonArray::fromStringList(scope->classNames);
    json["counts"] = toJsonNumbers(simulation->classSizes());
    json["tail"] = "two-sided";
    json["grade"] = gradesJson(*this);
    json["p_pairs"] = matrixJson(summary, [&](const CellSummary& cell) {
        const auto index = static_cast<std::size_t>(&cell - summary.cells.data());
        const bool isDiagonal = index % (summary.classCount + 1) == 0;
        return cell.monteCarloP && !isDiagonal ? QJsonValue(strengths[index].familyWiseP) : QJsonValue();
    });
    json["placed_at_random"] = QJsonArray::fromStringList(clumping.unfitted());
    const Neighbourhood& neighbourhood = settings[matrixNeighbourhood];
    if (neighbourhood.kind == Neighbourhood::Kind::Radius)
        json["radius"] = neighbourhood.radius;
    else if (neighbourhood.kind == Neighbourhood::Kind::Thiessen)
        json["thiessen"] = true;
    else
        json["neighbours"] = static_cast<qint64>(neighbourhood.count);

    QJsonArray rowTotals;
    QJsonArray columnTotals;
    const ResultTable totals = totalsTable();
    for (const ResultTable::Row& row : totals.rows) {
        rowTotals.append(*row[2].number());
        columnTotals.append(*row[3].number());
    }
    json["row_totals"] = rowTotals;
    json["column_totals"] = columnTotals;
    QJsonArray each;
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        const PlotMatrix& own = *simulation->plots()[plot];
        const auto cellsOf = [&](const auto& valueOf) {
            return matrixJson(summary, [&](const CellSummary& cell) {
                return toJson(valueOf(static_cast<std::size_t>(&cell - summary.cells.data())));
            });
        };
        each.append(
            QJsonObject{{"name", plots[plot].name()},
                        {"points", static_cast<qint64>(own.pattern().size())},
                        {"observed", cellsOf([&](std::size_t cell) { return Value(own.observed(cell)); })},
                        {"expected", cellsOf([&](std::size_t cell) { return own.moments(cell).mean; })}});
    }
    if (!plots.empty())
        json["plots"] = each;
    json["shared_q"] = sharing.shared;
    json["mutual_r"] = sharing.mutual;
    const QHash<QString, QString> typeThreeKeys{
        {"type3_z", "z"}, {"type3_p", "cell_p"}, {"type3_p_mc", "cell_p_mc"}};
    QJsonObject typeThree = testJson(summary.typeThree);
    for (const Measure& each : measures()) {
        QString key = each.id;
        const auto values =
            matrixJson(summary, [&](const CellSummary& cell) { return toJson(each.read(cell)); });
        if (typeThreeKeys.contains(key))
            typeThree[typeThreeKeys.value(key)] = values;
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

Plot MatrixResult::histogram(Cell cell) const {
    const QStringList& names = scope->classNames;
    Plot plot = histogramPlot(progress.replicates.column(cell.row * summary.classCount + cell.column),
                              summary.at(cell.row, cell.column).observed, {Values::Counts});
    plot.title = QString("%1 → %2").arg(names[cell.row], names[cell.column]);
    plot.names = names;
    plot.xTitle = QString("Count (%1)").arg(neighbourhoodText());
    return plot;
}

std::vector<Picture> MatrixResult::pictures() const {
    MatrixModel model;
    model.setResult(std::static_pointer_cast<const MatrixResult>(shared_from_this()));
    return {heatMatricesOf(std::array<const MatrixModel*, 1>{&model}, CellStyle::Footnotes)};
}

Methods MatrixResult::methods() const {
    Methods methods;
    QString neighbours = neighbourhoodText();
    if (settings[matrixNeighbourhood].kind == Neighbourhood::Kind::Nearest)
        neighbours += ", ties shared equally";
    if (scope->data->frame.projection && settings[matrixNeighbourhood].kind != Neighbourhood::Kind::Thiessen)
        neighbours += ", by great-circle distance";
    methods.add(QString("We tabulated the classes among the neighbours of %1 (%2), without edge correction, "
                        "and compared each count with its expectation as a co-location quotient (%3).")
                    .arg(counted(scope->pattern.size(), "point"), neighbours, methods.cite(dixon2002)));
    if (std::ranges::any_of(summary.perClass, [](const TestSummary& test) { return bool(test.chiSquare); }))
        methods.add(QString("We also made Dixon’s tests and, where they apply, the type III tests (%1).")
                        .arg(methods.cite(ceyhan2013)));
    if (!isTested(0, 0))
        methods.add("This null model keeps each class’s own pattern, so the p of a class beside itself tests "
                    "nothing.");
    if (infoOf(settings.null.kind).movesPoints()) {
        methods.addWindow(*scope);
    } else {
        methods.addReading(*scope->data);
        if (!plots.empty())
            methods.add(QString("Neighbours were found, and labels permuted, within each of %1, whose tables "
                                "were added up.")
                            .arg(counted(plots.size(), "plot")));
        if (!scope->plotName.isEmpty())
            methods.add("We used plot " + scope->plotName + ".");
        methods.add(settings[labelStrata].isEmpty()
                        ? "Expectations and variances were exact."
                        : "Expectations and variances came from the simulations.");
    }
    methods.addNull(*this, *scope->data);
    methods.addShuffling(*scope, settings, settings[labelStrata]);
    methods.addNullCaveat(*this);
    methods.add("Monte Carlo p-values of cells are two-sided; family-wise p-values use the largest |z| of "
                "each simulation.");
    methods.add(
        "Pairs of two classes were ranked by the z of the square root of their count, with a standard "
        "deviation of at least ½. The number of pairs was allowed for by twice the tail probability of the "
        "highest, or lowest, such z of each simulation.");
    methods.add(clumping.unfittedText());
    if (passedCheck.empty())
        return methods;
    if (bestGrade() == Grade::HoldsInPlace)
        methods.add(
            "A significant cell was said to remain with either species held in place if it was also "
            "significant, in the same direction, under restricted random labelling with the row fixed "
            "and with the column fixed.");
    else
        methods.add(weightedCheckMethod(*scope, settings, true, progress.requested));
    return methods;
}

} // namespace sympatry
