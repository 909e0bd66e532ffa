#include "engine/nulls/sampler.h"
#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/neighbours/matrix_analysis.h"
#include "model/analyses/registry.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <set>

using namespace sympatry;
using namespace sympatry::testing;

class RegistryTest : public QObject {
    Q_OBJECT

private slots:
    void aJobSeesOnlyItsOwnOptions() {
        Settings all{.focus = {"a", "b"}};
        all.set(curveSimulations, 5).set(testSimulations, 7);
        const Settings own = matrixAnalysis().settingsFrom(all);
        QCOMPARE(own[testSimulations], 7U);
        QCOMPARE(own.focus, Focus());
        QVERIFY_THROWS_EXCEPTION(std::logic_error, own[curveSimulations]);
    }

    void idsAndKeysAreUnique() {
        std::set<std::string> ids;
        for (const Analysis* analysis : registry().analyses)
            QVERIFY(ids.insert(analysis->id).second);
        for (const Setting* setting : registry().settings()) {
            // These share one value.
            const bool isShared = setting == &pairSetting || setting == &markedFocusSetting ||
                                  setting == &classSetting ||
                                  dynamic_cast<const BandwidthSetting*>(setting) != nullptr ||
                                  dynamic_cast<const HabitatSetting*>(setting) != nullptr;
            QVERIFY2(isShared ||
                         ids.insert(std::string(setting->names().group) + "/" + setting->names().key).second,
                     setting->names().key);
        }
    }

    void everyFunctionAndNullHasItsOwnWords() {
        for (const CurveInfo& function : curveFunctions())
            for (const CurveWording& words : {function.ofOneClass, function.ofPair})
                QVERIFY2(!words.title.empty() && !words.subject.empty() && !words.above.empty() &&
                             !words.below.empty(),
                         function.id.data());
        for (const NullInfo& null : nullModels())
            QVERIFY2(!null.method.text.empty(), null.id.data());
    }

    void samplesKeepEachPointsIdentity() {
        const auto scope = makeScope(exampleData("hyytiala.csv"), {});
        Pattern pattern = scope->pattern;
        for (const Point point : pattern.points)
            pattern.marks.push_back(point.x);
        const ClassPair classes = scope->classPair({"birch", "pine"});
        for (const NullKind kind : {NullKind::RandomLabelling, NullKind::ToroidalShift}) {
            const Sampler sampler(pattern, *scope->window, {&classes, 1}, {kind}, {});
            Sampler::Draw draw(sampler, 3, 0);
            const Sample sample = draw.sampleOf(classes);
            QVERIFY(!std::ranges::equal(sample.to.places, sampler.observed(classes).to.places));
            // The mark is the real x, so every point has moved from its mark by the same step.
            const double step = sample.to.places[0].x - sample.marks[sample.to.ids[0]];
            QCOMPARE(step == 0, kind == NullKind::RandomLabelling);
            for (std::size_t i = 0; i < sample.to.size(); ++i)
                VERIFY_NEAR(std::remainder(sample.to.places[i].x - sample.marks[sample.to.ids[i]] - step,
                                           scope->window->bounds().width()),
                            0, 1e-9);
        }
    }
};

QTEST_GUILESS_MAIN(RegistryTest)
#include "registry_test.moc"
