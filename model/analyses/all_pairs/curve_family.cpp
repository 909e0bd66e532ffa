#include "model/analyses/all_pairs/curve_family.h"

#include "engine/inference/p_values.h"
#include "model/analyses/curve/curve_options.h"
#include "model/format.h"
#include "model/run/claim_wording.h"
#include "model/run/envelope_report.h"
#include "model/run/grading.h"
#include "model/run/part_cautions.h"
#include "model/run/powerless.h"
#include "model/settings/common_settings.h"

#include <numbers>

namespace sympatry {
namespace {

constexpr Concern classesNotTested{"classes-not-tested", Weight::ForTheRecord};

} // namespace

const CurveResult* CurveFamily::firstCurve() const {
    const auto found = std::ranges::find_if(pairs, [](const Pair& pair) { return pair.curve != nullptr; });
    return found == pairs.end() ? nullptr : found->curve.get();
}

std::optional<std::size_t> CurveFamily::indexOf(const Focus& focus) const {
    const auto found =
        std::ranges::find(pairs, Focus{focus.from, focus.isPair() ? focus.to : focus.from}, &Pair::focus);
    return found == pairs.end() ? std::nullopt : std::optional<std::size_t>(found - pairs.begin());
}

void CurveFamily::settle(const Settings& own, const Progress& now) {
    // A p that cannot be trusted must not help the others through the adjustment.
    const bool hasTrusted =
        std::ranges::any_of(pairs, [](const Pair& pair) { return pair.curve && !pair.isWithheld(); });
    std::vector<Value> p(pairs.size());
    for (std::size_t i = 0; i < pairs.size(); ++i)
        if (pairs[i].curve && !(hasTrusted && pairs[i].isWithheld()))
            p[i] = pairs[i].curve->envelope.p;
    p = benjaminiHochberg(p);
    m_table = {"tests",
               {{"from", "From"},
                {"to", "To"},
                ResultTable::pColumn("global_p", "Unadjusted p"),
                ResultTable::pColumn("global_p_bh", "Adjusted p"),
                ResultTable::pColumn("mad_p", "MAD p"),
                ResultTable::pColumn("dclf_p", "DCLF p"),
                {"above", "Above at"},
                {"below", "Below at"},
                {"effect", "Times chance"},
                {"effect_at", "At r"}},
               {},
               {"from", "to", "global_p", "global_p_bh", "above", "below", "effect"}};
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        Pair& pair = pairs[i];
        pair.adjustedP = p[i];
        if (!pair.curve)
            continue;
        const CurveResult& curve = *pair.curve;
        const auto farthest = curve.farthestOut();
        m_table.add({pair.focus.from, pair.focus.to, curve.envelope.p, pair.adjustedP, curve.envelope.madP,
                     curve.envelope.dclfP, curve.rangesOn(Departure::Side::Above),
                     curve.rangesOn(Departure::Side::Below),
                     farthest ? curve.ratioAt(*farthest) : std::nullopt,
                     farthest ? std::optional(curve.request.distances[*farthest]) : std::nullopt});
        if (!pair.adjustedP || pair.isWithheld())
            continue;
        const bool rejects = *curve.envelope.p <= own.alpha;
        ++m_tally.tested;
        m_tally.rejected += rejects ? 1 : 0;
        m_tally.betweenClasses += rejects && pair.focus.isPair() ? 1 : 0;
        if (*pair.adjustedP <= own.alpha) {
            ++m_tally.discovered;
            m_tally.discoveredBetweenClasses += pair.focus.isPair() ? 1 : 0;
        }
    }
    warnOfFewSimulations(own, now);
    const auto failed =
        std::ranges::find_if(pairs, [](const Pair& pair) { return !pair.curve && pair.guards.isEmpty(); });
    if (now.state != Progress::State::Running && !firstCurve() && failed != pairs.end())
        refuse(failed->problem);
}

bool CurveFamily::coversPairs() const {
    return std::ranges::any_of(pairs, [](const Pair& pair) { return pair.focus.isPair(); });
}

