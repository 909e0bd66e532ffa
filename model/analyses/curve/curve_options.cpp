#include "model/analyses/curve/curve_options.h"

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
        for (const CurveInfo& function : curveFunctions())
            input.entries.push_back({toQString(function.id) + ": " + toQString(function.name),
                                     toQString(function.id), toQString(function.description)});
        input.choose = [this](Settings& settings, std::size_t index) {
            settings.set(*this, curveFunctions()[index].kind);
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

std::vector<double> usualDistances(const DataSet& data, const Settings& settings) {
    return defaultDistances(*windowOf(data, settings.scope));
}

const FunctionOption theFunction;
const CorrectionOption theCorrection;

} // namespace

const ChoiceOption<CurveKind>& curveFunction = theFunction;
const Option<std::optional<Correction>>& curveCorrection = theCorrection;
const DistancesOption curveDistances("curve", 5000, usualDistances,
                                     "100 steps to a quarter of the window's shorter side");
const CountOption curveSimulations({.group = "curve",
                                    .key = "simulations",
                                    .flag = "sims",
                                    .value = "N",
                                    .help = "simulations; 0 for none",
                                    .label = "Curves",
                                    .tip = "Simulations for curves",
                                    .isShared = true},
                                   2499, mostSimulations);

CurveRequest curveRequest(const Settings& settings, ClassPair classes) {
    return {settings[curveFunction], classes, settings[curveDistances], settings[curveCorrection]};
}

} // namespace sympatry
