#include "engine/errors.h"
#include "engine/processes/point_processes.h"
#include "engine/random.h"
#include "engine/statistics/curves/mark_curve.h"
#include "tests/support/checks.h"

#include <QTest>

#include <hwy/targets.h>
#include <numbers>
#include <numeric>
#include <set>

using namespace sympatry;
using namespace sympatry::testing;

namespace {

const Window unitWindow = Window::rectangle(unitBox);
constexpr double halfWidth = 0.04;

/// Three classes in turn, with one point stacked on another.
Pattern markedPattern() {
    Random random(5, 0);
    Pattern pattern{.points = binomialPoints(random, 90), .classCount = 3};
    pattern.points[1] = pattern.points[0];
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        pattern.labels.push_back(static_cast<Label>(i % 3));
        pattern.marks.push_back(1 + 9 * random.uniform());
    }
    return pattern;
}

CurveRequest requestFor(CurveKind function, ClassPair classes) {
    return {function, classes, {0.035, 0.05, 0.07, 0.2}, Correction::Translation, {}, halfWidth};
}

/// Σ e κ(r − d) × term(i, j), with the unit square's translation weights.
template <class Term>
double pairSum(const Pattern& pattern, double r, Term term) {
    double sum = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        for (std::size_t j = 0; j < pattern.size(); ++j) {
            const Point step = pattern.points[i] - pattern.points[j];
            const double gap = (r - length(step)) / halfWidth;
            if (i != j && std::abs(gap) < 1)
                sum += term(i, j) * 0.75 / halfWidth * (1 - gap * gap) /
                       ((1 - std::abs(step.x)) * (1 - std::abs(step.y)));
        }
    }
    return sum;
}

double byDefinition(const Pattern& pattern, CurveKind function, Label a, Label b, double r) {
    const std::vector<double>& m = pattern.marks;
    const auto is = [&](std::size_t i, Label label) { return pattern.labels[i] == label ? 1.0 : 0.0; };
    const auto between = [&](auto term) {
        return pairSum(pattern, r,
                       [&](std::size_t i, std::size_t j) { return is(i, a) * is(j, b) * term(i, j); });
    };
    const auto moment = [&](Label label, int power) {
        double sum = 0;
        for (std::size_t i = 0; i < m.size(); ++i)
            sum += is(i, label) * std::pow(m[i], power);
        return sum / 30;
    };
    const double pairs = between([](auto, auto) { return 1; });
    switch (function) {
    case CurveKind::MarkCorrelation:
        return between([&](auto i, auto j) { return m[i] * m[j]; }) / pairs / (moment(a, 1) * moment(b, 1));
    case CurveKind::MeanMark:
        return between([&](auto, auto j) { return m[j]; }) / pairs / moment(b, 1);
    case CurveKind::MarkVariogram:
        return between([&](auto i, auto j) { return std::pow(m[i] - m[j], 2) / 2; }) / pairs /
               ((moment(a, 2) - std::pow(moment(a, 1), 2)) * 30 / 29);
    case CurveKind::Connection:
        return pairs / pairSum(pattern, r, [](auto, auto) { return 1; });
    case CurveKind::Share:
        return pairs / pairSum(pattern, r, [&](auto i, auto j) { return is(i, a) * (1 - is(j, a)); });
    default:
        return pairSum(pattern, r, [&](auto i, auto) { return (is(i, a) - is(i, b)) / 30; }) /
               (2 * std::numbers::pi * r * 89);
    }
}

} // namespace

