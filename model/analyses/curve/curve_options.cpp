#include "model/analyses/curve/curve_options.h"

#include "model/analyses/curve/usual_distances.h"
#include "model/run/class_null.h"
#include "model/run/habitat_scope.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"

namespace sympatry {
namespace {

class FunctionOption : public ChoiceOption<CurveKind> {
public:
    FunctionOption()
        : ChoiceOption({.group = "curve",
                        .key = "function",
                        .flag = "function",
                        .help = "the summary function",
                        .label = "F&unction"},
                       curveFunctions(), CurveKind::L) {}

    std::vector<Field> fields() const override {
        std::vector<Field> fields = ChoiceOption::fields();
        auto& input = std::get<ChoiceInput>(fields.front().input);
        input.entries.clear();
        // The others come last, and have pages of their own.
        for (const CurveInfo& function : curveFunctions())
            if (function.subject == CurveSubject::Places)
                input.entries.push_back({toQString(function.id) + ": " + toQString(function.name),
                                         toQString(function.id), toQString(function.description)});
        input.choose = [this](Settings& settings, std::size_t index) {
            const CurveInfo& function = curveFunctions()[index];
            if (!function.canBeWeighted)
                settings.set(curveWeighting, Weighting::None);
            else if (settings.null.kind == NullKind::Heterogeneous && !infoOf(settings[*this]).canBeWeighted)
                settings.set(curveWeighting, Weighting::Kernel);
            settings.set(*this, function.kind);
            // A correction that does not suit the new function gives way to its usual one.
            if (const auto correction = settings[curveCorrection];
                correction && whyNotCorrected(settings[*this], *correction))
                settings.set(curveCorrection, std::nullopt);
        };
        return fields;
    }
};

class CorrectionOption : public Option<std::optional<Correction>> {
public:
    CorrectionOption()
        : Option(
              {.group = "curve",
               .key = "correction",
               .flag = "correction",
               .value = "NAME",
               .help = "isotropic, translation, border or none (default: isotropic; border for G, F and J)",
               .label = "Ed&ges",
               .tip = "How neighbours unseen beyond the window's edge are made up for"}) {}

    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        settings.set(*this, flags.choice(names().flag, corrections));
    }

    std::vector<Field> fields() const override {
        ChoiceInput input;
        for (const CorrectionInfo& correction : corrections)
            input.entries.push_back({toQString(correction.id)});
        input.chosen = [this](const Settings& settings) {
            const Correction inUse =
                settings[*this].value_or(infoOf(settings[curveFunction]).usualCorrection());
            return static_cast<std::size_t>(&chosen(corrections, inUse) - corrections.data());
        };
        input.choose = [this](Settings& settings, std::size_t index) {
            settings.set(*this, corrections.at(index).kind);
        };
        input.whyNot = [](const Settings& settings, std::size_t index) {
            return toQString(
                whyNotCorrected(settings[curveFunction], corrections.at(index).kind).value_or(""));
        };
        return {{names().label, names().tip, input}};
    }

protected:
    void storeValue(Archive& archive, std::optional<Correction>& correction) const override {
        bool isChosen = correction.has_value();
        archive("has_correction", isChosen);
        if (!isChosen)
            return;
        correction = correction.value_or(Correction::None);
        archive(names().key, *correction, corrections);
    }
};

class WeightingOption : public ChoiceOption<Weighting> {
public:
    WeightingOption()
        : ChoiceOption({.group = "curve",
                        .key = "intensity",
                        .flag = "intensity",
                        .help = "weight K, L or g by each class's density",
                        .label = "Densit&y",
                        .tip = "Weighting by intensity keeps a class that is merely commoner in some parts "
                               "from seeming clustered"},
                       weightings, Weighting::None) {}

    std::vector<Field> fields() const override {
        std::vector<Field> fields = ChoiceOption::fields();
        std::get<ChoiceInput>(fields.front().input).choose = [this](Settings& settings, std::size_t index) {
            if (index == 0)
                settings.set(*this, Weighting::None);
            else
                weightBy(settings, weightings.at(index).kind);
        };
        return fields;
    }
};

bool isWeightedByKernel(const Settings& settings) {
    return settings[curveWeighting] == Weighting::Kernel;
}

std::vector<double> usualDistances(const DataSet& data, const Settings& settings) {
    const auto window = windowOf(data, settings.scope);
    return usualDistancesIn(*window, data, settings.scope,
                            isWeightedByKernel(settings) ? std::optional(bandwidthIn(settings, *window))
                                                         : std::nullopt);
}

const FunctionOption theFunction;
const CorrectionOption theCorrection;
const WeightingOption theWeighting;

} // namespace

