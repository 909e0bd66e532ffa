#pragma once

#include "model/settings/options.h"

namespace sympatry {

/// The layers that are used. Analyses share its value with the null model's setting.
class HabitatSetting : public Setting {
public:
    enum class Squares { Hidden, Offered };

    explicit HabitatSetting(Squares squares, bool (*isShown)(const Settings&) = nullptr);

    std::vector<Flag> flags() const override;
    void read(const Flags& flags, const DataSet& data, Settings& settings) const override;
    void store(Archive& archive, Settings& settings) const override;
    void copy(const Settings& from, Settings& to) const override;
    std::vector<Field> fields() const override;

private:
    Squares m_squares;
    bool (*m_isShown)(const Settings&);
};

extern const HabitatSetting habitatSetting;
/// The layer under the points; empty for none.
extern const Option<QString>& shownLayer;
extern const SwitchOption showsContours;

} // namespace sympatry