class MarksTest : public QObject {
    Q_OBJECT

private slots:
    void everyFunctionMatchesItsDefinitionInRealAndShuffledMaps() {
        using enum CurveKind;
        const Pattern pattern = markedPattern();
        const std::vector<std::tuple<CurveKind, Label, NullKind>> trials{
            {MarkCorrelation, 0, NullKind::Marks},
            {MarkCorrelation, 1, NullKind::Marks},
            {MeanMark, 0, NullKind::Marks},
            {MeanMark, 1, NullKind::Marks},
            {MarkVariogram, 0, NullKind::Marks},
            {Connection, 0, NullKind::RandomLabelling},
            {Connection, 1, NullKind::RandomLabelling},
            {Share, 1, NullKind::RowFixed},
            {Share, 1, NullKind::RandomLabelling},
            {Crowding, 1, NullKind::RandomLabelling}};
        for (const auto& [function, second, null] : trials) {
            const CurveRequest request = requestFor(function, {0, second});
            const auto curve = simulateCurve(pattern, unitWindow, request, {null});
            // The 67th is in a second batch, whose lanes are not all in use.
            Pattern shuffled = pattern;
            Random random(9, 66);
            if (const auto* ofMarks = dynamic_cast<const MarkCurve*>(curve.get())) {
                const std::vector<double> marks = ofMarks->draw(random);
                for (std::size_t i = 0; i < marks.size(); ++i)
                    shuffled.marks[ofMarks->targetIds()[i]] = marks[i];
            } else {
                shuffled.labels =
                    LabelShuffle(pattern.labels,
                                 null == NullKind::RowFixed ? maskOfClass(pattern.labels, 0) : PointMask())
                        .draw(random);
            }
            const Replicates replicates = simulateAll(*curve, 9, 67);
            for (std::size_t i = 0; i < request.distances.size(); ++i) {
                VERIFY_NEAR(curve->observed()[i],
                            byDefinition(pattern, function, 0, second, request.distances[i]), 1e-10);
                VERIFY_NEAR(replicates.row(66)[i],
                            byDefinition(shuffled, function, 0, second, request.distances[i]), 1e-10);
            }
        }
    }

    void everyInstructionSetGivesTheSameDigits() {
        const Pattern pattern = markedPattern();
        std::set<std::vector<double>> results;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::vector<double> values;
            for (const CurveKind function : {CurveKind::MarkCorrelation, CurveKind::MarkVariogram})
                std::ranges::copy(
                    simulateAll(MarkCurve(pattern, unitWindow, requestFor(function, {}), {NullKind::Marks}),
                                1, 20)
                        .column(2),
                    std::back_inserter(values));
            results.insert(values);
        }
        hwy::SetSupportedTargetsForTest(0);
        QCOMPARE(results.size(), 1U);
    }

    void aRingWithoutPairsHasNoValue() {
        const Pattern pattern{
            .points = {{0.4, 0.5}, {0.6, 0.5}}, .labels = {0, 0}, .classCount = 1, .marks = {1, 3}};
        const MarkCurve curve(pattern, unitWindow, requestFor(CurveKind::MarkCorrelation, {}),
                              {NullKind::Marks});
        QVERIFY(std::isnan(curve.observed()[0]));
        QCOMPARE(curve.observed()[3], 0.75);
    }

    void marksStayInTheirStratumAndRestrictedOnesInPlace() {
        const Pattern pattern = markedPattern();
        NullModel null{NullKind::Marks};
        std::vector<std::uint32_t> ids(pattern.size());
        std::iota(ids.begin(), ids.end(), 0U);
        for (const std::uint32_t id : ids) {
            null.strata.push_back(id % 4);
            null.restricted.push_back(id < 10);
        }
        Random random(1, 0);
        const std::vector<double> drawn = MarkShuffle(pattern, ids, null).draw(random);
        QVERIFY(drawn != pattern.marks && std::ranges::is_permutation(drawn, pattern.marks));
        for (const std::uint32_t id : ids) {
            const auto source = static_cast<std::uint32_t>(std::ranges::find(pattern.marks, drawn[id]) -
                                                           pattern.marks.begin());
            QVERIFY(source % 4 == id % 4 && (id >= 10 || source == id));
        }
        null.strata = ids;
        QVERIFY_THROWS_EXCEPTION(InputError, MarkShuffle(pattern, ids, null));
    }

    void ratiosRefuseNegativeMarks() {
        Pattern pattern = markedPattern();
        pattern.marks[0] = -1;
        QVERIFY_THROWS_EXCEPTION(
            InputError,
            simulateCurve(pattern, unitWindow, requestFor(CurveKind::MeanMark, {}), {NullKind::Marks}));
        QVERIFY(
            simulateCurve(pattern, unitWindow, requestFor(CurveKind::MarkVariogram, {}), {NullKind::Marks})
                ->observed()[3] > 0);
    }
};

QTEST_GUILESS_MAIN(MarksTest)
#include "marks_test.moc"
