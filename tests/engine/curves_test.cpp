#include "engine/statistics/curves/curve_simulation.h"
#include "tests/support/checks.h"
#include "tests/support/patterns.h"

#include <hwy/targets.h>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

double plainK(const Pattern& pattern, const Window& window, Label from, Label to, double r,
              Correction correction) {
    const std::vector<Point> centres = pattern.pointsOf(from);
    const std::vector<Point> targets = pattern.pointsOf(to);
    double sum = 0;
    double used = 0;
    for (std::size_t i = 0; i < centres.size(); ++i) {
        if (correction == Correction::Border && window.distanceToEdge(centres[i]) <= r + 1e-12)
            continue;
        ++used;
        for (std::size_t j = 0; j < targets.size(); ++j) {
            const double d = length(targets[j] - centres[i]);
            if ((from == to && i == j) || d > r + 1e-12)
                continue;
            if (correction == Correction::Isotropic)
                sum += 1 / steppedShare(window, centres[i], d, 2000);
            else if (correction == Correction::Translation)
                sum += window.area() / overlapArea(window.outline(), targets[j] - centres[i]);
            else
                ++sum;
        }
    }
    const std::size_t others = targets.size() - (from == to && correction != Correction::Border ? 1 : 0);
    return window.area() * sum / (used * static_cast<double>(others));
}

std::vector<double> valuesOf(const Replicates& replicates) {
    std::vector<double> values;
    for (std::size_t i = 0; i < replicates.size(); ++i)
        std::ranges::copy(replicates.row(i), std::back_inserter(values));
    return values;
}

} // namespace

class CurvesTest : public QObject {
    Q_OBJECT

private slots:
    void kMatchesBruteForce() {
        Random random(12, 0);
        const Window polygon = awkwardWindow();
        const std::vector<std::tuple<Pattern, Window, std::vector<double>>> cases{
            {latticePattern(random, {40, 30}, 10), unitSquare, {0, 0.1, 0.2, 0.3}},
            {uniformPattern(random, {40, 30}, polygon), polygon, {0.5, 0.8, 1.2}}};
        for (const auto& [pattern, window, r] : cases) {
            for (const CorrectionInfo& correction : corrections) {
                for (const Label to : {Label{0}, Label{1}}) {
                    const CurveSimulation curve(pattern, window, {CurveKind::K, {0, to}, r, correction.kind},
                                                {});
                    for (std::size_t i = 0; i < r.size(); ++i) {
                        const double plain = plainK(pattern, window, 0, to, r[i], correction.kind);
                        VERIFY_NEAR(curve.observed()[i], plain,
                                    plain * (correction.kind < Correction::Border ? 3e-4 : 1e-12));
                    }
                }
            }
        }
    }

    void batchedLabellingsEqualSingleOnes() {
        Random source(13, 0);
        const Pattern pattern = latticePattern(source, {40, 30, 20}, 8);
        PointMask left;
        for (const Point point : pattern.points)
            left.push_back(point.x < 0.3);
        const std::vector<std::pair<NullModel, PointMask>> nulls{
            {{}, {}},
            {{NullKind::RestrictionSet, left}, left},
            {{NullKind::RowFixed}, maskOfClass(pattern.labels, 0)},
            {{NullKind::ColumnFixed}, maskOfClass(pattern.labels, 1)}};
        for (const auto& [null, restricted] : nulls) {
            for (const CorrectionInfo& correction : corrections) {
                const Label to = null.kind == NullKind::RandomLabelling ? 0 : 1;
                const CurveRequest request{CurveKind::K, {0, to}, {0, 0.125, 0.2}, correction.kind};
                const CurveSimulation curve(pattern, unitSquare, request, null);
                QCOMPARE(curve.batchSize(), LaneSums::lanes);
                const Replicates replicates = simulateAll(curve, 3, 70);
                for (const std::size_t replicate : {0, 31, 63, 69}) {
                    Random random(3, replicate);
                    Pattern relabelled = pattern;
                    relabelled.labels = LabelShuffle(pattern.labels, restricted).draw(random);
                    const CurveSimulation single(relabelled, unitSquare, request, {NullKind::Csr});
                    for (std::size_t i = 0; i < 3; ++i)
                        VERIFY_NEAR(replicates.row(replicate)[i], single.observed()[i], 1e-13);
                }
            }
        }
    }

