#pragma once

#include "model/archive/archive.h"
#include "model/settings/setting.h"

#include <span>

namespace sympatry {

// The usual kinds of option.

/// An option that a project stores as it is.
template <class T>
class PlainOption : public Option<T> {
public:
    using Option<T>::Option;

protected:
    void storeValue(Archive& archive, T& value) const override { archive(this->names().key, value); }
};

template <class Kind>
class ChoiceOption : public Option<Kind> {
public:
    /// `choices` have a kind, an id and a name.
    template <class Choices>
    ChoiceOption(const Setting::Names& names, const Choices& choices, Kind usual,
                 bool (*isShown)(const Settings&) = nullptr)
        : Option<Kind>(names, usual), m_isShown(isShown) {
        for (const auto& each : choices)
            m_choices.push_back({each.kind, each.id, each.name});
    }

    const Choice<Kind>& chosenIn(const Settings& settings) const {
        return chosen(m_choices, settings[*this]);
    }

    std::vector<Flag> flags() const override {
        const Setting::Names& own = this->names();
        if (*own.flag == 0)
            return {};
        return {{own.flag, "NAME",
                 QString("%1 (default: %2)").arg(own.help, toQString(chosen(m_choices, this->usual()).id)),
                 choicesOf(m_choices)}};
    }
    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        if (const auto kind = flags.choice(this->names().flag, m_choices))
            settings.set(*this, *kind);
    }
    std::vector<Field> fields() const override {
        ChoiceInput input{
            .chosen =
                [this](const Settings& settings) {
                    return static_cast<std::size_t>(&chosenIn(settings) - m_choices.data());
                },
            .choose = [this](Settings& settings,
                             std::size_t index) { settings.set(*this, m_choices[index].kind); }};
        for (const Choice<Kind>& each : m_choices)
            input.entries.push_back({toQString(each.name)});
        return {{this->names().label, this->names().tip, input, m_isShown}};
    }

protected:
    void storeValue(Archive& archive, Kind& kind) const override {
        archive(this->names().key, kind, m_choices);
    }

private:
    std::vector<Choice<Kind>> m_choices;
    bool (*m_isShown)(const Settings&);
};

class CountOption : public Option<std::uint64_t> {
public:
    CountOption(const Names& names, std::uint64_t usual, std::uint64_t most,
                std::uint64_t Settings::* member = nullptr)
        : Option(names, usual, member), m_most(most) {}

    std::vector<Flag> flags() const override;
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override;

protected:
    void storeValue(Archive& archive, std::uint64_t& value) const override;

private:
    std::uint64_t m_most;
};

class NumberOption : public Option<double> {
public:
    struct Limits {
        double low;
        double high = std::numeric_limits<double>::infinity();
        bool excludesLow = false;

        bool hold(double value) const { return (excludesLow ? value > low : value >= low) && value <= high; }
    };

    NumberOption(const Names& names, double usual, Limits limits, double Settings::* member = nullptr)
        : Option(names, usual, member), m_limits(limits) {}

    std::vector<Flag> flags() const override;
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override;

protected:
    void storeValue(Archive& archive, double& value) const override;

private:
    Limits m_limits;
};

/// Its flag turns it from its default.
class SwitchOption : public PlainOption<bool> {
public:
    using PlainOption::PlainOption;

    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override;
};

/// The name of a column; empty for none.
class ColumnOption : public PlainOption<QString> {
public:
    using PlainOption::PlainOption;

    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override;
};

class NeighbourhoodOption : public Option<Neighbourhood> {
public:
    NeighbourhoodOption(const char* key, Neighbourhood usual);

    std::vector<Flag> flags() const override;
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override;

protected:
    void storeValue(Archive& archive, Neighbourhood& value) const override;
};

/// Empty for the usual ones.
class DistancesOption : public PlainOption<std::vector<double>> {
public:
    using Usual = std::vector<double> (*)(const DataSet&, const Settings&);

    DistancesOption(const char* group, int mostSteps, Usual usual, const char* usualText);

    std::vector<Flag> flags() const override;
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    std::vector<Field> fields() const override { return {{"&r", {}, m_input}}; }

private:
    DistancesInput m_input;
};

} // namespace sympatry