void CurveFamily::warnOfFewSimulations(const Settings& own, const Progress& now) {
    // A run by classes or pairs is long, and can say so beforehand.
    const bool isRunning = now.state == Progress::State::Running;
    if (isRunning && !now.isByItems())
        return;
    const bool isJudgedByPairs = coversPairs() && countsNeighbours(own[curveFunction]);
    if ((isJudgedByPairs ? m_tally.discoveredBetweenClasses : m_tally.discovered) > 0)
        return;
    const std::size_t tests = isRunning ? now.requested : m_tally.tested;
    if (const auto needed = simulationsForDiscovery(tests, own[curveSimulations], Tail::Upper, own.alpha))
        cautions += tooFewForDiscovery(tests, *needed, curveSimulations);
}

Cautions CurveFamily::cautionsOfCurves() const {
    PartCautions parts;
    std::map<QString, QStringList> problems;
    for (const Pair& pair : pairs) {
        const QString name = pair.focus.isPair() ? pair.focus.text() : pair.focus.from;
        if (pair.curve)
            parts.add(name, pair.curve->cautions);
        else if (!pair.guards.isEmpty())
            parts.add(name, pair.guards);
        if (!pair.curve)
            problems[pair.problem] << name;
    }
    Cautions all = parts.merged();
    for (const auto& [problem, names] : problems)
        all.add(classesNotTested, QString("Not tested: %1. %2").arg(listed(names, 12), problem));
    return all;
}

QString CurveFamily::adjustmentOf(const Pair& pair) const {
    const std::optional<Evidence> own = pair.curve->verdict().evidence;
    if (!pair.adjustedP || !own || !own->p)
        return {};
    const QString adjusted = QString(" That p is unadjusted; after false-discovery adjustment over %1, %2")
                                 .arg(counted(m_tally.tested, "test"), pClause(*pair.adjustedP));
    if (pair.curve->isSignificant() && *pair.adjustedP > settings.alpha)
        return adjusted + ", so it does not stand out among them.";
    return adjusted + ".";
}

QString CurveFamily::remarkOn(const Pair& pair) const {
    return pair.curve ? pair.curve->verdict().text() + adjustmentOf(pair) : pair.problem;
}

QString CurveFamily::briefRemarkOn(const Pair& pair) const {
    return pair.curve ? pair.curve->briefVerdict() + adjustmentOf(pair) : pair.problem;
}

QString CurveFamily::nullPhrase() const {
    return toQString(infoOf(settings.null.kind).phrase);
}

bool CurveFamily::awaitsChecks() const {
    return std::ranges::any_of(pairs,
                               [](const Pair& pair) { return pair.curve && pair.curve->awaitsChecks(); });
}

std::shared_ptr<Result> CurveFamily::checkedFurther(const std::stop_token& stop) const {
    constexpr std::size_t checksAtATime = 8;
    const std::shared_ptr<CurveFamily> checked = copy();
    std::vector<std::pair<double, Pair*>> waiting;
    for (Pair& pair : checked->pairs)
        if (pair.curve && pair.curve->awaitsChecks())
            waiting.emplace_back(pair.curve->gapAt(pair.curve->farthestOut().value_or(0)), &pair);
    // The strongest come first, since the verdict names them.
    std::ranges::stable_sort(waiting, std::greater(), &std::pair<double, Pair*>::first);
    waiting.resize(std::min(waiting.size(), checksAtATime));
    for (const auto& [gap, pair] : waiting)
        pair->curve = std::static_pointer_cast<const CurveResult>(pair->curve->checkedFurther(stop));
    if (!checked->awaitsChecks())
        checked->cautions.addOtherConcerns(checked->cautionsOfCurves());
    return checked;
}

bool CurveFamily::hasTests() const {
    return m_tally.tested > 0 && !firstCurve()->tooFewSimulations(Tail::Upper);
}

