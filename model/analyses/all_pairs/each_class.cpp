#include "model/analyses/all_pairs/each_class.h"

#include "model/analyses/all_pairs/curve_family.h"
#include "model/analyses/curve/curve_chance.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/curve/heavy_points.h"
#include "model/format.h"
#include "model/run/claim_wording.h"
#include "model/run/grading.h"
#include "model/run/marks.h"
#include "model/run/plot_parts.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

enum class RowOrder { Effect, P, Points, Name };

const ChoiceOption<RowOrder>
    rowOrder({.group = "curve", .key = "order", .label = "&Sort by"},
             std::array{Choice{RowOrder::Effect, "effect", "effect"}, Choice{RowOrder::P, "p", "p"},
                        Choice{RowOrder::Points, "points", "points"}, Choice{RowOrder::Name, "name", "name"}},
             RowOrder::Effect);
/// K stands for whichever function of places is chosen.
const ChoiceOption<CurveKind>
    classSubject({.group = "curve", .key = "subject", .label = "&Of"},
                 std::array{Choice{CurveKind::K, "places", "places"},
                            Choice{CurveKind::MarkCorrelation, "kmm", "sizes: correlation"},
                            Choice{CurveKind::MeanMark, "km", "sizes: mean"},
                            Choice{CurveKind::MarkVariogram, "variogram", "sizes: variogram"}},
                 CurveKind::K);

class EachClassResult : public CurveFamily {
public:
    QJsonObject json() const override { return jsonWith("curves"); }
    std::vector<Picture> pictures() const override {
        const auto heat = heatTableFor({});
        return heat ? std::vector<Picture>{*heat} : std::vector<Picture>();
    }
    std::optional<Plot> plotFor(std::size_t /*pane*/, const Settings& view) const override {
        const Pair* pair = shownIn(view);
        return pair && pair->curve ? std::optional(pair->curve->plot()) : std::nullopt;
    }
    QString remarkFor(std::size_t pane, const Settings& view) const override;
    std::optional<HeatTable> heatTableFor(const Settings& view) const override;
    std::optional<FollowUp> onRow(std::size_t row) const override;
    QString title() const override {
        return QString("%1%2 of each class, under %3")
            .arg(settings[curveWeighting] == Weighting::None ? "" : "Weighted ",
                 toQString(infoOf(settings[curveFunction]).id), nullPhrase());
    }

protected:
    QString subject() const override { return "each of " + listed(classNames); }
    std::shared_ptr<CurveFamily> copy() const override { return std::make_shared<EachClassResult>(*this); }
    Verdict ownVerdict() const override;

private:
    const Pair* shownIn(const Settings& view) const {
        const auto index = indexOf({view.focus.from});
        if (index)
            return &pairs[*index];
        // The map shows the chosen class, so no other's curve may stand in for it.
        return pairs.empty() || !view.focus.from.isEmpty() ? nullptr : pairs.data();
    }
};

std::optional<double> effectOf(const CurveResult& curve) {
    const auto farthest = curve.farthestOut();
    return farthest ? curve.ratioAt(*farthest) : std::nullopt;
}

/// The curves that pass the false-discovery adjustment and are farthest out on this side, strongest first.
std::vector<const CurveResult*> discoveredOn(Departure::Side side, const CurveFamily& family) {
    std::vector<const CurveResult*> curves;
    for (const CurveFamily::Pair& pair : family.pairs) {
        if (!pair.adjustedP || *pair.adjustedP > family.settings.alpha)
            continue;
        if (const auto farthest = pair.curve->farthestOut();
            farthest && pair.curve->sideAt(*farthest) == side)
            curves.push_back(pair.curve.get());
    }
    std::ranges::stable_sort(curves, std::greater(), [](const CurveResult* curve) {
        return std::abs(std::log(std::max(effectOf(*curve).value_or(1), 1e-300)));
    });
    return curves;
}

