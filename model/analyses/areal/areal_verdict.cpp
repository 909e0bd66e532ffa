#include "model/analyses/areal/areal_analysis.h"
#include "model/messages.h"
#include "model/run/envelope_report.h"
#include "model/run/outcomes.h"

#include "model/run/powerless.h"

namespace sympatry {
namespace {

/// How the verdict on one of the two curves is worded.
struct ArealWording {
    QString test;
    QString symbol;
    QString things;
    /// What they are on each side of the envelope.
    QString above;
    QString below;
    QString comparedWith;
};

Verdict verdictOfCurve(const ArealResult& result, const Envelope& envelope, const ArealWording& words) {
    using enum Verdict::Outcome;
    const Settings& settings = result.settings;
    if (const auto none = result.tooFewSimulations(settings[arealTail]))
        return *none;
    if (!envelope.p)
        return {.outcome = Withheld,
                .statement =
                    words.symbol + " is the same for every labelling at these radii, so there is no test",
                .qualifiers = {"Choose radii that reach beyond a unit but not across the whole map."}};
    const std::vector<double>& radii = result.scope->radii();
    const QString& unit = result.scope->data->frame.unit;
    const QString above = rangesOutside(envelope, Departure::Side::Above, radii, unit);
    const QString below = rangesOutside(envelope, Departure::Side::Below, radii, unit);
    Verdict verdict{.outcome = outcomeOfSides(!above.isEmpty(), !below.isEmpty()),
                    .evidence = Evidence{.test = words.test,
                                         .null = toQString(infoOf(settings.null.kind).phrase),
                                         .p = *envelope.p,
                                         .tail = settings[arealTail],
                                         .simulations = result.progress.text()}};
    if (verdict.outcome == NoEvidence) {
        const double labellings =
            waysToChoose(result.scope->rows.size(), result.scope->simulation->positives());
        if (labellings * settings.alpha < (settings[arealTail] == Tail::TwoSided ? 2 : 1))
            return powerlessVerdict(
                QString("The positives can be placed among these units in only %1.")
                    .arg(counted(static_cast<std::size_t>(std::lround(labellings)), "way")));
        verdict.statement = QString("No evidence of %1 among the %2")
                                .arg(toQString(arealTail.chosenIn(settings).name).toLower(), words.things);
        verdict.qualifiers
            << QString("The test covers r = %1.").arg(rangeText(radii, 0, radii.size() - 1, unit));
        return verdict;
    }
    const bool isAbove = !above.isEmpty();
    verdict.statement = QString("The %1 are %2 than %3 at %4")
                            .arg(words.things, isAbove ? words.above : words.below, words.comparedWith,
                                 isAbove ? above : below);
    if (verdict.outcome == Mixed)
        verdict.qualifiers << QString("They are %1 at %2.").arg(words.below, below);
    return verdict;
}

} // namespace

Verdict ArealResult::ownVerdict() const {
    return verdictOfCurve(
        *this, summary.papf.envelope,
        {"Global PAPF test", "M", "positive units", "more clustered", "more dispersed", "by chance"});
}

Verdict ArealResult::ripleyDVerdict() const {
    return verdictOfCurve(*this, summary.ripleyD.envelope,
                          {"Global test of Ripley’s D", "D", "positive centroids", "more clustered",
                           "less clustered", "the others"});
}

} // namespace sympatry