    void streamedPairsEqualStoredOnes() {
        Random random(14, 0);
        const Window window = awkwardWindow();
        const Pattern pattern = uniformPattern(random, {800}, window);
        std::vector<WideMask> masks(pattern.size());
        for (WideMask& mask : masks)
            mask.front() = random.below(16);
        const PointMask all(pattern.size(), true);
        for (const Correction correction : {Correction::Isotropic, Correction::Border}) {
            const PairCounter counter(window, std::vector{0.5, 3.0}, correction, PairCounter::Moments::Yes,
                                      1e-13, {});
            const PairTotals streamed =
                LabelledPairs(counter, pattern.points, all, all).count(masks, masks, 4, {})[3];
            QVERIFY(streamed.weight[0] > 0);
            for (const std::size_t budget : {LabelledPairs::defaultTermBudget, std::size_t{5000}}) {
                const LabelledPairs pairs(counter, pattern.points, all, all);
                pairs.storeTerms({}, budget);
                const PairTotals stored = pairs.count(masks, masks, 4, {})[3];
                QVERIFY(stored.weight == streamed.weight && stored.secondMoment == streamed.secondMoment &&
                        stored.centres == streamed.centres);
            }
        }
    }

    void aWideBatchGivesTheValuesOfNarrowOnes() {
        Random random(17, 0);
        const Pattern pattern = uniformPattern(random, {150, 100});
        const CurveSimulation curve(pattern, unitSquare, {CurveKind::K, {0, 1}}, {});
        const Replicates wide = simulateAll(curve, 1, 600);
        for (const std::size_t replicate : {0U, 70U, 511U, 599U}) {
            Batch one(1, replicate, 1, curve.width());
            curve.simulate(one, {});
            QVERIFY(std::ranges::equal(one.row(0), wide.row(replicate)));
        }
    }

    void aPackedBatchKeepsEveryValue() {
        for (const std::size_t distinct : {7U, 900U}) {
            const auto batch = std::make_shared<Batch>(1, 0, 3, 300);
            for (std::size_t i = 0; i < 900; ++i)
                batch->row(i / 300)[i % 300] = static_cast<double>(i % distinct) / 3;
            batch->pack();
            Replicates replicates;
            replicates.append(batch);
            for (std::size_t i = 0; i < 900; ++i)
                QVERIFY(replicates.at(i / 300, i % 300) == static_cast<double>(i % distinct) / 3);
            QVERIFY(replicates.slice(10, 5).row(2).back() == replicates.at(2, 14));
        }
    }

    void everyInstructionSetGivesTheSameBits() {
        Random random(15, 0);
        const Window window = awkwardWindow();
        const Pattern pattern = uniformPattern(random, {150, 100}, window);
        const auto run = [&] {
            std::vector<double> values =
                valuesOf(simulateAll(CurveSimulation(pattern, window, {CurveKind::K, {0, 1}}, {}), 1, 64));
            const Window box = Window::rectangle(window.bounds());
            const CurveSimulation scattered(pattern, box, {CurveKind::PairCorrelation, {0}}, {NullKind::Csr});
            std::ranges::copy(valuesOf(simulateAll(scattered, 1, 3)), std::back_inserter(values));
            return values;
        };
        const std::vector<double> usual = run();
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            QVERIFY2(run() == usual, hwy::TargetName(target));
        }
        hwy::SetSupportedTargetsForTest(0);
    }

    void impossibleCurvesAreExplained() {
        Random random(16, 0);
        const Pattern pattern = uniformPattern(random, {20, 20, 1});
        const auto attempt = [&](const CurveRequest& request, NullKind null,
                                 const Window& window = unitSquare) {
            return refusal([&] { const CurveSimulation curve(pattern, window, request, {null}); });
        };
        VERIFY_CONTAINS(attempt({CurveKind::K, {2}}, NullKind::Csr), "only one point");
        VERIFY_CONTAINS(attempt({CurveKind::K, {0}, {0.1, 0.8}}, NullKind::Csr), "below 0.707107");
        VERIFY_CONTAINS(attempt({CurveKind::K, {0}, {0.2, 0.1}}, NullKind::Csr), "must increase");
        VERIFY_CONTAINS(attempt({}, NullKind::RandomLabelling), "pooled");
        VERIFY_CONTAINS(attempt({CurveKind::K, {0, 0}}, NullKind::RowFixed), "stays as it is");
        VERIFY_CONTAINS(attempt({CurveKind::K, {0, 1}}, NullKind::ToroidalShift, awkwardWindow()),
                        "rectangle");
    }
};

QTEST_APPLESS_MAIN(CurvesTest)
#include "curves_test.moc"