QString classesOf(const std::vector<const CurveResult*>& curves) {
    QStringList names;
    for (const CurveResult* curve : curves)
        names << curve->settings.focus.from;
    return listed(names, 5);
}

/// Adds how many of the clumped classes remain so when their curves are weighted.
void addWhatRemains(Verdict& verdict, const std::vector<const CurveResult*>& clumped) {
    if (std::ranges::any_of(clumped, &CurveResult::awaitsChecks)) {
        verdict.qualifiers << "Whether uneven density could explain that is not yet checked.";
        return;
    }
    const auto thoseThat = [&](CurveResult::WithWeights outcome) {
        std::vector<const CurveResult*> some = clumped;
        std::erase_if(some, [&](const CurveResult* curve) { return curve->withWeights != outcome; });
        return some;
    };
    const auto remaining = thoseThat(CurveResult::WithWeights::Remains);
    const auto untried = thoseThat(CurveResult::WithWeights::CannotBeTried);
    const QString remain =
        remaining.empty() ? "none remains" : counted(remaining.size(), "remains", "remain");
    const std::size_t tried = clumped.size() - untried.size();
    if (untried.empty())
        verdict.statement += QString(", and %1 so once uneven density is allowed for").arg(remain);
    else if (tried > 0)
        verdict.statement += QString("; of the %1 in which uneven density could be allowed for, %2 so")
                                 .arg(countText(tried), remain);
    if (remaining.size() == clumped.size())
        verdict.qualifiers << "That second check is less sure.";
    else if (!remaining.empty())
        verdict.qualifiers
            << QString("That second check, which is less sure, leaves %1.").arg(classesOf(remaining));
    if (!untried.empty())
        verdict.qualifiers
            << QString("Uneven density could not be allowed for in %1.").arg(classesOf(untried));
}

Verdict EachClassResult::ownVerdict() const {
    Verdict verdict = CurveFamily::ownVerdict();
    if (!hasTests() || !(verdict.findsSomething() || verdict.outcome == Verdict::Outcome::NoEvidence))
        return verdict;
    const auto above = discoveredOn(Departure::Side::Above, *this);
    const auto below = discoveredOn(Departure::Side::Below, *this);
    const QStringList onAdjustment = std::exchange(verdict.qualifiers, {});
    const NullKind null = settings.null.kind;
    const bool isOfClumps = countsNeighbours(settings[curveFunction]);
    if (isOfClumps) {
        const DataSet& data = *firstCurve()->scope->data;
        const bool areSpecies = data.columns.meaning == ClassMeaning::Species;
        QString all =
            counted(tally().tested, areSpecies ? "species" : "class", areSpecies ? "species" : "classes");
        if (progress.state != Progress::State::Complete)
            all += " tested so far";
        const QString clumped = null == NullKind::Csr && !firstCurve()->request.isWeighted()
                                    ? "clumped"
                                    : "more clumped " + thanChance(data, null, false);
        verdict.statement =
            above.empty() ? QString("No evidence that any of %1 is %2").arg(all, clumped)
                          : QString("Of %1, %2 %3").arg(all, counted(above.size(), "is", "are"), clumped);
        if (!above.empty())
            verdict.outcome = below.empty() ? Verdict::Outcome::More : Verdict::Outcome::Mixed;
        else if (!below.empty())
            verdict.outcome = Verdict::Outcome::Fewer;
        if (!above.empty() && null == NullKind::Csr && !firstCurve()->request.isWeighted())
            addWhatRemains(verdict, above);
    }
    if (!above.empty())
        verdict.qualifiers << QString(isOfClumps ? "Most clumped: %1." : "Mainly above the envelope: %1.")
                                  .arg(classesOf(above));
    if (!below.empty())
        verdict.qualifiers << QString(isOfClumps ? "Mainly with fewer neighbours than chance gives: %1."
                                                 : "Mainly below the envelope: %1.")
                                  .arg(classesOf(below));
    verdict.qualifiers << onAdjustment;
    return verdict;
}

