#include "engine/studies/trial_tests.h"

#include "engine/errors.h"
#include "engine/statistics/curves/curve_simulation.h"
#include "engine/statistics/groups/mrpp.h"
#include "engine/statistics/matrix/matrix_summary.h"

namespace sympatry {
namespace {

using Found = std::map<std::string, std::vector<Value>>;

constexpr std::array quotientNulls{NullKind::RandomLabelling, NullKind::RowFixed, NullKind::ColumnFixed,
                                   NullKind::ToroidalShift};

bool has(std::span<const TrialTest> tests, TrialTest test) {
    return std::ranges::count(tests, test) > 0;
}

/// Projected if need be, and sorted so that coincident points are together.
Pattern prepared(const Generated& data) {
    Pattern pattern = data.pattern;
    const EqualAreaProjection projection(data.inDegrees ? pattern.points : std::span<const Point>());
    std::vector<std::pair<Point, Label>> sorted;
    sorted.reserve(pattern.size());
    for (std::size_t i = 0; i < pattern.size(); ++i)
        sorted.emplace_back(data.inDegrees ? projection.project(pattern.points[i]) : pattern.points[i],
                            pattern.labels[i]);
    std::ranges::sort(sorted);
    for (std::size_t i = 0; i < pattern.size(); ++i)
        std::tie(pattern.points[i], pattern.labels[i]) = sorted[i];
    if (data.inDegrees)
        pattern.surface = Surface::Sphere;
    return pattern;
}

MatrixSummary tableUnder(NullKind kind, const Pattern& pattern, const Window& window, const Trial& trial) {
    const MatrixSimulation table(pattern, window, Neighbourhood::nearest(1), {kind}, trial.stop);
    return summariseMatrix(table, simulateAll(table, trial.seed, trial.simulations, trial.stop));
}

std::vector<Value> cellsOf(const MatrixSummary& summary, Value CellSummary::* member) {
    std::vector<Value> values(summary.cells.size());
    std::ranges::transform(summary.cells, values.begin(), member);
    return values;
}

void testContingency(const Pattern& pattern, const Window& window, const Trial& trial, Found& found) {
    const MatrixSummary summary = tableUnder(NullKind::RandomLabelling, pattern, window, trial);
    const auto add = [&](const std::string& id, const TestSummary& test, Value CellSummary::* z,
                         Value CellSummary::* p) {
        found["rejection." + id] = {test.p};
        found["rejection." + id + "_mc"] = {test.monteCarloP};
        found["rejection." + id + "_cells"] = cellsOf(summary, p);
        found["mean_z." + id] = cellsOf(summary, z);
        found["mean_chi2." + id] = {test.chiSquare};
    };
    add("dixon", summary.dixon, &CellSummary::z, &CellSummary::p);
    add("type3", summary.typeThree, &CellSummary::typeThreeZ, &CellSummary::typeThreeP);
}

/// One class against CSR, or the first two against random labelling.
void testEnvelope(const Pattern& pattern, const Window& window, const Trial& trial, Found& found) {
    const bool isPair = pattern.classCount > 1;
    const CurveRequest request{CurveKind::L, isPair ? ClassPair{0, 1} : ClassPair(),
                               evenDistances(window.shorterSide() / 80, window.shorterSide() / 4, 20)};
    const CurveSimulation curve(pattern, window, request,
                                {isPair ? NullKind::RandomLabelling : NullKind::Csr}, trial.stop);
    const Envelope envelope =
        makeEnvelope(request.distances, curve.observed(),
                     simulateAll(curve, trial.seed, trial.simulations, trial.stop), 0.05);
    found["rejection.l_global"] = {envelope.p};
    found["rejection.l_mad"] = {envelope.madP};
    found["rejection.l_dclf"] = {envelope.dclfP};
}

void testAreas(const Trial& trial, bool againstCsr, Found& found) {
    const ArealSimulation test(trial.geometry, trial.data.pattern.labels, {},
                               againstCsr ? ArealSimulation::CsrTests::Yes : ArealSimulation::CsrTests::No,
                               trial.stop);
    const ArealSummary summary =
        test.summarise(simulateAll(test, trial.seed, trial.simulations, trial.stop), trial.tail, 0.05);
    const auto add = [&](const std::string& id, const DeviationTest& curve) {
        found["rejection." + id + "_global"] = {curve.global.of(trial.tail)};
        for (const TailPs& p : curve.atDistance)
            found["rejection." + id].push_back(p.of(trial.tail));
    };
    add("papf", summary.papf);
    add("ripley_d", summary.ripleyD);
    found["rejection.papf_global_dispersion"] = {summary.papf.global.lower};
    found["rejection.moran"] = {summary.moran.normalP};
    found["rejection.getis_ord"] = {summary.generalG.normalP};
    found["rejection.scan_low"] = {summary.lowScan.monteCarloP};
    found["rejection.scan"] = {summary.scan.monteCarloP};
    if (summary.againstCsr) {
        add("ripley_k", summary.againstCsr->ripleyK);
        // Self et al. take the area of the hull of the positive centroids.
        const double area = Window::hull(test.positiveCentroids()).area();
        found["rejection.clark_evans"] = {test.clarkEvans(area, trial.tail).normalP};
    }
}

} // namespace

std::vector<Outcome> outcomesOf(std::span<const TrialTest> tests, std::size_t simulations) {
    using enum Outcome::Kind;
    using enum Outcome::Shape;
    std::vector<Outcome> all;
    const auto add = [&](TrialTest test, std::initializer_list<Outcome> outcomes) {
        if (has(tests, test))
            all.insert(all.end(), outcomes);
    };
    add(TrialTest::Contingency, {{"rejection.dixon", "Dixon’s overall test"},
                                 {"rejection.type3", "Type III overall test"},
                                 {"rejection.dixon_cells", "Dixon’s cell test", P, Matrix},
                                 {"rejection.type3_cells", "Type III cell test", P, Matrix},
                                 {"mean_z.dixon", "Dixon’s z", Statistic, Matrix},
                                 {"mean_z.type3", "Type III z", Statistic, Matrix},
                                 {"mean_chi2.dixon", "Dixon’s χ²", Statistic},
                                 {"mean_chi2.type3", "Type III χ²", Statistic}});
    for (const NullKind kind : quotientNulls)
        add(TrialTest::Quotients, {{"mean_clq." + std::string(infoOf(kind).id),
                                    "Quotient, " + std::string(infoOf(kind).name), Statistic, Matrix}});
    if (simulations == 0)
        return all;
    add(TrialTest::Contingency, {{"rejection.dixon_mc", "Dixon’s overall test, Monte Carlo"},
                                 {"rejection.type3_mc", "Type III overall test, Monte Carlo"}});
    for (const NullKind kind : quotientNulls)
        add(TrialTest::Quotients, {{"rejection.clq_" + std::string(infoOf(kind).id),
                                    "Cell test, " + std::string(infoOf(kind).name), P, Matrix}});
    add(TrialTest::Envelope, {{"rejection.l_global", "L, global envelope"},
                              {"rejection.l_mad", "L, MAD"},
                              {"rejection.l_dclf", "L, DCLF"}});
    add(TrialTest::Mrpp, {{"rejection.smrpp", "SMRPP"},
                          {"rejection.smrpp_10", "SMRPP at 0.10", P, Single, 0.1},
                          {"rejection.smrpp_01", "SMRPP at 0.01", P, Single, 0.01}});
    add(TrialTest::Areal, {{"rejection.papf_global", "PAPF, global"},
                           {"rejection.moran", "Moran’s I"},
                           {"rejection.getis_ord", "General G"},
                           {"rejection.scan", "Scan"},
                           {"rejection.ripley_d_global", "Ripley’s D, global"},
                           {"rejection.papf", "PAPF", P, Radii},
                           {"rejection.ripley_d", "Ripley’s D", P, Radii},
                           {"rejection.papf_global_dispersion", "PAPF, global, for dispersion"},
                           {"rejection.scan_low", "Scan for low rates"}});
    add(TrialTest::CentroidCsr, {{"rejection.ripley_k_global", "K on centroids, global"},
                                 {"rejection.clark_evans", "Clark–Evans on centroids"},
                                 {"rejection.ripley_k", "K on centroids", P, Radii}});
    return all;
}

std::map<std::string, std::vector<Value>> runTests(std::span<const TrialTest> tests, const Trial& trial) {
    Found found;
    const auto attempt = [&](bool wanted, auto test) {
        try {
            if (wanted)
                test();
        } catch (const InputError&) {
            // Such as a class that came out empty. The study counts the trials that are missing.
            return;
        }
    };
    const auto sizes = trial.data.pattern.classSizes();
    if (std::ranges::min(sizes) < 2)
        return found;
    const Pattern pattern = prepared(trial.data);
    const Window window =
        Window::rectangle(trial.data.window.value_or(Box::around(pattern.points).grownBy(1e-9)));
    attempt(has(tests, TrialTest::Contingency), [&] { testContingency(pattern, window, trial, found); });
    for (const NullKind kind : quotientNulls)
        attempt(has(tests, TrialTest::Quotients), [&] {
            const MatrixSummary summary = tableUnder(kind, pattern, window, trial);
            found["mean_clq." + std::string(infoOf(kind).id)] = cellsOf(summary, &CellSummary::quotient);
            found["rejection.clq_" + std::string(infoOf(kind).id)] =
                cellsOf(summary, &CellSummary::monteCarloP);
        });
    attempt(has(tests, TrialTest::Envelope), [&] { testEnvelope(pattern, window, trial, found); });
    attempt(has(tests, TrialTest::Mrpp), [&] {
        const MrppSimulation test({pattern}, trial.simulations, trial.stop);
        found["rejection.smrpp"] = found["rejection.smrpp_10"] = found["rejection.smrpp_01"] = {
            test.p(simulateAll(test, trial.seed, test.replicates(), trial.stop).column(0))};
    });
    attempt(trial.geometry != nullptr, [&] { testAreas(trial, has(tests, TrialTest::CentroidCsr), found); });
    return found;
}

std::vector<TrialTest> usualTests(const Generator& generator) {
    switch (generator.family) {
    case Generator::Family::OneClass:
        return {TrialTest::Envelope};
    case Generator::Family::Marking:
        return {TrialTest::Quotients};
    case Generator::Family::Groups:
        return {TrialTest::Mrpp};
    case Generator::Family::Areas:
        return generator.tail == Tail::TwoSided ? std::vector{TrialTest::Areal, TrialTest::CentroidCsr}
                                                : std::vector{TrialTest::Areal};
    default:
        return {TrialTest::Contingency};
    }
}

bool suits(TrialTest test, const Generator& generator) {
    if (generator.family == Generator::Family::OneClass)
        return test == TrialTest::Envelope;
    return (generator.family == Generator::Family::Areas) ==
           (test == TrialTest::Areal || test == TrialTest::CentroidCsr);
}

} // namespace sympatry
