#include "engine/neighbours/neighbour_matrix.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

using namespace sympatry;
using namespace sympatry::testing;

class NeighboursTest : public QObject {
    Q_OBJECT

private slots:
    void tablesMatchBruteForceStoredOrStreamed() {
        for (std::uint64_t trial = 0; trial < 12; ++trial) {
            Random random(2, trial);
            const Pattern pattern = trial % 3 == 0
                                        ? uniformPattern(random, {30, 50, 1, 9})
                                        : latticePattern(random, {30, 50, 1, 9}, trial % 3 == 1 ? 5 : 20);
            for (const Neighbourhood neighbourhood :
                 {Neighbourhood::nearest(1), Neighbourhood::nearest(7), Neighbourhood::nearest(89),
                  Neighbourhood::within(0.05), Neighbourhood::within(0.25), Neighbourhood::within(0.4)}) {
                const std::vector<double> table =
                    neighbourMatrix(NeighbourGraph(pattern, neighbourhood), pattern);
                const std::vector<double> plain = plainTable(pattern, neighbourhood);
                for (std::size_t cell = 0; cell < plain.size(); ++cell)
                    VERIFY_NEAR(table[cell], plain[cell], 1e-11);
                QCOMPARE(neighbourMatrix(NeighbourGraph(pattern, neighbourhood, {}, 20), pattern), table);
            }
        }
    }

    void aStackCostsOneLink() {
        Pattern pattern{std::vector<Point>(1000, {3, 4}), std::vector<Label>(1000, 0), 2};
        std::fill_n(pattern.labels.begin(), 100, 1);
        const NeighbourGraph graph(pattern, Neighbourhood::nearest(25));
        QCOMPARE(graph.linkCount(), 1U);
        VERIFY_NEAR(neighbourMatrix(graph, pattern)[3], 100.0 * 99 / 999, 1e-10);
    }

    void pairsAreThoseThatTheCellCounts() {
        const Pattern pattern{{{0, 0}, {1, 0}, {5, 0}, {5, 1}, {9, 9}}, {0, 1, 0, 0, 1}, 2};
        const NeighbourGraph graph(pattern, {});
        const auto pairs = pairsInCell(graph, pattern, 1, 0, 10);
        QCOMPARE(pairs.size(), 2U);
        QVERIFY(pairs[1].from == pattern.points[4] && pairs[1].to == pattern.points[3]);
        QCOMPARE(pairsInCell(graph, pattern, 1, 1, 10).size(), 0U);
    }

    void tooManyNeighboursAreRefused() {
        Random random(3, 0);
        const Pattern pattern = uniformPattern(random, {3, 2});
        VERIFY_CONTAINS(refusal([&] { const NeighbourGraph graph(pattern, Neighbourhood::nearest(5)); }),
                        "only 5 points");
    }
};

QTEST_APPLESS_MAIN(NeighboursTest)
#include "neighbours_test.moc"