QString EachClassResult::remarkFor(std::size_t /*pane*/, const Settings& view) const {
    const Pair* pair = shownIn(view);
    if (!pair)
        return pairs.empty()
                   ? verdict().text()
                   : QString("%1 has no curve%2. Click a row to see that class.")
                         .arg(view.focus.from, progress.state == Progress::State::Running ? " yet" : "");
    return remarkOn(*pair);
}

std::optional<FollowUp> EachClassResult::onRow(std::size_t row) const {
    return FollowUp{"Show class", {}, [name = table().rows[row].front().exact()](Settings& all) {
                        all.focus = {name, name};
                    }};
}

std::optional<HeatTable> EachClassResult::heatTableFor(const Settings& view) const {
    const CurveResult* first = firstCurve();
    if (!first)
        return std::nullopt;
    std::vector<const Pair*> rows;
    for (const Pair& pair : pairs)
        if (pair.curve)
            rows.push_back(&pair);
    std::ranges::stable_sort(rows, {}, [order = view[rowOrder]](const Pair* pair) {
        const CurveResult& curve = *pair->curve;
        if (order == RowOrder::Effect)
            return curve.envelope.departures.empty() ? 0 : -effectOf(curve).value_or(1);
        if (order == RowOrder::P)
            return curve.envelope.p ? *curve.envelope.p : 2;
        return order == RowOrder::Points ? -static_cast<double>(curve.targets) : 0;
    });
    HeatTable heat{
        .title = title(),
        .scaleLabels = {"÷4", "inside", "×4"},
        .note = QString("Coloured where a curve leaves its %1 global envelope, unadjusted. The effect is the "
                        "ratio to chance where it is farthest out.")
                    .arg(percent(1 - settings.alpha)),
        .rowNotes = {"effect, adj. p"},
        .scaleTitle = axisTitle("Distance r", first->scope->data->frame.unit, 1),
        .table = lazily(&CurveFamily::table)};
    for (const double r : first->request.distances)
        heat.columns << significant(r);
    for (const Pair* pair : rows) {
        const CurveResult& curve = *pair->curve;
        if (pair == shownIn(view))
            heat.current = {static_cast<std::size_t>(heat.rows.size()), {}};
        heat.rows << pair->focus.from;
        const auto effect = effectOf(curve);
        heat.rowNotes << (effect ? "×" + significant(*effect, 2) : undefinedText) + ", " +
                             (pair->adjustedP ? pText(*pair->adjustedP) : undefinedText);
        for (std::size_t i = 0; i < curve.observed.size(); ++i) {
            const auto side = curve.sideAt(i);
            const auto strength = curve.heatAt(i);
            if (pair->isWithheld()) {
                heat.cells.emplace_back();
                continue;
            }
            // Even the slightest departure must show.
            heat.cells.push_back({side ? std::copysign(std::max(std::abs(strength.value_or(0)), 0.2),
                                                       side == Departure::Side::Above ? 1 : -1)
                                       : (strength ? std::optional(0.0) : std::nullopt)});
        }
    }
    heat.tip = [rows, self = std::static_pointer_cast<const CurveFamily>(shared_from_this())](
                   std::size_t row, std::size_t /*column*/) -> QString {
        return rows[row]->focus.from + ": " + self->briefRemarkOn(*rows[row]);
    };
    heat.choose = [names = heat.rows](Settings& all, std::size_t row, std::size_t /*column*/) {
        all.focus = {names[static_cast<qsizetype>(row)], names[static_cast<qsizetype>(row)]};
    };
    return heat;
}

