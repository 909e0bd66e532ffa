#include "model/settings/options.h"

#include "model/format.h"

namespace sympatry {

void fields(Archive& archive, Neighbourhood& neighbourhood) {
    archive("kind", neighbourhood.kind,
            std::array{Choice{Neighbourhood::Kind::Nearest, "nearest", ""},
                       Choice{Neighbourhood::Kind::Radius, "radius", ""},
                       Choice{Neighbourhood::Kind::Thiessen, "thiessen", ""}});
    archive("count", neighbourhood.count);
    archive("radius", neighbourhood.radius);
    Archive::require(neighbourhood.count > 0);
}

std::vector<Flag> CountOption::flags() const {
    return {{names().flag, names().value, QString("%1 (default: %2)").arg(names().help).arg(usual())}};
}

void CountOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    if (const auto count = flags.count(names().flag, 0, m_most))
        settings.set(*this, *count);
}

std::vector<Field> CountOption::fields() const {
    return {{names().label, names().tip,
             NumberInput{0, static_cast<double>(m_most), NumberInput::Step::Whole,
                         [this](const Settings& settings) { return static_cast<double>(settings[*this]); },
                         [this](Settings& settings, double value) {
                             settings.set(*this, static_cast<std::uint64_t>(value));
                         }}}};
}

void CountOption::storeValue(Archive& archive, std::uint64_t& value) const {
    archive(names().key, value);
    Archive::require(value <= m_most);
}

std::vector<Flag> NumberOption::flags() const {
    return {{names().flag, names().value, QString("%1 (default: %2)").arg(names().help, exactText(usual()))}};
}

void NumberOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    const auto number = flags.number(names().flag);
    if (!number)
        return;
    if (!m_limits.hold(*number)) {
        QString range = (m_limits.excludesLow ? "above " : "at least ") + exactText(m_limits.low);
        if (std::isfinite(m_limits.high))
            range += " and at most " + exactText(m_limits.high);
        refuse(QString("--%1 must be %2; %3 is usual.").arg(names().flag, range, exactText(usual())));
    }
    settings.set(*this, *number);
}

std::vector<Field> NumberOption::fields() const {
    const double least = m_limits.excludesLow ? m_limits.low + 1e-6 : m_limits.low;
    return {{names().label, names().tip,
             NumberInput{least, std::min(m_limits.high, 1e15), NumberInput::Step::Any,
                         [this](const Settings& settings) { return settings[*this]; },
                         [this](Settings& settings, double value) { settings.set(*this, value); }}}};
}

void NumberOption::storeValue(Archive& archive, double& value) const {
    archive(names().key, value);
    Archive::require(m_limits.hold(value));
}

void SwitchOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    if (flags.has(names().flag))
        settings.set(*this, !usual());
}

std::vector<Field> SwitchOption::fields() const {
    return {{names().label, names().tip, SwitchInput{this}}};
}

void ColumnOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    if (const auto name = flags.text(names().flag))
        settings.set(*this, *name);
}

std::vector<Field> ColumnOption::fields() const {
    return {{names().label, names().tip, ColumnInput{this}}};
}

NeighbourhoodOption::NeighbourhoodOption(const char* key, Neighbourhood usual)
    : Option({.key = key, .dependsOnPlaces = true}, usual) {}

std::vector<Flag> NeighbourhoodOption::flags() const {
    return {{"neighbours", "K", QString("the K nearest neighbours (default: %1)").arg(usual().count)},
            {"radius", "R", "all neighbours within R"},
            {"thiessen", "", "the points whose Thiessen polygons touch"}};
}

void NeighbourhoodOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    flags.exclude("neighbours", "radius");
    flags.exclude("neighbours", "thiessen");
    flags.exclude("radius", "thiessen");
    if (flags.has("thiessen"))
        settings.set(*this, Neighbourhood::thiessen());
    if (const auto count = flags.count("neighbours", 1, 1'000'000'000))
        settings.set(*this, Neighbourhood::nearest(*count));
    if (const auto radius = flags.number("radius"))
        settings.set(*this, Neighbourhood::within(*radius));
}

std::vector<Field> NeighbourhoodOption::fields() const {
    return {{"Neigh&bours", {}, NeighbourhoodInput{this}}};
}

void NeighbourhoodOption::storeValue(Archive& archive, Neighbourhood& value) const {
    archive(names().key, value);
}

DistancesOption::DistancesOption(const char* group, int mostSteps, Usual usual, const char* usualText)
    : PlainOption({.group = group, .key = "r", .dependsOnPlaces = true}),
      m_input{this, mostSteps, usual, usualText} {}

std::vector<Flag> DistancesOption::flags() const {
    return {{"r", "A,B,C|MIN:MAX:COUNT", QString("the distances (default: %1)").arg(m_input.usualText)}};
}

void DistancesOption::read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const {
    if (const auto text = flags.text("r"))
        settings.set(*this, flagRange("r", *text));
}

} // namespace sympatry