Evidence CurveFamily::evidence() const {
    const CurveResult& first = *firstCurve();
    QString simulations = first.progress.text() + " each";
    if (!progress.isByItems())
        simulations = progress.text();
    else if (progress.state != Progress::State::Complete)
        simulations += "; " + progress.text();
    return {.test = QString("Two-sided global envelope tests of %1%2")
                        .arg(first.request.isWeighted() ? "weighted " : "",
                             toQString(infoOf(first.request.function).id)),
            .null = nullInWords(settings, first.scope->plotWindows.size()),
            .simulations = simulations};
}

Verdict CurveFamily::unlessTooFewSimulations(Verdict verdict) const {
    const auto needed =
        simulationsForDiscovery(m_tally.tested, firstCurve()->progress.done(), Tail::Upper, settings.alpha);
    if (verdict.outcome != Verdict::Outcome::NoEvidence || !needed)
        return verdict;
    if (progress.state == Progress::State::Running) {
        verdict.outcome = Verdict::Outcome::Undecided;
        verdict.statement = "Nothing has passed the false-discovery adjustment so far";
        return verdict;
    }
    verdict.outcome = Verdict::Outcome::Withheld;
    verdict.statement =
        QString("There are too few simulations to judge %1 together").arg(counted(m_tally.tested, "curve"));
    verdict.qualifiers.prepend(QString("For one curve to pass the false-discovery adjustment alone takes %1.")
                                   .arg(counted(*needed, "simulation")));
    return verdict;
}

QStringList CurveFamily::untestedText() const {
    const bool isOfPairs = coversPairs();
    QStringList names;
    for (const Pair& pair : pairs)
        if (!pair.adjustedP && pair.focus.isPair() == isOfPairs)
            names << (isOfPairs ? pair.focus.text() : pair.focus.from);
    if (names.isEmpty())
        return {};
    const auto count = static_cast<std::size_t>(names.size());
    return {
        QString("That leaves out %1 that could not be tested: %2.")
            .arg(isOfPairs ? counted(count, "pair") : counted(count, "class", "classes"), listed(names, 3))};
}

Verdict CurveFamily::ownVerdict() const {
    using enum Verdict::Outcome;
    const CurveResult* first = firstCurve();
    if (!first && progress.state == Progress::State::Running)
        return {Undecided, "The first simulations are running"};
    if (!first)
        return {Withheld, "The run was stopped before any curve was done"};
    if (auto none = first->tooFewSimulations(Tail::Upper))
        return *none;
    if (m_tally.tested == 0 && progress.state == Progress::State::Running)
        return {Undecided, "No curve has a test yet"};
    if (m_tally.tested == 0)
        return {.outcome = Withheld,
                .statement = "No curve could be tested",
                .qualifiers = {first->verdict().text()}};
    const auto powerless = static_cast<std::size_t>(std::ranges::count_if(pairs, [](const Pair& pair) {
        return pair.adjustedP && !pair.isWithheld() && !pair.curve->couldReject;
    }));
    if (powerless == m_tally.tested && progress.state != Progress::State::Running)
        return powerlessVerdict(
            "In each curve, so many simulations are equal that no result could have been significant.");
    const QString curves = counted(m_tally.tested, "curve");
    Verdict verdict{.outcome = NoEvidence,
                    .statement = QString("None of the %1 stands out from chance").arg(curves),
                    .evidence = evidence()};
    if (m_tally.discovered > 0) {
        verdict.outcome = Differs;
        verdict.statement =
            QString("Of %1, %2 from chance").arg(curves, counted(m_tally.discovered, "differs", "differ"));
    }
    verdict.qualifiers << QString("That is after false-discovery adjustment; before it, %1 p ≤ %2.")
                              .arg(counted(m_tally.rejected, "curve has", "curves have"),
                                   significant(settings.alpha))
                       << untestedText();
    if (powerless > 0)
        verdict.qualifiers
            << QString("%1 had too few pairs of points to be significant.").arg(counted(powerless, "curve"));
    return unlessTooFewSimulations(verdict);
}

QString CurveFamily::text() const {
    return QString("%1, seed %2.\n\n").arg(title(), QString::number(settings.seed)) + table().forTerminal();
}