Prepared prepareEachClass(const std::shared_ptr<const DataSet>& data, const Settings& settings,
                          const std::stop_token& /*stop*/) {
    const auto scope = makeTestScope(data, settings, settings[curveWeighting]);
    if (const auto reason = whyConstant(settings.null.kind, false, true))
        refuse(toQString(*reason));
    Cautions cautions;
    const std::vector<Label> classes = commonClasses(*scope, settings, cautions);
    const QStringList names = scope->namesOf(classes);
    const auto work = std::make_shared<const ItemWork<CurveFamily::Pair>>(
        classes.size(), 1,
        [=](std::size_t index, std::span<CurveFamily::Pair> one, const std::stop_token& stop) {
            const QString& name = names[static_cast<qsizetype>(index)];
            // Among many classes, a warning would be missed, and the curve taken for regularity.
            if (const Cautions heavy = heavyPointCautions(*scope, settings, scope->classPair({name, name}));
                heavy.has(restsOnAPoint))
                one.front() = {{name, name},
                               nullptr,
                               "One isolated point holds over a quarter of the weight, so the weighted curve "
                               "would rest on it. A wider bandwidth or fewer layers may help.",
                               {},
                               heavy};
            else
                one.front() = curveAlone(data, settings, {name, name}, stop);
        });
    const auto summarise = [=](const Progress& progress) {
        auto result = std::make_shared<EachClassResult>();
        result->classNames = names;
        result->pairs = work->done(progress);
        result->cautions = result->cautionsOfCurves();
        result->settle(settings, progress);
        return result;
    };
    return {work,
            work->size(),
            settings,
            cautions,
            summarise,
            {"class", "classes"},
            lengthNotice(*scope, classes, settings, Partners::Itself)};
}

/// A null model that holds the first class in place gives way to the usual one for one class.
Settings curveOnThePage(const Settings& all) {
    Settings curve = all;
    curve.focus.to = curve.focus.from;
    if (all[classSubject] != CurveKind::K) {
        curve.set(curveFunction, all[classSubject])
            .set(curveWeighting, Weighting::None)
            .set(curveCorrection, std::nullopt);
        curve.null.kind = NullKind::Marks;
    } else if (whyConstant(curve.null.kind, false, true)) {
        curve.null.kind = usualCurveNull(curve);
    }
    return curve;
}

} // namespace

void addEachClass(Registry& registry) {
    static const Analysis command{
        .id = "each-class",
        .settings = {&curveFunction, &curveWeighting, &curveCorrection, &curveDistances, &curveKernelWidth,
                     &leastPoints, &markColumn, &nullSetting, &labelStrata, &curveBandwidth,
                     &curveSimulations, &seedOption},
        .prepare = prepareEachClass,
        .exports = {.plot = "Envelope", .plotValues = "Envelope Values", .longTable = "Long Table"},
        .usualNull = usualCurveNullFor,
        .canPool = true};
    static const Analysis onThePage = [] {
        Analysis own = command;
        own.pages = {eachClassPage};
        own.settings.push_back(&classSubject);
        own.prepare = [](const auto& data, const Settings& all, const std::stop_token& stop) {
            return prepareEachClass(data, curveOnThePage(all), stop);
        };
        return own;
    }();
    registry.analyses.push_back(&onThePage);
    registry.pages.push_back({.id = eachClassPage,
                              .name = "Each class",
                              .question = "Which species are clumped?",
                              .shortcut = 0,
                              .needs = Needs::Points,
                              .subject = [](const Settings& all) -> QString {
                                  const Settings curve = curveOnThePage(all);
                                  return (curve[curveWeighting] == Weighting::None ? "" : "weighted ") +
                                         toQString(infoOf(curve[curveFunction]).id) + ", " +
                                         toQString(infoOf(curve.null.kind).name);
                              },
                              .help = [](const Settings&) { return HelpTopic{"many", "Every species"}; },
                              .viewSettings = {&rowOrder},
                              .introduction = [](const Settings&) { return QString(); },
                              .tableName = "Tests",
                              .tableRole = PageInfo::TableRole::Folded,
                              .curveSettings = curveOnThePage,
                              .proposeChance = proposeForEachClass});
    std::ranges::find(registry.commands, "curve", &Command::name)
        ->alternatives.push_back({{"each-class", "", "the curve of every class by itself"}, &command});
}

} // namespace sympatry
