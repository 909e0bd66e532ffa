#pragma once

#include "model/settings/options.h"

namespace sympatry {

// Settings that several analyses list as theirs.

/// With the restriction set, if it uses one.
extern const Setting& nullSetting;
/// For the null models that shuffle labels.
extern const ColumnOption labelStrata;
/// 0 for no count of false alarms.
extern const CountOption falseAlarmTrials;

/// Ways to use the focus: one class, two or all points, for their places or their marks; a class around a
/// class; one class or all points.
extern const Setting& focusSetting;
extern const Setting& markedFocusSetting;
extern const Setting& pairSetting;
extern const Setting& classSetting;

/// For analyses of every class: those with fewer points are left out.
extern const CountOption leastPoints;
/// For every test that is no curve.
extern const CountOption testSimulations;
extern const CountOption seedOption;
extern const NumberOption levelOption;

inline constexpr std::uint64_t mostSimulations = 10'000'000;

/// CSR for one class or all points, and random labelling for a pair.
NullKind usualNullFor(const Settings& settings);

/// One class, unless every class is run. The one in focus then only chooses what is shown.
class ClassUnlessEach : public Setting {
public:
    ClassUnlessEach(const SwitchOption& each, const char* key) : Setting({.key = key}), m_each(each) {}

    std::vector<Flag> flags() const override { return classSetting.flags(); }
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override {
        flags.exclude("from", "each-class");
        classSetting.read(flags, data, settings);
    }
    void store(Archive& /*archive*/, Settings& /*settings*/) const override {}
    void copy(const Settings& from, Settings& to) const override {
        if (!from[m_each])
            classSetting.copy(from, to);
    }
    std::vector<Field> fields() const override { return classSetting.fields(); }

private:
    const SwitchOption& m_each;
};

} // namespace sympatry