void CurveFamily::visitLongTable(const std::function<void(const ResultTable&)>& take) const {
    for (const Pair& pair : pairs) {
        if (!pair.curve)
            continue;
        bool isPooledCurve = true;
        pair.curve->visitLongTable([&](ResultTable part) {
            part.columns.push_back({"global_p_bh"});
            for (ResultTable::Row& row : part.rows)
                row.emplace_back(isPooledCurve ? pair.adjustedP : Value());
            isPooledCurve = false;
            take(part);
        });
    }
}

QJsonObject CurveFamily::jsonWith(const QString& key) const {
    QJsonArray curves;
    for (const Pair& pair : pairs) {
        QJsonObject object = pair.curve ? pair.curve->json() : QJsonObject{{"problem", pair.problem}};
        object["from"] = pair.focus.from;
        object["to"] = pair.focus.to;
        object["p_bh"] = toJson(pair.adjustedP);
        curves.append(object);
    }
    QJsonObject json = commonJson();
    json["simulations"] = static_cast<qint64>(firstCurve() ? firstCurve()->progress.done() : 0);
    json["classes"] = QJsonArray::fromStringList(classNames);
    json[key] = curves;
    return json;
}

Methods CurveFamily::methods() const {
    Methods methods;
    const CurveResult* first = firstCurve();
    if (!first)
        return methods;
    first->describeEstimate(methods, subject());
    methods.addWindow(*first->scope);
    methods.addNull(*first, *first->scope->data);
    methods.addShuffling(*first->scope, settings, settings[labelStrata]);
    CurveResult::describeTest(methods);
    methods.add(QString("The p-values were adjusted over all %1 by the Benjamini–Hochberg method.")
                    .arg(counted(m_tally.tested, "curve")));
    methods.add(first->clumping.unfittedText());
    const auto checked = std::ranges::find_if(pairs, [](const Pair& pair) {
        return pair.curve && pair.curve->withWeights != CurveResult::WithWeights::NotTried;
    });
    if (checked != pairs.end())
        methods.add(
            weightedCheckMethod(*first->scope, settings, checked->focus.isPair(), first->progress.requested));
    methods.add(nullCaveat(settings.null.kind, settings[curveWeighting]));
    return methods;
}

CurveFamily::Pair curveAlone(const std::shared_ptr<const DataSet>& data, Settings settings,
                             const Focus& focus, const std::stop_token& stop) {
    settings.focus = focus;
    try {
        return {focus,
                std::static_pointer_cast<const CurveResult>(
                    finishHere(curveAnalysis().job(data, settings.withoutLimit()), stop)),
                {},
                {}};
    } catch (const InputError& error) {
        return {focus, nullptr, error.what(), {}};
    }
}

QString lengthNotice(const Scope& scope, std::span<const Label> classes, const Settings& settings,
                     Partners partners) {
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    const double reach =
        settings[curveDistances].empty() ? scope.window->mainSide() / 4 : settings[curveDistances].back();
    const double share = std::min(1.0, std::numbers::pi * reach * reach / scope.area());
    const auto all = static_cast<double>(scope.pattern.size());
    // In the time of one pair of points. Drawing a point takes that of several.
    double steps = 0;
    for (const Label label : classes) {
        const auto own = static_cast<double>(sizes[label]);
        const double others = partners == Partners::All ? all : own;
        steps += own * others * share + 10 * others;
    }
    constexpr double stepsInAMinute = 1.5e10;
    const double minutes = steps * static_cast<double>(settings[curveSimulations]) / stepsInAMinute;
    if (!(minutes >= 1))
        return {};
    return QString("This will take long: roughly %1 of one processor core. Shorter distances, fewer "
                   "simulations or a higher minimum count are quicker.")
        .arg(minutes < 120 ? counted(static_cast<std::size_t>(rounded(minutes, 1)), "minute")
                           : counted(static_cast<std::size_t>(rounded(minutes / 60, 1)), "hour"));
}

} // namespace sympatry