KernelWidthOption::KernelWidthOption(const char* group, bool (*isShown)(const Settings&))
    : NumberOption({.group = group,
                    .key = "kernel_width",
                    .flag = "kernel-width",
                    .value = "H",
                    .help = "the half-width over which pairs are smoothed (default: 0.15/√λ)",
                    .label = "&Kernel ±",
                    .tip = "Pairs this much nearer or farther than r count towards r. Wider is smoother; 0 "
                           "takes Stoyan's rule.",
                    .dependsOnPlaces = true},
                   0, {.low = 0}),
      m_isShown(isShown) {}

std::vector<Field> KernelWidthOption::fields() const {
    std::vector<Field> fields = NumberOption::fields();
    std::get<NumberInput>(fields.front().input).leastText = "auto";
    fields.front().isShown = m_isShown;
    return fields;
}

const KernelWidthOption curveKernelWidth("curve", [](const Settings& settings) {
    return infoOf(settings[curveFunction]).basis == CurveBasis::Rings;
});
const ChoiceOption<CurveKind>& curveFunction = theFunction;
const Option<std::optional<Correction>>& curveCorrection = theCorrection;
const ChoiceOption<Weighting>& curveWeighting = theWeighting;
const BandwidthSetting curveBandwidth(
    [](const Settings& settings) {
        return isWeightedByKernel(settings) || settings.null.kind == NullKind::Heterogeneous;
    },
    BandwidthSetting::Place::ToolBar);
const DistancesOption curveDistances("curve", 5000, usualDistances, usualDistancesText);
const CountOption curveSimulations({.group = "curve",
                                    .key = "simulations",
                                    .flag = "sims",
                                    .value = "N",
                                    .help = "simulations; 0 for none",
                                    .label = "Curves",
                                    .tip = "Simulations for curves",
                                    .isShared = true},
                                   2499, mostSimulations);

bool relatesPlaces(CurveKind function) {
    return !whyMeaningless(function, false, NullKind::ToroidalShift);
}

bool countsNeighbours(CurveKind function) {
    return relatesPlaces(function) && infoOf(function).basis != CurveBasis::Nearest;
}

CurveRequest curveRequest(const Settings& settings, ClassPair classes, const Scope& scope) {
    CurveRequest request{settings[curveFunction], classes, settings[curveDistances],
                         settings[curveCorrection]};
    if (isWeightedByKernel(settings))
        request.weightingBandwidth = bandwidthIn(settings, *scope.window);
    if (request.distances.empty() && settings.scope.staysNearby)
        request.distances =
            usualDistancesIn(*scope.window, *scope.data, settings.scope, request.weightingBandwidth);
    if (settings[curveWeighting] == Weighting::Covariates)
        request.weightingHabitat = habitatModelOf(scope, settings.null.habitat);
    if (infoOf(request.function).basis == CurveBasis::Rings && settings[curveKernelWidth] > 0)
        request.halfWidth = settings[curveKernelWidth];
    return request;
}

NullKind usualCurveNull(const Settings& settings) {
    const CurveInfo& function = infoOf(settings[curveFunction]);
    if (function.subject == CurveSubject::Marks)
        return NullKind::Marks;
    if (function.subject == CurveSubject::Labels)
        return function.kind == CurveKind::Share ? NullKind::RowFixed : NullKind::RandomLabelling;
    if (settings[curveWeighting] == Weighting::None)
        return usualNullFor(settings);
    const bool isRectangle =
        !settings.scope.window || settings.scope.window->shape() == Window::Shape::Rectangle;
    if (settings.focus.isPair() && isRectangle)
        return NullKind::ToroidalShift;
    return isWeightedByKernel(settings) ? NullKind::Heterogeneous : NullKind::Covariates;
}

NullKind usualCurveNullFor(const DataSet& data, const Settings& settings) {
    const NullKind usual = usualCurveNull(settings);
    if (usual == NullKind::RandomLabelling && relatesPlaces(settings[curveFunction]))
        return usualNullBetweenClasses(data, settings);
    return usual;
}

void chooseNull(Settings& settings, NullKind null) {
    // The page of sizes shuffles marks whatever is chosen, and the other pages must go on working.
    settings.null.kind = null == NullKind::Marks ? NullKind::RandomLabelling : null;
    if (null == NullKind::Heterogeneous && infoOf(settings[curveFunction]).canBeWeighted)
        settings.set(curveWeighting, Weighting::Kernel);
    else if (null == NullKind::Covariates && infoOf(settings[curveFunction]).canBeWeighted)
        settings.set(curveWeighting, Weighting::Covariates);
    else if (null != NullKind::ToroidalShift)
        settings.set(curveWeighting, Weighting::None);
}

void weightByIntensity(Settings& settings) {
    weightBy(settings, Weighting::Kernel);
}

void weightBy(Settings& settings, Weighting weighting) {
    if (!infoOf(settings[curveFunction]).canBeWeighted)
        settings.set(curveFunction, CurveKind::L).set(curveCorrection, std::nullopt);
    settings.set(curveWeighting, weighting);
    settings.null.kind = usualCurveNull(settings);
}

} // namespace sympatry
