// No statistic may depend on the order in which the classes are listed.
#include "model/analyses/areal/areal_analysis.h"
#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/registry.h"
#include "model/settings/common_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

using namespace sympatry;
using namespace sympatry::testing;

namespace {

/// Every number of a result's tables, by its column and the names in its row.
std::map<QString, double> numbersByName(const Result& result) {
    std::map<QString, double> numbers;
    for (const ResultTable& table : result.tables()) {
        for (std::size_t index = 0; index < table.rows.size(); ++index) {
            const ResultTable::Row& row = table.rows[index];
            QString name = row.front().isText() ? "" : QString::number(index);
            for (const TableCell& cell : std::span(row).first(2)) {
                // A pair of groups is the same pair either way round.
                QStringList parts = cell.exact().split(" – ");
                parts.sort();
                name += cell.isText() ? parts.join(' ') + '/' : "";
            }
            for (std::size_t column = 0; column < row.size(); ++column)
                if (const auto number = row[column].number())
                    numbers[table.name + ' ' + name + ' ' + table.columns[column].key] = *number;
        }
    }
    return numbers;
}

} // namespace

class ClassOrderTest : public QObject {
    Q_OBJECT

private slots:
    // Simulations are left out, since each class draws from a stream of its own number.
    void everyAnalysisOfPointsIgnoresIt() {
        const auto data = exampleData("hyytiala.csv");
        for (const Neighbourhood neighbours :
             {Neighbourhood::within(0.6), Neighbourhood::nearest(2), Neighbourhood::thiessen()}) {
            Settings one{.scope = {QStringList{"birch", "pine", "rowan"}}, .focus = {"rowan", "pine"}};
            one.set(matrixNeighbourhood, neighbours);
            for (const Setting* setting : registry().settings())
                if (setting->names().flag == std::string_view("sims"))
                    setting->read(Flags("", setting->flags(), {"--sims", "0"}), *data, one);
            Settings other = one;
            other.scope.classes = {"pine", "rowan", "birch"};
            for (const Analysis* analysis : registry().analyses) {
                const bool needsSimulations = analysis->uses(falseAlarmTrials) ||
                                              analysis->id == "all-pairs" || analysis->id == "mrpp-pairs";

                if (needsSimulations || analysis->id == "habitat" || analysis->id == "each-class" ||
                    analysis == &arealAnalysis() || analysis->uses(markedFocusSetting))
                    continue;
                compare(*analysis, data, one, other, neighbours.kind != Neighbourhood::Kind::Radius);
            }
        }
    }

    // A shuffle moves each label to the same place whatever its number.
    void soDoShuffledLabels() {
        const auto data = exampleData("hyytiala.csv");
        Settings one{.scope = {QStringList{"birch", "pine", "rowan"}}, .focus = {"rowan", "pine"}};
        one.set(testSimulations, 39).set(matrixNeighbourhood, Neighbourhood::within(0.6));
        Settings other = one;
        other.scope.classes = {"pine", "rowan", "birch"};
        for (const Analysis* analysis : registry().analyses)
            if (QStringList{"nnct", "curve", "clark-evans", "all-pairs", "mrpp-pairs"}.contains(
                    toQString(analysis->id)))
                compare(*analysis, data, one, other, false);
    }

private:
    // With fixed row sums, Ceyhan's overall test leaves out the last class by definition.
    static void compare(const Analysis& analysis, const std::shared_ptr<const DataSet>& data,
                        const Settings& one, const Settings& other, bool sparesTypeThree) {
        const auto wanted = numbersByName(*resultOf(analysis.job(data, one)));
        const auto found = numbersByName(*resultOf(analysis.job(data, other)));
        QVERIFY2(!wanted.empty() && wanted.size() == found.size(), analysis.id.c_str());
        for (const auto& [name, number] : wanted)
            if (!sparesTypeThree || !name.contains("Type III overall"))
                QVERIFY2(std::abs(found.at(name) - number) <= 1e-8 * std::max(1.0, std::abs(number)),
                         qPrintable(QString("%1 %2: %3, %4")
                                        .arg(toQString(analysis.id), name)
                                        .arg(number)
                                        .arg(found.at(name))));
    }
};

QTEST_GUILESS_MAIN(ClassOrderTest)
#include "class_order_test.moc"
